using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// An endless stream that belongs to one scenario, for a queue or a random number of claims. Its n-th value depends only on
/// the run's stream, the scenario's index, n and the distribution. It is valid until the model returns.
/// </summary>
/// <remarks>It allocates nothing, and is fast for distributions that are made once, outside the model.</remarks>
public readonly ref struct ScenarioStream
{
    private readonly BatchStreams _streams;
    private readonly int _row;

    internal ScenarioStream(BatchStreams streams, int row) => (_streams, _row) = (streams, row);

    /// <summary>The next value.</summary>
    /// <param name="distribution">What to draw. A whole number comes as a <see cref="double"/>.</param>
    [MethodImpl(AggressiveInlining)]
    public double Next(UnivariateDistribution distribution) => _streams.Next(_row, distribution);

    /// <summary>The next values: the same as that many calls for one value would give, but faster.</summary>
    /// <param name="distribution">What to draw. Whole numbers come as <see cref="double"/>.</param>
    /// <param name="count">How many, from 0.</param>
    /// <returns>A span that is valid until the model draws from another scenario's stream, or returns.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    /// <exception cref="InvalidOperationException">The scenario would hold over 2^24 values in such spans.</exception>
    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> Next(UnivariateDistribution distribution, int count) =>
        _streams.Next(_row, distribution, count);

    /// <summary>Draws the next values into a span of the model's own.</summary>
    /// <param name="destination">Where the values go.</param>
    /// <param name="distribution">What to draw. Whole numbers come as <see cref="double"/>.</param>
    public void Fill(Span<double> destination, UnivariateDistribution distribution) =>
        _streams.Fill(_row, distribution, destination);

    /// <summary>
    /// A <see cref="RandomStream"/> that belongs to this scenario alone, for shuffles, series and anything else that needs
    /// one. It costs an allocation and about a microsecond. The same index always gives the same child.
    /// </summary>
    /// <param name="index">Any 64-bit integer.</param>
    public RandomStream Child(long index) => _streams.Child(_row, index);
}
