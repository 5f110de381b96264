namespace FastVariates;

/// <summary>Any distribution given by its density or its CDF, inverted once into a table of cubics.</summary>
/// <remarks>
/// A value is <see cref="Quantile(double)"/> of one uniform u. Its error in u, |F(x) − u|, is within <see cref="Tolerance"/>
/// apart from rounding x by a few units in the last place; this is the measure of Derflinger, Hörmann and Leydold
/// (2010). Tails end at a probability of 2^-44. Your function is called only while the table is built, and the moments
/// are estimated from the table.
/// </remarks>
public sealed class NumericalInversionDistribution : ContinuousDistribution
{
    private const double DefaultTolerance = 1e-10;
    private const int MostLandmarks = 1000;

    private readonly QuantileTable _table;
    private readonly Lazy<MomentSet> _moments;

    private NumericalInversionDistribution(ICumulative cumulative, UserFunction source, Interval domain, double tolerance)
    {
        (Support, Tolerance, Area) = (domain, tolerance, cumulative.Area);
        _table = new QuantileTable(cumulative, source, domain, tolerance);
        Magnitude = Math.Max(-Quantile(0.25), Quantile(0.75));
        _moments = new(() => QuantileMoments.Of(Quantile, Math.Clamp(-Math.ILogB(tolerance) - 2, 12, 40)));
    }

    /// <summary>The greatest error in u.</summary>
    public double Tolerance { get; }

    /// <summary>
    /// The integral of the density, or the rise of the CDF, over the domain. If you know what it should be, it shows
    /// whether a narrow mode was missed.
    /// </summary>
    public double Area { get; }

    /// <summary>The domain that was given.</summary>
    public override Interval Support { get; }

    internal override MomentSet JointMoments => _moments.Value;

    internal override double Magnitude { get; }

    internal override bool CanInvert => true;

    /// <summary>The distribution with a given density.</summary>
    /// <param name="density">Any multiple of the density. It is never called at an end, a landmark or 0.</param>
    /// <param name="minimum">The lower end of the domain: infinite, or within ±1e300.</param>
    /// <param name="maximum">The upper end, likewise.</param>
    /// <param name="tolerance">The greatest error in u, from 1e-13 to 1e-3.</param>
    /// <param name="landmarks">
    /// Up to 1,000 points to look at closely: poles inside the domain, and modes narrower than 1/1,000 of their distance
    /// from 0 and the ends. Kinks, jumps and gaps need none.
    /// </param>
    /// <exception cref="ArgumentException">
    /// A parameter is out of range, or the density is negative, NaN, 0 everywhere, not integrable or too rough.
    /// </exception>
    public static NumericalInversionDistribution FromDensity(
        Func<double, double> density,
        double minimum = double.NegativeInfinity,
        double maximum = double.PositiveInfinity,
        double tolerance = DefaultTolerance,
        IEnumerable<double>? landmarks = null) =>
        FromDensity(new UserFunction(density), Domain(minimum, maximum, tolerance), tolerance, landmarks);

    /// <inheritdoc cref="FromDensity(Func{double, double}, double, double, double, IEnumerable{double})"/>
    public static NumericalInversionDistribution FromDensity(
        BatchFunction density,
        double minimum = double.NegativeInfinity,
        double maximum = double.PositiveInfinity,
        double tolerance = DefaultTolerance,
        IEnumerable<double>? landmarks = null) =>
        FromDensity(new UserFunction(density), Domain(minimum, maximum, tolerance), tolerance, landmarks);

    /// <summary>The distribution with a given CDF, on the condition that minimum &lt; X ≤ maximum.</summary>
    /// <param name="cdf">The distribution function. It may jump, and it must tend to 0 or 1 at an infinite end.</param>
    /// <param name="minimum">The lower end of the domain: infinite, or within ±1e300.</param>
    /// <param name="maximum">The upper end, likewise.</param>
    /// <param name="tolerance">The greatest error in u, from 1e-13 to 1e-3.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or the function is not a CDF.</exception>
    public static NumericalInversionDistribution FromCdf(
        Func<double, double> cdf,
        double minimum = double.NegativeInfinity,
        double maximum = double.PositiveInfinity,
        double tolerance = DefaultTolerance) =>
        FromCdf(new UserFunction(cdf), Domain(minimum, maximum, tolerance), tolerance);

    /// <inheritdoc cref="FromCdf(Func{double, double}, double, double, double)"/>
    public static NumericalInversionDistribution FromCdf(
        BatchFunction cdf,
        double minimum = double.NegativeInfinity,
        double maximum = double.PositiveInfinity,
        double tolerance = DefaultTolerance) =>
        FromCdf(new UserFunction(cdf), Domain(minimum, maximum, tolerance), tolerance);

    /// <summary>The value that a uniform gives. It rises with the probability, up to rounding.</summary>
    /// <param name="probability">u, from 0 to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The probability is out of range.</exception>
    public new double Quantile(double probability)
    {
        double x = 0;
        _table.Evaluate([Require.Between(probability, 0.0, 1.0)], new Span<double>(ref x));
        return x;
    }

    internal static NumericalInversionDistribution FromDensity(
        UserFunction density, Interval domain, double tolerance = DefaultTolerance, IEnumerable<double>? landmarks = null)
    {
        double[] points = [.. landmarks ?? []];
        Require.Between(points.Length, 0, MostLandmarks, "number of landmarks");
        double least = Math.Max(domain.Minimum, -ICumulative.Farthest), most = Math.Min(domain.Maximum, ICumulative.Farthest);
        Array.ForEach(points, point => Require.Between(point, least, most, nameof(landmarks)));
        return new(new DensityIntegral(density, domain, points, tolerance), density, domain, tolerance);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, u);
        _table.Evaluate(u, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void FromTails(Span<double> tails)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(tails.Length);
        Pass.Map(default(UniformOfTail), tails, u);
        _table.Evaluate(u, tails);
    }

    private protected override ProbabilityLaw? CreateLaw() => null;

    private static NumericalInversionDistribution FromCdf(UserFunction cdf, Interval domain, double tolerance) =>
        new(new GivenCdf(cdf, domain, tolerance), cdf, domain, tolerance);

    private static Interval Domain(double minimum, double maximum, double tolerance)
    {
        Require.Between(tolerance, 1e-13, 1e-3);
        if (!double.IsNegativeInfinity(minimum) && !(Math.Abs(minimum) <= ICumulative.Farthest))
        {
            throw Require.Refusal(nameof(minimum), minimum, $"minus infinity or within ±{ICumulative.Farthest}");
        }

        return maximum > minimum && (double.IsPositiveInfinity(maximum) || Math.Abs(maximum) <= ICumulative.Farthest)
            ? new Interval(minimum, maximum)
            : throw Require.Refusal(nameof(maximum), maximum, $"above {minimum}, and infinite or within ±{ICumulative.Farthest}");
    }
}
