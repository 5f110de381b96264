using FastVariates.Cli.Output;
using FastVariates.Statistics;
using Spectre.Console;

namespace FastVariates.Cli.Fit;

/// <summary>Lays out what <c>fit</c> prints for people.</summary>
internal static class FitTable
{
    public static void Draw(IAnsiConsole console, Ranking ranking)
    {
        console.WriteLine(ranking.Origin);
        console.WriteLine();
        Grid fits = Grids.Columns(("AIC", true), ("gap", true), ("p-value", true), ("result", false));
        foreach (FittedDistribution fit in ranking.Fits)
        {
            fits.AddRow(
                Ranking.Aic(fit.Aic),
                ranking.Gap(fit),
                Ranking.PValue(fit),
                Ranking.IsRejected(fit) ? "[red]rejected[/]" : "[green]ok[/]",
                Markup.Escape(RoundedSpec.Of(fit.Distribution)));
        }

        console.Write(fits);
        console.WriteLine();
        foreach ((string families, string reason) in ranking.LeftOut)
        {
            console.MarkupLineInterpolated($"[dim]Left out {families}: {reason}.[/]");
        }

        foreach (string note in ranking.Notes)
        {
            console.MarkupLineInterpolated($"[yellow]Note:[/] {note}");
        }

        console.MarkupLineInterpolated($"[dim]{Ranking.Rule}[/]");
        console.WriteLine();
        Grid parameters = Grids.Columns((ranking.Featured.Family, false), ("estimate", true), ("standard error", true));
        foreach (string[] row in ranking.Parameters)
        {
            parameters.AddRow(row);
        }

        console.Write(parameters);
        console.WriteLine();
        string color = ranking.Choice is null ? "red" : "green";
        console.MarkupLine($"[bold {color}]{ranking.Verdict}.[/] {Markup.Escape(ranking.Reason)}");
        if (ranking.Choice is { } choice)
        {
            console.WriteLine($"fastvariates sample \"{choice.Distribution}\" --count {ranking.Sample.Count}");
        }
    }
}
