namespace FastVariates.Kernels;

/// <summary>
/// A pool of alias tables. They are laid end to end, so that each position can look in the table of its own member.
/// </summary>
internal sealed class AliasPool : Pool
{
    private readonly AliasTable[] _tables;
    private readonly (int Start, uint Mask)[] _columns;
    private readonly uint[] _entries;

    public AliasPool(IEnumerable<AliasTable> tables)
        : base(isWhole: true)
    {
        _tables = [.. tables];
        _columns = new (int, uint)[_tables.Length];
        _entries = new uint[_tables.Sum(table => table.Columns)];
        for (int member = 0, start = 0; member < _tables.Length; start += _tables[member++].Columns)
        {
            _columns[member] = (start, (uint)_tables[member].Columns - 1);
            _tables[member].Entries.CopyTo(_entries.AsSpan(start));
        }
    }

    // This loop is scalar. Each table lookup needs the result of the one before, and vector code would also have to make
    // those lookups one lane at a time.
    [MethodImpl(AggressiveOptimization)]
    protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<uint> halves = scratch.Take<uint>(draws.Count);
        draws.ReadHalves(default(RawBits), MemoryMarshal.Cast<uint, float>(halves));
        Span<long> indexes = MemoryMarshal.Cast<double, long>(destination);
        ((int, uint)[] columns, uint[] entries) = (_columns, _entries);
        for (int i = 0; i < halves.Length; i++)
        {
            (int start, uint mask) = columns[members[i]];
            uint half = halves[i], entry = entries[start + (half & mask)], place = half >> 1;
            uint keeps = (uint)((int)(place - entry) >> 31);
            indexes[i] = (entry ^ ((entry ^ half) & keeps)) & mask;
            if ((place ^ entry) <= mask)
            {
                _tables[members[i]].Fill(draws.Slice(i, 1), indexes.Slice(i, 1));
            }
        }
    }
}
