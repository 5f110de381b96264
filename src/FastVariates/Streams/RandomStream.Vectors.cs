namespace FastVariates;

public sealed partial class RandomStream
{
    /// <summary>Fills a span with the next rows, one after another. Each row takes one position.</summary>
    /// <param name="destination">Where the rows go. Its length is a multiple of the dimension.</param>
    /// <param name="distribution">What to draw.</param>
    /// <exception cref="ArgumentException">
    /// The length is not whole rows, or the element type cannot hold the values.
    /// </exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void Fill(Span<double> destination, VectorDistribution distribution) => FillRows(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, VectorDistribution)"/>
    public void Fill(Span<float> destination, VectorDistribution distribution) => FillRows(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, VectorDistribution)"/>
    public void Fill(Span<long> destination, VectorDistribution distribution) => FillRows(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, VectorDistribution)"/>
    public void Fill(Span<int> destination, VectorDistribution distribution) => FillRows(destination, distribution);

    /// <summary>Fills memory with rows on several threads, with the same values as a plain fill.</summary>
    /// <param name="destination">Where the rows go. Its length is a multiple of the dimension.</param>
    /// <param name="distribution">What to draw.</param>
    /// <param name="threads">The most threads to use, or 0 for one a processor.</param>
    /// <exception cref="ArgumentException">
    /// The length is not whole rows, the element type cannot hold the values, or the number of threads is negative.
    /// </exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void FillParallel(Memory<double> destination, VectorDistribution distribution, int threads = 0) =>
        FillRowsParallel(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, VectorDistribution, int)"/>
    public void FillParallel(Memory<float> destination, VectorDistribution distribution, int threads = 0) =>
        FillRowsParallel(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, VectorDistribution, int)"/>
    public void FillParallel(Memory<long> destination, VectorDistribution distribution, int threads = 0) =>
        FillRowsParallel(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, VectorDistribution, int)"/>
    public void FillParallel(Memory<int> destination, VectorDistribution distribution, int threads = 0) =>
        FillRowsParallel(destination, distribution, threads);

    private static int RowsIn<T>(ReadOnlySpan<T> destination, VectorDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        return distribution.Range.RowsIn(destination, distribution.Dimension, distribution);
    }

    private void FillRows<T>(Span<T> destination, VectorDistribution distribution)
        where T : unmanaged
    {
        int rows = RowsIn<T>(destination, distribution);
        long end = PositionAfter(rows);
        distribution.Draw(new Draws(Key, (ulong)_position, rows), destination);
        _position = end;
    }

    private void FillRowsParallel<T>(Memory<T> destination, VectorDistribution distribution, int threads)
        where T : unmanaged
    {
        int rows = RowsIn<T>(destination.Span, distribution), width = distribution.Dimension;
        long start = _position, end = PositionAfter(rows);
        Workers.RunRows(rows, distribution.BatchRows, threads, (first, count) => distribution.Draw(
            new Draws(Key, (ulong)(start + first), count), destination.Span.Slice(first * width, count * width)));
        _position = end;
    }
}
