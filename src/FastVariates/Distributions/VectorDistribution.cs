namespace FastVariates;

/// <summary>
/// A distribution of rows of numbers. A fill writes whole rows, one after another, and each takes one position.
/// </summary>
/// <remarks>
/// Every one fills <see cref="double"/> and <see cref="float"/> spans, and a float is the rounded double. Those of whole
/// numbers also fill <see cref="long"/> and <see cref="int"/> spans.
/// </remarks>
public abstract class VectorDistribution : Distribution
{
    private protected VectorDistribution()
    {
    }

    /// <summary>How many numbers a row has.</summary>
    public abstract int Dimension { get; }

    /// <summary>The expected value of each component.</summary>
    public abstract IReadOnlyList<double> Mean { get; }

    /// <summary>The variance of each component.</summary>
    public abstract IReadOnlyList<double> Variance { get; }

    /// <summary>The size and kind of its values, which decide the element types that it can fill.</summary>
    internal abstract ValueRange Range { get; }

    /// <summary>The law of each column, for a vector that is made of given ones.</summary>
    internal virtual ColumnLaws? ColumnLaws => null;

    /// <summary>How many rows to draw at once for the best speed. Values do not depend on it.</summary>
    internal virtual int BatchRows => Cells.BatchRows(Dimension);

    /// <summary>Writes a row for each position, however many there are.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal void Draw(in Draws draws, Span<double> destination) => Draw<double>(draws, destination);

    /// <summary>Writes a row for each position, in an element type that <see cref="Range"/> allows.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal void Draw<T>(in Draws draws, Span<T> destination)
        where T : unmanaged
    {
        int width = Dimension, batch = Math.Min(BatchRows, draws.Count);
        using var scratch = Scratch.Open();
        Span<double> buffer = ValueRange.Buffer<T>(scratch, batch * width);
        for (int row = 0, count; row < draws.Count; row += count)
        {
            count = Math.Min(batch, draws.Count - row);
            Span<T> rows = destination.Slice(row * width, count * width);
            Span<double> reals = ValueRange.Reals(rows, buffer);
            DrawBatch(draws.Slice(row, count), reals);
            Convert(reals, rows);
        }
    }

    /// <summary>Brings whole rows of doubles to their element type. It may overwrite the doubles.</summary>
    [MethodImpl(AggressiveInlining)]
    internal void Convert<T>(Span<double> reals, Span<T> rows)
        where T : unmanaged
    {
        if (typeof(T) == typeof(float))
        {
            ColumnLaws?.FitSingles(reals);
        }

        ValueRange.Convert(reals, rows);
    }

    /// <summary>Writes a row for each of at most <see cref="BatchRows"/> positions.</summary>
    private protected abstract void DrawBatch(in Draws draws, Span<double> destination);
}
