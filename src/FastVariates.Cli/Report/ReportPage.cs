using System.Net;
using FastVariates.Cli.Output;
using FastVariates.Statistics;
using OxyPlot;

namespace FastVariates.Cli.Report;

/// <summary>
/// The HTML report of <c>check</c> and of <c>fit</c>: one file, with no scripts and nothing to fetch. All text is given
/// plain, and is escaped here.
/// </summary>
internal sealed class ReportPage
{
    private const string Style = """
        :root { color: #1c2430; background: #f4f6f9; }
        :root { font: 15px/1.45 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
        * { box-sizing: border-box; }
        body { max-width: 1288px; margin: 0 auto; padding: 24px; overflow-wrap: anywhere; }
        h1 { font-size: 24px; line-height: 1.25; margin: 0 0 4px; }
        h2 { font-size: 15px; margin: 0 0 6px; }
        p { margin: 0; }
        header p, figcaption, footer, thead, .skipped { color: #566171; }
        section, figure { background: #fff; border: 1px solid #dfe4eb; border-radius: 8px; }
        section, figure { margin: 0; padding: 12px 16px; min-width: 0; }
        main { display: grid; gap: 14px; margin: 14px 0; grid-template-columns: minmax(0, 1fr); }
        .verdict { background: #ebf7ee; border-color: #a9d8b5; }
        .verdict strong { color: #1d6b34; font-size: 18px; margin-right: 6px; }
        .verdict.rejected { background: #fdeeee; border-color: #eeb0b0; }
        .rejected strong, .failed .last { color: #b42323; font-weight: 700; }
        .passed .last { color: #1d6b34; }
        .verdict ul { margin: 6px 0 0; padding-left: 20px; font-size: 14px; }
        .legend { display: flex; flex-wrap: wrap; gap: 2px 24px; font-size: 14px; }
        .legend i { display: inline-block; width: 26px; margin-right: 8px; border-top: 3px; vertical-align: middle; }
        .figures { display: grid; gap: 14px; grid-template-columns: repeat(auto-fill, minmax(min(320px, 100%), 1fr)); }
        .tables { display: flex; flex-wrap: wrap; gap: 14px; align-items: flex-start; }
        .tables section { flex: 1 1 auto; min-width: min(280px, 100%); overflow-x: auto; }
        .tables .wide { flex: 100 1 760px; }
        @media (min-width: 761px) { .tables section:not(.wide) { max-width: 404px; } }
        svg { display: block; width: 100%; height: auto; }
        figcaption, footer { font-size: 13px; }
        table { border-collapse: collapse; width: 100%; font-size: 14px; }
        th, td { padding: 4px 14px 4px 0; vertical-align: baseline; font-weight: 400; white-space: nowrap; }
        td, thead th { text-align: right; font-variant-numeric: tabular-nums; }
        tr > :first-child, tr > .sentence { text-align: left; }
        tr > :last-child { padding-right: 0; }
        tbody tr { border-top: 1px solid #eef1f5; }
        .sentence { white-space: normal; width: 100%; }
        @media (max-width: 760px) {
          body { padding: 12px; }
          h1 { font-size: 20px; }
          section, figure { padding: 12px; }
          table { display: grid; grid-template-columns: 1fr repeat(var(--cells), auto); font-size: 13px; }
          thead, tbody { display: contents; }
          tr { display: grid; grid-column: 1 / -1; grid-template-columns: subgrid; }
          th, td { padding: 4px 0 4px 10px; }
          tr > :first-child { padding-left: 0; white-space: normal; overflow-wrap: normal; }
          .wide tbody th { font-weight: 600; }
          tr > .sentence { grid-column: 1 / -1; padding: 0 0 6px; color: #566171; }
          thead .sentence { display: none; }
        }
        @media print { :root { background: none; } section, figure { break-inside: avoid; } }
        """;

    public required string Title { get; init; }

    /// <summary>The line under the title, which says where the values came from.</summary>
    public required string Origin { get; init; }

    /// <summary>The result in a word or two, the sentences that explain it, and whether it is bad news.</summary>
    public required (string Headline, string Reason, bool IsRejection) Verdict { get; init; }

    public required IReadOnlyList<string> Notes { get; init; }

    public required Observations Sample { get; init; }

    /// <summary>The distributions to lay over the sample, best first. The first three are drawn.</summary>
    public required IReadOnlyList<UnivariateDistribution> Distributions { get; init; }

