namespace FastVariates;

/// <summary>One trial: 1 with probability p, and otherwise 0.</summary>
/// <remarks>The probability is exactly p, however small: a uniform is compared with it to as many bits as it takes.</remarks>
public sealed class BernoulliDistribution : DiscreteDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="probability">p, from 0 to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The probability is out of range.</exception>
    public BernoulliDistribution(double probability) => Probability = Require.Between(probability, 0.0, 1.0);

    /// <summary>p, the probability of a 1.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Probability == 1 ? 1 : 0, Probability == 0 ? 0 : 1);

    /// <inheritdoc/>
    public override double Mean => Probability;

    /// <inheritdoc/>
    public override double Variance => Probability * (1 - Probability);

    /// <inheritdoc/>
    public override double Skewness => Variance > 0 ? (1 - (2 * Probability)) / Math.Sqrt(Variance) : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => Variance > 0 ? (1 / Variance) - 6 : double.NaN;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    private protected override bool SavesBitsInEdition2 => true;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) => BernoulliTrials.Fill(draws, Probability, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<int> destination) => BernoulliTrials.Fill(draws, Probability, destination);

    private protected override CountLaw CreateLaw() => new BinomialDistribution.BinomialLaw(1, Probability);
}
