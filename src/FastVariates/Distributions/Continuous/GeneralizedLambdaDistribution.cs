using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Ramberg and Schmeiser's generalised lambda distribution (1974), whose quantile is λ₁ + (u^λ₃ − (1 − u)^λ₄) / λ₂.
/// </summary>
/// <remarks>
/// Drawn exactly, as that quantile at one uniform from 2^-53 to 1 − 2^-53. A negative exponent makes its tail unbounded,
/// and moments of order −1 / exponent and above diverge. The quantile must rise with u. It does if neither exponent is
/// negative and λ₂ is positive, or if neither is positive and λ₂ is negative, unless both are 0. With a negative λ₂ it also
/// rises for some exponents of opposite signs, as Karian and Dudewicz describe.
/// </remarks>
public sealed class GeneralizedLambdaDistribution : ContinuousDistribution
{
    private const double MostExponent = 1000;

    private readonly double _magnitude;

    /// <summary>Creates the distribution.</summary>
    /// <param name="lambda1">The location, within ±1e300.</param>
    /// <param name="lambda2">The reciprocal of the scale, from 1e-300 to 1e300 in magnitude.</param>
    /// <param name="lambda3">The exponent of the lower tail, within ±1000.</param>
    /// <param name="lambda4">The exponent of the upper tail, within ±1000.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A parameter is out of range, or the quantile would not rise with u.
    /// </exception>
    public GeneralizedLambdaDistribution(double lambda1, double lambda2, double lambda3, double lambda4)
    {
        Lambda1 = Limits.Location(lambda1);
        Lambda2 = Math.Abs(lambda2) is >= Limits.Least and <= Limits.Most
            ? lambda2
            : throw Require.Refusal(nameof(lambda2), lambda2, $"from {Limits.Least} to {Limits.Most} in magnitude");
        Lambda3 = Require.Between(lambda3, -MostExponent, MostExponent);
        Lambda4 = Require.Between(lambda4, -MostExponent, MostExponent);
        double lesser = Math.Min(lambda3, lambda4), greater = Math.Max(lambda3, lambda4);
        if (!IsMonotone(lesser, greater))
        {
            throw Require.Refusal(
                nameof(lambda4),
                lambda4,
                $"such that u^lambda3 - (1 - u)^lambda4 only rises or only falls with lambda3 = {lambda3}");
        }

        if (lambda2 < 0 != lesser < 0)
        {
            throw Require.Refusal(
                nameof(lambda2),
                lambda2,
                $"{(lesser < 0 ? "negative" : "positive")} for the exponents {lambda3} and {lambda4}");
        }

        (double least, double most) = Support;
        Kernel = new LambdaQuantile(
            lambda1, 1 / lambda2, lambda3, lambda4, Math.Max(least, double.MinValue), Math.Min(most, double.MaxValue));
        double tail = lesser < 0 ? 0.25 : Unit.LeastOpen;
        _magnitude = Math.Max(-Kernel.At(tail), Kernel.At(1 - tail));
    }

    /// <summary>The location.</summary>
    public double Lambda1 { get; }

    /// <summary>The reciprocal of the scale.</summary>
    public double Lambda2 { get; }

    /// <summary>The exponent of the lower tail.</summary>
    public double Lambda3 { get; }

    /// <summary>The exponent of the upper tail.</summary>
    public double Lambda4 { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Lambda1 - Extent(Lambda3), Lambda1 + Extent(Lambda4));

    /// <inheritdoc/>
    public override double Mean => LambdaMoments.Mean(Lambda1, Lambda2, Lambda3, Lambda4);

    internal override double Magnitude => _magnitude;

    internal override MomentSet JointMoments => LambdaMoments.Of(Lambda1, Lambda2, Lambda3, Lambda4);

    internal LambdaQuantile Kernel { get; }

    /// <summary>What <see cref="NormalMethod.Lambda"/> draws for a standard normal: Ramberg and Schmeiser's fit.</summary>
    internal static GeneralizedLambdaDistribution NormalFit() => new(0, 0.1975, 0.1349, 0.1349);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => Kernel.Fill(draws, destination);

    private protected override ProbabilityLaw CreateLaw() =>
        new LambdaLaw(new(Lambda1, Lambda2, Lambda3, Lambda4, Support), this);

    private static bool IsMonotone(double lesser, double greater)
    {
        if (lesser >= 0 || greater <= 0)
        {
            return lesser != 0 || greater != 0;
        }

        // With opposite signs, greater u^(1 − lesser) (1 − u)^(greater − 1) must stay within −lesser even at its peak.
        static double XLogX(double x) => x == 0 ? 0 : x * PortableMath.Log(x);
        return greater >= 1
            && XLogX(1 - lesser) + XLogX(greater - 1) - XLogX((1 - lesser) + (greater - 1))
                <= PortableMath.Log(-lesser / greater);
    }

    // This is how far the support runs from λ₁ on the side that an exponent governs.
    private double Extent(double exponent) => exponent < 0 ? double.PositiveInfinity : exponent > 0 ? 1 / Lambda2 : 0;

