namespace FastVariates;

/// <summary>location + scale × X, for X from any distribution. A negative scale mirrors it.</summary>
/// <remarks>X is the value that the distribution itself has at the same position, as a double.</remarks>
public sealed class LocationScaleDistribution : ContinuousDistribution, IComposite
{
    // This must not cache an exception: a thread with more stack may succeed where another ran short.
    private readonly Lazy<MomentSet> _moments;
    private readonly int _depth;
    private readonly double _terms;

    /// <summary>Creates the distribution.</summary>
    /// <param name="distribution">The distribution of X.</param>
    /// <param name="location">The shift, which is finite.</param>
    /// <param name="scale">The factor, of any sign, such that typical values are finite.</param>
    /// <exception cref="ArgumentException">A parameter is out of range.</exception>
    public LocationScaleDistribution(UnivariateDistribution distribution, double location = 0, double scale = 1)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        (Distribution, Location, Scale) = (distribution, Require.Finite(location), Require.Finite(scale));
        _depth = Parts.Depth([distribution], nameof(distribution));
        _terms = Parts.Terms(distribution);
        Support = Parts.Shifted(new Interval(location, location), scale, distribution.Support);
        Magnitude = Math.Abs(location) + (Math.Abs(scale) * Parts.Magnitude(distribution));
        if (!double.IsFinite(Magnitude))
        {
            throw Require.Refusal(nameof(scale), scale, $"small enough that typical values are finite");
        }

        _moments = new(
            () => CombinedMoments.Add([distribution], [scale]).Placed(location, 1), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The distribution of X.</summary>
    public UnivariateDistribution Distribution { get; }

    /// <summary>The shift.</summary>
    public double Location { get; }

    /// <summary>The factor.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support { get; }

    int IComposite.Depth => _depth;

    double IComposite.Terms => _terms;

    internal override MomentSet JointMoments => _moments.Value;

    internal override int ChunkLength => Distribution.ChunkLength;

    internal override bool CanDrawAhead => Distribution.CanDrawAhead;

    internal override double Magnitude { get; }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Parts.RequireStack(this);
        Distribution.Draw(draws, destination);
        Pass.Map(new Placed(Location, Scale), destination, destination);
    }

    private protected override ProbabilityLaw? CreateLaw() => PlacedLaws.Of(Distribution.Law, Location, Scale);

    private readonly struct Placed(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Saturation.Within(location + (scale * x), double.MinValue, double.MaxValue);
    }
}
