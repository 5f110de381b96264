namespace FastVariates;

/// <summary>A normal distribution restricted to [minimum, maximum], however narrow or far from its centre.</summary>
/// <remarks>
/// Inversion where the window holds a sixteenth of the normal or more, reaching 8.2 scales from the location. Otherwise
/// Robert's (1995) rejection from an exponential. Both are exact. The moments are those after truncation.
/// </remarks>
public sealed class TruncatedNormalDistribution : ContinuousDistribution
{
    private readonly double _magnitude;

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The mean of the normal before truncation, within ±1e300.</param>
    /// <param name="scale">The standard deviation of the normal before truncation, from 1e-300 to 1e300.</param>
    /// <param name="minimum">The lower bound, or −∞: at most 1e300 scales above the location.</param>
    /// <param name="maximum">The upper bound, or ∞: above the minimum, and at most 1e300 scales below the location.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public TruncatedNormalDistribution(double location, double scale, double minimum, double maximum)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
        Minimum = (minimum - location) / scale <= Limits.Most
            ? minimum
            : throw Require.Refusal(nameof(minimum), minimum, $"at most {Limits.Most} deviations above the mean");
        Maximum = maximum > minimum && (location - maximum) / scale <= Limits.Most
            ? maximum
            : throw Require.Refusal(
                nameof(maximum),
                maximum,
                $"above the minimum, {minimum}, and at most {Limits.Most} deviations below the mean");
        Kernel = new TruncatedNormal(location, scale, minimum, maximum);
        double peak = Math.Clamp(location, minimum, maximum);
        double reach = scale * TruncatedNormalMoments.Reach(Math.Abs(peak - location) / scale);
        _magnitude = Math.Max(-Math.Max(minimum, peak - reach), Math.Min(maximum, peak + reach));
    }

    /// <summary>The mean of the normal before truncation.</summary>
    public double Location { get; }

    /// <summary>The standard deviation of the normal before truncation.</summary>
    public double Scale { get; }

    /// <summary>The lower bound.</summary>
    public double Minimum { get; }

    /// <summary>The upper bound.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum);

    internal override int ChunkLength => 2 * Plane.BlockLength;

    internal override double Magnitude => _magnitude;

    internal override MomentSet? JointMoments => TruncatedNormalMoments.Of(Location, Scale, Minimum, Maximum);

    internal TruncatedNormal Kernel { get; }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => Kernel.Fill(draws, destination);
}
