namespace FastVariates;

/// <summary>A distribution of reals that is drawn as the quantile of one uniform.</summary>
internal abstract class RealsByQuantile(WindowedLaw window) : ContinuousDistribution, IComposite
{
    /// <summary>The distribution that it is made from.</summary>
    public UnivariateDistribution Distribution => window.Distribution;

    public sealed override Interval Support => window.Support;

    int IComposite.Depth => window.Depth;

    internal sealed override MomentSet JointMoments => window.Moments;

    internal sealed override int ChunkLength => Standard.ChunkLength;

    [MethodImpl(AggressiveOptimization)]
    internal sealed override void Draw(in Draws draws, Span<double> destination)
    {
        Parts.RequireStack(this);
        window.Law.FastQuantile.Draw(draws, destination);
    }

    private protected sealed override ProbabilityLaw CreateLaw() => window.Law;
}

/// <summary>What <see cref="ContinuousDistribution.Inverted"/> gives.</summary>
internal sealed class InvertedDistribution(ContinuousDistribution distribution) : RealsByQuantile(new WindowedLaw(distribution))
{
    internal override double Magnitude { get; } = distribution.Magnitude;
}

/// <summary>What <see cref="ContinuousDistribution.Truncated"/> gives.</summary>
internal sealed class TruncatedDistribution : RealsByQuantile
{
    public TruncatedDistribution(ContinuousDistribution distribution, double minimum, double maximum)
        : base(new WindowedLaw(distribution, minimum, maximum))
    {
        (Minimum, Maximum) = (minimum, maximum);

        // A window far out has values beyond those that are typical of the whole law.
        double nearest = Math.Abs(Math.Clamp(0, Support.Minimum, Support.Maximum));
        Magnitude = Math.Clamp(distribution.Magnitude, nearest, Math.Max(-Support.Minimum, Support.Maximum));
    }

    public double Minimum { get; }

    public double Maximum { get; }

    internal override double Magnitude { get; }
}
