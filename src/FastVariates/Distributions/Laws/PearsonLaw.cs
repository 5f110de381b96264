using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// A law whose log density has a slope that is a line over a parabola, as in Pearson's system. Its quantile function then
/// obeys a differential equation, which gives a Taylor series about any point (Steinbrecher and Shaw's quantile mechanics).
/// </summary>
/// <remarks>
/// Each octave of each tail is cut into cells. The first quantile in a cell searches for the one at its centre, and keeps
/// the series there. A cell depends only on the law, so no result depends on what was asked before.
/// </remarks>
internal abstract class PearsonLaw(Interval support) : DensityLaw(support)
{
    // With 8 cells to an octave, a term is about a sixteenth of the one before.
    private const int CellBits = 3, Terms = 16, Octaves = 56;
    private const int Shift = 52 - CellBits, CellsPerTail = Octaves << CellBits;

    // Series for tails below 2^-20 are not kept, because fills ask for those quantiles and must not allocate.
    private const int KeptCellsPerTail = 19 << CellBits;
    private const long CellOfHalf = 0x3FE0000000000000 >> Shift;

    // Threads may race, which only works a cell out twice. An empty series marks a cell where it does not converge.
    private double[]?[]? _cells;

    /// <summary>The slope of the log density at x + unit × w, with respect to w.</summary>
    protected abstract Slope SlopeAt(double x, double unit);

    protected override double Invert(double tail)
    {
        double size = Math.Abs(tail);
        long cell = BitConverter.DoubleToInt64Bits(size) >> Shift, depth = CellOfHalf - 1 - cell;
        if (depth is < 0 or >= CellsPerTail)
        {
            return base.Invert(tail);
        }

        double centre = Math.CopySign(BitConverter.Int64BitsToDouble((cell << Shift) | (1L << (Shift - 1))), tail);
        if (depth < KeptCellsPerTail && _cells?[Slot(depth, tail)] is { } kept)
        {
            return Sum(kept, centre, tail);
        }

        return InvertInNewCell(depth, centre, tail);
    }

    private static long Slot(long depth, double tail) => (2 * depth) + (tail < 0 ? 1 : 0);

    private double InvertInNewCell(long depth, double centre, double tail)
    {
        ReadOnlySpan<double> series = SeriesAt(centre, stackalloc double[Terms]);
        if (depth < KeptCellsPerTail)
        {
            (_cells ??= new double[2 * KeptCellsPerTail][])[Slot(depth, tail)] = series.ToArray();
        }

        return Sum(series, centre, tail);
    }

    [MethodImpl(AggressiveInlining)]
    private double Sum(ReadOnlySpan<double> series, double centre, double tail)
    {
        if (series.IsEmpty)
        {
            return base.Invert(tail);
        }

        // Two chains halve the latency. The first term comes last, so that it is rounded once.
        double t = (tail - centre) / Math.Abs(centre), square = t * t, odd = series[Terms - 1], even = 0;
        for (int k = Terms - 2; k > 0; k -= 2)
        {
            (odd, even) = ((odd * square) + series[k - 1], (even * square) + series[k]);
        }

        return series[0] + (t * (odd + (t * even)));
    }

    /// <summary>The series of the quantile in t, the change of the signed tail over its size at the centre.</summary>
    private Span<double> SeriesAt(double centre, Span<double> series)
    {
        // Measured in this unit, the quantile w has w(0) = 0 and w′(0) = 1, and w″ = −slope(w) w′².
        double x = base.Invert(centre), unit = Exp(Log(Math.Abs(centre)) - LogDensity(x));
        Slope slope = SlopeAt(x, unit);
        Span<double> w = stackalloc double[Terms], first = stackalloc double[Terms], second = stackalloc double[Terms];
        Span<double> firstSquared = stackalloc double[Terms], parabola = stackalloc double[Terms];
        (w[0], w[1], first[0]) = (0, 1, 1);
        for (int k = 0; k + 2 < Terms; k++)
        {
            firstSquared[k] = Product(first, first, 0, k);
            parabola[k] = (slope.BelowLinear * w[k]) + (slope.BelowSquare * Product(w, w, 1, k));
            second[k] = -(slope.Constant * firstSquared[k]) - (slope.Linear * Product(w, firstSquared, 1, k))
                - Product(parabola, second, 1, k);
            first[k + 1] = second[k] / (k + 1);
            w[k + 2] = first[k + 1] / (k + 2);
        }

        const double LastPower = 1.0 / (1L << ((CellBits + 1) * (Terms - 1)));
        double lastTerms = unit * LastPower * (Math.Abs(w[^1]) + Math.Abs(w[^2]));
        if (!(lastTerms < 1e-17 * Math.Abs(x) && unit > 1e-280 && unit < 1e280))
        {
            return [];
        }

        for (int k = 0; k < Terms; k++)
        {
            series[k] = k == 0 ? x : unit * w[k];
        }

        return series;
    }

    /// <summary>Term k of the product of two series, where the terms of the first start at an index.</summary>
    private static double Product(ReadOnlySpan<double> x, ReadOnlySpan<double> y, int start, int k)
    {
        double sum = 0;
        for (int j = start; j <= k; j++)
        {
            sum += x[j] * y[k - j];
        }

        return sum;
    }

    /// <summary>(Constant + Linear w) / (1 + BelowLinear w + BelowSquare w²).</summary>
    protected readonly record struct Slope(double Constant, double Linear, double BelowLinear, double BelowSquare);
}
