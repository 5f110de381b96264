using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The gamma distribution, with density x^(k − 1) exp(−x / θ) / (Γ(k) θ^k) for x &gt; 0.</summary>
/// <remarks>
/// Drawn by Marsaglia and Tsang's rejection method, which is exact but for less than 2^-52 of either tail. With a shape below
/// about 0.07, values can underflow to 0; <see cref="LogGammaDistribution"/> keeps them.
/// </remarks>
public sealed class GammaDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">k, from 1e-300 to 1e300.</param>
    /// <param name="scale">θ, above 0. (2k + 200) θ must be finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public GammaDistribution(double shape, double scale = 1)
    {
        Shape = GammaFamily.Shape(shape);
        Scale = Require.Positive(scale);
        if (!double.IsFinite(Magnitude))
        {
            throw Require.Refusal(nameof(scale), scale, $"{GammaFamily.ScaleRule}");
        }
    }

    /// <summary>k, the shape.</summary>
    public double Shape { get; }

    /// <summary>θ, the scale, which is the reciprocal of the rate.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => Shape * Scale;

    /// <inheritdoc/>
    public override double Variance => Mean * Scale;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(Shape) * Scale;

    /// <inheritdoc/>
    public override double Skewness => 2 / Math.Sqrt(Shape);

    /// <inheritdoc/>
    public override double ExcessKurtosis => 6 / Shape;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => StandardGamma.Reach(Shape) * Scale;

    /// <summary>The gamma distribution whose scale is 1 / <paramref name="rate"/>.</summary>
    /// <param name="shape">k, from 1e-300 to 1e300.</param>
    /// <param name="rate">Above 0. (2k + 200) / rate must be finite.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static GammaDistribution FromRate(double shape, double rate) =>
        new(shape, 1 / GammaFamily.Rate(rate, GammaFamily.Shape(shape)));

    /// <summary>The gamma distribution with a given mean and variance.</summary>
    /// <param name="mean">The mean, above 0.</param>
    /// <param name="variance">The variance, above 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static GammaDistribution FromMoments(double mean, double variance)
    {
        double scale = Require.Positive(variance) / Require.Positive(mean);
        double shape = mean / scale;
        return GammaFamily.IsShape(shape) && double.IsFinite(StandardGamma.Reach(shape) * scale)
            ? new GammaDistribution(shape, scale)
            : throw GammaFamily.NoFit(mean, variance);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        GammaFamily.Draw(draws, Shape, Scale, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SinglePower.Suits(Shape, Scale))
        {
            LeanGamma.Fill(draws, Shape, Scale, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new GammaLaw(Shape, Scale);

    /// <summary>The gamma law, which the Erlang, the chi-square and some sums share.</summary>
    internal sealed class GammaLaw(double shape, double scale) : PearsonLaw(Interval.From(0))
    {
        private readonly IncompleteGamma _gamma = new(shape);

        public double Shape => shape;

        public double Scale => scale;

        protected override Tails Evaluate(double x) => IsTiny(x) ? _gamma.AtTiny(LogRatio(x, scale)) : _gamma.At(x / scale);

        protected override double LogDensityAt(double x) =>
            x == 0 ? Log(PortableMath.Pow(0, shape - 1)) - Log(scale)
            : LogRatio(shape, x) + (IsTiny(x) ? _gamma.LogKernelAtTiny(LogRatio(x, scale)) : _gamma.LogKernel(x / scale));

        protected override double Guess(double tail) => scale * _gamma.Guess(tail);

        protected override Slope SlopeAt(double x, double unit) =>
            new(unit / x * (shape - 1 - (x / scale)), -(unit / x) * (unit / scale), unit / x, 0);

        private bool IsTiny(double x) => x / scale < 1e-305;
    }
}
