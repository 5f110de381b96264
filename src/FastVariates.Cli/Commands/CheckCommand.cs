using System.CommandLine;
using System.Text;
using FastVariates.Cli.Check;
using FastVariates.Cli.Check.Reading;
using FastVariates.Cli.Check.Report;
using FastVariates.Cli.Output;
using FastVariates.Statistics;

namespace FastVariates.Cli.Commands;

/// <summary><c>check</c>: tests a file of numbers against a distribution.</summary>
internal sealed class CheckCommand
{
    private const int RejectedFit = 1;

    private readonly Argument<string?> _file = new("FILE")
    {
        Description = "Text, CSV, TSV or .npy. Without it, or with -, standard input.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string?> _against =
        Options.Text("--against", "SPEC", "The distribution, such as \"normal(10, 2)\". Required.");

    private readonly Option<string?> _column =
        Options.Text("--column", "NAME", "The column, by its header or its number from 1.");

    private readonly Option<double?> _alpha =
        Options.Level("--alpha", "A", "The chance of rejecting a true sample, over all tests. Default: 0.05.");

    private readonly Option<bool> _json = new("--json") { Description = "Print JSON instead of the table." };

    private readonly Option<string?> _report =
        Options.Text("--report", "FILE.html", "Also write one self-contained page with plots.");

    private readonly Option<char?> _delimiter = Options.Mark(
        "--delimiter",
        "What separates the columns. Default: detected.",
        [("comma", ','), ("semicolon", ';'), ("tab", '\t'), ("space", ' '), ("pipe", '|')]);

    private readonly Option<char?> _decimalMark =
        Options.Mark("--decimal", "The decimal mark. Default: detected.", [("point", '.'), ("comma", ',')]);

    private readonly Option<Int128?> _skipLines =
        Options.Whole("--skip-lines", "N", "Lines to pass over before the header. Default: detected.", 0, 10_000);

    public static Command Create(Terminal terminal)
    {
        var check = new CheckCommand();
        var command = new Command("check", "Test whether a sample looks like independent draws from a distribution.")
        {
            check._file, check._against, check._column, check._alpha, check._json, check._report,
            check._delimiter, check._decimalMark, check._skipLines,
        };
        command.SetAction(call =>
        {
            try
            {
                return check.Run(call, terminal);
            }
            catch (OutOfMemoryException)
            {
                throw new InvalidOperationException(
                    "There is not enough memory for this many values; check a part of them.");
            }
        });
        return command;
    }

    private int Run(ParseResult call, Terminal terminal)
    {
        string? path = call.GetValue(_file) is "-" ? null : call.GetValue(_file);
        string? reportPath = Options.FileName(call, _report);
        UnivariateDistribution distribution = ParseDistribution(call.GetValue(_against));
        var options = new ReadOptions(
            call.GetValue(_column)?.Trim(),
            call.GetValue(_delimiter),
            call.GetValue(_decimalMark),
            (int)(call.GetValue(_skipLines) ?? 0));
        if (reportPath == "-")
        {
            throw new ArgumentException("--report needs a file name, since standard output takes the verdict.");
        }

        using Stream? opened = path is null ? null : Open(path);
        if (path is not null && reportPath is { Length: > 0 } && RealPath.AreSame(path, reportPath))
        {
            throw new ArgumentException("--report names the input file, which it would replace; choose another name.");
        }

        // Opened first, so that a bad path is refused before the long work.
        using OutputFile? page = reportPath is null ? null : new OutputFile(reportPath);
        LoadedColumn loaded = SampleReader.Read(opened ?? terminal.Input, options);
        if (loaded.Values.Length < 2)
        {
            throw new InvalidDataException($"There are too few values to test: {loaded.Values.Length}.");
        }

        // Frees the reader's blocks for the arrays that the tests are about to need.
        GC.Collect(2, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        var sample = new Observations(loaded.Values);
        var findings = new Findings(
            path is null ? "standard input" : Path.GetFileName(path),
            loaded,
            sample,
            distribution,
            SampleCheck.Run(sample, distribution, call.GetValue(_alpha) ?? 0.05));
        page?.Write(Encoding.UTF8.GetBytes(ReportPage.Render(findings)));
        page?.Commit();
        if (call.GetValue(_json) && loaded.Name is { } name && !ColumnChoice.SameName(name, options.Column ?? ""))
        {
            // The table's title shows the name. JSON does not, and the name may really be a mistyped first value.
            terminal.Error.WriteLine($"fastvariates: Took {SafeText.Quote(name)} as the column's name, not as a value.");
        }

        Print(findings, call.GetValue(_json), terminal);
        return findings.Result.Rejected ? RejectedFit : 0;
    }

    private static void Print(Findings findings, bool asJson, Terminal terminal)
    {
        foreach (string note in findings.Column.Notes)
        {
            terminal.Error.WriteLine($"fastvariates: {note}");
        }

        try
        {
            if (asJson)
            {
                terminal.Out.WriteLine(CheckJson.Render(findings));
            }
            else
            {
                terminal.Print(console => CheckTable.Draw(console, findings));
            }
        }
        catch (ClosedPipeException)
        {
            // A reader that stops early must not turn a rejection into exit code 0.
        }
    }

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

    private static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet may still have the file open.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException
            or UnauthorizedAccessException or ArgumentException)
        {
            if (path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path))
            {
                throw new ArgumentException($"Unknown option {SafeText.Quote(path)}; see 'fastvariates check --help'.");
            }

            string reason =
                Directory.Exists(path) ? "it is a directory"
                : error is UnauthorizedAccessException ? "permission denied"
                : "there is no such file";
            throw new IOException($"Cannot read '{SafeText.Of(path)}': {reason}.", error);
        }
    }
}
