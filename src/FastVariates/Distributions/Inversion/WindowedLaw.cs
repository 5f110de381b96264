namespace FastVariates;

/// <summary>
/// The law of a distribution, whole or within a window, as inverted and truncated distributions of both kinds use it.
/// </summary>
internal sealed class WindowedLaw
{
    private readonly Lazy<MomentSet> _moments;

    public WindowedLaw(
        UnivariateDistribution distribution, double minimum = double.NegativeInfinity, double maximum = double.PositiveInfinity)
    {
        if (!(minimum < double.PositiveInfinity))
        {
            throw Require.Refusal(nameof(minimum), minimum, $"a finite number or -inf");
        }

        if (!(maximum >= minimum && maximum > double.NegativeInfinity))
        {
            throw Require.Refusal(nameof(maximum), maximum, $"a finite number or inf, and at least the minimum, {minimum}");
        }

        (Distribution, Depth) = (distribution, Parts.Depth([distribution], nameof(distribution)));
        ProbabilityLaw whole = distribution.Law ?? throw new ArgumentException(
            $"The distribution must have a CDF to be inverted or truncated, but {distribution} has none.", nameof(distribution));
        Law = TruncatedLaws.Of(whole, minimum, maximum);
        Support = new Interval(Law.Minimum, Law.Maximum);
        _moments = new(
            () => Law == whole ? distribution.JointMoments : LawMoments.Of(Law, distribution.JointMoments),
            LazyThreadSafetyMode.PublicationOnly);
    }

    public UnivariateDistribution Distribution { get; }

    public ProbabilityLaw Law { get; }

    public Interval Support { get; }

    /// <inheritdoc cref="IComposite.Depth"/>
    public int Depth { get; }

    public MomentSet Moments => _moments.Value;
}
