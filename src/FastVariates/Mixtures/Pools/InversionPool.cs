using System.Numerics;

namespace FastVariates.Mixtures;

/// <summary>
/// A pool of counts that are drawn by <see cref="ModeInversion"/>. Their own guide tables would not fit in the cache
/// together. So here each has a short table, which keeps only the top 20 bits of the place at which each rank ends. A word
/// that those bits do not decide is walked.
/// </summary>
internal sealed class InversionPool : Pool
{
    // An entry has the top of a rank's end in its high bits, and the rank's offset plus a bias in its low bits. The entry
    // Last closes each member's table.
    private const int OffsetBits = 12, Bias = 1 << (OffsetBits - 1);
    private const uint OffsetMask = (1 << OffsetBits) - 1, Last = ~OffsetMask;

    // The ranks that share the last 2^-13 of the places have no entries.
    private const uint LastListed = Last - (1 << 19);

    private readonly ModeInversion[] _inversions;
    private readonly long[] _origins;
    private readonly uint[] _entries;

    // For each member and each cell of places, the first entry that may hold one.
    private readonly int[] _guide;
    private readonly int _cellBits;

    private InversionPool(ModeInversion[] inversions)
        : base(isWhole: true)
    {
        (_inversions, _origins) = (inversions, Array.ConvertAll(inversions, inversion => inversion.Mode - Bias));
        _entries = Entries(inversions);
        _cellBits = Math.Max(BitOperations.Log2((uint)(_entries.Length / inversions.Length)), 3) + 1;
        _guide = new int[checked(inversions.Length * (1 << _cellBits))];
        for (int member = 0, next = 0; member < inversions.Length; member++, next++)
        {
            for (uint cell = 0; cell < 1 << _cellBits; cell++)
            {
                while (_entries[next] < cell << (32 - _cellBits))
                {
                    next++;
                }

                _guide[(member << _cellBits) + cell] = next;
            }

            next = Array.IndexOf(_entries, Last, next);
        }
    }

    public static Pool Create(UnivariateDistribution[] members) =>
        new InversionPool(Array.ConvertAll(members, member => ((DiscreteDistribution)member).Inversion!));

    // These loops are scalar. Each table lookup needs the result of the one before, and vector code would also have to
    // make those lookups one lane at a time. Each lookup has a loop of its own with no branch to mispredict, so that the
    // processor can wait for the memory of many positions at once.
    [MethodImpl(AggressiveOptimization)]
    protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<long> values = MemoryMarshal.Cast<double, long>(destination);
        Span<int> starts = scratch.Take<int>(values.Length);
        (uint[] entries, int[] guide, long[] origins, int cellBits) = (_entries, _guide, _origins, _cellBits);
        draws.Read(destination);
        for (int i = 0; i < values.Length; i++)
        {
            starts[i] = guide[((int)members[i] << cellBits) + (int)(values[i] >>> (64 - cellBits))];
        }

        for (int i = 0; i < values.Length; i++)
        {
            int next = starts[i];
            next += entries[next] < Top(values[i]) ? 1 : 0;
            starts[i] = next + (entries[next] < Top(values[i]) ? 1 : 0);
        }

        for (int i = 0; i < values.Length; i++)
        {
            uint top = Top(values[i]), entry;
            for (int next = starts[i]; (entry = entries[next]) < top;)
            {
                next++;
            }

            values[i] = entry - top > OffsetMask && entry != Last
                ? origins[members[i]] + (entry & OffsetMask)
                : Walk(_inversions[members[i]], values[i], draws, i);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static uint Top(long word) => (uint)(word >>> 32) & ~OffsetMask;

    private static uint[] Entries(ModeInversion[] inversions)
    {
        using var scratch = Scratch.Open();
        Span<short> offsets = scratch.Take<short>(ModeInversion.MostRanks);
        Span<long> ends = scratch.Take<long>(ModeInversion.MostRanks);
        List<uint> entries = [];
        foreach (ModeInversion inversion in inversions)
        {
            int count = inversion.Rank(offsets, ends);
            uint top = 0;
            for (int rank = 0; rank < count && top < LastListed && Math.Abs(offsets[rank]) < Bias; rank++)
            {
                top = (uint)(ends[rank] >> 31) & ~OffsetMask;
                entries.Add(top | (uint)(offsets[rank] + Bias));
            }

            entries.Add(Last);
        }

        return [.. entries];
    }

    [MethodImpl(NoInlining)]
    private static long Walk(ModeInversion inversion, long word, in Draws draws, int i) =>
        inversion.Value(inversion.Walk(word >>> 1), draws, i);
}
