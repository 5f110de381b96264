namespace FastVariates.Statistics;

/// <summary>
/// The sorted sample mapped through a continuous law's CDF: sorted uniforms, if the law is right. A value that was
/// rounded, underflowed or sits on an atom stands for a whole range of probability, and takes a random place in that
/// range. This keeps the percentiles exactly uniform, so the tests that follow need not know about ties.
/// </summary>
internal sealed class Percentiles
{
    /// <summary>The smallest tail kept, so that an impossible value still has a logarithm.</summary>
    public const double SmallestTail = 1e-300;

    private const int Block = 1 << 16;

    private static readonly ExponentialDistribution Gap = new(1);

    /// <summary>The smaller tail of each value: the lower as it is, the upper negated.</summary>
    private readonly double[] _tails;
    private readonly Law _law;
    private readonly RandomStream _noise;
    private readonly Poles? _poles;
    private readonly bool _spansFewDoubles;
    private readonly double _bottomZone = double.NegativeInfinity;
    private readonly double _topZone = double.PositiveInfinity;

    public Percentiles(Observations sample, Law law)
    {
        _law = law;
        _noise = sample.Noise(NoisePurpose.SpreadRounding);
        _tails = new double[sample.Count];
        double low = law.Quantile(0.001), range = law.UpperQuantile(0.001) - low;
        Resolution = Resolution.Of(sample, range);
        _spansFewDoubles = range < 1e-9 * Math.Abs(low);

        // Floating point is too coarse to follow a law right up to its bound. If the sample gets there, the last
        // stretch counts as one cell.
        if (Touches(sample.Minimum, law.Minimum))
        {
            _bottomZone = Resolution.Cell(Resolution.Record(law.Minimum + ZoneWidth(law.Minimum))).Upper;
        }

        if (Touches(sample.Maximum, law.Maximum))
        {
            _topZone = Resolution.Cell(Resolution.Record(law.Maximum - ZoneWidth(law.Maximum))).Lower;
        }

        _poles = sample.Ties.Repeats > 0 && !_spansFewDoubles ? new Poles(sample, law, Resolution) : null;
        IsSpread = sample.Ties.Repeats > 0 ? IsCoarse(sample.Ties.Mode) : sample.RoundingStep > 0 && IsCoarse(sample.Median);
        if (!IsSpread)
        {
            int lowerCount = sample.CountUpTo(law.Quantile(0.5));
            Parallel.For(0, 1 + (Count / Block), block => PlacePoints(sample.Sorted, block * Block, lowerCount));
        }

        PlaceCells(sample.Sorted);
    }

    public int Count => _tails.Length;

    public Resolution Resolution { get; }

    /// <summary>Whether the values are coarse enough to matter, so that all were spread over their cells.</summary>
    public bool IsSpread { get; }

    /// <summary>The number of values that lie outside the support by more than their rounding.</summary>
    public int Impossible { get; private set; }

    public Tails this[int index] => _tails[index] > 0
        ? new Tails(_tails[index], 1 - _tails[index])
        : new Tails(1 + _tails[index], -_tails[index]);

    private bool Touches(double value, double bound)
    {
        (double lower, double upper) = Resolution.Cell(value);
        double slack = (Resolution.IsSingle ? Math.ScaleB(1, -23) : Math.ScaleB(1, -50)) * Math.Abs(bound);
        return double.IsFinite(bound) && lower - slack <= bound && bound <= upper + slack;
    }

    private double ZoneWidth(double bound)
    {
        double spread = _law.Quantile(0.5) - bound;
        double width = Math.ScaleB(Math.Max(Math.Abs(bound), Math.Abs(spread)), Resolution.IsSingle ? -22 : -43);

        // Short decimals are mistaken for 32-bit floats, and must not be pooled beyond their own cell.
        return Resolution.Step > width ? 0 : Math.Min(width, (_law.Maximum - _law.Minimum) / 4);
    }

