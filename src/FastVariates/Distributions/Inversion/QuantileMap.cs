namespace FastVariates;

/// <summary>
/// A law's quantile function in vectorised form, for inverted draws, points and copulas. It is the law's closed form if
/// that is quick, and otherwise a table whose error is <see cref="PieceFitter.Tolerance"/> of the smaller tail.
/// </summary>
internal sealed class QuantileMap
{
    /// <summary>The table ends at this tail. The two values in a million that lie beyond come from the law itself.</summary>
    private const double LeastTabled = 1.0 / (1 << 20);

    private readonly ProbabilityLaw _law;
    private readonly PieceTable? _table;
    private readonly Confined _support;

    public QuantileMap(ProbabilityLaw law)
    {
        _law = law;
        _support = new Confined(new Interval(law.Minimum, law.Maximum));
        _table = law.HasQuickQuantile ? null : Tabulate(law);
    }

    /// <summary>
    /// Writes the finite quantile of each smaller <see cref="SignedTail"/>. The destination may be the input.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Map(ReadOnlySpan<double> tails, Span<double> destination)
    {
        if (_table is null)
        {
            _law.QuantilesAt(tails, destination);
        }
        else
        {
            _table.Evaluate(tails, destination);
        }

        Pass.Map(_support, destination, destination);
    }

    /// <summary>Draws each value as the quantile of its position's open uniform.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws draws, Span<double> destination)
    {
        draws.Read(default(UniformTail), destination);
        Map(destination, destination);
    }

    private static PieceTable Tabulate(ProbabilityLaw law)
    {
        var fitter = new PieceFitter(law);
        double least = fitter.ValueAt(LeastTabled), median = fitter.ValueAt(0.5), most = fitter.ValueAt(-LeastTabled);
        double start = fitter.TailOf(fitter.Before(least), upper: false), first = fitter.TailOf(least, upper: false);

        // Each half of the table is fitted on its own. A single point with mass may straddle the end of a half, so each end
        // gets a constant piece.
        List<Piece> pieces = [new(0, start, double.NegativeInfinity, least), new(Math.Min(start, first), first, least, least)];
        double end = fitter.Cover(LeastTabled, 0.5, pieces);
        pieces.Add(new Piece(end, 0.5, median, median));
        int firstUpper = pieces.Count;
        pieces.Add(new Piece(-1, -0.5, median, median));
        end = fitter.Cover(-0.5, -LeastTabled, pieces);
        pieces.Add(new Piece(end, 0, most, most == double.MaxValue ? most : double.PositiveInfinity));
        return new PieceTable(pieces, firstUpper, fitter.Lattice, tail => Settled(law, tail));
    }

    /// <summary>
    /// The quantile, moved to the first double that reaches the tail. A search may end an ulp off, and so out of order.
    /// </summary>
    private static double Settled(ProbabilityLaw law, double tail)
    {
        double x = law.QuantileAt(tail);
        for (int step = 0; step < 4 && law is DensityLaw && x > law.Minimum && x < law.Maximum; step++)
        {
            x = !law.TailsAt(x).Reaches(tail) ? Math.BitIncrement(x)
                : law.TailsAt(Math.BitDecrement(x)).Reaches(tail) ? Math.BitDecrement(x)
                : x;
        }

        return x;
    }
}
