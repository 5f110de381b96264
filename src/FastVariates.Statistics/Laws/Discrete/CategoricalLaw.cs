namespace FastVariates.Statistics;

/// <summary>The law of an index, from 0, drawn in proportion to its weight.</summary>
internal sealed class CategoricalLaw : DiscreteLaw
{
    private readonly WeightTable _masses;

    public CategoricalLaw(IEnumerable<double> weights)
        : this(new WeightTable(weights))
    {
    }

    private CategoricalLaw(WeightTable masses)
        : base(masses.First, masses.Last)
    {
        _masses = masses;
    }

    private protected override double MassAt(long k) => _masses[(int)k];

    private protected override Tails EvaluateWhole(double k) => _masses.SplitAt((int)k + 1);
}
