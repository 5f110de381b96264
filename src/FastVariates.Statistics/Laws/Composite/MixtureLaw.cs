namespace FastVariates.Statistics;

/// <summary>A weighted mixture of continuous laws, with its special case the hyperexponential.</summary>
internal sealed class MixtureLaw : ContinuousLaw
{
    private readonly Blend _blend;

    public MixtureLaw(IEnumerable<ContinuousLaw> laws, IEnumerable<double> weights)
        : this(new Blend(laws, weights))
    {
    }

    private MixtureLaw(Blend blend)
        : base(blend.Minimum, blend.Maximum)
    {
        _blend = blend;
    }

    public static MixtureLaw Hyperexponential(IEnumerable<double> rates, IEnumerable<double> weights) =>
        new(rates.Select(rate => new ExponentialLaw(rate)), weights);

    private protected override double DensityAt(double x) => _blend.Average(law => ((ContinuousLaw)law).Density(x));

    private protected override Tails Evaluate(double x) => _blend.TailsAt(x);
}
