using FastVariates.Statistics;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FastVariates.Cli.Report;

/// <summary>The figures that compare the sample's quantiles with the distribution's. None grows with the count.</summary>
internal static class QuantileCharts
{
    /// <summary>Ranks evenly spaced in log odds, which show every value of the far tails and a selection between.</summary>
    public static IEnumerable<int> Ranks(int count, int most) => count <= most
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, most + 1)
            .Select(i => (int)(count / (1 + Math.Pow(2.0 * count, 1 - (2.0 * i / most)))))
            .Distinct();

    public static Chart QuantileQuantile(Observations sample, PlottedLaw[] laws)
    {
        int n = sample.Count;
        var up = ValueAxis.Whole(sample);
        double Due(PlottedLaw law, int rank) => law.Quantile((rank + 0.5) / n);
        ValueAxis across = up.Spanning(Due(laws[0], 0), Due(laws[0], n - 1));
        (int Rank, double X)[] ranks = [.. Ranks(n, 300).Select(rank => (rank, across.Place(Due(laws[0], rank))))];
        IEnumerable<DataPoint> Points(Func<int, double> value) =>
            ranks.Select(at => new DataPoint(at.X, up.Place(value(at.Rank)))).Distinct();

        // The share of a law that lies below a sample's k-th value follows a beta law. Rounding adds half a step.
        double half = (laws[0].IsDiscrete ? 1 : HistogramEdges.Grid(sample)) / 2;
        double Limit(int rank, double p) => laws[0].Quantile(new BetaDistribution(rank + 1, n - rank).Quantile(p));
        IEnumerable<(double, double, double)> band = ranks.GroupBy(at => at.X, at => at.Rank).Select(tied =>
            (tied.Key, up.Place(Limit(tied.First(), 0.025) - half), up.Place(Limit(tied.Last(), 0.975) + half)));
        return new Chart(
            "Q-Q plot",
            Chart.Plot(
                across.Axis(AxisPosition.Bottom, "expected quantile"),
                up.Axis(AxisPosition.Left, "sample quantile"),
                [
                    Chart.Band(Chart.ExpectedFill, band),
                    Chart.Dots(Chart.Observed, 2.2, Points(rank => sample.Sorted[rank])),
                    .. laws.Select(law => law.Line(Points(rank => Due(law, rank)))).Reverse(),
                ]),
            across.Low <= up.High && up.Low <= across.High
                ? "The sorted values should lie along the line. Each has a chance of 95% or more to be in the band."
                : "The sample and the distribution do not overlap, so their line of equality is out of the picture.");
    }

    public static Chart BoxPlot(Observations sample, PlottedLaw expected)
    {
        double[] seen = Box(sample.Quantile, sample.Minimum, sample.Maximum);
        double[] due = Box(
            expected.Quantile,
            expected.Quantile(0.5 / sample.Count),
            expected.Quantile(1 - (0.5 / sample.Count)));

        // The whiskers end at the last values inside the fences.
        int below = PlottedLaw.CountUpTo(sample, Math.BitDecrement(seen[0]));
        int inside = PlottedLaw.CountUpTo(sample, seen[4]);
        (seen[0], seen[4]) = (Math.Min(seen[1], sample.Sorted[below]), Math.Max(seen[3], sample.Sorted[inside - 1]));
        IEnumerable<int> Some(int start, int count) =>
            Enumerable
                .Range(0, Math.Min(count, 60))
                .Select(i => start + (int)((long)i * (count - 1) / Math.Max(1, Math.Min(count, 60) - 1)));

        var view = ValueAxis.Of(sample);
        ValueAxis axis = view.Spanning(Math.Min(view.Low, due[0]), Math.Max(view.High, due[4]));
        LinearAxis rows = Chart.Axis(AxisPosition.Left, "", -0.6, 1.6);
        (rows.MajorStep, rows.MinorStep, rows.LabelFormatter) = (1, 1, row => row > 0.5 ? "sample" : "expected");
        int outliers = below + sample.Count - inside;
        return new Chart(
            "Box plot",
            Chart.Plot(
                axis.Axis(AxisPosition.Bottom, "value"),
                rows,
                [
                    .. DrawBox([.. seen.Select(axis.Place)], 1, Chart.ObservedFill, Chart.Observed),
                    .. DrawBox([.. due.Select(axis.Place)], 0, Chart.ExpectedFill, Chart.Expected),
                    Chart.Dots(
                        OxyColor.FromAColor(130, Chart.Observed),
                        2.2,
                        Some(0, below)
                            .Concat(Some(inside, sample.Count - inside))
                            .Select(rank => new DataPoint(axis.Place(sample.Sorted[rank]), 1))),
                ]),
            $"Each box holds the middle half. {Chart.ValuesLie(outliers)} over 1.5 box lengths outside the sample's.");
    }

    /// <summary>Tukey's five points: the quartiles, and fences 1.5 box lengths out but within the range.</summary>
    private static double[] Box(Func<double, double> quantile, double minimum, double maximum)
    {
        double lower = quantile(0.25), upper = quantile(0.75), reach = 1.5 * (upper - lower);
        double[] points =
            [Math.Max(minimum, lower - reach), lower, quantile(0.5), upper, Math.Min(maximum, upper + reach)];
        return Array.ConvertAll(points, x => Math.Clamp(double.IsNaN(x) ? lower : x, double.MinValue, double.MaxValue));
    }

    private static Series[] DrawBox(double[] points, double row, OxyColor fill, OxyColor color)
    {
        LineSeries Tick(double x, double half, double thickness) =>
            Chart.Line(color, thickness, new DataPoint(x, row - half), new DataPoint(x, row + half));
        return
        [
            Chart.Line(color, 1, new DataPoint(points[0], row), new DataPoint(points[4], row)),
            Chart.Bars(fill, color, new RectangleBarItem(points[1], row - 0.26, points[3], row + 0.26)),
            Tick(points[0], 0.12, 1),
            Tick(points[2], 0.26, 2),
            Tick(points[4], 0.12, 1),
        ];
    }
}
