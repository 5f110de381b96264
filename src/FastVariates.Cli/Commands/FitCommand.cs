using System.CommandLine;
using System.Text;
using FastVariates.Cli.Fit;
using FastVariates.Cli.Output;
using FastVariates.Cli.Reading;
using FastVariates.Statistics;

namespace FastVariates.Cli.Commands;

/// <summary><c>fit</c>: finds the distributions that suit a file of numbers.</summary>
internal sealed class FitCommand
{
    private const int NoneFits = 1;

    private readonly Argument<string?> _file = InputOptions.FileArgument();
    private readonly InputOptions _input = new();
    private readonly Option<double?> _resolution = Options.Resolution();

    private readonly Option<string[]> _families = new("--family")
    {
        Description = "A family to try, such as gamma. Repeat it for more. Default: all that suit the values.",
        HelpName = "NAME",
    };

    private readonly Option<bool> _fitsLocation =
        new("--fit-location") { Description = "Let positive families start at a fitted location instead of 0." };

    private readonly Option<bool> _json = new("--json") { Description = "Print JSON instead of the ranking." };

    private readonly Option<string?> _report =
        Options.Text("--report", "FILE.html", "Also write one self-contained page with the best fits over the values.");

    public static Command Create(Terminal terminal)
    {
        var fit = new FitCommand();
        var command = new Command("fit", "Fit distributions to a sample, rank them by AIC, and test each fit.")
        {
            fit._file, fit._families, fit._fitsLocation, fit._resolution, fit._json, fit._report,
        };
        fit._input.AddTo(command);
        InputOptions.SetAction(command, call => fit.Run(call, terminal));
        return command;
    }

    private int Run(ParseResult call, Terminal terminal)
    {
        string? reportPath = Options.ReportName(call, _report);
        string[] named =
            [.. (call.GetValue(_families) ?? []).SelectMany(list => list.Split(',', StringSplitOptions.TrimEntries))];
        var fitter = new DistributionFitter
        {
            Families = named is [] ? new DistributionFitter().Families : named,
            FitsLocation = call.GetValue(_fitsLocation),
        };
        ReadOptions options = _input.Read(call);
        using var file = new DataFile(call.GetValue(_file), terminal);
        file.RequireOther(reportPath, "--report");
        using OutputFile? page = reportPath is null ? null : new OutputFile(reportPath);
        LoadedColumn loaded = file.Read(options);
        Observations sample = loaded.Values.Length >= 2
            ? new Observations(loaded.Values) { IsUnordered = true, RoundingStep = call.GetValue(_resolution) }
            : throw new InvalidDataException("One value is too few to fit.");

        var ranking = new Ranking(loaded.Describe(file.Name), sample, FitWithProgress(fitter, sample, terminal));
        if (ranking.Fits.Count == 0)
        {
            IEnumerable<string> reasons = ranking.LeftOut.Select(group => $"{group.Families}: {group.Reason}.");
            throw new InvalidDataException($"No family could be fitted. {string.Join(' ', reasons)}");
        }

        page?.Write(Encoding.UTF8.GetBytes(FitReport.Render(ranking, loaded.Notes)));
        page?.Commit();
        file.Tell(loaded, options, showsName: !call.GetValue(_json));
        terminal.PrintVerdict(
            call.GetValue(_json) ? FitJson.Render(ranking) : null, console => FitTable.Draw(console, ranking));
        return ranking.Choice is null ? NoneFits : 0;
    }

    private static FitResult FitWithProgress(DistributionFitter fitter, Observations sample, Terminal terminal)
    {
        using var line = new ProgressLine(terminal.ErrorIsScreen ? terminal.Error : null, Meter.Total);
        return fitter.Fit(sample, new Meter(line));
    }

    /// <summary>Reports on the caller's thread, so that nothing is drawn after the line is cleared.</summary>
    private sealed class Meter(ProgressLine line) : IProgress<double>
    {
        public const int Total = 1000;

        public void Report(double value) => line.Report((long)(value * Total));
    }
}
