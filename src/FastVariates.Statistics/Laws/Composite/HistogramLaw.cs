namespace FastVariates.Statistics;

/// <summary>A piecewise constant density. Each weight is the mass between two neighbouring edges.</summary>
internal sealed class HistogramLaw : ContinuousLaw
{
    private readonly double[] edges;
    private readonly WeightTable masses;

    public HistogramLaw(IEnumerable<double> edges, IEnumerable<double> weights)
        : this([.. edges], new WeightTable(weights))
    {
    }

    private HistogramLaw(double[] edges, WeightTable masses)
        : base(edges[masses.First], edges[masses.Last + 1])
    {
        this.edges = edges;
        this.masses = masses;
    }

    private protected override double DensityAt(double x)
    {
        int bin = BinOf(x);
        return masses[bin] * Elementary.InverseWidth(edges[bin], edges[bin + 1]);
    }

    private protected override Tails Evaluate(double x)
    {
        int bin = BinOf(x);
        return new Tails(
            masses.SplitAt(bin).Lower + masses[bin] * Elementary.Fraction(x, edges[bin], edges[bin + 1]),
            masses.SplitAt(bin + 1).Upper + masses[bin] * Elementary.Fraction(x, edges[bin + 1], edges[bin]));
    }

    private int BinOf(double x) => Math.Min(Bisection.CountUpTo(edges, x) - 1, masses.Last);
}
