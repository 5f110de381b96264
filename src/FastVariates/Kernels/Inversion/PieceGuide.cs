namespace FastVariates.Kernels;

/// <summary>
/// Finds the piece that a <see cref="SignedTail"/> falls in, after Chen and Asau (1974). The range of the lower tail u is
/// cut into equal cells. A cell that holds at most one boundary settles the piece, and the rest are left to a search.
/// </summary>
/// <remarks>An entry is the cell's boundary in u, with the number of the piece below it in its low bits.</remarks>
internal sealed class PieceGuide
{
    private const int LeastBits = 9, MostBits = 22;
    private const ulong NumberMask = (1 << 24) - 1;

    // Cells are halved until no more than this share of the draws needs a search.
    private const double SearchedShare = 1.0 / 256;

    // The piece's number moves an entry by less than half of this gap, so a u that is any nearer needs a search.
    private const double LeastSureGap = 1.0 / (1 << 27), NoBoundary = 2;

    private readonly double[] _starts, _entries;
    private readonly int _firstUpper;
    private readonly double _rounder;

    /// <param name="starts">The tail before each piece. They rise within the lower half and then within the upper.</param>
    /// <param name="firstUpper">The number of the first piece of the upper half.</param>
    public PieceGuide(double[] starts, int firstUpper)
    {
        (_starts, _firstUpper) = (starts, firstUpper);
        int bits = LeastBits;
        while (bits < MostBits && (1L << bits) < 64L * starts.Length && CrowdedCells(bits) > SearchedShare * (1 << bits))
        {
            bits++;
        }

        _rounder = Math.ScaleB(1, 52 - bits);
        _entries = new double[(1 << bits) + 1];
        for (int cell = 0, piece = 0; cell < _entries.Length; cell++)
        {
            int below = piece;
            while (piece + 1 < starts.Length && CellOf(piece + 1, bits) == cell)
            {
                piece++;
            }

            ulong boundary = BitConverter.DoubleToUInt64Bits(piece == below ? NoBoundary : Boundary(piece)) & ~NumberMask;
            _entries[cell] = piece - below > 1 || (ulong)piece > NumberMask
                ? NoBoundary
                : BitConverter.UInt64BitsToDouble(boundary | (uint)below);
        }
    }

    /// <summary>Writes the number of each tail's piece as an integer, or 0 where it takes a <see cref="Search"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Locate(ReadOnlySpan<double> tails, Span<double> numbers)
    {
        Pass.Map(new ToCell(_rounder), tails, numbers);
        var step = new ToPiece(_entries, tails[..numbers.Length], numbers);
        Pass.Run<ToPiece, double>(ref step, numbers.Length);
    }

    [MethodImpl(AggressiveOptimization)]
    public int Search(double tail)
    {
        double[] starts = _starts;
        (int piece, int length) = double.IsNegative(tail) ? (_firstUpper, starts.Length - _firstUpper) : (0, _firstUpper);

        // This binary search has no branches, since the processor would mispredict half of them.
        for (; length > 1; length -= length >> 1)
        {
            int half = length >> 1;
            piece += half & -(starts[piece + half] < tail ? 1 : 0);
        }

        return piece;
    }

    private double Boundary(int piece) => piece < _firstUpper ? Math.Min(_starts[piece], 0.5) : Math.Max(1 + _starts[piece], 0.5);

    private int CellOf(int piece, int bits) => (int)Math.Round(Boundary(piece) * (1 << bits));

    private int CrowdedCells(int bits)
    {
        int crowded = 0;
        for (int piece = 1, last = -1, run = 0; piece < _starts.Length; piece++)
        {
            int cell = CellOf(piece, bits);
            (run, last) = (cell == last ? run + 1 : 1, cell);
            crowded += run == 2 ? 1 : 0;
        }

        return crowded;
    }

    private readonly struct ToCell(double rounder) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> => V.Min(V.Max(SignedTail.Lower(tail), 0.0), 1.0) + rounder;
    }

    private readonly ref struct ToPiece(ReadOnlySpan<double> entries, ReadOnlySpan<double> tails, Span<double> cells)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _entries = entries, _tails = tails;
        private readonly Span<double> _cells = cells;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V entry = V.Gather(_entries, _cells, i, uint.MaxValue), lead = entry - SignedTail.Lower(V.Load(_tails, i));
            V.Store(V.AddBits(entry & V.FromBits(NumberMask), lead >>> 63) & (V.Abs(lead) > LeastSureGap), _cells, i);
        }
    }
}
