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
}
