using System.CommandLine;
using System.Text.Json;
using FastVariates.Estimation;
using FastVariates.Text;

namespace FastVariates.Cli.Commands;

/// <summary><c>merge</c>: one estimate from the result files of a Monte Carlo run's shards.</summary>
internal static class MergeCommand
{
    private const double Level = 0.95;
    private const int JsonVersion = 1;

    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "The result file of every shard, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var json = new Option<bool>("--json") { Description = "Print the estimate as JSON." };
        var command = new Command("merge", "Join the shards of a Monte Carlo run into one estimate.") { files, json };
        command.SetAction(call =>
        {
            string[] paths = [.. call.GetRequiredValue(files).SelectMany(Expand)];
            PartialResult whole = Merger.Merge(paths);
            if (call.GetValue(json))
            {
                WriteJson(terminal, whole);
            }
            else
            {
                terminal.Out.WriteLine(Describe(whole, paths.Length).ReplaceLineEndings("\n"));
            }
        });
        return command;
    }

    // Windows shells leave wildcards to the program, and quoted ones escape the limit on a command's length.
    private static IEnumerable<string> Expand(string argument)
    {
        if (argument.Length == 0)
        {
            throw new ArgumentException("The name of a file is empty.");
        }

        if (Path.Exists(argument))
        {
            return [argument];
        }

        if (argument.StartsWith("--", StringComparison.Ordinal))
        {
            throw new ArgumentException($"Unknown option {SourceText.Quote(argument)}; see 'fastvariates merge --help'.");
        }

        string pattern = Path.GetFileName(argument), folder = argument[..^pattern.Length];
        string[] matches = pattern.AsSpan().ContainsAny('*', '?') && Directory.Exists(folder + ".")
            ? Directory.GetFiles(folder + ".", pattern, new EnumerationOptions())
            : [];
        return matches.Length == 0
            ? [argument]
            : matches.Select(match => folder + Path.GetFileName(match)).Order(StringComparer.Ordinal);
    }

    private static void WriteJson(Terminal terminal, PartialResult whole)
    {
        Estimate estimate = whole.Estimate();
        Interval interval = estimate.ConfidenceInterval(Level);
        using (var json = new Utf8JsonWriter(terminal.Output, ResultJson.Layout))
        {
            json.WriteStartObject();
            json.WriteNumber("version", JsonVersion);
            ResultJson.WriteEstimate(json, estimate);
            ResultJson.WriteReal(json, "variance", estimate.Variance);
            json.WriteStartObject("confidenceInterval");
            json.WriteNumber("level", Level);
            ResultJson.WriteReal(json, "minimum", interval.Minimum);
            ResultJson.WriteReal(json, "maximum", interval.Maximum);
            json.WriteEndObject();
            json.WriteString("name", whole.Plan.Name);
            json.WriteEndObject();
        }

        terminal.Out.WriteLine();
    }

    private static string Describe(PartialResult whole, int shards)
    {
        Estimate estimate = whole.Estimate();
        Interval interval = estimate.ConfidenceInterval(Level);
        string name = whole.Plan.Name.Length > 0 ? whole.Plan.Name : whole.Plan.Inputs;
        return $"""
            run             {string.Concat(name.Select(c => char.IsControl(c) ? ' ' : c))}
            shards          {shards}
            count           {estimate.Count}
            mean            {Number(estimate.Mean)}
            standard error  {Number(estimate.StandardError)}
            variance        {Number(estimate.Variance)}
            95% interval    {Number(interval.Minimum)} to {Number(interval.Maximum)}
            """;
    }

    private static string Number(double value) => double.IsNaN(value) ? "undefined" : Numbers.Format(value);
}
