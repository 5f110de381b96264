namespace FastVariates.Bits;

/// <summary>The runs of words that this thread last picked from, so that many picks generate a run only once.</summary>
internal static class RecentRuns
{
    private const int Capacity = 32;

    [ThreadStatic]
    private static Entry[]? _entries;

    [ThreadStatic]
    private static int _nextVictim;

    /// <summary>The words of a run, valid until this thread asks for another.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static ReadOnlySpan<double> Get(in Plane plane, ulong first, int count)
    {
        // A plane reuses its entry for its next run, so the new words are written to memory that is still in the cache.
        Entry[] entries = _entries ??= new Entry[Capacity];
        foreach (ref Entry entry in entries.AsSpan())
        {
            if (entry.Plane.Path == plane.Path && entry.Plane.Key == plane.Key
                && entry.Plane.Word == plane.Word && entry.Plane.Kind == plane.Kind)
            {
                return entry.First == first && entry.Count == count
                    ? entry.Words.AsSpan(0, count)
                    : Replace(ref entry, plane, first, count);
            }
        }

        ref Entry victim = ref entries[_nextVictim];
        _nextVictim = (_nextVictim + 1) % Capacity;
        return Replace(ref victim, plane, first, count);
    }

    [MethodImpl(AggressiveOptimization)]
    private static Span<double> Replace(ref Entry entry, in Plane plane, ulong first, int count)
    {
        double[] words = entry.Words?.Length >= count
            ? entry.Words
            : GC.AllocateUninitializedArray<double>((int)System.Numerics.BitOperations.RoundUpToPowerOf2((uint)count));
        plane.Read(first, default(RawBits), words.AsSpan(0, count));
        entry = new Entry(plane, first, count, words);
        return words.AsSpan(0, count);
    }

    private readonly record struct Entry(Plane Plane, ulong First, int Count, double[]? Words);
}
