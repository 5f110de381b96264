using static FastVariates.Estimation.BinFormat;

namespace FastVariates.Estimation;

/// <summary>
/// Finds which count in the bins each value of a block belongs to. The hash, the slot and the bin each have a short loop of
/// their own, so that many reads from memory are under way at once. A single loop would wait for each value in turn, and is
/// several times slower.
/// </summary>
internal static class BinSearch
{
    // A run of neighbouring bins shares a cache line of slots, so the busy slots take little of the cache.
    private const int RunBits = 5, RunMask = (1 << RunBits) - 1;

    // Multiplying by 2^64 over the golden ratio spreads neighbouring runs evenly over the slots.
    private const ulong Golden = 0x9E3779B97F4A7C15;

    /// <summary>The slot in which the search for a key's bin starts.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int SlotOf(long key, int shift, int slotShift) =>
        (int)(((ulong)(key >>> shift >>> RunBits) * Golden) >> slotShift) ^ ((int)(key >>> shift) & RunMask);

    /// <summary>Where the search goes on if a slot is taken. The step is odd, so it reaches every slot.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int SlotAfter(int slot, int slots) => (slot + (1 << RunBits) + 1) & (slots - 1);

    /// <summary>
    /// Writes the index of each value's count in the bins. Only the first slot of the search is tried; a value outside the
    /// range of the bin there gets index 0, and is left to the caller.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Run(ReadOnlySpan<double> values, Table table, int group, Span<long> places)
    {
        Span<double> lanes = MemoryMarshal.Cast<long, double>(places);
        Pass.Map(new ToSlot(table.Shift, table.SlotShift), values, lanes);
        ushort[] slots = table.Slots;
        long length = table.Format.Length;
        foreach (ref long place in places)
        {
            place = slots[place] * length;
        }

        var step = new ToPlace(
            values, MemoryMarshal.Cast<long, double>(table.Bins), FirstCell + group, table.Format.CellLength, lanes);
        Pass.Run<ToPlace, double>(ref step, values.Length);
    }

    /// <summary>The parts of <see cref="Estimation.Bins"/> that a search reads.</summary>
    public readonly record struct Table(ushort[] Slots, int SlotShift, int Shift, long[] Bins, BinFormat Format);

    private readonly struct ToSlot(int shift, int slotShift) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V value)
            where V : struct, ILanes<V, double>
        {
            V bin = KeyOf(value) >>> shift, run = bin >>> RunBits, low = V.FromBits(Golden);
            V crossed = V.AddBits(V.MultiplyHalfBits(run >>> 32, low), V.MultiplyHalfBits(run, V.FromBits(Golden >> 32)));
            return (V.AddBits(V.MultiplyHalfBits(run, low), crossed << 32) >>> slotShift) ^ (bin & V.FromBits(RunMask));
        }
    }

    private readonly ref struct ToPlace(
        ReadOnlySpan<double> values, ReadOnlySpan<double> bins, int firstCount, int cellLength, Span<double> places)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values, _least = bins[Least..], _greatest = bins[Greatest..];
        private readonly Span<double> _places = places;

        // These whole numbers are held as the bits of doubles, because the JIT keeps a double field in a register.
        private readonly double _inside = BitConverter.Int64BitsToDouble(firstCount + (Inside * cellLength));
        private readonly double _atLeast = BitConverter.Int64BitsToDouble(firstCount + (AtLeast * cellLength));
        private readonly double _atGreatest = BitConverter.Int64BitsToDouble(firstCount + (AtGreatest * cellLength));

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V key = KeyOf(V.Load(_values, i));
            V least = V.Gather(_least, _places, i, uint.MaxValue), greatest = V.Gather(_greatest, _places, i, uint.MaxValue);
            V count = V.Select(V.LessBits(least, key), V.Select(V.LessBits(key, greatest), _inside, _atGreatest), _atLeast);
            V outside = V.LessBits(key, least) | V.LessBits(greatest, key);
            V.Store(V.AddBits(V.Load(_places, i), count) & ~outside, _places, i);
        }
    }
}
