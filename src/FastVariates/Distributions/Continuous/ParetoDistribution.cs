using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Pareto distribution, with CDF 1 − (scale / x)^shape for x ≥ scale.</summary>
/// <remarks>
/// Drawn exactly, as scale × exp(E / shape) for a standard exponential E, which reaches 46.7. Moments whose order is the
/// shape or more diverge.
/// </remarks>
public sealed class ParetoDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The exponent of the tail, from 1e-300 to 1e300.</param>
    /// <param name="scale">The least value, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public ParetoDistribution(double shape, double scale = 1)
    {
        Shape = Limits.Scale(shape);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The exponent of the tail.</summary>
    public double Shape { get; }

    /// <summary>The least value.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(Scale);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Scale;

    internal override MomentSet JointMoments => PowerTailMoments.Of(Shape, Scale).Placed(Scale, 1);

    /// <summary>The map from a standard exponential to a value, which mixtures use too.</summary>
    internal ScaledExp LastPass => new(0, Scale, 1 / Shape, ExponentialDistribution.Reach);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => LastPass.Fill<ExponentialCurve>(draws, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SinglePower.Suits(Shape, Scale))
        {
            SingleExponentials.Standard(draws, destination);
            new SinglePower(Scale, 1 / Shape).Apply(destination, 0, Singles.AtLeast(Scale));
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support);

    private readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        private readonly double _logFactor = LogRatio(shape, scale);

        public static StandardVariate Variate => StandardVariate.Exponential;

        public static bool IsQuick => true;

        public static bool HasTwoHalves => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => SignedTail.FromLogUpper(-shape * LogRatio<V>(x, scale));

        [MethodImpl(AggressiveInlining)]
        public V FirstHalf<V>(V hazard)
            where V : struct, ILanes<V, double> => Elementary.ScaledExp(scale, hazard / shape);

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V x)
            where V : struct, ILanes<V, double> => x;

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => _logFactor - ((shape + 1) * LogRatio<V>(x, scale));
    }
}
