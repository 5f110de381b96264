using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The distribution of ln X for a gamma X, with density exp(kx − e^x / θ) / (Γ(k) θ^k) on all reals. It keeps the
/// values of small shapes, which underflow in <see cref="GammaDistribution"/>.
/// </summary>
/// <remarks>
/// A value is the logarithm of the gamma's value at the same position, computed without forming that value. This is
/// not the actuaries' log-gamma, which is e^X.
/// </remarks>
public sealed class LogGammaDistribution : ContinuousDistribution
{
    // No product of two doubles has a logarithm beyond this.
    private const double MostLogarithm = 1500;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The gamma's k, from 1e-300 to 1e300.</param>
    /// <param name="scale">The gamma's θ, finite and above 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LogGammaDistribution(double shape, double scale = 1)
    {
        Shape = GammaFamily.Shape(shape);
        Scale = Require.Positive(scale);
    }

    /// <summary>k, the shape of the gamma.</summary>
    public double Shape { get; }

    /// <summary>θ, the scale of the gamma, which adds ln θ to every value.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean =>
        Polygamma.DigammaLessLog(Shape)
        + (double.IsNormal(Shape * Scale)
            ? PortableMath.Log(Shape * Scale)
            : PortableMath.Log(Shape) + PortableMath.Log(Scale));

    /// <inheritdoc/>
    public override double Variance => Zeta(2) / Shape / Shape;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(Zeta(2)) / Shape;

    /// <inheritdoc/>
    public override double Skewness => -2 * (Zeta(3) / Zeta(2)) / Math.Sqrt(Zeta(2));

    /// <inheritdoc/>
    public override double ExcessKurtosis => 6 * (Zeta(4) / Zeta(2)) / Zeta(2);

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => (ExponentialDistribution.Reach / Shape) + MostLogarithm;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        StandardGamma.FillLog(draws, Shape, destination, Scale);

    private protected override ProbabilityLaw CreateLaw() => new LogGammaLaw(Shape, Scale);

    private double Zeta(int power) => Polygamma.ScaledZeta(power, Shape);

    private sealed class LogGammaLaw(double shape, double scale) : DensityLaw(Interval.Reals)
    {
        // The exponential of anything within this is a normal double.
        private const double Moderate = 700;

        private readonly IncompleteGamma _gamma = new(shape);
        private readonly double _logScale = Log(scale);

        protected override double LogDensityAt(double x) =>
            Log(shape) + (IsTiny(x) ? _gamma.LogKernelAtTiny(x - _logScale) : _gamma.LogKernel(Standardize(x)));

        protected override double Guess(double tail) =>
            _logScale + (_gamma.Guess(tail) is > 1e-300 and double x ? Log(x) : _gamma.LogOfSmallGuess(tail));

        protected override Tails Evaluate(double x) =>
            IsTiny(x) ? _gamma.AtTiny(x - _logScale) : _gamma.At(Standardize(x));

        private bool IsTiny(double x) => x - _logScale < -Moderate;

        // Dividing where that is possible avoids rounding a large exponent, which a large shape would magnify.
        private double Standardize(double x) => Math.Abs(x) < Moderate ? Exp(x) / scale : Exp(x - _logScale);
    }
}
