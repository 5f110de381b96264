namespace FastVariates.Kernels;

/// <summary>
/// A quantile function from its <see cref="Piece"/>s. Each piece is a row of one cache line, which holds its start, its low
/// value and six coefficients, so a vector of values takes one row for each lane and a transposition.
/// </summary>
/// <remarks>
/// A row whose low value is NaN stands for the law's own quantile. Row 0 is such a row, so a tail for which the guide gives
/// 0 also comes out as NaN, and is then searched.
/// </remarks>
internal sealed class PieceTable
{
    private const int RowLength = 8, Batch = 1024;

    // Each piece ends just short of the next one's first value. Rounding then cannot pass that value, and a tie between two
    // counts goes to the lower.
    private const double Shortening = 1 - (1.0 / (1L << 49));

    private readonly PieceGuide _guide;
    private readonly double[] _rows;
    private readonly int _firstRow;
    private readonly bool _isSteps;
    private readonly Lattice? _lattice;
    private readonly Func<double, double> _quantile;
    private readonly Dictionary<int, Interval> _unfitted = [];

    /// <param name="pieces">The lower half and then the upper. The first piece has no shape.</param>
    /// <param name="firstUpper">The number of the first piece of the upper half.</param>
    /// <param name="lattice">If not null, the pieces give its index, to be rounded up.</param>
    /// <param name="quantile">The law's own quantile of a signed tail.</param>
    public unsafe PieceTable(List<Piece> pieces, int firstUpper, Lattice? lattice, Func<double, double> quantile)
    {
        (_lattice, _quantile) = (lattice, quantile);
        _guide = new PieceGuide([.. pieces.Select(piece => piece.Start)], firstUpper);

        // A table of atoms alone needs only their values.
        _isSteps = pieces.TrueForAll(piece => piece.Shape is null);
        _rows = GC.AllocateArray<double>(_isSteps ? pieces.Count : (pieces.Count + 1) * RowLength, pinned: !_isSteps);
        _firstRow = _isSteps ? 0 : (int)(-(nint)Unsafe.AsPointer(ref _rows[0]) & 63) / sizeof(double);
        for (int number = 0; number < pieces.Count; number++)
        {
            Piece piece = pieces[number];
            bool isFitted = number > 0 && (piece.IsConstant || (piece.Shape is not null && TryWriteCurve(piece, Row(number))));
            if (!isFitted)
            {
                _unfitted[number] = new Interval(Point(piece.Low), Point(piece.High));
            }

            Row(number)[0] = !isFitted ? double.NaN : _isSteps ? Point(piece.Low) : piece.Low;
        }
    }

    /// <summary>Writes the quantile of each <see cref="SignedTail"/>. The destination may be the input.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<double> tails, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> numbers = scratch.Take<double>(Batch);
        Span<int> storage = scratch.Take<int>(Batch + 1);
        for (int done = 0; done < destination.Length; done += Batch)
        {
            int count = Math.Min(Batch, destination.Length - done);
            ReadOnlySpan<double> batch = tails.Slice(done, count);
            Span<double> values = destination.Slice(done, count);
            _guide.Locate(batch, numbers[..count]);
            Span<int> left = _isSteps ? LaneList.Of<Steps, double>(new(_rows, numbers, batch, values), count, storage)
                : _lattice is null
                    ? LaneList.Of<Curves<Unrounded>, double>(new(this, default, numbers, batch, values), count, storage)
                : LaneList.Of<Curves<OnLattice>, double>(new(this, new(_lattice.Value), numbers, batch, values), count, storage);
            foreach (int i in left)
            {
                values[i] = Search(values[i]);
            }
        }
    }

    private static bool TryWriteCurve(Piece piece, Span<double> row)
    {
        Sextic shape = piece.Shape!;
        double factor = (piece.High - piece.Low) * Shortening / shape.At(1).Value;
        row[1] = piece.Start;
        for (int power = 1; power <= Sextic.Degree; power++)
        {
            factor /= piece.End - piece.Start;
            row[power + 1] = shape[power] == 0 ? 0 : shape[power] * factor;
            if (!(Math.Abs(row[power + 1]) < double.MaxValue / RowLength))
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(AggressiveInlining)]
    private Span<double> Row(int number) =>
        _isSteps ? _rows.AsSpan(number, 1) : _rows.AsSpan(_firstRow + (number * RowLength), RowLength);

    private double Point(double value) => _lattice?.Point(value) ?? value;

    [MethodImpl(AggressiveOptimization)]
    private double Search(double tail)
    {
        int number = _guide.Search(tail);
        Span<double> row = Row(number);
        if (double.IsNaN(row[0]))
        {
            return Math.Clamp(_quantile(tail), _unfitted[number].Minimum, _unfitted[number].Maximum);
        }

        if (_isSteps)
        {
            return row[0];
        }

        OneLane<double> rise = Rise<OneLane<double>>(tail - row[1], row[2], row[3], row[4], row[5], row[6], row[7]);
        return (_lattice is { } lattice ? new OnLattice(lattice).Apply(row[0], rise) : row[0] + rise).Value;
    }

    [MethodImpl(AggressiveInlining)]
    private static V Rise<V>(V t, V c1, V c2, V c3, V c4, V c5, V c6)
        where V : struct, ILanes<V, double> => t * (c1 + (t * (c2 + (t * (c3 + (t * (c4 + (t * (c5 + (t * c6))))))))));

    /// <summary>Stores the values and flags the NaNs, in whose place it leaves the tails.</summary>
    [MethodImpl(AggressiveInlining)]
    private static uint Finish<V>(V x, V tail, Span<double> values, nuint i)
        where V : struct, ILanes<V, double>
    {
        V isLeft = V.IsNaN(x);
        V.Store(V.Select(isLeft, tail, x), values, i);
        return V.TopBits(isLeft);
    }

    private readonly struct Unrounded : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V low, V rise)
            where V : struct, ILanes<V, double> => low + rise;
    }

    private readonly struct OnLattice(Lattice lattice) : IMap2<double>
    {
        private readonly double _origin = lattice.Origin, _step = lattice.Step;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V low, V rise)
            where V : struct, ILanes<V, double> => _origin + (_step * (low - V.Floor(-rise)));
    }

    private readonly ref struct Steps(
        ReadOnlySpan<double> atoms, ReadOnlySpan<double> numbers, ReadOnlySpan<double> tails, Span<double> values) : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _atoms = atoms, _numbers = numbers, _tails = tails;
        private readonly Span<double> _values = values;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double> =>
                Finish(V.Gather(_atoms, _numbers, i, uint.MaxValue), V.Load(_tails, i), _values, i);
    }

    private readonly ref struct Curves<TSum>(
        PieceTable table, TSum sum, ReadOnlySpan<double> numbers, ReadOnlySpan<double> tails, Span<double> values) : ISieve<double>
        where TSum : struct, IMap2<double>
    {
        private readonly ReadOnlySpan<double> _rows = table._rows.AsSpan(table._firstRow), _tails = tails;
        private readonly ReadOnlySpan<long> _numbers = MemoryMarshal.Cast<double, long>(numbers);
        private readonly Span<double> _values = values;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            Tile<V> columns = default;
            columns.GatherRowsOfEight(_rows, _numbers, i);
            V tail = V.Load(_tails, i);
            V rise = Rise(tail - columns.B, columns.C, columns.D, columns.E, columns.F, columns.G, columns.H);
            return Finish(sum.Apply(columns.A, rise), tail, _values, i);
        }
    }
}
