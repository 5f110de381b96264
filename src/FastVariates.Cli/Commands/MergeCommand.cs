using System.CommandLine;
using FastVariates.Cli.Merge;
using FastVariates.Estimation;
using FastVariates.Text;

namespace FastVariates.Cli.Commands;

/// <summary><c>merge</c>: one result from the result files of a Monte Carlo run's shards.</summary>
internal static class MergeCommand
{
    public static Command Create(Terminal terminal)
    {
        var files = new Argument<string[]>("FILE")
        {
            Description = "The result file of every shard, in any order.",
            Arity = ArgumentArity.OneOrMore,
        };
        var quantiles = new Option<string[]>("--quantile")
        {
            Description = "Show this quantile, such as 0.99, and its expected shortfall. It may be repeated.",
            HelpName = "P",
        };
        var json = new Option<bool>("--json") { Description = "Print the result as JSON." };
        var command = new Command("merge", "Join the shards of a Monte Carlo run into one result.") { files, quantiles, json };
        command.SetAction(call =>
        {
            double[] probabilities = Array.ConvertAll(call.GetValue(quantiles) ?? [], Probability);
            string[] paths = [.. call.GetRequiredValue(files).SelectMany(Expand)];
            var merged = new MergedRun(Merger.Merge(paths), paths.Length, probabilities);
            if (call.GetValue(json))
            {
                MergeJson.Write(merged, terminal.Output);
                terminal.Out.WriteLine();
            }
            else
            {
                terminal.Out.WriteLine(string.Join('\n', MergeText.Lines(merged)));
            }

            foreach (string warning in merged.Warnings)
            {
                terminal.Tell(warning);
            }
        });
        return command;
    }

    private static double Probability(string text) =>
        Options.Real(text) is > 0 and < 1 and var p
            ? p
            : throw new FormatException($"--quantile must be above 0 and below 1, such as 0.99, not {SourceText.Quote(text)}.");

    // The tool expands wildcards itself. Windows shells do not, and a quoted pattern avoids the limit on a command's length.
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
}
