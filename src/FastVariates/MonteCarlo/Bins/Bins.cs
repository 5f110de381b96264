using System.Numerics;
using static FastVariates.Estimation.BinFormat;

namespace FastVariates.Estimation;

/// <summary>
/// A histogram of bounded size that needs no range in advance. Values share a bin if their keys agree in all but the lowest
/// <see cref="Shift"/> bits, and the shift is the least that keeps the bins within <see cref="BinFormat.MostBins"/>. The
/// histogram thus depends only on the values, and not on their order or on how they were shared among threads and shards.
/// </summary>
/// <remarks>
/// Only bins that hold a value exist, and a hash table finds them. While values arrive, the number of bins may pass the
/// limit by a quarter, so that they are seldom widened. <see cref="Settle"/> brings it back within the limit.
/// </remarks>
internal sealed class Bins
{
    private const int FirstCapacity = 256, SlotsPerBin = 4;
    private const long NoKey = 0x7FF0000000000000;

    private readonly int _length;

    // A free slot points to bin 0, which is a dummy. Its least key is above that of any finite value, so it matches none.
    private long[] _bins;
    private ushort[] _slots;
    private int _slotShift;

    public Bins(BinFormat format, int shift = 0)
    {
        (Format, _length, Shift, Sizes, _bins, _slots) = (format, format.Length, shift, new long[format.Groups], [], []);
        Rebuild(FirstCapacity, shift);
    }

    public BinFormat Format { get; }

    public int Shift { get; private set; }

    public int Count { get; private set; }

    /// <summary>How many values each group has.</summary>
    public long[] Sizes { get; }

    private int Capacity => _bins.Length / _length;

    /// <summary>The bin of a number from 1 to <see cref="Count"/>.</summary>
    public Span<long> this[int number] => _bins.AsSpan(number * _length, _length);

    /// <summary>Counts finite values.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values, int group)
    {
        Sizes[group] += values.Length;
        using var scratch = Scratch.Open();
        Span<long> tallies = scratch.Take<long>(values.Length);
        BinSearch.Run(values, new BinSearch.Table(_slots, _slotShift, Shift, _bins, Format), group, tallies);
        long[] bins = _bins;
        foreach (long tally in tallies)
        {
            bins[tally]++;
        }

        // The search sent the values that it did not find to index 0, the dummy's key. That is restored, and they are
        // counted one by one.
        bins[0] = NoKey;
        for (int i = 0, next; (next = tallies[i..].IndexOf(0)) >= 0; i++)
        {
            long key = KeyOf(values[i += next]);
            Span<long> bin = Admit(key);
            Format.Cell(bin, CellOf(key, bin[Least], bin[Greatest]))[group]++;
        }
    }