    /// <summary>Whether the cell of x could show in the K-S distance, or in the narrower chi-square bins.</summary>
    private bool IsCoarse(double x)
    {
        (double lower, double upper) = Cell(x);
        double visible = Math.Min(0.05, 0.6 * Math.Pow(ChiSquareTest.BinCount(Count), -0.75));
        return (_law.Cdf(upper) - _law.Cdf(lower)) * Math.Sqrt(Count) > visible;
    }

    private (double Lower, double Upper) Cell(double x)
    {
        (double lower, double upper) = Resolution.Cell(x);
        if (x <= _bottomZone && upper >= _law.Minimum)
        {
            return (double.NegativeInfinity, Math.Max(upper, _bottomZone));
        }

        return x > _topZone && lower <= _law.Maximum
            ? (Math.Min(lower, _topZone), double.PositiveInfinity)
            : _poles?.Around(x) ?? (lower, upper);
    }

    /// <summary>Places the ordinary values of one block at their CDF, and leaves the others at zero.</summary>
    private void PlacePoints(ReadOnlySpan<double> sorted, int start, int lowerCount)
    {
        // Each side of the median takes the tail that keeps its digits there.
        int end = start + Math.Min(Block, sorted.Length - start), split = Math.Clamp(lowerCount, start, end);
        _law.Distribution.Cdf(sorted[start..split], _tails.AsSpan(start..split));
        _law.Distribution.Survival(sorted[split..end], _tails.AsSpan(split..end));
        for (int i = start; i < end; i++)
        {
            (double x, double tail) = (sorted[i], _tails[i]);
            bool isOrdinary = x > _bottomZone && x <= _topZone && tail is > 0 and < 1 && _poles?.Around(x) is null;
            _tails[i] = !isOrdinary ? 0 : i < split ? Pack(tail, 1 - tail) : Pack(1 - tail, tail);
        }
    }

    private void PlaceCells(ReadOnlySpan<double> sorted)
    {
        for (int start = 0; start < sorted.Length;)
        {
            if (_tails[start] != 0)
            {
                start++;
                continue;
            }

            double x = sorted[start];
            (double lower, double upper) = Cell(x);
            int end = start + 1;
            while (end < sorted.Length && sorted[end] <= upper && (sorted[end] == x || Cell(sorted[end]).Lower < x))
            {
                end++;
            }

            if (upper < _law.Minimum || lower >= _law.Maximum)
            {
                Impossible += end - start;
            }

            Spread(_tails.AsSpan(start..end), TailsUpTo(lower), TailsUpTo(upper));
            start = end;
        }
    }

    /// <summary>
    /// The tails at a cell's edge. Where a law spans few doubles, it matters that half of the gap above a double
    /// rounds down to it. That half is capped by the gap below, so that an atom on the next double is left whole.
    /// </summary>
    private Tails TailsUpTo(double edge)
    {
        Tails at = _law.TailsAt(edge);
        if (!_spansFewDoubles)
        {
            return at;
        }

        double above = _law.Cdf(Math.BitIncrement(edge)) - at.Lower, below = at.Lower - _law.Cdf(Math.BitDecrement(edge));
        double half = Math.Clamp(above / 2, 0, 4 * Math.Max(0, below));
        return new Tails(at.Lower + half, at.Upper - half);
    }

    /// <summary>Fills a cell with sorted uniforms, as the running shares of exponential gaps.</summary>
    private void Spread(Span<double> cell, Tails from, Tails to)
    {
        _noise.Fill(cell, Gap);
        for (int i = 1; i < cell.Length; i++)
        {
            cell[i] += cell[i - 1];
        }

        double total = cell[^1] + _noise.Next(Gap);
        foreach (ref double place in cell)
        {
            double share = place / total;
            place = Pack(double.Lerp(from.Lower, to.Lower, share), double.Lerp(from.Upper, to.Upper, share));
        }
    }

    private static double Pack(double lower, double upper) =>
        lower <= upper ? Math.Max(lower, SmallestTail) : -Math.Max(upper, SmallestTail);
}
