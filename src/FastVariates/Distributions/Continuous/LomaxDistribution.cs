using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Lomax distribution, or Pearson type XI, with CDF 1 − (1 + x / scale)^−shape for x ≥ 0.</summary>
/// <remarks>
/// Drawn exactly, as scale × (exp(E / shape) − 1) for a standard exponential E, which reaches 46.7. Moments whose order is
/// the shape or more diverge.
/// </remarks>
public sealed class LomaxDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The exponent of the tail, from 1e-300 to 1e300.</param>
    /// <param name="scale">The amount by which a Pareto distribution is moved to start at 0, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LomaxDistribution(double shape, double scale = 1)
    {
        Shape = Limits.Scale(shape);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The exponent of the tail.</summary>
    public double Shape { get; }

    /// <summary>The amount by which a Pareto distribution is moved to start at 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Scale / Math.Max(1, Shape);

    internal override MomentSet JointMoments => PowerTailMoments.Of(Shape, Scale);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Standard.Exponential(draws, destination);
        Pass.Map(new Growth(0.5 / Shape, Scale), destination, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        var power = new SinglePower(Scale, 1 / Shape);
        if (draws.Edition == 2 && SinglePower.Suits(Shape, Scale) && power.IsModerate)
        {
            SingleExponentials.Standard(draws, destination);
            power.ApplyLessScale(destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support);

    internal readonly struct Growth(double halfRate, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, double> => Of<V>(exponential, halfRate, scale);

        [MethodImpl(AggressiveInlining)]
        public static V Of<V>(V exponential, V halfRate, V scale)
            where V : struct, ILanes<V, double>
        {
            // e^2y − 1 is taken in two factors, so that a small scale can bring a huge power back into range.
            V half = NearOne.ExpM1(exponential * halfRate);
            return V.Min(double.MaxValue, half * scale * (half + 2.0));
        }
    }

    private readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        public static StandardVariate Variate => StandardVariate.Exponential;

        // Below this x / scale may lose digits that a huge shape brings back, so the shape is applied first.
        private const double Underflowing = 1e-300;

        private readonly double _logFactor = LogRatio(shape, scale);

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> =>
            SignedTail.FromLogUpper(V.Select(x < Underflowing * scale, x * -shape / scale, -shape * LogGrowth(x)));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V hazard)
            where V : struct, ILanes<V, double>
        {
            V logGrowth = hazard / shape;
            V x = V.Select(logGrowth < Underflowing, hazard * scale / shape, scale * ExpM1(logGrowth));
            return AnyReal.AllBelow(logGrowth, 700.0) ? x : V.Select(logGrowth < 700.0, x, ScaledExp(scale, logGrowth));
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => _logFactor - ((shape + 1) * LogGrowth(x));

        // ln(1 + x / scale), also where the ratio overflows.
        [MethodImpl(AggressiveInlining)]
        private V LogGrowth<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V ratio = x / scale, logarithm = Log1P(ratio);
            return AnyReal.AllBelow(ratio, 1e300) ? logarithm : V.Select(ratio < 1e300, logarithm, LogRatio<V>(x, scale));
        }
    }
}