    /// <summary>Sums the weights of finite values.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Add(ReadOnlySpan<double> values, ReadOnlySpan<double> weights, int group)
    {
        Sizes[group] += values.Length;
        for (int i = 0; i < values.Length; i++)
        {
            long key = KeyOf(values[i]);
            Span<long> bin = Admit(key), cell = Format.Cell(bin, CellOf(key, bin[Least], bin[Greatest]));
            ExactSum.Add(cell[(group * ExactSum.Length)..], weights[i]);
            if (Format.Groups == 1)
            {
                ExactSum.Add(cell[ExactSum.Length..], weights[i] * weights[i]);
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public void Add(Bins other)
    {
        if (other.Shift > Shift || other.Capacity > Capacity)
        {
            Rebuild(Math.Max(Capacity, other.Capacity), Math.Max(Shift, other.Shift));
        }

        for (int group = 0; group < Sizes.Length; group++)
        {
            Sizes[group] += other.Sizes[group];
        }

        for (int number = 1; number <= other.Count; number++)
        {
            Absorb(other[number]);
        }
    }

    /// <summary>Adds the tallies of another bin, whose range lies within one of these bins.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Absorb(Span<long> other)
    {
        int count = Count;
        Span<long> bin = Admit(other[Least]);
        if (Count == count + 1)
        {
            other.CopyTo(bin);
            return;
        }

        Widen(bin, other[Greatest]);
        Format.Add(Format.Cell(bin, Inside), Format.Cell(other, Inside));
        Format.Add(Format.Cell(bin, CellOf(other[Least], bin[Least], bin[Greatest])), Format.Cell(other, AtLeast));
        Format.Add(Format.Cell(bin, CellOf(other[Greatest], bin[Least], bin[Greatest])), Format.Cell(other, AtGreatest));
    }

    /// <summary>Widens the bins just enough to bring their number within the limit.</summary>
    public void Settle()
    {
        if (Count <= Format.MostBins)
        {
            return;
        }

        // One more bit is usually enough, so the search tries that first.
        (long[] keys, int tooSmall, int enough) = (LeastKeys(), Shift, 63);
        for (int shift = Shift + 1; tooSmall + 1 < enough; shift = (tooSmall + enough) / 2)
        {
            (tooSmall, enough) = FitsAtShift(keys, shift) ? (tooSmall, shift) : (shift, enough);
        }

        Rebuild(Capacity, enough);
    }

    /// <summary>The numbers of the bins, from the lowest values to the highest.</summary>
    public int[] Order()
    {
        int[] numbers = [.. Enumerable.Range(1, Count)];
        Array.Sort(LeastKeys(), numbers);
        return numbers;
    }

    // If a bin's least and greatest keys are equal, its values are tallied as being at the least.
    [MethodImpl(AggressiveInlining)]
    private static int CellOf(long key, long least, long greatest) =>
        key == least ? AtLeast : key == greatest ? AtGreatest : Inside;

    /// <summary>The bin of a key, made if need be, with its range widened to hold the key.</summary>
    [MethodImpl(AggressiveOptimization)]
    private Span<long> Admit(long key)
    {
        int slot = BinSearch.SlotOf(key, Shift, _slotShift);
        for (; _slots[slot] != 0; slot = BinSearch.SlotAfter(slot, _slots.Length))
        {
            Span<long> known = this[_slots[slot]];
            if (known[Least] >> Shift == key >> Shift)
            {
                Widen(known, key);
                return known;
            }
        }

        if ((Count + 1) * _length == _bins.Length || Count == Format.MostBins * 5 / 4)
        {
            if (Capacity < 2 * Format.MostBins)
            {
                Rebuild(Math.Min(4 * Capacity, 2 * Format.MostBins), Shift);
            }
            else
            {
                Settle();
            }

            return Admit(key);
        }

        _slots[slot] = (ushort)++Count;
        Span<long> bin = this[Count];
        bin.Clear();
        (bin[Least], bin[Greatest]) = (key, key);
        return bin;
    }

    [MethodImpl(AggressiveInlining)]
    private void Widen(Span<long> bin, long key)
    {
        if (key < bin[Least])
        {
            Move(bin, AtLeast, bin[Least] == bin[Greatest] ? AtGreatest : Inside);
            bin[Least] = key;
        }
        else if (key > bin[Greatest])
        {
            Move(bin, AtGreatest, Inside);
            bin[Greatest] = key;
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Move(Span<long> bin, int from, int to)
    {
        Format.Add(Format.Cell(bin, to), Format.Cell(bin, from));
        Format.Cell(bin, from).Clear();
    }

    /// <summary>
    /// Whether a shift keeps the keys' bins within the limit. It overwrites the slots, which must then be rebuilt.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private bool FitsAtShift(long[] keys, int shift)
    {
        ushort[] seen = _slots;
        Array.Clear(seen);
        int bins = 0;
        for (int i = 0; i < keys.Length && bins <= Format.MostBins; i++)
        {
            int slot = BinSearch.SlotOf(keys[i], shift, _slotShift);
            while (seen[slot] != 0 && keys[seen[slot] - 1] >> shift != keys[i] >> shift)
            {
                slot = BinSearch.SlotAfter(slot, seen.Length);
            }

            bins += seen[slot] == 0 ? 1 : 0;
            seen[slot] = (ushort)(i + 1);
        }

        return bins <= Format.MostBins;
    }

    [MethodImpl(AggressiveOptimization)]
    private long[] LeastKeys()
    {
        var keys = new long[Count];
        for (int i = 0; i < keys.Length; i++)
        {
            keys[i] = this[i + 1][Least];
        }

        return keys;
    }

    // Bins keep their order of arrival, so the busy ones, which come first, get the slots that they hash to.
    [MethodImpl(AggressiveOptimization)]
    private void Rebuild(int capacity, int shift)
    {
        (long[] old, int count) = (_bins, Count);
        if (capacity != Capacity)
        {
            (_bins, _slots) = (new long[capacity * _length], new ushort[capacity * SlotsPerBin]);
        }

        Array.Clear(_slots);
        (Shift, Count, _slotShift) = (shift, 0, 64 - BitOperations.Log2((uint)_slots.Length));
        _bins[Least] = NoKey;

        // No bin moves to a higher number, so the array can be rebuilt in place. A bin may land where it was, so it is
        // copied out first.
        Span<long> bin = new long[_length];
        for (int number = 1; number <= count; number++)
        {
            old.AsSpan(number * _length, _length).CopyTo(bin);
            Absorb(bin);
        }
    }
}
