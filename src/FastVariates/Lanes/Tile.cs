namespace FastVariates.Lanes;

/// <summary>
/// A square of doubles as wide as a vector, held in registers. Only the first <c>V.Count</c> rows are used.
/// </summary>
internal struct Tile<V>
    where V : struct, ILanes<V, double>
{
    public V A, B, C, D, E, F, G, H;

    [MethodImpl(AggressiveInlining)]
    public void Load(ReadOnlySpan<double> source, nuint first, nuint stride)
    {
        (A, B) = (V.Load(source, first), V.Load(source, first + stride));
        if (V.Count >= 4)
        {
            (C, D) = (V.Load(source, first + (2 * stride)), V.Load(source, first + (3 * stride)));
        }

        if (V.Count == 8)
        {
            (E, F) = (V.Load(source, first + (4 * stride)), V.Load(source, first + (5 * stride)));
            (G, H) = (V.Load(source, first + (6 * stride)), V.Load(source, first + (7 * stride)));
        }
    }

    /// <summary>
    /// Looks up a row of eight doubles for each lane, and leaves the rows' eight columns in A to H, at any width.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void GatherRowsOfEight(ReadOnlySpan<double> table, ReadOnlySpan<long> rows, nuint offset)
    {
        // The JIT knows a size, unlike V.Count, early enough to skip a dead branch without spending its inlining budget.
        Bounds.Check(rows, offset, V.Count);
        ref long row = ref Unsafe.Add(ref MemoryMarshal.GetReference(rows), offset);
        nuint a = Start(ref row, 0);
        if (Unsafe.SizeOf<V>() == 64)
        {
            (A, B, C, D) = (V.Load(table, a), Row(table, ref row, 1), Row(table, ref row, 2), Row(table, ref row, 3));
            (E, F, G, H) = (Row(table, ref row, 4), Row(table, ref row, 5), Row(table, ref row, 6), Row(table, ref row, 7));
            V.TransposeStep(ref A, ref E, 4);
            V.TransposeStep(ref B, ref F, 4);
            V.TransposeStep(ref C, ref G, 4);
            V.TransposeStep(ref D, ref H, 4);
        }
        else if (Unsafe.SizeOf<V>() == 32)
        {
            (nuint b, nuint c, nuint d) = (Start(ref row, 1), Start(ref row, 2), Start(ref row, 3));
            (A, B, C, D) = (V.Load(table, a), V.Load(table, b), V.Load(table, c), V.Load(table, d));
            (E, F, G, H) = (V.Load(table, a + 4), V.Load(table, b + 4), V.Load(table, c + 4), V.Load(table, d + 4));
        }
        else
        {
            // With one lane, the second of each pair is the next column and not the next row.
            nuint b = Unsafe.SizeOf<V>() == 16 ? Start(ref row, 1) : a + 1;
            (A, B, C, D) = (V.Load(table, a), V.Load(table, b), V.Load(table, a + 2), V.Load(table, b + 2));
            (E, F, G, H) = (V.Load(table, a + 4), V.Load(table, b + 4), V.Load(table, a + 6), V.Load(table, b + 6));
        }

        if (Unsafe.SizeOf<V>() >= 32)
        {
            V.TransposeStep(ref A, ref C, 2);
            V.TransposeStep(ref B, ref D, 2);
            V.TransposeStep(ref E, ref G, 2);
            V.TransposeStep(ref F, ref H, 2);
        }

        if (Unsafe.SizeOf<V>() >= 16)
        {
            V.TransposeStep(ref A, ref B, 1);
            V.TransposeStep(ref C, ref D, 1);
            V.TransposeStep(ref E, ref F, 1);
            V.TransposeStep(ref G, ref H, 1);
        }
    }

    /// <summary>Pairs the first half of the rows with the second, and then does so within each half.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Transpose()
    {
        if (V.Count == 8)
        {
            V.TransposeStep(ref A, ref E, 4);
            V.TransposeStep(ref B, ref F, 4);
            V.TransposeStep(ref C, ref G, 4);
            V.TransposeStep(ref D, ref H, 4);
            V.TransposeStep(ref E, ref G, 2);
            V.TransposeStep(ref F, ref H, 2);
            V.TransposeStep(ref E, ref F, 1);
            V.TransposeStep(ref G, ref H, 1);
        }

        if (V.Count >= 4)
        {
            V.TransposeStep(ref A, ref C, 2);
            V.TransposeStep(ref B, ref D, 2);
            V.TransposeStep(ref C, ref D, 1);
        }

        V.TransposeStep(ref A, ref B, 1);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Store(Span<double> destination, nuint first, nuint stride)
    {
        V.Store(A, destination, first);
        V.Store(B, destination, first + stride);
        if (V.Count >= 4)
        {
            V.Store(C, destination, first + (2 * stride));
            V.Store(D, destination, first + (3 * stride));
        }

        if (V.Count == 8)
        {
            V.Store(E, destination, first + (4 * stride));
            V.Store(F, destination, first + (5 * stride));
            V.Store(G, destination, first + (6 * stride));
            V.Store(H, destination, first + (7 * stride));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint Start(ref long rows, int lane) => (nuint)Unsafe.Add(ref rows, lane) * 8;

    [MethodImpl(AggressiveInlining)]
    private static V Row(ReadOnlySpan<double> table, ref long rows, int lane) => V.Load(table, Start(ref rows, lane));
}