    /// <summary>The quantile, measured from λ₁, or from a finite end of the support where λ₁ would cancel.</summary>
    private readonly struct Formula(double location, double divisor, double left, double right, Interval support)
        : IClosedQuantile
    {
        // A point is near an end within this share of the way from there to λ₁.
        private const double Near = 1.0 / 64;

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double>
        {
            V a = LogOfPower(SignedTail.LogLower(tail), left), b = LogOfPower(SignedTail.LogUpper(tail), right);
            V offset = FromLocation(a, b), x = offset + location;
            V isNear = V.Abs(V.Abs(offset * divisor) - 1.0) < Near;
            if (V.TopBits(isNear) == 0)
            {
                return x;
            }

            x = left > 0 ? V.Select(isNear & (a < b), FromEnd(a, b) + support.Minimum, x) : x;
            return right > 0 ? V.Select(isNear & (b < a), support.Maximum - FromEnd(b, a), x) : x;
        }

        /// <summary>Where x is measured from: −1 for the lower end, 1 for the upper, and 0 for λ₁.</summary>
        public int SideOf(double x) =>
            left > 0 && Math.Abs((x - support.Minimum) * divisor) < Near ? -1
            : right > 0 && Math.Abs((x - support.Maximum) * divisor) < Near ? 1
            : 0;

        public double OriginOf(int side) => side < 0 ? support.Minimum : side > 0 ? support.Maximum : location;

        /// <summary>The quantile less a side's origin, and its slope with respect to the log odds of u.</summary>
        public (double Value, double Slope) At(double logOdds, int side)
        {
            var u = Proportion.FromLogOdds(logOdds);
            OneLane<double> a = LogOfPower<OneLane<double>>(u.LogX, left), b = LogOfPower<OneLane<double>>(u.LogY, right);
            double slope = (left * Exp(a.Value + u.LogY)) + (right * Exp(b.Value + u.LogX));
            return ((side < 0 ? FromEnd(a, b) : side > 0 ? -FromEnd(b, a) : FromLocation(a, b)).Value, slope / divisor);
        }

        // The larger power is factored out, so that the difference keeps its digits whether both are near 1 or both tiny.
        [MethodImpl(AggressiveInlining)]
        private V FromLocation<V>(V a, V b)
            where V : struct, ILanes<V, double>
        {
            V size = ScaledExp(1 / Math.Abs(divisor), V.Max(a, b)) * -ExpM1(-V.Abs(a - b));
            return V.XorMasked(size, (a - b) ^ divisor, -0.0);
        }

        /// <summary>The distance from the end at which one power vanishes and the other is 1, from their logarithms.</summary>
        [MethodImpl(AggressiveOptimization | NoInlining)]
        private V FromEnd<V>(V vanishing, V other)
            where V : struct, ILanes<V, double> =>
            V.XorMasked(ScaledExp(1 / Math.Abs(divisor), vanishing), divisor, -0.0) - (ExpM1(other) / divisor);
    }

    private sealed class LambdaLaw(Formula formula, GeneralizedLambdaDistribution d) : ClosedQuantile<Formula>(formula, d.Support)
    {
        // Beyond these log odds, one tail is below the smallest double.
        private const double FarLogOdds = 750;

        private readonly Formula _formula = formula;

        protected override Tails Evaluate(double x)
        {
            Proportion u = Locate(x);
            return new Tails(u.X, u.Y);
        }

        // The density is λ₂ / (λ₃ u^(λ₃ − 1) + λ₄ (1 − u)^(λ₄ − 1)), and the larger term is factored out.
        protected override double LogDensityAt(double x)
        {
            Proportion u = Locate(x);
            double left = LogDerivative(u.LogX, d.Lambda3), right = LogDerivative(u.LogY, d.Lambda4);
            double larger = Math.Max(left, right);
            double share = double.IsInfinity(larger) ? 0 : Math.CopySign(Exp(-Math.Abs(left - right)), d.Lambda3 * d.Lambda4);
            return Log(Math.Abs(d.Lambda2)) - larger - Log1P(share);
        }

        private static double LogDerivative(double logU, double exponent) =>
            Log(Math.Abs(exponent)) + (exponent is 0 or 1 ? 0 : (exponent - 1) * logU);

        // Solving for the log odds of u resolves both tails alike.
        private Proportion Locate(double x)
        {
            if (x == Minimum || x == Maximum)
            {
                return Proportion.Of(x == Minimum ? 0 : 1);
            }

            int side = _formula.SideOf(x);
            (Formula Formula, int Side, double Target) goal = (_formula, side, x - _formula.OriginOf(side));
            double logOdds = Newton.Solve(
                goal, static (goal, t) => goal.Formula.At(t, goal.Side), goal.Target, -FarLogOdds, FarLogOdds, 0);
            if (Math.Abs(logOdds) >= FarLogOdds - 1)
            {
                (double low, double high) = logOdds > 0 ? (FarLogOdds - 1, Limits.Most) : (-Limits.Most, 1 - FarLogOdds);
                logOdds = Bisection.First(
                    low, high, goal, static (goal, t) => goal.Formula.At(t, goal.Side).Value >= goal.Target);
            }

            return Proportion.FromLogOdds(logOdds);
        }
    }
}
