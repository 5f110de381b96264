namespace FastVariates;

/// <summary>
/// Points that cover the unit cube more evenly than independent ones do. A fill turns each point into a draw of any
/// distribution that can be inverted. <see cref="RandomStream.StartPoints"/> makes a set.
/// </summary>
/// <remarks>
/// A draw depends only on the set, the distribution and the point's number: not on the processor, the threads or the sizes
/// of fills. Every distribution starts at the first coordinate, so draw the inputs of one scenario together, as a vector.
/// The draws are not independent, so the usual formula for a standard error does not apply to them. A call that throws
/// leaves the position unchanged. A set belongs to one thread at a time.
/// </remarks>
public sealed class PointSet
{
    private readonly Key _key;
    private readonly PointSource? _source;
    private long _position;

    // A distribution of single values is wrapped as one of rows of length 1. The last wrapper is kept, so that repeated
    // fills allocate nothing.
    private IidDistribution? _single;

    internal PointSet(Key key, PointKind kind, long count)
    {
        (_key, Kind, Count) = (key, kind, Require.Between(count, 1, PointSource.MostPoints(kind)));
        _source = kind == PointKind.Random ? null : PointSource.Create(kind, key, count);
    }

    /// <summary>How the points are spread.</summary>
    public PointKind Kind { get; }

    /// <summary>How many points there are.</summary>
    public long Count { get; }

    /// <summary>
    /// A sentence that names the nearest good counts if this one leaves the points unbalanced, or else null.
    /// </summary>
    public string? Warning => PointBalance.Warning(Kind, Count);

    /// <summary>The number of the next point, from 0 to <see cref="Count"/>. Setting it takes constant time.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The position is out of range.</exception>
    public long Position
    {
        get => _position;
        set => _position = Require.Between(value, 0, Count, "position");
    }

    /// <summary>Fills a span with the draws of the next points. A single value or a whole row takes one point.</summary>
    /// <param name="destination">Where the values go. Its length is a multiple of the distribution's dimension.</param>
    /// <param name="distribution">What to draw. Rows of <c>iid(uniform, d)</c> are the points themselves.</param>
    /// <exception cref="ArgumentException">
    /// The distribution cannot be inverted or needs too many coordinates, the length is not whole rows or passes the last
    /// point, or the element type cannot hold the values.
    /// </exception>
    public void Fill(Span<double> destination, Distribution distribution) => Fill<double>(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, Distribution)"/>
    public void Fill(Span<float> destination, Distribution distribution) => Fill<float>(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, Distribution)"/>
    public void Fill(Span<long> destination, Distribution distribution) => Fill<long>(destination, distribution);

    /// <inheritdoc cref="Fill(Span{double}, Distribution)"/>
    public void Fill(Span<int> destination, Distribution distribution) => Fill<int>(destination, distribution);

    /// <summary>Fills memory on several threads, with the same values as a plain fill.</summary>
    /// <param name="destination">Where the values go.</param>
    /// <param name="distribution">What to draw.</param>
    /// <param name="threads">The most threads to use, or 0 for one a processor.</param>
    /// <exception cref="ArgumentException">A plain fill would be refused, or the number of threads is negative.</exception>
    public void FillParallel(Memory<double> destination, Distribution distribution, int threads = 0) =>
        FillParallel<double>(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, Distribution, int)"/>
    public void FillParallel(Memory<float> destination, Distribution distribution, int threads = 0) =>
        FillParallel<float>(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, Distribution, int)"/>
    public void FillParallel(Memory<long> destination, Distribution distribution, int threads = 0) =>
        FillParallel<long>(destination, distribution, threads);

    /// <inheritdoc cref="FillParallel(Memory{double}, Distribution, int)"/>
    public void FillParallel(Memory<int> destination, Distribution distribution, int threads = 0) =>
        FillParallel<int>(destination, distribution, threads);

    /// <summary>The distribution as one of rows. It throws if these points cannot draw it.</summary>
    internal VectorDistribution AsRows(Distribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        if (_source?.Dimensions is int most && distribution.CoordinatesNeeded is int needed && needed > most)
        {
            throw new ArgumentException(
                FormattableString.Invariant($"Sobol points have {most} dimensions, but {distribution.Name} needs {needed}.")
                + " A Latin hypercube or antithetic points have any number.",
                nameof(distribution));
        }

        return distribution switch
        {
            UnivariateDistribution single => _single?.Distribution == single ? _single : _single = new IidDistribution(single, 1),
            VectorDistribution rows => rows,
            _ => throw distribution.NotInvertible(RandomProcess.WholePathsOnly),
        };
    }

    internal void Fill<T>(Span<T> destination, Distribution distribution)
        where T : unmanaged
    {
        VectorDistribution rows = AsRows(distribution);
        int count = PointsIn<T>(destination, rows, distribution);
        Draw(rows, _position, destination);
        _position += count;
    }

    private void FillParallel<T>(Memory<T> destination, Distribution distribution, int threads)
        where T : unmanaged
    {
        VectorDistribution rows = AsRows(distribution);
        int count = PointsIn<T>(destination.Span, rows, distribution), width = rows.Dimension;
        long start = _position;
        Workers.RunRows(count, PointRows.BatchRows(width), threads, (first, length) =>
            Draw(rows, start + first, destination.Span.Slice(first * width, length * width)));
        _position += count;
    }

    private int PointsIn<T>(ReadOnlySpan<T> destination, VectorDistribution rows, Distribution distribution)
    {
        int count = rows.Range.RowsIn(destination, rows.Dimension, distribution);
        return count <= Count - _position
            ? count
            : throw new ArgumentException(
                FormattableString.Invariant(
                    $"The destination needs {count} points, but only {Count - _position} of the set's {Count} are left."),
                nameof(destination));
    }

    private void Draw<T>(VectorDistribution rows, long first, Span<T> destination)
        where T : unmanaged
    {
        if (_source is null)
        {
            rows.Draw(new Draws(_key, (ulong)first, destination.Length / rows.Dimension), destination);
        }
        else
        {
            PointRows.Fill(_source, rows, first, destination);
        }
    }
}
