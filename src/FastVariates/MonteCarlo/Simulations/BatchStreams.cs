using System.Numerics;

namespace FastVariates.Estimation;

/// <summary>The values and the positions behind the <see cref="ScenarioStream"/> of each scenario in a batch.</summary>
/// <remarks>
/// Each stream is cut into <i>tiers</i> of 32, 32, 64, 128 and so on up to 1,024 values. One tier of all the scenarios is a
/// table with a row for each, so neighbouring scenarios share a block of words, and their values are drawn together. A
/// <i>window</i> holds the values of one distribution in one block of such a table. Each narrow tier has a <i>shelf</i> of a
/// few windows, and the later tiers share the last shelf.
/// </remarks>
internal sealed class BatchStreams
{
    private const int FirstWidthBits = 5, FirstWidth = 1 << FirstWidthBits, LastWidthBits = 10;
    private const int LastShelf = LastWidthBits - FirstWidthBits + 1, WindowsPerShelf = 8;
    private const int MostTiers = 1 << 30, MostHeld = 1 << 24;

    // Nearly every scenario uses the first tier, so its windows are longer. Kernels are faster on long runs.
    private const int FirstWindowBits = 12;

    // A window also draws for the coming scenarios if one of the last this many scenarios has used it.
    private const int LongestGap = 2;

    private readonly Workbench _bench;
    private readonly long[] _positions = new long[BlockGrid.LongestBlock];
    private readonly Window?[] _windows = new Window?[(LastShelf + 1) * WindowsPerShelf];
    private readonly Window _unused = new(0);
    private Key? _key;
    private ulong _first;
    private int _lastRow, _nextVictim;

    // These describe the scenario that is reading now. Its position is _cursor + _offset, and is written back to _positions
    // only when the cursor moves elsewhere.
    private int _row, _cursor, _end;
    private long _offset;
    private Window _window = null!;

    // This holds the spans given to that scenario which could not be lent straight from a window.
    private double[] _copies = [];
    private int _copied;

    public BatchStreams(Workbench bench)
    {
        _bench = bench;
        Rewind();
    }

