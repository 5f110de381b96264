using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>Student's t distribution, with density proportional to (1 + x² / ν)^(−(ν + 1) / 2) on all reals.</summary>
/// <remarks>
/// Drawn by Bailey's polar method, which is exact but for less than 2^-53 of the tails. Below about ν = 0.07 (0.55 in
/// single precision) a value can pass the type's range, and is then the largest finite one of its sign.
/// </remarks>
public sealed class StudentTDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">ν, any real from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public StudentTDistribution(double degreesOfFreedom) => DegreesOfFreedom = GammaFamily.Shape(degreesOfFreedom);

    /// <summary>ν, the degrees of freedom. Only moments of a lower order exist.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => DegreesOfFreedom > 1 ? 0 : double.NaN;

    /// <inheritdoc/>
    public override double Variance => DegreesOfFreedom switch
    {
        > 2 => DegreesOfFreedom / (DegreesOfFreedom - 2),
        > 1 => double.PositiveInfinity,
        _ => double.NaN,
    };

    /// <inheritdoc/>
    public override double Skewness => DegreesOfFreedom > 3 ? 0 : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => DegreesOfFreedom switch
    {
        > 4 => 6 / (DegreesOfFreedom - 4),
        > 2 => double.PositiveInfinity,
        _ => double.NaN,
    };

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        Bailey.Fill(draws, DegreesOfFreedom, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && DegreesOfFreedom is >= 1.2 and <= 1e6)
        {
            Bailey.Fill(draws, DegreesOfFreedom, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new StudentLaw(DegreesOfFreedom);

    /// <summary>ν / (ν + t²) has the law of beta(ν / 2, 1 / 2).</summary>
    private sealed class StudentLaw(double degrees) : PearsonLaw(Interval.Reals)
    {
        private readonly IncompleteBeta _beta = new(degrees / 2, 0.5);
        private readonly double _logDegrees = Log(degrees);
        private readonly double _logPeak = Stirling.LogGammaStep(degrees / 2, 0.5) - (0.5 * Log(Math.PI * degrees));

        protected override Tails Evaluate(double x) => Tails.Symmetric(x, 0.5 * _beta.At(Locate(x)).Lower);

        protected override double LogDensityAt(double x) => _logPeak + (0.5 * (degrees + 1) * Locate(x).LogX);

        // Both tails are solved as the upper one, so that the quantiles are exactly symmetric.
        protected override double Invert(double tail) =>
            Math.Abs(tail) == 0.5 ? 0 : -Math.Sign(tail) * Math.Max(0, base.Invert(-Math.Abs(tail)));

        // Far out the tail is a power. Elsewhere Fisher's expansion serves: Abramowitz and Stegun, 26.7.5.
        protected override double Guess(double tail)
        {
            double logFar = (_logPeak - (0.5 * _logDegrees) - Log(-tail)) / degrees;
            if (logFar > 0.5)
            {
                double far = Exp(logFar);
                return Math.Sqrt(degrees) * (far - ((degrees + 1) / (degrees + 2) / 2 / far));
            }

            double z = Gaussian.Quantile(tail), s = z * z;
            return z * (1 + ((((s + 1) / 4) + (((((5 * s) + 16) * s) + 3) / 96 / degrees)) / Math.Max(degrees, 0.5)));
        }

        protected override Slope SlopeAt(double x, double unit)
        {
            // The density is a power of ν + x². Dividing by x first keeps a far point's square in range.
            double growth = unit / (x + (degrees / x)), bend = growth * (unit / x);
            return new(-(degrees + 1) * growth, -(degrees + 1) * bend, 2 * growth, bend);
        }

        private Proportion Locate(double t) => Proportion.FromOdds(degrees / t / t, _logDegrees - (2 * Log(Math.Abs(t))));
    }
}
