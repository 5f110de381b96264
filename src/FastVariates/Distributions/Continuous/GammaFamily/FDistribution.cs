using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Snedecor's F distribution of (X / m) / (Y / n) for chi-squares X and Y of m and n degrees of freedom, with density
/// proportional to x^(m/2 − 1) (1 + mx / n)^(−(m + n) / 2) for x &gt; 0.
/// </summary>
/// <remarks>
/// Drawn as a ratio of gamma variates, in a form that stays exact where both would underflow. Below about 0.14 degrees of
/// freedom a value can leave the range of a double, and is then 0 or the largest finite one.
/// </remarks>
public sealed class FDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="numeratorDegreesOfFreedom">m, any real from 1e-300 to 1e300.</param>
    /// <param name="denominatorDegreesOfFreedom">n, any real from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public FDistribution(double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom)
    {
        NumeratorDegreesOfFreedom = GammaFamily.Shape(numeratorDegreesOfFreedom);
        DenominatorDegreesOfFreedom = GammaFamily.Shape(denominatorDegreesOfFreedom);
    }

    /// <summary>m, the degrees of freedom of the numerator.</summary>
    public double NumeratorDegreesOfFreedom { get; }

    /// <summary>n, the degrees of freedom of the denominator. Only moments of an order below n / 2 exist.</summary>
    public double DenominatorDegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => N > 2 ? N / (N - 2) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Variance =>
        N > 4 ? 2 * Mean * Mean * ((1 / M) + ((1 + (2 / M)) / (N - 4))) : double.PositiveInfinity;

    /// <inheritdoc/>
    public override double Skewness => N switch
    {
        > 6 => (1 + (M / Sum)) * Math.Sqrt(8 * (N - 4)) / (N - 6) * Math.Sqrt(Sum) / Math.Sqrt(M),
        > 4 => double.PositiveInfinity,
        _ => double.NaN,
    };

    /// <inheritdoc/>
    public override double ExcessKurtosis => N switch
    {
        > 8 => 12 * ((((5 * N) - 22) / (N - 6) / (N - 8))
            + ((N - 4) / (N - 6) * ((N - 2) / (N - 8)) * ((N - 2) / Sum) / M)),
        > 4 => double.PositiveInfinity,
        _ => double.NaN,
    };

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1;

    private double M => NumeratorDegreesOfFreedom;

    private double N => DenominatorDegreesOfFreedom;

    private double Sum => M + (N - 2);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        GammaRatio.F(draws, M / 2, N / 2, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleGammaRatio.Suits(M / 2, N / 2))
        {
            SingleGammaRatio.F(draws, M / 2, N / 2, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new FLaw(M, N);

    /// <summary>m x / (m x + n) has the law of beta(m / 2, n / 2).</summary>
    private sealed class FLaw(double m, double n) : PearsonLaw(Interval.From(0))
    {
        private readonly IncompleteBeta _beta = new(m / 2, n / 2);
        private readonly double _logRatio = LogRatio(m, n);

        protected override Tails Evaluate(double x) => _beta.At(Locate(x));

        protected override double LogDensityAt(double x) =>
            x == 0 ? Log(PortableMath.Pow(0, m - 2)) : _beta.LogKernel(Locate(x)) - Log(x);

        protected override double Guess(double tail) => Exp(_beta.GuessLogOdds(tail) - _logRatio);

        // The density is x^(m/2 − 1) (x + n / m)^(−(m + n) / 2). The huge parts of those exponents cancel here on paper.
        protected override Slope SlopeAt(double x, double unit)
        {
            double u = unit / x, v = unit / (x + (n / m));
            return new((n / 2 * ((1 - x) / x) * v) - u, -((n / 2) + 1) * u * v, u + v, u * v);
        }

        private Proportion Locate(double x) => Proportion.FromOdds(m / n * x, _logRatio + Log(x));
    }
}
