using FastVariates.Cli.Output;
using FastVariates.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FastVariates.Cli.Report;

/// <summary>The sample in bins, against a density or against the counts that a discrete law expects.</summary>
internal static class HistogramChart
{
    private const int MostRows = 14;

    public static Chart Of(Observations sample, PlottedLaw[] laws)
    {
        // Counts are compared bin by bin, which needs bins of one width.
        bool isDiscrete = laws[0].IsDiscrete;
        ValueAxis view = isDiscrete ? ValueAxis.Bulk(sample) : ValueAxis.Of(sample);
        double[] edges = HistogramEdges.Of(sample, view, isDiscrete);
        ValueAxis axis = view.Spanning(edges[0], edges[^1]);
        double Height(Func<double, double> cdf, double from, double to) =>
            isDiscrete ? sample.Count * (cdf(to) - cdf(from))
            : axis.Place(to) > axis.Place(from) ? (cdf(to) - cdf(from)) / (axis.Place(to) - axis.Place(from))
            : 0;
        DataPoint[] Curve(PlottedLaw law)
        {
            double[] steps = law.IsSmooth && !isDiscrete ? axis.Steps(300) : edges;
            return
            [
                .. steps.Zip(steps.Skip(1), (from, to) =>
                    new DataPoint((axis.Place(from) + axis.Place(to)) / 2, Height(law.Cdf, from, to))),
            ];
        }

        double Share(double x) => PlottedLaw.Share(sample, x);
        RectangleBarItem[] bars =
        [
            .. edges.Zip(edges.Skip(1), (from, to) =>
                new RectangleBarItem(axis.Place(from), 0, axis.Place(to), Height(Share, from, to))),
        ];
        DataPoint[][] curves = Array.ConvertAll(laws, Curve);

        // A pole of the density must not flatten the bars.
        double tallest = bars.Max(bar => bar.Y1);
        double top = 1.1 * Math.Clamp(curves.Max(curve => curve.Max(point => point.Y)), tallest, 2 * tallest);
        int hidden = sample.Count - PlottedLaw.CountUpTo(sample, edges[^1]) + PlottedLaw.CountUpTo(sample, edges[0]);
        string height = isDiscrete ? "count" : axis.Scale.IsLog ? "density on this scale" : "density";
        string caption = isDiscrete
            ? "The observed counts (bars) should be near the expected counts (dots)."
            : "The bars should follow the curve.";
        return new Chart(
            "Histogram",
            Chart.Plot(
                axis.Axis(AxisPosition.Bottom, "value"),
                Chart.Axis(AxisPosition.Left, height, 0, top),
                [
                    Chart.Bars(Chart.ObservedFill, OxyColors.White, bars),
                    .. laws.Zip(curves, Series (law, curve) => isDiscrete && law == laws[0]
                        ? Chart.Dots(law.Color, 3, curve)
                        : law.Line(curve)).Reverse(),
                ]),
            hidden == 0 ? caption : $"{caption} {Chart.ValuesLie(hidden)} outside the picture.");
    }

    /// <summary>The observed and expected counts of a discrete law. The first and last rows take in the tails.</summary>
    public static ReportTable Counts(Observations sample, PlottedLaw law)
    {
        var view = ValueAxis.Bulk(sample);
        double first = Math.Floor(view.Low);
        double width = Math.Max(1, Math.Ceiling((view.High / MostRows) - ((first - 1) / MostRows)));
        double[] tops =
        [
            .. Enumerable.Range(1, MostRows).Select(i => first + (i * width) - 1).Where(top => top < view.High).Distinct(),
        ];
        double[] edges = [double.NegativeInfinity, .. tops, double.PositiveInfinity];
        string Whole(double value) => Figure.Rounded(value, 10);
        string Label(double from, double to) =>
            double.IsInfinity(to) ? tops is [] ? "all" : $"{Whole(from + 1)} or more"
            : double.IsInfinity(from) && (law.Cdf(first - 1) > 0 || sample.Minimum < first) ? $"{Whole(to)} or less"
            : width == 1 ? Whole(to)
            : $"{Whole(to - width + 1)} to {Whole(to)}";
        return new ReportTable(
            "Observed and expected counts",
            ["value", "observed", "expected"],
            [
                .. edges.Zip(edges.Skip(1), (from, to) => new ReportRow(
                [
                    Label(from, to),
                    $"{PlottedLaw.CountUpTo(sample, to) - PlottedLaw.CountUpTo(sample, from)}",
                    $"{sample.Count * (law.Cdf(to) - law.Cdf(from)):F1}",
                ])),
            ]);
    }
}
