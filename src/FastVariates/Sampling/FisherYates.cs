namespace FastVariates.Sampling;

/// <summary>
/// The Fisher–Yates shuffle, in place (Durstenfeld, 1964). It runs from the front, so that its first k steps settle
/// the first k items.
/// </summary>
internal static class FisherYates
{
    // Items that would not fit in a small second-level cache are prefetched, some swaps ahead.
    private const int CachedBytes = 512 * 1024, SwapsAhead = 64;

    /// <summary>Takes the first steps of a shuffle, at most one for each item. Each step uses one position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Shuffle<T>(Key key, long position, Span<T> items, int steps)
    {
        using var scratch = Scratch.Open();
        Span<long> storage = scratch.Take<long>(Plane.BlockLength);
        foreach (BlockRun run in new BlockRuns(key, position, steps))
        {
            Swap(items, run.Start, SwapIndexes.Draw(run, items.Length, storage));
        }
    }

    // With the places known beforehand, the processor overlaps the cache misses of many swaps. They need no bounds
    // check: the top half of word × bound is below the bound for any word.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Swap<T>(Span<T> items, int start, ReadOnlySpan<long> places)
    {
        Bounds.Check(items, (nuint)start, places.Length);
        ref T first = ref MemoryMarshal.GetReference(items);
        ref T here = ref items[start];
        int ahead = (long)(items.Length - start) * Unsafe.SizeOf<T>() > CachedBytes ? 0 : places.Length;
        for (; ahead < Math.Min(SwapsAhead, places.Length); ahead++)
        {
            Cache.Prefetch(ref Unsafe.Add(ref first, (nint)places[ahead]));
        }

        foreach (long place in places)
        {
            if ((uint)ahead < (uint)places.Length)
            {
                Cache.Prefetch(ref Unsafe.Add(ref first, (nint)places[ahead++]));
            }

            Bounds.Check(items, (nuint)place, 1);
            ref T there = ref Unsafe.Add(ref first, (nint)place);
            (here, there) = (there, here);
            here = ref Unsafe.Add(ref here, 1);
        }
    }
}
