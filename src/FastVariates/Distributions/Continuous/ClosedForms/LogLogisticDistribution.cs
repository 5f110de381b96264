using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The log-logistic or Fisk distribution, with CDF 1 / (1 + (x / scale)^−shape) for x ≥ 0.</summary>
/// <remarks>
/// Drawn as the quantile of one uniform, which is exact down to tails of 2^-53. Moments whose order is the shape or more
/// diverge.
/// </remarks>
public sealed class LogLogisticDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The exponent of both tails, from 1e-100 to 1e100.</param>
    /// <param name="scale">The median, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LogLogisticDistribution(double shape, double scale = 1)
    {
        Shape = Limits.Exponent(shape);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The exponent of both tails.</summary>
    public double Shape { get; }

    /// <summary>The median.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Scale;

    internal override MomentSet JointMoments => BurrDistribution.MomentsOf(Shape, 1, Scale);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support);

    private readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        private readonly BurrDistribution.Formulas _burr = new(shape, 1, scale);
        private readonly double _inverseShape = 1 / shape;

        public static StandardVariate Variate => StandardVariate.Logistic;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => _burr.Tail(x);

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V logOdds)
            where V : struct, ILanes<V, double> => ScaledExp(scale, logOdds * _inverseShape);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => _burr.LogDensity(x);
    }
}
