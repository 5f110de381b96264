using Cell = FastVariates.Kernels.QuantileFitter.Cell;

namespace FastVariates.Kernels;

/// <summary>
/// A quantile function as cubic pieces. Each octave of the tail probability v = min(u, 1 − u) is cut into 2^m equal
/// cells, so the exponent and the top m bits of v name a cell with no search. The far tails, and the few cells that hold
/// a kink or a gap, are NaN in that table and are found by bisection among finer pieces.
/// </summary>
internal sealed class QuantileTable
{
    /// <summary>Tails are followed to a probability of 2^-44, which is under every tolerance.</summary>
    public const int Deepest = 44;

    private const int DirectOctaves = 12, MostCellBits = 10;
    private const double LeastTail = 1.0 / (1L << Deepest);

    // The last cell below the direct octaves is the table's first row, and is NaN.
    private const double BelowDirect = (1 - (1.0 / (1 << 20))) / (2 << DirectOctaves);

    // Cells are halved until no more than this share of the draws needs a search.
    private const double SearchedShare = 1.0 / 256;

    private readonly int _cellBits;
    private readonly Confined _support;

    // Each cell has two neighbouring entries, for the lower half of the law and for the upper.
    private readonly Cubic[] _direct;
    private readonly Pieces[] _searched = new Pieces[2];

    public QuantileTable(ICumulative cumulative, UserFunction source, Interval support, double tolerance)
    {
        _support = new Confined(support);
        QuantileFitter[] fitters = [new(cumulative, source, tolerance, false), new(cumulative, source, tolerance, true)];
        Cell[][] octaves = Array.ConvertAll(fitters, fitter => fitter.Octaves(Deepest));
        Cell[][] cells = Array.ConvertAll(octaves, half => half[^DirectOctaves..]);
        while (_cellBits < MostCellBits && cells.Sum(half => half.Sum(c => c.IsAccurate ? 0 : c.Width)) > SearchedShare)
        {
            cells = [.. cells.Zip(fitters, (half, fitter) => half.SelectMany(fitter.Halves).ToArray())];
            _cellBits++;
        }

        _direct = new Cubic[2 * (cells[0].Length + 1)];
        Array.Fill(_direct, new Cubic(double.NaN, 0, 0, 0));
        for (int half = 0; half < 2; half++)
        {
            List<Cell> fine = [];
            foreach (Cell cell in octaves[half][..^DirectOctaves].Concat(cells[half].Where(cell => !cell.IsAccurate)))
            {
                fitters[half].Refine(cell, fine);
            }

            _searched[half] = new Pieces([.. fine.Select(c => c.Start)], [.. fine.Select(c => (c.Width, c.Cubic))]);
            for (int i = 0; i < cells[half].Length; i++)
            {
                _direct[(2 * (i + 1)) + half] = cells[half][i].IsAccurate ? cells[half][i].Cubic : _direct[0];
            }
        }
    }

    /// <summary>Writes the quantile of each u in [0, 1].</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Evaluate(ReadOnlySpan<double> u, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> rows = scratch.Take<double>(u.Length);
        destination = destination[..u.Length];
        var locate = new Locate(_cellBits, u, rows, destination);
        Pass.Run<Locate, double>(ref locate, u.Length);
        foreach (int i in LaneList.Of<LookUp, double>(new(this, rows, destination), u.Length, scratch.Take<int>(u.Length + 1)))
        {
            destination[i] = _support.Apply<OneLane<double>>(Search(u[i])).Value;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private double Search(double u)
    {
        Pieces pieces = _searched[u > 0.5 ? 1 : 0];
        double v = Math.Max(Tail<OneLane<double>>(u).Value, LeastTail);
        int i = pieces.Starts.AsSpan().BinarySearch(v);
        i = i < 0 ? ~i - 1 : i;
        return pieces.Shapes[i].Cubic.At((v - pieces.Starts[i]) / pieces.Shapes[i].Width);
    }

    // The median itself belongs to the last cell below it.
    [MethodImpl(AggressiveInlining)]
    private static V Tail<V>(V u)
        where V : struct, ILanes<V, double> => V.Min(V.Min(u, 1 - u), 0.5 - (Unit.LeastOpen / 2));

    private sealed record Pieces(double[] Starts, (double Width, Cubic Cubic)[] Shapes);

    private readonly ref struct Locate(int cellBits, ReadOnlySpan<double> u, Span<double> rows, Span<double> fractions)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _u = u;
        private readonly Span<double> _rows = rows, _fractions = fractions;
        private readonly int _shift = 52 - cellBits;
        private readonly ulong _firstCell = BitConverter.DoubleToUInt64Bits(BelowDirect) >> (52 - cellBits);

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V u = V.Load(_u, i), v = V.Max(Tail(u), BelowDirect);
            V cell = V.SubtractBits(v >>> _shift, V.FromBits(_firstCell));
            V.Store((cell << 3) | ((u > 0.5) & V.FromBits(4)), _rows, i);
            V.Store((((v << cellBits) & V.FromBits((1UL << 52) - 1)) | 1.0) - 1.0, _fractions, i);
        }
    }

    private readonly ref struct LookUp(QuantileTable table, ReadOnlySpan<double> rows, Span<double> values) : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _rows = rows, _table = MemoryMarshal.Cast<Cubic, double>(table._direct);
        private readonly Span<double> _values = values;
        private readonly Confined _support = table._support;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V x = Cubic.At(V.Load(_values, i), Column<V>(0, i), Column<V>(1, i), Column<V>(2, i), Column<V>(3, i));
            V.Store(_support.Apply(x), _values, i);
            return V.TopBits(V.IsNaN(x));
        }

        [MethodImpl(AggressiveInlining)]
        private V Column<V>(int column, nuint i)
            where V : struct, ILanes<V, double> => V.Gather(
                MemoryMarshal.CreateReadOnlySpan(
                    ref Unsafe.Add(ref MemoryMarshal.GetReference(_table), column), _table.Length - column),
                _rows, i, uint.MaxValue);
    }
}
