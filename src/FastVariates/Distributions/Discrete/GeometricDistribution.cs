namespace FastVariates;

/// <summary>
/// The failures before the first success, with mass p (1 − p)^k for k ≥ 0; or the trials, which are one more.
/// </summary>
/// <remarks>
/// For p ≥ 1/64 it is drawn by inversion. Otherwise it is an exponential rounded down, and the low bits of a huge count are
/// drawn separately, since a double would not hold them. Each probability is within 2^-50 of the law's, and draws reach a
/// tail of 2^-53.
/// </remarks>
public sealed class GeometricDistribution : DiscreteDistribution
{
    private readonly ModeInversion? _inversion;
    private readonly double _rate;

    /// <summary>Creates the distribution.</summary>
    /// <param name="probability">p, from 4e-18 to 1. Below that a count could overflow 64 bits.</param>
    /// <param name="count">Whether to count failures, from 0, or trials, from 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public GeometricDistribution(double probability, Counting count = Counting.Failures)
    {
        Probability = probability is >= GeometricCounts.LeastProbability and <= 1
            ? probability
            : throw Require.Refusal(nameof(probability), probability, $"from 4e-18, so that every count fits in 64 bits, to 1");
        Count = count == Counting.Failures ? count : Require.Defined(count);
        if (probability >= ModeInversion.LeastDecay)
        {
            _inversion = new ModeInversion(Origin, probability, new MassRatio(1 - probability, 1, 1, 1), Variance);
        }
        else
        {
            _rate = -PortableMath.LogP1(-probability);
        }
    }

    /// <summary>p, the probability that a trial succeeds.</summary>
    public double Probability { get; }

    /// <summary>What is counted.</summary>
    public Counting Count { get; }

    /// <inheritdoc/>
    public override Interval Support => Probability == 1 ? new(Origin, Origin) : Interval.From(Origin);

    /// <inheritdoc/>
    public override double Mean => Origin + ((1 - Probability) / Probability);

    /// <inheritdoc/>
    public override double Variance => (1 - Probability) / Probability / Probability;

    /// <inheritdoc/>
    public override double Skewness => Probability < 1 ? (2 - Probability) / Math.Sqrt(1 - Probability) : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => Probability < 1 ? 6 + (1 / Variance) : double.NaN;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => _inversion is null ? Standard.ChunkLength : Plane.BestLength;

    internal override ModeInversion? Inversion => _inversion;

    internal override bool AlwaysFitsInt32 => Probability >= 2e-8;

    internal PooledForm? PooledForm => GeometricCounts.PooledForm(_rate, Origin);

    private long Origin => Count == Counting.Trials ? 1 : 0;

    /// <summary>The geometric distribution with a given mean, which fixes its variance too.</summary>
    /// <param name="mean">The mean, from 0 for failures or 1 for trials, to 2e17.</param>
    /// <param name="count">Whether to count failures or trials.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static GeometricDistribution FromMean(double mean, Counting count = Counting.Failures) => new(
        1 / (count == Counting.Trials ? Require.Between(mean, 1, 2e17) : 1 + Require.Between(mean, 0, 2e17)), count);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination)
    {
        if (_inversion is not null)
        {
            _inversion.Fill(draws, destination);
        }
        else
        {
            GeometricCounts.Fill(draws, _rate, Origin, destination);
        }
    }

    private protected override CountLaw CreateLaw() => new GeometricLaw(Probability, Support);
}
