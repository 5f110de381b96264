using System.Globalization;
using FastVariates.Cli.Commands;
using FastVariates.Cli.Output;
using FastVariates.Cli.Sample;
using Spectre.Console;

namespace FastVariates.Cli.Summary;

/// <summary>Lays out what <c>--summary</c> prints.</summary>
internal static class SummaryPage
{
    private const int LongestTitle = 200;
    private const int BarWidth = 44;

    public static void Draw(IAnsiConsole console, SampleRequest request, DrawPlan plan, SampleSummary summary)
    {
        string spec = request.Distribution.ToString();
        string title = spec.Length > LongestTitle ? spec[..LongestTitle] + "..." : spec;
        string skip = request.Skip > 0 ? $", skip {request.Skip}" : "";
        string edition = request.Stream.Edition == 1 ? "" : $", edition {request.Stream.Edition}";
        string seed = $"seed {request.Stream.Seed}, stream {request.Stream.Stream}{edition}";
        string points = $"{Options.NameOf(request.Points)} points";
        string source = request.Points switch
        {
            PointKind.Random => seed,
            PointKind.PlainSobol => points,
            _ => $"{points}, {seed}",
        };
        console.MarkupLineInterpolated($"[bold]{title}[/]  {summary.ElementType}, {source}{skip}");
        console.WriteLine();
        if (plan.VectorLength is null)
        {
            console.Write(MomentsOfValues(summary, plan.TheoryOf?.Invoke(0), request.Table.Names?[0] ?? ""));
        }
        else
        {
            console.WriteLine($"count {request.Count:N0}");
            console.Write(MomentsOfColumns(summary, plan.TheoryOf, request.Table));
            console.WriteLine();
            console.WriteLine($"histogram of {request.Table.NameOf(0, isVector: true)}");
        }

        console.WriteLine();
        console.Write(Bars(summary));
        console.WriteLine();

        double values = (double)request.Count * plan.Columns;
        double seconds = summary.Elapsed.TotalSeconds;
        string threads = summary.Threads == 1 ? "1 thread" : $"{summary.Threads} threads";
        console.MarkupLineInterpolated(
            $"rate          [bold]{Rate(values / seconds)} values/s[/] with this summary ({seconds:0.00#} s, {threads})");
        console.WriteLine($"drawing alone {summary.Drawing.TotalNanoseconds / values:F2} ns per value per thread");
        console.WriteLine($"vector width  {InfoCommand.VectorWidth}");
    }

    private static Grid MomentsOfValues(SampleSummary summary, Theory? theory, string name)
    {
        Shape sample = summary.Columns[0];
        Grid grid = Table(Markup.Escape(name), "sample", "theory");
        grid.AddRow("count", $"{sample.Count:N0}", "");
        var text = new ShapeText(summary, sample, digits: 6);
        grid.AddRow("mean", text.Mean, text.Location(theory?.Mean));
        grid.AddRow("variance", text.Variance, text.Number(theory?.Variance));
        grid.AddRow("sd", text.Deviation, text.Number(theory?.Variance is double v ? Math.Sqrt(v) : null));
        grid.AddRow("skewness", text.Skewness, text.Number(theory?.Skewness));
        grid.AddRow("excess kurtosis", text.ExcessKurtosis, text.Number(theory?.ExcessKurtosis));
        grid.AddRow("min", text.Minimum, text.Extreme(theory?.Minimum));
        grid.AddRow("max", text.Maximum, text.Extreme(theory?.Maximum));
        return grid;
    }

    private static Grid MomentsOfColumns(SampleSummary summary, Func<int, Theory>? theoryOf, TableStyle table)
    {
        Grid grid = Table("", "mean", "theory", "variance", "theory", "skewness", "ex. kurt.", "min", "max");
        foreach ((int column, Shape sample) in summary.Columns.Index())
        {
            Theory? theory = theoryOf?.Invoke(column);
            var text = new ShapeText(summary, sample, digits: 4);
            grid.AddRow(
                Markup.Escape(table.NameOf(column, isVector: true)),
                text.Mean,
                text.Location(theory?.Mean),
                text.Variance,
                text.Number(theory?.Variance),
                text.Skewness,
                text.ExcessKurtosis,
                text.Minimum,
                text.Maximum);
        }

        return grid;
    }

    private static Grid Table(params string[] headings)
    {
        var grid = new Grid();
        foreach (int column in Enumerable.Range(0, headings.Length))
        {
            grid.AddColumn(new GridColumn { Alignment = column == 0 ? Justify.Left : Justify.Right });
        }

        return grid.AddRow([.. headings.Select(heading => $"[dim]{heading}[/]")]);
    }

    private static Grid Bars(SampleSummary summary)
    {
        Grid grid = new Grid()
            .AddColumn(new GridColumn().RightAligned().NoWrap())
            .AddColumn(new GridColumn().RightAligned())
            .AddColumn();
        long tallest = summary.Counts.Max();
        foreach ((int slot, long count) in summary.Counts.Index())
        {
            if (count > 0 || (slot > 0 && slot <= summary.Bins.Count))
            {
                int eighths = (int)Math.Round(8.0 * BarWidth * count / tallest);
                string bar = new string('█', eighths / 8) + " ▏▎▍▌▋▊▉"[eighths % 8];
                grid.AddRow(Label(summary, slot - 1), $"{count:N0}", $"[teal]{bar}[/]");
            }
        }

        return grid;
    }

    private static string Label(SampleSummary summary, int bin)
    {
        Bins bins = summary.Bins;
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(bins.Width) + 0.01));
        bool plain = decimals <= 6 && Math.Abs(bins.Start) + bins.Width < 1e12;
        string Edge(int index, int less = 0) =>
            summary.WholeNumbers ? $"{summary.Origin + bins.WholeEdge(index) - less}"
            : plain ? (bins.Edge(index) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture)
            : Figure.Of(bins.Edge(index), 15);
        int width = Enumerable.Range(1, bins.Count).Max(i => Edge(i).Length);

        return bin < 0 ? $"< {Edge(0).PadLeft(width)}"
            : bin == bins.Count ? $">= {Edge(bin).PadLeft(width)}"
            : summary.WholeNumbers && bins.Width == 1 ? Edge(bin)
            : $"{Edge(bin)} to {Edge(bin + 1, less: 1).PadLeft(width)}";
    }

    private static string Rate(double perSecond) => perSecond switch
    {
        >= 1e9 => $"{perSecond / 1e9:F2} billion",
        >= 1e6 => $"{perSecond / 1e6:F1} million",
        _ => $"{perSecond:N0}",
    };
}
