using FastVariates.Cli.Output;
using FastVariates.Statistics;
using OxyPlot;
using OxyPlot.Axes;

namespace FastVariates.Cli.Report;

/// <summary>The figures that compare the share of the sample below or above each value with the law's.</summary>
internal static class CumulativeCharts
{
    public static Chart DistributionFunction(Observations sample, PlottedLaw[] laws)
    {
        var axis = ValueAxis.Of(sample);
        return new Chart(
            "Distribution function",
            Chart.Plot(
                axis.Axis(AxisPosition.Bottom, "value"),
                Chart.Axis(AxisPosition.Left, "share up to the value", -0.03, 1.03),
                [
                    Chart.Line(Chart.Observed, 2, Stairs(axis, Values(sample), x => PlottedLaw.Share(sample, x))),
                    .. laws.Select(law => law.Line(Curve(axis, law, law.Cdf))).Reverse(),
                ]),
            "The sample's steps should stay close to the distribution's line.");
    }

    /// <summary>
    /// A P-P plot of the distance from the diagonal. In a plain one, a large sample's faults would be too small to see.
    /// </summary>
    public static Chart ProbabilityProbability(Observations sample, PlottedLaw[] laws)
    {
        // A rounded value stands for all that lies up to half a step above it.
        double half = (laws.Any(law => law.IsDiscrete) ? 1 : HistogramEdges.Grid(sample)) / 2;
        DataPoint Miss(PlottedLaw law, double x)
        {
            double due = law.Cdf(law.IsDiscrete ? x : x + half);
            return new DataPoint(due, PlottedLaw.Share(sample, x) - due);
        }

        DataPoint[][] misses = Array.ConvertAll(laws, law => Array.ConvertAll(Values(sample), x => Miss(law, x)));
        double limit = 1.358 / Math.Sqrt(sample.Count);
        double top = 1.15 * Math.Max(limit, misses.Max(miss => miss.Max(point => Math.Abs(point.Y))));
        return new Chart(
            "P-P plot",
            Chart.Plot(
                Chart.Axis(AxisPosition.Bottom, "expected share up to the value", -0.03, 1.03),
                Chart.Axis(AxisPosition.Left, "sample's share less expected", -top, top),
                [
                    Chart.Band(Chart.ExpectedFill, [(0, -limit, limit), (1, -limit, limit)]),
                    .. laws.Zip(misses, (law, miss) =>
                        laws.Length == 1 ? Chart.Line(Chart.Observed, 1.5, miss) : law.Line(miss)).Reverse(),
                ]),
            "The gap between the two distribution functions. At least 19 in 20 true samples stay wholly in the band.");
    }

    public static Chart UpperTail(Observations sample, PlottedLaw[] laws)
    {
        var axis = ValueAxis.Whole(sample);
        double floor = Math.Log10(0.3 / sample.Count);
        double Decades(double share) => Math.Max(Math.Log10(share), floor - 1);
        double Observed(double x) => Decades(1 - PlottedLaw.Share(sample, x));
        LinearAxis shares = Chart.Axis(AxisPosition.Left, "share above the value, log scale", floor, -0.03 * floor);
        shares.MajorStep = shares.MinorStep = Math.Ceiling(-floor / 6);
        shares.LabelFormatter = decades => Figure.Of(double.Exp10(Math.Round(decades)), 3);
        return new Chart(
            "Upper tail",
            Chart.Plot(
                axis.Axis(AxisPosition.Bottom, "value"),
                shares,
                [
                    Chart.Line(Chart.Observed, 2, Stairs(axis, Values(sample), Observed)),
                    .. laws.Select(law => law.Line(Curve(axis, law, x => Decades(law.Survival(x))))).Reverse(),
                ]),
            "Rare large values show here. The last few steps wander by chance.");
    }

    /// <summary>Distinct values of the sample: all those of the far tails, and a selection between.</summary>
    private static double[] Values(Observations sample) =>
    [
        .. QuantileCharts.Ranks(sample.Count, 200)
            .Concat(Enumerable.Range(0, 200).Select(i => (int)((long)i * sample.Count / 200)))
            .Order()
            .Select(rank => sample.Sorted[rank])
            .Distinct(),
    ];

    private static IEnumerable<DataPoint> Stairs(ValueAxis axis, double[] values, Func<double, double> height) =>
        values.SelectMany(x => new[] { Math.BitDecrement(x), x }, (x, side) => new DataPoint(axis.Place(x), height(side)));

    private static IEnumerable<DataPoint> Curve(ValueAxis axis, PlottedLaw law, Func<double, double> height) =>
        law.IsDiscrete
            ? Stairs(axis, [.. axis.Steps(200).Select(x => Math.Floor(x)).Distinct()], height)
            : axis.Steps(200).Select(x => new DataPoint(axis.Place(x), height(x)));
}
