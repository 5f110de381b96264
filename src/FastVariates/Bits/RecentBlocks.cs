namespace FastVariates.Bits;

/// <summary>The blocks that this thread last read in part, so that short fills do not generate them again.</summary>
internal static class RecentBlocks
{
    private const int Capacity = 32;

    [ThreadStatic]
    private static Entry[]? _entries;

    [ThreadStatic]
    private static long _clock;

    /// <summary>A block's words, valid until this thread asks for another.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static ReadOnlySpan<double> Get(in Plane plane, ulong block)
    {
        Entry[] entries = _entries ??= new Entry[Capacity];

        // A plane has at most one entry. A new plane replaces the entry that was used longest ago.
        int victim = 0;
        for (int i = 0; i < entries.Length; i++)
        {
            ref Entry entry = ref entries[i];
            if (entry.Plane.Path == plane.Path && entry.Plane.Key == plane.Key
                && entry.Plane.Word == plane.Word && entry.Plane.Kind == plane.Kind)
            {
                victim = i;
                if (entry.Block != block)
                {
                    break;
                }

                entry.LastUse = ++_clock;
                return entry.Words;
            }

            victim = entry.LastUse < entries[victim].LastUse ? i : victim;
            if (entry.Words is null)
            {
                break;
            }
        }

        return Replace(entries, victim, plane, block);
    }

    private static double[] Replace(Entry[] entries, int victim, in Plane plane, ulong block)
    {
        ref Entry entry = ref entries[victim];
        double[] words = entry.Words ?? GC.AllocateUninitializedArray<double>(Plane.BlockLength);
        if (plane.Key.Script is { } script)
        {
            for (int i = 0; i < words.Length; i++)
            {
                ulong index = (block * Plane.BlockLength) + (ulong)i;
                words[i] = BitConverter.UInt64BitsToDouble(script(plane.Kind, plane.Path, plane.Word, index));
            }
        }
        else
        {
            plane.Generate(block, default(RawBits), words);
        }

        entry = new Entry { Plane = plane, Block = block, Words = words, LastUse = ++_clock };
        return words;
    }

    private struct Entry
    {
        public Plane Plane;
        public ulong Block;
        public long LastUse;
        public double[]? Words;
    }
}
