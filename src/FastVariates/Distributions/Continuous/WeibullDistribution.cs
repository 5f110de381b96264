using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Weibull distribution, with CDF 1 − exp(−((x − location) / scale)^shape) for x ≥ location.</summary>
/// <remarks>
/// Drawn exactly, as location + scale × E^(1 / shape) for a standard exponential E, which lies between 2.4e-18 and 46.7. At
/// scale 1, values can pass the range of a double if the shape is below 0.0055, and can underflow to 0 if it is below
/// 0.055.
/// </remarks>
public sealed class WeibullDistribution : ContinuousDistribution
{
    private const double LogOfLargestExponential = 3.85;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">The exponent, from 1e-300 to 1e300.</param>
    /// <param name="scale">The distance from the location to the 63.2% point, from 1e-300 to 1e300.</param>
    /// <param name="location">The least value, within ±1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public WeibullDistribution(double shape, double scale = 1, double location = 0)
    {
        Shape = Limits.Scale(shape);
        Scale = Limits.Scale(scale);
        Location = Limits.Location(location);
    }

    /// <summary>The exponent.</summary>
    public double Shape { get; }

    /// <summary>The distance from the location to the 63.2% point.</summary>
    public double Scale { get; }

    /// <summary>The least value.</summary>
    public double Location { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(Location);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude =>
        Math.Abs(Location) + (Shape < 1 ? Scale : Scale * PortableMath.Exp(LogOfLargestExponential / Shape));

    internal override MomentSet JointMoments => MomentsOf(Shape, Scale).Placed(Location, 1);

    /// <summary>The map from a standard Gumbel variate to a value, which mixtures use too.</summary>
    internal ScaledExp LastPass => new(Location, Scale, -1 / Shape, Gumbel.Reach);

    /// <summary>The Weibull distribution with a given mean and variance.</summary>
    /// <param name="mean">The mean, above the location.</param>
    /// <param name="variance">The variance, above 0, such that the shape is at least 0.01 and the scale is in range.</param>
    /// <param name="location">The least value, within ±1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static WeibullDistribution FromMoments(double mean, double variance, double location = 0)
    {
        const double LeastShape = 0.01;
        double excess = Require.Finite(mean) > Limits.Location(location)
            ? mean - location
            : throw Require.Refusal(nameof(mean), mean, $"above the location, {location}");
        double variation = Math.Sqrt(Require.Positive(variance)) / excess;
        double shape = Bisection.First(
            LeastShape, Limits.Most, k => MomentsOf(k, 1) is var standard && standard.Deviation / standard.Mean <= variation);
        double scale = excess / MomentsOf(shape, 1).Mean;
        return shape is > LeastShape and < Limits.Most && scale is >= Limits.Least and <= Limits.Most
            ? new WeibullDistribution(shape, scale, location)
            : throw Require.Refusal(
                nameof(variance), variance, $"that of a Weibull with the mean {mean}, a shape from 0.01 and a scale in range");
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        if (draws.Edition == 2)
        {
            new ScaledExp(Location, Scale, -1 / Shape, GumbelCurve.Reach).Fill<GumbelCurve>(draws, destination);
        }
        else
        {
            Gumbel.Fill(draws, 0, 1, destination);
            LastPass.Apply(destination);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SinglePower.Suits(Shape, Scale))
        {
            SingleExponentials.Gumbel(draws, 0, 1, destination);
            new SinglePower(Scale, -1 / Shape).Apply(destination, Location, Singles.AtLeast(Location));
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Shape, Scale), Support, Location);

    private static MomentSet MomentsOf(double shape, double scale) => shape < 1
        ? PositiveMoments.FromLogs(order => Stirling.LogFactorial(order * (1 / shape)), scale)
        : PositiveMoments.OverExponential(t => ExpM1(t / shape) * shape).Placed(1, 1 / shape).Placed(0, scale);

    // These take the scale themselves, since a small shape gives weight to points where x / scale leaves the range.
    internal readonly struct Formulas(double shape, double scale) : IClosedForm
    {
        private readonly double _logFactor = LogRatio(shape, scale);

        public static StandardVariate Variate => StandardVariate.LogExponential;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => SignedTail.FromLogUpper(-Exp(shape * LogRatio<V>(x, scale)));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V logHazard)
            where V : struct, ILanes<V, double> => ScaledExp(scale, logHazard / shape);

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V logarithm = LogRatio<V>(x, scale);
            return _logFactor + LogOfPower(logarithm, shape - 1) - Exp(shape * logarithm);
        }
    }
}
