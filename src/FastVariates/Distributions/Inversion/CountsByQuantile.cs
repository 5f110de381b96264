namespace FastVariates;

/// <summary>
/// A distribution of integers that is drawn as the quantile of one uniform. Laws work in doubles, and so does this.
/// </summary>
internal abstract class CountsByQuantile : DiscreteDistribution, IComposite
{
    private const double AllWhole = 1L << 53, QuicklyConverted = 1L << 51;

    private readonly WindowedLaw _window;

    // The largest size that a drawn count can have.
    private readonly double _reach;

    protected CountsByQuantile(DiscreteDistribution distribution, double minimum, double maximum)
    {
        _window = new WindowedLaw(distribution, minimum, maximum);
        ProbabilityLaw law = _window.Law;
        _reach = Math.Max(-law.QuantileAt(Unit.LeastOpen), law.QuantileAt(-Unit.LeastOpen));
        if (_reach > long.MaxValue && Math.Abs(law.QuantileAt(0.5)) > long.MaxValue)
        {
            throw new ArgumentOutOfRangeException(
                minimum > 0 ? nameof(minimum) : nameof(maximum), "The window must leave most of the counts within 64 bits.");
        }

        if (_reach > AllWhole && Math.Abs(law.QuantileAt(0.5)) is > AllWhole and double median
            && Spacing.At(median) > 1e-6 * (law.QuantileAt(-0.25) - law.QuantileAt(0.25)))
        {
            throw new ArgumentOutOfRangeException(
                nameof(distribution),
                "The distribution must lie within ±2^53, or spread over a million doubles, to be inverted.");
        }
    }

    /// <summary>The distribution that it is made from.</summary>
    public UnivariateDistribution Distribution => _window.Distribution;

    public sealed override Interval Support => _window.Support;

    int IComposite.Depth => _window.Depth;

    internal sealed override MomentSet JointMoments => _window.Moments;

    internal sealed override int ChunkLength => Standard.ChunkLength;

    internal sealed override bool AlwaysFitsInt32 => _reach < int.MaxValue;

    [MethodImpl(AggressiveOptimization)]
    internal sealed override void Draw(in Draws draws, Span<long> destination)
    {
        Parts.RequireStack(this);
        Span<double> reals = MemoryMarshal.Cast<long, double>(destination);
        _window.Law.FastQuantile.Draw(draws, reals);
        if (_reach < QuicklyConverted)
        {
            Pass.Map(default(SmallToInteger), reals, reals);
            return;
        }

        // An end of the support beyond 2^53 may have been rounded outwards, so values stay one double inside it.
        (double least, double most) = Support;
        least = Math.Abs(least) > AllWhole ? Math.BitIncrement(least) : least;
        most = Math.Abs(most) > AllWhole ? Math.BitDecrement(most) : most;
        Pass.Map(
            new ToInteger(Math.Max(least, long.MinValue), Math.Min(most, Math.BitDecrement((double)long.MaxValue))), reals, reals);
    }

    private protected sealed override CountLaw CreateLaw() => (CountLaw)_window.Law;

    private readonly struct ToInteger(double least, double most) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Whole.SumToBits(Saturation.Within(x, least, most), default);
    }
}

/// <summary>What <see cref="DiscreteDistribution.Inverted"/> gives.</summary>
internal sealed class DiscreteInvertedDistribution(DiscreteDistribution distribution)
    : CountsByQuantile(distribution, double.NegativeInfinity, double.PositiveInfinity);

/// <summary>What <see cref="DiscreteDistribution.Truncated"/> gives.</summary>
internal sealed class DiscreteTruncatedDistribution(DiscreteDistribution distribution, double minimum, double maximum)
    : CountsByQuantile(distribution, minimum, maximum)
{
    public double Minimum { get; } = minimum;

    public double Maximum { get; } = maximum;
}
