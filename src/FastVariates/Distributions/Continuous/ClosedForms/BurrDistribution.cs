using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Burr distribution of type XII, with CDF 1 − (1 + (x / scale)^c)^−k for x ≥ 0.</summary>
/// <remarks>
/// Drawn as the quantile of one uniform, which is exact down to tails of 2^-53. Moments of order c k and above diverge.
/// </remarks>
public sealed class BurrDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="c">The first shape. Near 0 the CDF grows as x^c. From 1e-100 to 1e100.</param>
    /// <param name="k">The second shape. The upper tail falls as x^(−c k). From 1e-100 to 1e100.</param>
    /// <param name="scale">The unit of x, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public BurrDistribution(double c, double k, double scale = 1)
    {
        C = Limits.Exponent(c);
        K = Limits.Exponent(k);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The first shape. Near 0 the CDF grows as x^c.</summary>
    public double C { get; }

    /// <summary>The second shape. The upper tail falls as x^(−c k).</summary>
    public double K { get; }

    /// <summary>The unit of x.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Scale;

    internal override MomentSet JointMoments => MomentsOf(C, K, Scale);

    /// <summary>The moments, which the log-logistic shares at k = 1.</summary>
    internal static MomentSet MomentsOf(double c, double k, double scale)
    {
        if (c >= 1 && c * k >= 8)
        {
            var formulas = new Formulas(c, k, scale);
            double Logarithm(double hazard) => formulas.FirstHalf<OneLane<double>>(hazard).Value / c;
            double centre = Logarithm(1), unit = 1 / (c * Math.Min(1, k));
            return PositiveMoments.OverExponential(t => ExpM1(Logarithm(Exp(t)) - centre) / unit)
                .Placed(1, unit).Placed(0, ScaledExp<OneLane<double>>(scale, centre).Value);
        }

        // Raw moment r is Γ(1 + s) Γ(k − s) / Γ(k), with s = r / c. Stirling's form keeps the quotient's digits at a large k.
        double LogMoment(double s) => s >= k ? double.PositiveInfinity
            : Stirling.LogFactorial(s) + Stirling.Remainder(k - s) - Stirling.Remainder(k)
                + ((k - s - 1) * Log1P(-s / k)) + (s * (1 - Log(k)));
        return PositiveMoments.FromLogs(order => LogMoment(order / c), scale);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(C, K, Scale), Support);

    internal readonly struct Formulas(double c, double k, double scale) : IClosedForm
    {
        // Below e^−37, ln(1 + y) and e^y − 1 are y to the last digit.
        private const double LogOfSmall = -37;

        private readonly double _logFactor = LogRatio(c * k, scale), _inverseC = 1 / c, _inverseK = 1 / k;

        public static StandardVariate Variate => StandardVariate.Exponential;

        public static bool HasTwoHalves => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V z = c * LogRatio<V>(x, scale);
            return SignedTail.FromLogUpper(
                -V.Select(z < LogOfSmall, ScaledExp(k, z), k * (V.Max(z, 0.0) + Log1P(Exp(-V.Abs(z))))));
        }

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V logOdds)
            where V : struct, ILanes<V, double> => ScaledExp(scale, logOdds * _inverseC);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V logarithm = LogRatio<V>(x, scale);
            V power = V.Select(logarithm > 0.0, logarithm * (-1 - (c * k)), LogOfPower(logarithm, c - 1));
            return _logFactor + power - ((k + 1) * Log1P(Exp(-c * V.Abs(logarithm))));
        }

        /// <summary>ln(e^(hazard / k) − 1), also where the quotient underflows or the power overflows.</summary>
        [MethodImpl(AggressiveInlining)]
        public V FirstHalf<V>(V hazard)
            where V : struct, ILanes<V, double>
        {
            V growth = hazard * _inverseK, usual = Logarithm.Of(NearOne.ExpM1(growth));
            return AnyReal.AllBetween(growth, 1e-300, 700.0)
                ? usual
                : V.Select(growth > 1e-300, V.Select(growth < 700.0, usual, growth), LogRatio<V>(hazard, k));
        }
    }
}