    /// <summary>Puts every scenario of the bench's batch at the start of its stream.</summary>
    public void Rewind()
    {
        (_first, _lastRow) = (_bench.Source.PositionOf(_bench.First), _bench.Count - 1);
        (_row, _cursor, _end, _offset, _copied, _window) = (0, 0, 0, 0, 0, _unused);
        Array.Clear(_positions);
        if (_key != _bench.Source.StreamsKey)
        {
            _key = _bench.Source.StreamsKey;
            Array.ForEach(_windows, window => window?.To = 0);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public double Next(int row, UnivariateDistribution distribution)
    {
        if (row != _row || _cursor == _end || !ReferenceEquals(distribution, _window.Distribution))
        {
            Seek(row, distribution, 1);
        }

        return _window.Values[_cursor++];
    }

    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> Next(int row, UnivariateDistribution distribution, int count)
    {
        // Most often a scenario asks for its first few values, and they follow those of the scenario before it.
        Window window = _window;
        int start = _end, end = start + FirstWidth;
        if (row != _row + 1 || row > _lastRow || (uint)count > FirstWidth || window.Tier != 0 || end > window.Lead + window.To
            || _positions[row] != 0 || !ReferenceEquals(distribution, window.Distribution))
        {
            return SeekAndLend(row, distribution, count);
        }

        _positions[row - 1] = _cursor + _offset;
        (_row, _cursor, _end, _offset, _copied) = (row, start + count, end, -start, 0);
        (window.LastScenario, window.IsLent) = (window.LastScenario + 1, true);
        return window.Values.AsSpan(start, count);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Fill(int row, UnivariateDistribution distribution, Span<double> destination)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        while (!destination.IsEmpty)
        {
            Seek(row, distribution, destination.Length);
            int count = Math.Min(_end - _cursor, destination.Length);
            _window.Values.AsSpan(_cursor, count).CopyTo(destination);
            destination = destination[count..];
            _cursor += count;
        }
    }

    public RandomStream Child(int row, long index) => new(_bench.Source.ChildOf(_bench.First + Math.Min(row, _lastRow), index));

    [MethodImpl(AggressiveInlining)]
    private static int WindowBits(long tier) => tier == 0 ? FirstWindowBits : LastWidthBits;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private ReadOnlySpan<double> SeekAndLend(int row, UnivariateDistribution distribution, int count)
    {
        Seek(row, distribution, Math.Max(count, 1));

        // A window of the last shelf cannot be lent, since this scenario's next tier will overwrite it.
        if ((uint)count > (uint)(_end - _cursor) || _window.Tier >= LastShelf)
        {
            return Copy(row, distribution, count);
        }

        _window.IsLent = true;
        return _window.Values.AsSpan((_cursor += count) - count, count);
    }

    private Span<double> Copy(int row, UnivariateDistribution distribution, int count)
    {
        if (Require.Between(count, 0, int.MaxValue) > MostHeld - _copied)
        {
            throw new InvalidOperationException(
                $"A scenario can hold at most {MostHeld} values of its own stream at once; reuse one buffer with Fill.");
        }

        // The spans that were given out keep the old array alive.
        _copies = _copied + count <= _copies.Length
            ? _copies
            : new double[BitOperations.RoundUpToPowerOf2((uint)(_copied + count))];
        Span<double> copy = _copies.AsSpan(_copied, count);
        _copied += count;
        Fill(row, distribution, copy);
        return copy;
    }

    /// <summary>Points the cursor at a scenario's next value, with at least that one ready.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Seek(int row, UnivariateDistribution distribution, int wanted)
    {
        _positions[_row] = _cursor + _offset;
        long position = _positions[row], tier = 0;
        int bits = FirstWidthBits, shelf = 0;
        if (position >= FirstWidth)
        {
            int reach = BitOperations.Log2((ulong)position);
            (bits, shelf) = (Math.Min(reach, LastWidthBits), Math.Min(reach + 1 - FirstWidthBits, LastShelf));
            tier = shelf + Math.Max((position >> LastWidthBits) - 1, 0);
        }

        // The copies that pad a batch repeat its last scenario.
        ulong scenario = _first + (ulong)Math.Min(row, _lastRow), block = scenario >> (WindowBits(tier) - bits);
        int rowStart = (int)(scenario << bits) & ((1 << WindowBits(tier)) - 1), rowEnd = rowStart + (1 << bits);
        int cell = rowStart + ((int)position & ((1 << bits) - 1));
        Window window = Find(shelf, distribution);
        if (window.Block != block || window.Tier != tier || cell < window.From || cell >= window.To)
        {
            // A distribution seen for the first time may be made anew for each value, so it draws no more than was asked
            // for.
            int end = window.Tier < 0 || !distribution.CanDrawAhead ? cell + Math.Min(wanted, rowEnd - cell)
                : scenario - window.LastScenario is > 0 and <= LongestGap ? 1 << WindowBits(tier)
                : rowEnd;
            Refill(window, scenario, tier, bits, cell, end);
        }

        _copied = row == _row ? _copied : 0;
        (window.LastScenario, _row, _offset) = (scenario, row, position - cell - window.Lead);
        (_cursor, _end) = (window.Lead + cell, window.Lead + Math.Min(window.To, rowEnd));
        if (_window != window)
        {
            _window = window;
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Refill(Window window, ulong scenario, long tier, int bits, int from, int to)
    {
        _bench.Stop.ThrowIfCancellationRequested();
        if (tier > MostTiers)
        {
            throw new InvalidOperationException("A scenario can take about 1e12 values from its own stream, and no more.");
        }

        // Nothing may be read from the window if the distribution throws.
        (window.To, _end) = (0, _cursor);
        ulong first = (((scenario & ((1UL << Cells.StretchBits) - 1)) << bits) & (~0UL << WindowBits(tier))) + (ulong)from;
        int stretch = (int)(scenario >> Cells.StretchBits);
        Draws cells = new Draws(_key!, 0, 0).Part((int)tier).Cells(1 << bits, stretch, first, to - from);
        window.Distribution!.Draw(cells, window.Values.AsSpan(window.Lead + from, to - from));
        (window.Tier, window.Block, window.From, window.To) = (tier, scenario >> (WindowBits(tier) - bits), from, to);
    }

    [MethodImpl(AggressiveInlining)]
    private Window Find(int shelf, UnivariateDistribution distribution)
    {
        for (int i = shelf * WindowsPerShelf; i < (shelf + 1) * WindowsPerShelf; i++)
        {
            if (_windows[i] is { } window && ReferenceEquals(window.Distribution, distribution))
            {
                return window;
            }
        }

        return Replace(shelf, distribution);
    }

    private Window Replace(int shelf, UnivariateDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Span<Window?> windows = _windows.AsSpan(shelf * WindowsPerShelf, WindowsPerShelf);
        int free = windows.IndexOf((Window?)null);
        ref Window? window = ref windows[free >= 0 ? free : _nextVictim++ & (WindowsPerShelf - 1)];

        // The model may still hold a span of a window that this very scenario has used.
        bool isHeld = window is { IsLent: true } && window.LastScenario == _first + (ulong)Math.Min(_row, _lastRow);
        window = window is null || isHeld ? new Window(1 << WindowBits(shelf)) : window;
        (window.Distribution, window.Tier, window.IsLent) = (distribution, -1, false);
        return window;
    }

    /// <summary>Some values of one distribution, from the cells of one block of one tier.</summary>
    private sealed class Window
    {
        public readonly double[] Values = [];

        /// <summary>Where in <see cref="Values"/> the block's first cell is.</summary>
        public readonly int Lead;

        public UnivariateDistribution? Distribution;
        public long Tier;
        public ulong Block, LastScenario;
        public int From, To;
        public bool IsLent;

        public Window(int length) => Lead = Workbench.Aligned(ref Values, length).Offset;
    }
}
