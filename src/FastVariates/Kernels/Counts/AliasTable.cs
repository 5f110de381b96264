using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Draws an index by weight with Walker's (1977) alias method, built in linear time after Vose (1991). The table is
/// built in whole units of 2^-127, so building it loses nothing, and a weight of 0 is never drawn.
/// </summary>
/// <remarks>
/// There are 2^b columns. Each keeps the units below its threshold for its own index, and gives the rest to another index,
/// its alias. The low b bits of a position's half choose a column, and the top 31 − b bits are compared with the top of its
/// threshold. If they tie, 96 more bits are compared with the rest of it.
/// </remarks>
internal sealed class AliasTable
{
    /// <summary>The most weights that a table holds.</summary>
    public const int MostWeights = 1 << 30;

    private const int RegisterColumns = 16;

    private readonly int _columnBits;

    // An entry has the top of a column's threshold in its high bits and the alias in its low bits, so a value costs one
    // load. A short table is repeated to fill a register.
    private readonly uint[] _entries;

    // Until a column is paired, its threshold holds the units that its index has yet to place.
    private readonly UInt128[] _thresholds;

    /// <summary>Builds the table of weights that have passed <see cref="WeightList.Check"/>.</summary>
    public AliasTable(ReadOnlySpan<double> weights)
    {
        Require.Between(weights.Length, 1, MostWeights, "number of weights");
        int columns = (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(weights.Length, 2));
        _columnBits = BitOperations.Log2((uint)columns);
        _entries = new uint[Math.Max(columns, RegisterColumns)];
        _thresholds = new UInt128[columns];
        Apportion(weights);
        Pair();
        for (int i = columns; i < _entries.Length; i++)
        {
            _entries[i] = _entries[i - columns];
        }
    }

    public int Columns => _thresholds.Length;

    /// <summary>For each column, the top of its threshold in the high bits and its alias in the low bits.</summary>
    public ReadOnlySpan<uint> Entries => _entries.AsSpan(0, Columns);

    /// <summary>Writes an index for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<int> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> halves = scratch.Take<float>(draws.Count);
        Span<int> storage = scratch.Take<int>(draws.Count + 1);
        draws.ReadHalves(default(RawBits), halves);
        var lookUp = new LookUp(this, halves, MemoryMarshal.Cast<int, float>(destination[..draws.Count]));
        Span<int> ties = LaneList.Of<LookUp, float>(lookUp, draws.Count, storage);
        if (!ties.IsEmpty)
        {
            BreakTies(draws, ties, MemoryMarshal.Cast<float, int>(halves), destination);
        }
    }

    /// <inheritdoc cref="Fill(in Draws, Span{int})"/>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        Span<int> indexes = scratch.Take<int>(draws.Count);
        Fill(draws, indexes);
        Widening.ToLongs(indexes, destination);
    }

    /// <summary>How many of a column's 2^127 / <see cref="Columns"/> units it keeps, and who has the others.</summary>
    /// <remarks>A column that its index fills keeps none, and is its own alias.</remarks>
    public (UInt128 Threshold, int Alias) Column(int column) => (_thresholds[column], (int)_entries[column] & (Columns - 1));

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void BreakTies(in Draws draws, ReadOnlySpan<int> ties, ReadOnlySpan<int> halves, Span<int> destination)
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<UInt128> rests = TieBits.Read128(draws, ties, scratch);
        for (int j = 0; j < ties.Length; j++)
        {
            int column = halves[ties[j]] & (Columns - 1);
            (UInt128 threshold, int alias) = Column(column);
            destination[ties[j]] = rests[j] < threshold << 32 ? column : alias;
        }
    }

    /// <summary>Shares the 2^127 units among the indexes, by weight.</summary>
    private void Apportion(ReadOnlySpan<double> weights)
    {
        const double TwoTo63 = 1UL << 63;
        double[] probabilities = WeightList.Probabilities(weights);
        UInt128 total = 0;
        int heaviest = 0;
        for (int i = 0; i < weights.Length; i++)
        {
            double scaled = probabilities[i] * TwoTo63, whole = Math.Floor(scaled);
            var units = new UInt128((ulong)whole, (ulong)((scaled - whole) * (2 * TwoTo63)));
            units = units == 0 && weights[i] > 0 ? 1 : units;
            _thresholds[i] = units;
            total += units;
            heaviest = weights[i] > weights[heaviest] ? i : heaviest;
        }

        // Rounding leaves the total off by a few parts in 2^53. The heaviest index takes the difference, since it is changed
        // least in proportion.
        _thresholds[heaviest] += (UInt128.One << 127) - total;
    }

    /// <summary>Fills the column of each light index, which has less than a column of units, from a heavy one.</summary>
    private void Pair()
    {
        UInt128 capacity = UInt128.One << (127 - _columnBits);

        // Two stacks in one array: the light indexes grow from its start and the heavy ones from its end.
        int[] stacks = new int[Columns];
        int light = 0, heavy = Columns;
        for (int i = 0; i < Columns; i++)
        {
            stacks[_thresholds[i] < capacity ? light++ : --heavy] = i;
        }

        while (light > 0)
        {
            int column = stacks[--light], alias = stacks[heavy];
            UInt128 left = _thresholds[alias] - (capacity - _thresholds[column]);
            _thresholds[alias] = left;
            _entries[column] = ((uint)(_thresholds[column] >> 96) << _columnBits) | (uint)alias;
            if (left < capacity)
            {
                heavy++;
                stacks[light++] = alias;
            }
        }

        // The sums are exact, so each index left fills its own column.
        foreach (int column in stacks.AsSpan(heavy))
        {
            (_entries[column], _thresholds[column]) = ((uint)column, 0);
        }
    }

    /// <summary>Writes each position's column or its alias, and flags the ties.</summary>
    private readonly ref struct LookUp(AliasTable table, ReadOnlySpan<float> halves, Span<float> destination) : ISieve<float>
    {
        private readonly ReadOnlySpan<float> _halves = halves, _entries = MemoryMarshal.Cast<uint, float>(table._entries);
        private readonly Span<float> _destination = destination;
        private readonly uint _mask = (uint)table.Columns - 1;
        private readonly float _laneMask = BitConverter.Int32BitsToSingle(table.Columns - 1);

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V entry = _mask < RegisterColumns
                ? V.GatherAmongSixteen(_entries, _halves, i)
                : V.Gather(_entries, _halves, i, _mask);
            V half = V.Load(_halves, i), place = half >>> 1, mask = _laneMask;
            V.Store(V.SelectByTopBit(V.SubtractBits(place, entry), half, entry) & mask, _destination, i);

            // They tie if they differ only under the mask, and ~mask is −(mask + 1).
            return V.TopBits(V.AddBits(place ^ entry, ~mask));
        }
    }
}
