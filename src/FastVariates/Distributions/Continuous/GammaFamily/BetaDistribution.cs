using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The beta distribution, with density x^(α − 1) (1 − x)^(β − 1) / B(α, β) on [0, 1].</summary>
/// <remarks>
/// Drawn as X / (X + Y) for gamma variates X and Y of shapes α and β, in a form that stays exact where both would
/// underflow. A value is 0 or 1 when that is the nearest number of its type, which small shapes make common.
/// </remarks>
public sealed class BetaDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="alpha">α, from 1e-300 to 1e300.</param>
    /// <param name="beta">β, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public BetaDistribution(double alpha, double beta)
    {
        Alpha = GammaFamily.Shape(alpha);
        Beta = GammaFamily.Shape(beta);
    }

    /// <summary>α, the shape that governs the density near 0.</summary>
    public double Alpha { get; }

    /// <summary>β, the shape that governs the density near 1.</summary>
    public double Beta { get; }

    /// <inheritdoc/>
    public override Interval Support => new(0, 1);

    /// <inheritdoc/>
    public override double Mean => Alpha / Sum;

    /// <inheritdoc/>
    public override double Variance => Mean * (Beta / Sum) / (Sum + 1);

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(Alpha) * Math.Sqrt(Beta) / Sum / Math.Sqrt(Sum + 1);

    /// <inheritdoc/>
    public override double Skewness => 2 * Lean * (Math.Sqrt(Sum + 1) / (Sum + 2));

    /// <inheritdoc/>
    public override double ExcessKurtosis => 6 * ((Lean / (Sum + 3) * Lean * ((Sum + 1) / (Sum + 2))) - (1 / (Sum + 3)));

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1;

    private double Sum => Alpha + Beta;

    private double Lean => (Beta - Alpha) / (Math.Sqrt(Alpha) * Math.Sqrt(Beta));

    /// <summary>The beta distribution with a given mean and variance.</summary>
    /// <param name="mean">The mean, above 0 and below 1.</param>
    /// <param name="variance">The variance, above 0 and below mean (1 − mean).</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static BetaDistribution FromMoments(double mean, double variance)
    {
        double most = mean is > 0 and < 1
            ? mean * (1 - mean)
            : throw Require.Refusal(nameof(mean), mean, $"above 0 and below 1");
        double sum = variance > 0 && variance < most
            ? (most - variance) / variance
            : throw Require.Refusal(nameof(variance), variance, $"above 0 and below mean (1 - mean), {most}");
        (double alpha, double beta) = (mean * sum, (1 - mean) * sum);
        return GammaFamily.IsShape(alpha) && GammaFamily.IsShape(beta)
            ? new BetaDistribution(alpha, beta)
            : throw GammaFamily.NoFit(mean, variance);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        GammaRatio.Beta(draws, Alpha, Beta, Support, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleGammaRatio.Suits(Alpha, Beta))
        {
            SingleGammaRatio.Beta(draws, Alpha, Beta, 0, 1, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new BetaLaw(Alpha, Beta, Support);

    /// <summary>The beta law stretched over an interval, which PERT shares.</summary>
    internal sealed class BetaLaw(double a, double b, Interval support) : PearsonLaw(support)
    {
        private readonly IncompleteBeta _beta = new(a, b);

        protected override Tails Evaluate(double x) => _beta.At(Locate(x));

        protected override double LogDensityAt(double x)
        {
            Proportion point = Locate(x);
            double standard = point.X == 0 || point.Y == 0
                ? Log(AtEnd(point))
                : _beta.LogKernel(point) - point.LogX - point.LogY;
            return standard - Log(Maximum - Minimum);
        }

        protected override double DensityAt(double x) =>
            x == Minimum || x == Maximum ? AtEnd(Locate(x)) / (Maximum - Minimum) : base.DensityAt(x);

        protected override double Guess(double tail) => Between(Minimum, Maximum, 1 / (1 + Exp(-_beta.GuessLogOdds(tail))));

        protected override Slope SlopeAt(double x, double unit)
        {
            double u = unit / (x - Minimum), v = unit / (x - Maximum);
            return new(((a - 1) * u) + ((b - 1) * v), (a + b - 2) * u * v, u + v, u * v);
        }

        private double AtEnd(in Proportion end) =>
            end.X == 0 ? b * PortableMath.Pow(0, a - 1) : a * PortableMath.Pow(0, b - 1);

        private Proportion Locate(double x) => Proportion.Of(Fraction(x, Minimum, Maximum), Fraction(x, Maximum, Minimum));
    }
}
