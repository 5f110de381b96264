using System.CommandLine;
using System.Text;
using FastVariates.Cli.Check;
using FastVariates.Cli.Output;
using FastVariates.Cli.Reading;
using FastVariates.Statistics;

namespace FastVariates.Cli.Commands;

/// <summary><c>check</c>: tests a file of numbers against a distribution.</summary>
internal sealed class CheckCommand
{
    private const int RejectedFit = 1;

    private readonly Argument<string?> _file = InputOptions.FileArgument();
    private readonly InputOptions _input = new();

    private readonly Option<string?> _against =
        Options.Text("--against", "SPEC", "The distribution, such as \"normal(10, 2)\". Required.");

    private readonly Option<double?> _alpha =
        Options.Level("--alpha", "A", "The chance of rejecting a true sample, over all tests. Default: 0.05.");

    private readonly Option<double?> _resolution = Options.Resolution();

    private readonly Option<bool> _unordered =
        new("--unordered") { Description = "Test the fit alone, as for values that were sorted." };

    private readonly Option<bool> _json = new("--json") { Description = "Print JSON instead of the table." };

    private readonly Option<string?> _report =
        Options.Text("--report", "FILE.html", "Also write one self-contained page with plots.");

    public static Command Create(Terminal terminal)
    {
        var check = new CheckCommand();
        var command = new Command("check", "Test whether a sample looks like independent draws from a distribution.")
        {
            check._file, check._against, check._alpha, check._resolution, check._unordered, check._json, check._report,
        };
        check._input.AddTo(command);
        InputOptions.SetAction(command, call => check.Run(call, terminal));
        return command;
    }

    private int Run(ParseResult call, Terminal terminal)
    {
        Rehearse(call.GetValue(_json));
        string? reportPath = Options.ReportName(call, _report);
        UnivariateDistribution distribution = ParseDistribution(call.GetValue(_against));
        ReadOptions options = _input.Read(call);
        using var file = new DataFile(call.GetValue(_file), terminal);
        file.RequireOther(reportPath, "--report");

        // The report is opened before the long work, so that a bad path is refused at once.
        using OutputFile? page = reportPath is null ? null : new OutputFile(reportPath);
        LoadedColumn loaded = file.Read(options);
        if (loaded.Values.Length < 2)
        {
            throw new InvalidDataException($"There are too few values to test: {loaded.Values.Length}.");
        }

        // The tests are about to allocate several large arrays, so the reader's blocks are freed first.
        if (loaded.Values.Length > 1_000_000)
        {
            GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        var sample = new Observations(loaded.Values)
        {
            IsUnordered = loaded.IsCounted || call.GetValue(_unordered),
            RoundingStep = call.GetValue(_resolution),
        };
        var findings = new Findings(
            file.Name,
            loaded,
            sample,
            distribution,
            SampleCheck.Run(sample, distribution, call.GetValue(_alpha) ?? 0.05));
        page?.Write(Encoding.UTF8.GetBytes(CheckReport.Render(findings)));
        page?.Commit();
        file.Tell(loaded, options, showsName: !call.GetValue(_json));
        Print(findings, call.GetValue(_json), terminal);
        return findings.Result.Rejected ? RejectedFit : 0;
    }

    /// <summary>
    /// A small check spends most of its time while the runtime compiles the tests. Running them on a few made-up values gets
    /// that done on another core while the file is read.
    /// </summary>
    private static void Rehearse(bool asJson)
    {
        if (Environment.ProcessorCount == 1)
        {
            return;
        }

        Task.Run(() =>
        {
            var normal = new NormalDistribution(0, 1);
            double[] values = [.. Enumerable.Range(1, 250).Select(i => Math.Sin(i * i))];
            var sample = new Observations(values);
            var findings =
                new Findings("", new LoadedColumn(values, null, []), sample, normal, SampleCheck.Run(sample, normal));
            Print(findings, asJson, new Terminal(null, Stream.Null, TextWriter.Null));
        });
    }

    private static void Print(Findings findings, bool asJson, Terminal terminal) =>
        terminal.PrintVerdict(asJson ? CheckJson.Render(findings) : null, console => CheckTable.Draw(console, findings));

    private static UnivariateDistribution ParseDistribution(string? spec)
    {
        if (spec is null)
        {
            throw new ArgumentException("--against is missing; name a distribution, such as --against normal.");
        }

        return Distribution.Parse(spec) as UnivariateDistribution ?? throw new ArgumentException(
            $"check tests independent single values, and {SafeText.Quote(spec)} is a vector or a process; " +
            "check one column of it against that column's own distribution.");
    }
}