    /// <summary>Whether to add the figures of the values' order.</summary>
    public bool ShowsOrder { get; init; }

    public required IReadOnlyList<ReportTable> Tables { get; init; }

    public required string Footer { get; init; }

    public string Render()
    {
        PlottedLaw[] laws = [.. Distributions.Take(PlottedLaw.MostShown).Select((law, rank) => new PlottedLaw(law, rank))];
        ReportTable[] counts = laws is [{ IsDiscrete: true } best, ..] ? [HistogramChart.Counts(Sample, best)] : [];
        return $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
            <title>{Text(Verdict.Headline)}: {Text(Title)}, {Text(Origin)}</title>
            <style>
            {Style}
            </style>
            </head>
            <body>
            <header><h1>{Text(Title)}</h1><p>{Text(Origin)}</p></header>
            <main>
            <section class="verdict{(Verdict.IsRejection ? " rejected" : "")}">
            <p><strong>{Text(Verdict.Headline)}.</strong> {Text(Verdict.Reason)}</p>
            {(Notes.Count == 0 ? "" : $"<ul>{Each(Notes, note => $"<li>{Text(note)}</li>")}</ul>")}
            </section>
            {(laws is [] ? "" : Figures(laws))}
            <div class="tables">
            {Each(Tables.Concat(counts), Table)}
            </div>
            </main>
            <footer>{Text(Footer)}</footer>
            </body>
            </html>

            """;
    }

    private static string Table(ReportTable table)
    {
        string headings = string.Concat(table.Columns.Select(column => $"<th>{Text(column)}</th>"));
        string wide = table.SentenceColumn is null ? "" : " class=\"wide\"";
        string last = table.SentenceColumn is null ? "" : $"<th class=\"sentence\">{Text(table.SentenceColumn)}</th>";
        return $"""
            <section{wide}><h2>{Text(table.Title)}</h2><table style="--cells: {Math.Max(1, table.Columns.Length - 1)}">
            <thead><tr>{headings}{last}</tr></thead>
            <tbody>
            {Each(table.Rows, Row)}
            </tbody></table></section>
            """;
    }

    private static string Row(ReportRow row) =>
        $"<tr class=\"{row.Outcome.ToString().ToLowerInvariant()}\"><th>{Text(row.Cells[0])}</th>" +
        string.Concat(row.Cells.Skip(1).SkipLast(1).Select(cell => $"<td>{Text(cell)}</td>")) +
        (row.Cells is [_, .., var last] ? $"<td class=\"last\">{Text(last)}</td>" : "") +
        (row.Sentence is null ? "</tr>" : $"<td class=\"sentence\">{Text(row.Sentence)}</td></tr>");

    private static string Key(OxyColor color, LineStyle style, string name)
    {
        string dashes = style switch { LineStyle.Dash => "dashed", LineStyle.Dot => "dotted", _ => "solid" };
        return $"<span><i style=\"border-top: 3px {dashes} #{color.R:x2}{color.G:x2}{color.B:x2}\"></i>{Text(name)}</span>";
    }

    private static string Each<T>(IEnumerable<T> items, Func<T, string> render) => string.Join('\n', items.Select(render));

    private static string Text(string text) => WebUtility.HtmlEncode(text);

    private string Figures(PlottedLaw[] laws)
    {
        Chart[] charts =
        [
            HistogramChart.Of(Sample, laws),
            QuantileCharts.QuantileQuantile(Sample, laws),
            QuantileCharts.BoxPlot(Sample, laws[0]),
            CumulativeCharts.DistributionFunction(Sample, laws),
            CumulativeCharts.ProbabilityProbability(Sample, laws),
            CumulativeCharts.UpperTail(Sample, laws),
            .. ShowsOrder ? OrderCharts.All(Sample, laws[0].IsDiscrete) : [],
        ];
        string Figure((int Index, Chart Chart) one) =>
            $"<figure><h2>{one.Chart.Title}</h2>{one.Chart.ToSvg($"figure{one.Index}")}" +
            $"<figcaption>{Text(one.Chart.Caption)}</figcaption></figure>";
        return $"""
            <p class="legend">{Key(Chart.Observed, LineStyle.Solid, "the sample")}
            {Each(laws, law => Key(law.Color, law.Style, RoundedSpec.Of(law.Distribution)))}</p>
            <div class="figures">
            {Each(charts.Index(), Figure)}
            </div>
            """;
    }
}
