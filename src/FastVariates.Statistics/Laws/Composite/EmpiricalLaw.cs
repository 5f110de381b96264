namespace FastVariates.Statistics;

/// <summary>The law that draws one of some observed values, equally or by weight. Values may repeat.</summary>
internal sealed class EmpiricalLaw : Law
{
    private readonly double[] _values;
    private readonly WeightTable _masses;

    public EmpiricalLaw(IEnumerable<double> values, IEnumerable<double>? weights = null)
        : this(Sorted([.. values], weights))
    {
    }

    private EmpiricalLaw((double[] Values, WeightTable Masses) table)
        : base(table.Values[table.Masses.First], table.Values[table.Masses.Last])
    {
        (_values, _masses) = table;
    }

    private protected override Tails Evaluate(double x) => _masses.SplitAt(Bisection.CountUpTo(_values, x));

    // As in a discrete law, the caller's own tail decides, so that Quantile(Cdf(x)) is x.
    private protected override double LowerInverse(double p) =>
        p == 1 ? Maximum : Bisection.First(Minimum, Maximum, x => Cdf(x) >= p);

    private protected override double UpperInverse(double q) =>
        Bisection.First(Minimum, Maximum, x => Survival(x) <= q);

    private static (double[], WeightTable) Sorted(double[] values, IEnumerable<double>? weights)
    {
        double[] masses = [.. weights ?? Enumerable.Repeat(1.0, values.Length)];
        Array.Sort(values, masses);
        return (values, new WeightTable(masses));
    }
}
