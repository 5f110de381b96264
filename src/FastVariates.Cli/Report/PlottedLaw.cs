using FastVariates.Special;
using FastVariates.Statistics;
using OxyPlot;
using OxyPlot.Series;

namespace FastVariates.Cli.Report;

/// <summary>
/// A distribution's probabilities and quantiles, and the pen that plots them. If it has no CDF, they are estimated from
/// values drawn from it.
/// </summary>
internal sealed class PlottedLaw
{
    private const int DrawnCount = 400_000;

    private static readonly (OxyColor Color, LineStyle Style)[] Pens =
    [
        (Chart.Expected, LineStyle.Solid),
        (OxyColor.Parse("#1a7f5a"), LineStyle.Dash),
        (OxyColor.Parse("#8e44ad"), LineStyle.Dot),
    ];

    private readonly Law? _law;
    private readonly Observations? _drawn;

    /// <param name="distribution">The distribution.</param>
    /// <param name="rank">Its place among those on one page, from 0, which picks its colour.</param>
    public PlottedLaw(UnivariateDistribution distribution, int rank = 0)
    {
        (Distribution, (Color, Style)) = (distribution, Pens[rank]);
        if (!Law.TryOf(distribution, out _law))
        {
            double[] values = new RandomStream(seed: 0).Child(DrawnCount).NextArray<double>(distribution, DrawnCount);
            _drawn = new Observations(Array.ConvertAll(values, Finite));
        }
    }

    /// <summary>How many distributions one page can tell apart.</summary>
    public static int MostShown => Pens.Length;

    public UnivariateDistribution Distribution { get; }

    public OxyColor Color { get; }

    public LineStyle Style { get; }

    public bool IsDiscrete => Distribution is DiscreteDistribution;

    /// <summary>Whether the density can be drawn finer than the histogram's bins.</summary>
    public bool IsSmooth => _law is ContinuousLaw;

    /// <summary>How many values of a sample are at most x.</summary>
    public static int CountUpTo(Observations sample, double x) => Bisection.CountUpTo(sample.Sorted, x);

    public static double Share(Observations sample, double x) => (double)CountUpTo(sample, x) / sample.Count;

    public double Cdf(double x) => _law?.Cdf(x) ?? Share(_drawn!, x);

    public double Survival(double x) => _law?.Survival(x) ?? 1 - Share(_drawn!, x);

    public double Quantile(double p) => Finite(_law?.Quantile(p) ?? _drawn!.Quantile(p));

    /// <summary>A line in this distribution's colour and dashes.</summary>
    public LineSeries Line(IEnumerable<DataPoint> points) =>
        Chart.Line(Color, Style == LineStyle.Dot ? 2.4 : 1.8, Style, points);

    private static double Finite(double x) => Math.Clamp(x, double.MinValue, double.MaxValue);
}
