using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The generalised extreme value distribution of maxima, with CDF exp(−(1 + ξ z)^(−1 / ξ)), where
/// z = (x − location) / scale. At ξ = 0 it is the Gumbel.
/// </summary>
/// <remarks>
/// The support is where 1 + ξ z ≥ 0. Drawn as the quantile of one uniform, which is exact down to tails of 2^-53. For ξ
/// &gt; 0, moments of order 1 / ξ and above diverge. SciPy's <c>genextreme</c> has the opposite sign of ξ.
/// </remarks>
public sealed class GeneralizedExtremeValueDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">ξ, which is positive for a heavy tail and negative for a bounded one, within ±100.</param>
    /// <param name="location">The point where the CDF is 1 / e, within ±1e300.</param>
    /// <param name="scale">The unit of distance from the location, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public GeneralizedExtremeValueDistribution(double shape, double location = 0, double scale = 1)
    {
        Shape = Require.Between(shape, -BoxCox.MostShape, BoxCox.MostShape);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>ξ, which is positive for a heavy tail and negative for a bounded one.</summary>
    public double Shape { get; }

    /// <summary>The point where the CDF is 1 / e.</summary>
    public double Location { get; }

    /// <summary>The unit of distance from the location.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Shape > 0 ? Interval.From(Location - (Scale / Shape))
        : new(double.NegativeInfinity, Shape < 0 ? Location - (Scale / Shape) : double.PositiveInfinity);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + Scale;

    internal override MomentSet JointMoments => Shape is >= -1 and <= 0.1
        ? PositiveMoments.OverExponential(t => new BoxCox(Shape, 1).Of<OneLane<double>>(-t).Value).Placed(Location, Scale)
        : PositiveMoments.FromLogs(order => PositiveMoments.LogOfExponentialPower(-order * Shape), 1)
            .Placed(-1, 1).Placed(Location, Scale / Shape);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support, Location);

    private readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        private readonly BoxCox _transform = new(shape, scale);
        private readonly double _logScale = Log(scale);

        public static StandardVariate Variate => StandardVariate.Gumbel;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => -SignedTail.FromLogUpper(-Exp(-_transform.Inverse(x)));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V gumbel)
            where V : struct, ILanes<V, double> => _transform.Of(gumbel);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V gumbel = _transform.Inverse(x), fall = Exp(-gumbel);
            return V.Select(
                fall < double.PositiveInfinity, LogOfPower(gumbel, -1 - shape) - fall - _logScale, double.NegativeInfinity);
        }
    }
}
