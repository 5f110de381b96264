using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Speeds up a <see cref="ModeInversion"/> without changing its values, after Chen and Asau (1974). The top bits of a
/// word choose a cell of places. Most cells hold one value or two, and their entry settles it; the rest are searched.
/// </summary>
/// <remarks>
/// An entry has three fields. Its high 32 bits are those of the word at which the cell's value changes, less 1. The offset
/// of the value below that word follows, and then that of the value above, in 16 bits each with a bias added. A cell with
/// more than two values is crowded, and has a flag and its first rank in the last field.
/// </remarks>
internal sealed class GuideTable
{
    private const int Crowded = 1 << 15, Bias = 1 << 14;

    private readonly ModeInversion _inversion;
    private readonly short[] _offsets;
    private readonly long[] _ends;
    private readonly ulong[] _entries;
    private readonly int _cellBits;

    [MethodImpl(AggressiveOptimization)]
    public GuideTable(ModeInversion inversion)
    {
        using var scratch = Scratch.Open();
        Span<short> offsets = scratch.Take<short>(ModeInversion.MostRanks);
        Span<long> ends = scratch.Take<long>(ModeInversion.MostRanks);
        int count = inversion.Rank(offsets, ends);
        (_inversion, _offsets, _ends) = (inversion, offsets[..count].ToArray(), ends[..count].ToArray());
        _cellBits = Math.Clamp(BitOperations.Log2((uint)count) + 4, 9, 12);
        _entries = GC.AllocateUninitializedArray<ulong>(1 << _cellBits);

        int shift = 63 - _cellBits;
        for (int cell = 0, rank = 0; cell < _entries.Length;)
        {
            long first = (long)cell << shift, last = first + ((1L << shift) - 1);
            while (rank < count - 1 && ends[rank] <= first)
            {
                rank++;
            }

            ulong below = (ulong)(offsets[rank] + Bias);
            if (ends[rank] > last)
            {
                int next = (int)(ends[rank] >> shift);
                _entries.AsSpan(cell..next).Fill((below << 16) | below);
                cell = next;
            }
            else if (rank < count - 1 && ends[rank + 1] > last)
            {
                ulong boundary = ((ulong)ends[rank] >> 31) - 1;
                _entries[cell++] = (boundary << 32) | (below << 16) | (ushort)(offsets[rank + 1] + Bias);
            }
            else
            {
                _entries[cell++] = (ulong)(Crowded | rank);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public void Fill<T>(in Draws draws, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        Span<double> words = Cache.AwayFrom(scratch.Take<double>(destination.Length + Cache.Slack), destination);
        Span<int> storage = scratch.Take<int>(words.Length + 1);
        draws.Read(words);
        foreach (int i in LaneList.Of<LookUp<T>, double>(new(this, words, destination), words.Length, storage))
        {
            destination[i] = T.CreateTruncating(_inversion.Value(Search(BitConverter.DoubleToUInt64Bits(words[i])), draws, i));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private int Search(ulong word)
    {
        long place = (long)(word >> 1);
        long[] ends = _ends;
        if (place >= ends[^1])
        {
            return ModeInversion.LeftOver;
        }

        // This binary search has no branches, since the processor would mispredict half of them.
        int entry = (int)_entries[word >> (64 - _cellBits)];
        int rank = (entry & Crowded) != 0 ? entry & (Crowded - 1) : 0;
        for (int length = ends.Length - rank; length > 1; length -= length >> 1)
        {
            int half = length >> 1;
            rank += half & ~(int)((place - ends[rank + half - 1]) >> 63);
        }

        return _offsets[rank];
    }

    private readonly ref struct LookUp<T>(GuideTable table, ReadOnlySpan<double> words, Span<T> destination) : ISieve<double>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<double> _words = words, _entries = MemoryMarshal.Cast<ulong, double>(table._entries);
        private readonly Span<T> _destination = destination;
        private readonly int _shift = 64 - table._cellBits;
        private readonly double _origin = BitConverter.Int64BitsToDouble(table._inversion.Mode - Bias);

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V entry = V.GatherByTopBits(_entries, _words, i, _shift), past = V.SubtractBits(V.Load(_words, i), entry);
            V value = V.AddBits(V.SelectByTopBit(past, entry >>> 16, entry) & V.FromBits(ushort.MaxValue), _origin);
            Narrowing.Store(value, _destination, i);

            // A word less than 2^33 past the entry may be on either side of the boundary.
            return V.TopBits((past ^ V.SubtractBits(past, V.FromBits(1UL << 33))) | (entry << 48));
        }
    }
}
