namespace FastVariates.Statistics;

/// <summary>A piecewise constant density. Each weight is the mass between two neighbouring edges.</summary>
internal sealed class HistogramLaw : ContinuousLaw
{
    private readonly double[] _edges;
    private readonly WeightTable _masses;

    public HistogramLaw(IEnumerable<double> edges, IEnumerable<double> weights)
        : this([.. edges], new WeightTable(weights))
    {
    }

    private HistogramLaw(double[] edges, WeightTable masses)
        : base(edges[masses.First], edges[masses.Last + 1])
    {
        _edges = edges;
        _masses = masses;
    }

    private protected override double DensityAt(double x)
    {
        int bin = BinOf(x);
        return _masses[bin] * Elementary.InverseWidth(_edges[bin], _edges[bin + 1]);
    }

    private protected override Tails Evaluate(double x)
    {
        int bin = BinOf(x);
        return new Tails(
            _masses.SplitAt(bin).Lower + _masses[bin] * Elementary.Fraction(x, _edges[bin], _edges[bin + 1]),
            _masses.SplitAt(bin + 1).Upper + _masses[bin] * Elementary.Fraction(x, _edges[bin + 1], _edges[bin]));
    }

    private int BinOf(double x) => Math.Min(Bisection.CountUpTo(_edges, x) - 1, _masses.Last);
}
