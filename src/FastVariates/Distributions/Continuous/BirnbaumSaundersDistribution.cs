using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The Birnbaum-Saunders distribution of fatigue life on x ≥ 0: (√(x / β) − √(β / x)) / α is a standard normal.
/// </summary>
/// <remarks>
/// Drawn by solving that equation for x at a standard normal. The method is exact, and has the reach of
/// <see cref="NormalMethod.Ziggurat"/>.
/// </remarks>
public sealed class BirnbaumSaundersDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="alpha">The shape, from 1e-300 to 1e150.</param>
    /// <param name="beta">The median, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public BirnbaumSaundersDistribution(double alpha, double beta = 1)
    {
        Alpha = Require.Between(alpha, Limits.Least, 1e150);
        Beta = Limits.Scale(beta);
    }

    /// <summary>The shape.</summary>
    public double Alpha { get; }

    /// <summary>The median.</summary>
    public double Beta { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => Beta * (1 + (Alpha * Alpha / 2));

    /// <inheritdoc/>
    public override double StandardDeviation => Beta * (Alpha * Math.Sqrt(Spread) / 2);

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 4 * Alpha / Math.Sqrt(Spread) * (((11 * Alpha * Alpha) + 6) / Spread);

    /// <inheritdoc/>
    public override double ExcessKurtosis => 6 * Alpha * Alpha / Spread * (((93 * Alpha * Alpha) + 40) / Spread);

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => 4 * Plane.BlockLength;

    internal override double Magnitude => Mean;

    // The variance is this times (α β / 2)².
    private double Spread => (5 * Alpha * Alpha) + 4;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Standard.Normal(draws, destination, 0, Alpha / 2);
        Pass.Map(new Root(Beta), destination, destination);
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Alpha, Beta), Support);

    internal readonly struct Root(double beta) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V w)
            where V : struct, ILanes<V, double> => Of<V>(w, beta);

        [MethodImpl(AggressiveInlining)]
        public static V Of<V>(V w, V beta)
            where V : struct, ILanes<V, double> => TwoRoots.Choose(w > 0.0, beta, TwoRoots.Ratio(w));
    }

    private readonly struct Formulas(double alpha, double beta) : IClosedForm
    {
        private readonly double _rootBeta = Math.Sqrt(beta), _logDivisor = Log(alpha) + (Log(beta) / 2);

        public static StandardVariate Variate => StandardVariate.Normal;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => Gaussian.Tail(Score(x));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V z)
            where V : struct, ILanes<V, double>
        {
            V w = z * (alpha / 2), root = V.Abs(w) + V.Sqrt(V.Fma(w, w, 1.0));
            return V.Select(w > 0.0, beta * root * root, beta / root / root);
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V logSlope = LogRatio((x * 0.5) + (beta / 2), x) - (0.5 * Log(x)) - _logDivisor;
            return V.Select(x > 0.0, Gaussian.LogDensity(Score(x)) + logSlope, double.NegativeInfinity);
        }

        [MethodImpl(AggressiveInlining)]
        private V Score<V>(V x)
            where V : struct, ILanes<V, double> => (x - beta) / V.Sqrt(x) / _rootBeta / alpha;
    }
}
