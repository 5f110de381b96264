namespace FastVariates.Sampling;

/// <summary>
/// Keeps the entries of an <see cref="ExponentialRace"/> that have the least times, with ties going to the lower index.
/// Entries pile up until the room is full and only then are the losers dropped, so an offer takes constant time on average.
/// </summary>
/// <param name="room">Longer than <paramref name="wanted"/>, or long enough for every offer.</param>
/// <param name="wanted">How many to keep, at least 1.</param>
internal ref struct Leaders(Span<Leaders.Entry> room, int wanted)
{
    private const int LongestInserted = 12;

    private readonly Span<Entry> _room = room;
    private int _count;

    /// <summary>A time above this cannot lead, nor can an equal one with a higher index than any offered so far.</summary>
    public long TimeToBeat { get; private set; } = long.MaxValue;

    [MethodImpl(AggressiveInlining)]
    public void Offer(long time, int index)
    {
        if (time <= TimeToBeat)
        {
            if (_count == _room.Length)
            {
                DropLosers();
            }

            _room[_count++] = new Entry(time, index);
        }
    }

    /// <summary>The leaders, best first.</summary>
    public ReadOnlySpan<Entry> Rank()
    {
        DropLosers();
        Sort(_room[..wanted]);
        return _room[..wanted];
    }

    // Hoare's quicksort. It recurses into the shorter side only, which bounds the stack.
    [MethodImpl(AggressiveOptimization)]
    private static void Sort(Span<Entry> entries)
    {
        while (entries.Length > LongestInserted)
        {
            int pivot = Partition(entries);
            bool frontIsShorter = pivot < entries.Length / 2;
            Sort(frontIsShorter ? entries[..pivot] : entries[(pivot + 1)..]);
            entries = frontIsShorter ? entries[(pivot + 1)..] : entries[..pivot];
        }

        for (int i = 1; i < entries.Length; i++)
        {
            Entry entry = entries[i];
            int j = i;
            for (; j > 0 && entry.Beats(entries[j - 1]); j--)
            {
                entries[j] = entries[j - 1];
            }

            entries[j] = entry;
        }
    }

    /// <summary>Moves one entry to its rank, with those that beat it in front, and gives that rank.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static int Partition(Span<Entry> entries)
    {
        // The median of three, from places that split rising, falling and peaked weights alike.
        int a = entries.Length / 4, b = entries.Length / 2, c = a + b, last = entries.Length - 1;
        bool rising = entries[a].Beats(entries[b]);
        int median = rising == entries[b].Beats(entries[c]) ? b : rising == entries[a].Beats(entries[c]) ? c : a;
        Entry pivot = entries[median];
        entries[median] = entries[last];

        // Every entry is swapped, whether or not it beats the pivot. That leaves no branch to mispredict, which is why this
        // is faster than Span.Sort on random times.
        int rank = 0;
        for (int i = 0; i < last; i++)
        {
            Entry entry = entries[i];
            entries[i] = entries[rank];
            entries[rank] = entry;
            rank += entry.Beats(pivot) ? 1 : 0;
        }

        entries[last] = entries[rank];
        entries[rank] = pivot;
        return rank;
    }

    // Hoare's selection of the last leader, which leaves the others in front of it.
    [MethodImpl(AggressiveOptimization)]
    private void DropLosers()
    {
        for (int start = 0, end = _count; end - start > 1;)
        {
            int pivot = start + Partition(_room[start..end]);
            start = pivot < wanted ? pivot + 1 : start;
            end = pivot >= wanted - 1 ? pivot : end;
        }

        _count = wanted;
        TimeToBeat = _room[wanted - 1].Time;
    }

    public readonly record struct Entry(long Time, int Index)
    {
        [MethodImpl(AggressiveInlining)]
        public bool Beats(Entry other) => Time < other.Time + (Index < other.Index ? 1 : 0);
    }
}
