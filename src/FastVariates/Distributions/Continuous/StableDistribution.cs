namespace FastVariates;

/// <summary>
/// The stable distribution in Nolan's S1 form. The logarithm of its characteristic function is
/// iμt − |σt|^α (1 − iβ sign(t) tan(πα / 2)), with −(2 / π) ln |t| in place of the tangent at α = 1.
/// </summary>
/// <remarks>
/// The support is all reals, except that for α &lt; 1 and β = ±1 the values lie on one side of μ. Drawn exactly, by
/// Chambers, Mallows and Stuck's formula in a uniform angle and an exponential. Below about α = 0.07 (0.55 in single
/// precision) a value can pass the type's range, and is then the largest finite one of its sign. The library has no density
/// or CDF for it, so <see cref="UnivariateDistribution.HasCdf"/> is false.
/// </remarks>
public sealed class StableDistribution : ContinuousDistribution
{
    private const double LeastAlpha = 1e-3, LeastGapFromOne = 1e-6;

    private readonly ChambersMallowsStuck _kernel;

    /// <summary>Creates the distribution.</summary>
    /// <param name="alpha">
    /// α, from 0.001 to 2. Unless β is 0, it must be 1 or at least 1e-6 from 1: the law runs off to infinity as α nears 1.
    /// </param>
    /// <param name="beta">β, from −1 to 1. A positive one makes the upper tail the heavier.</param>
    /// <param name="location">μ, within ±1e300.</param>
    /// <param name="scale">σ, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public StableDistribution(double alpha, double beta, double location = 0, double scale = 1)
    {
        Alpha = Require.Between(alpha, LeastAlpha, 2);
        Beta = Require.Between(beta, -1.0, 1.0);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
        if (beta != 0 && alpha is > 1 - LeastGapFromOne and < 1 + LeastGapFromOne and not 1)
        {
            throw Require.Refusal(nameof(alpha), alpha, $"1, or at least {LeastGapFromOne} from 1, unless beta is 0");
        }

        _kernel = new(alpha, beta, location, scale);
    }

    /// <summary>α, the index of the tails. At 2 the law is normal, with variance 2σ².</summary>
    public double Alpha { get; }

    /// <summary>β, the skewness parameter.</summary>
    public double Beta { get; }

    /// <summary>μ, which is the mean if α is above 1.</summary>
    public double Location { get; }

    /// <summary>σ, the scale.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => new(
        Alpha < 1 && Beta == 1 ? Location : double.NegativeInfinity,
        Alpha < 1 && Beta == -1 ? Location : double.PositiveInfinity);

    internal override MomentSet JointMoments =>
        Alpha == 2 ? new(Location, Math.Sqrt(2) * Scale, 0, 0)
        : Alpha > 1 ? DerivedMoments.WithoutVariance(Location)
        : Math.Abs(Beta) == 1 ? DerivedMoments.WithoutVariance(Beta * double.PositiveInfinity)
        : new(double.NaN, double.NaN, double.NaN, double.NaN);

    internal override double Magnitude => Math.Abs(Location) + Scale;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => _kernel.Fill(draws, destination);

    private protected override ProbabilityLaw? CreateLaw() => null;
}
