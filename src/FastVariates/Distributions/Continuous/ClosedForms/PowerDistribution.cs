using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The power function distribution, with CDF x^shape on [0, 1]. It is beta(shape, 1).</summary>
/// <remarks>Drawn as the quantile of one uniform, which is exact down to tails of 2^-53.</remarks>
public sealed class PowerDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The exponent, from 1e-100 to 1e100.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public PowerDistribution(double shape)
    {
        Shape = Limits.Exponent(shape);
    }

    /// <summary>The exponent.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public override Interval Support => new(0, 1);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => 1;

    internal override MomentSet JointMoments => new BetaDistribution(Shape, 1).JointMoments;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape), Support);

    private readonly struct Formulas(double shape) : IClosedForm
    {
        private readonly double _logShape = Log(shape), _inverseShape = 1 / shape;

        public static StandardVariate Variate => StandardVariate.LogUniform;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => -SignedTail.FromLogUpper(shape * Log(x));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V logLower)
            where V : struct, ILanes<V, double> => AnyReal.Exp(logLower * _inverseShape);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => _logShape + LogOfPower(Log(x), shape - 1);
    }
}
