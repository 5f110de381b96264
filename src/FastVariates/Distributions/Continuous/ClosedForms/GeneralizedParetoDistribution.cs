using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The generalised Pareto distribution of excesses over a threshold, with CDF 1 − (1 + ξ z)^(−1 / ξ), where
/// z = (x − location) / scale ≥ 0. At ξ = 0 it is the exponential.
/// </summary>
/// <remarks>
/// For ξ &lt; 0 the support ends at z = −1 / ξ, and for ξ &gt; 0 moments of order 1 / ξ and above diverge. Drawn as the
/// quantile of one uniform, which is exact down to tails of 2^-53.
/// </remarks>
public sealed class GeneralizedParetoDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">ξ, which is positive for a heavy tail and negative for a bounded one, within ±100.</param>
    /// <param name="location">The least value, within ±1e300.</param>
    /// <param name="scale">The reciprocal of the density there, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public GeneralizedParetoDistribution(double shape, double location = 0, double scale = 1)
    {
        Shape = Require.Between(shape, -BoxCox.MostShape, BoxCox.MostShape);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>ξ, which is positive for a heavy tail and negative for a bounded one.</summary>
    public double Shape { get; }

    /// <summary>The least value.</summary>
    public double Location { get; }

    /// <summary>The reciprocal of the density there.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Location, Shape < 0 ? Location - (Scale / Shape) : double.PositiveInfinity);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + Scale;

    internal override MomentSet JointMoments
    {
        get
        {
            double mean = Shape < 1 ? 1 / (1 - Shape) : double.PositiveInfinity;
            (double second, double third, double fourth) = (1 - (2 * Shape), 1 - (3 * Shape), 1 - (4 * Shape));
            MomentSet standard = second <= 0 ? new(mean, double.PositiveInfinity, double.NaN, double.NaN) : new(
                mean,
                mean / Math.Sqrt(second),
                third > 0 ? 2 * (1 + Shape) * Math.Sqrt(second) / third : double.PositiveInfinity,
                fourth > 0 ? (3 * second * (3 + Shape + (2 * Shape * Shape)) / third / fourth) - 3 : double.PositiveInfinity);
            return standard.Placed(Location, Scale);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support, Location);

    private readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        private readonly BoxCox _transform = new(shape, scale);
        private readonly double _logScale = Log(scale);

        public static StandardVariate Variate => StandardVariate.Exponential;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => SignedTail.FromLogUpper(-_transform.Inverse(x));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V hazard)
            where V : struct, ILanes<V, double> => _transform.Of(hazard);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => LogOfPower(_transform.Inverse(x), -1 - shape) - _logScale;
    }
}
