namespace FastVariates.Estimation;

/// <summary>The distribution of an output as its bins show it, and the errors of what is read from it.</summary>
/// <remarks>
/// Weights need not add up to the count, and they are reliable only in the tail that the model samples often. So with
/// weights, the upper half of the distribution is measured from the top down, and the lower half from the bottom up.
/// </remarks>
internal sealed class BinnedLaw
{
    private readonly BinFormat _format;
    private readonly Bins _bins;
    private readonly Segment[] _segments;

    // The mass at or below the upper end of each segment, as measured from either side.
    private readonly double[] _fromBelow, _fromAbove;

    public BinnedLaw(Bins bins)
    {
        (_format, _bins, _segments, Count) = (bins.Format, bins, Segments.Of(bins), bins.Sizes.Sum());
        (_fromBelow, _fromAbove) = (new double[_segments.Length], new double[_segments.Length]);
        double below = 0, above = 0;
        for (int i = 0; i < _segments.Length; i++)
        {
            _fromBelow[i] = below += _segments[i].Mass;
            _fromAbove[^(i + 1)] = Count - above;
            above += _segments[^(i + 1)].Mass;
        }

        Range = _segments is [] ? new Interval(double.NaN, double.NaN) : new Interval(_segments[0].Low, _segments[^1].High);
    }

    public long Count { get; }

    public Interval Range { get; }

    /// <summary>The mass of all the values, which is the count unless there are weights.</summary>
    public double Mass => _fromBelow is [.., double all] ? all : 0;

    public bool HasWeights => _format.HasWeights;

    /// <summary>Whether the values are plain independent draws, so that a count of them is binomial.</summary>
    public bool IsPlain => _format is { HasWeights: false, Groups: 1 };

    /// <summary>The least value with at least so much mass at or below it, and the error that binning leaves in it.</summary>
    /// <param name="rank">The mass, which is a whole number unless there are weights.</param>
    /// <param name="isUpper">Whether to measure from above.</param>
    public (double Value, double Error) AtRank(double rank, bool isUpper)
    {
        if (_segments is [])
        {
            return (double.NaN, double.NaN);
        }

        double[] masses = isUpper ? _fromAbove : _fromBelow;
        int i = Math.Min(FirstWhere(j => masses[j] >= rank), _segments.Length - 1);
        (double low, double high, double mass, _, _, double error) = _segments[i];
        double unit = HasWeights ? 0 : 1, share = Math.Clamp((masses[i] - rank + unit) / (mass + unit), 0, 1);
        double value = Math.Max(high - (share * (high - low)), low);
        return (double.IsInteger(low) && double.IsInteger(high) ? Math.Round(value) : value, error);
    }

    /// <summary>The share of the mass between two values. It includes the lower one, and the upper one if asked to.</summary>
    public double Between(double low, double high, bool orAtHigh)
    {
        double mass = 0;
        for (int i = FirstWhere(j => _segments[j].High >= low); i < _segments.Length && _segments[i].Low <= high; i++)
        {
            mass += _segments[i].Mass * (_segments[i].ShareAbove(low, orAt: true) - _segments[i].ShareAbove(high, !orAtHigh));
        }

        return mass / Count;
    }

    /// <summary>
    /// The probability of a value above <paramref name="x"/>, or below it. It includes x itself if <paramref name="orAt"/>.
    /// </summary>
    public Estimate Beyond(double x, bool isUpper, bool orAt) => Average(x, isUpper, segment =>
    {
        double share = isUpper ? segment.ShareAbove(x, orAt) : 1 - segment.ShareAbove(x, !orAt);
        return (share, share);
    });

    /// <summary>The mean of max(value − x, 0).</summary>
    public Estimate Excess(double x) => Average(x, isUpper: true, segment => segment.Excess(x));

    /// <summary>The error that binning may leave in <see cref="Beyond"/>.</summary>
    public double BinningErrorOfBeyond(double x) =>
        Above(x) is [Segment first, ..] && first.Low < x ? first.StrayMass / Count : 0;

    /// <summary>The error that binning may leave in <see cref="Excess"/>.</summary>
    public double BinningErrorOfExcess(double x)
    {
        double error = 0;
        foreach (Segment segment in Above(x))
        {
            error = Reducer.Hypotenuse(error, segment.StrayMass / Count * (segment.High - Math.Max(segment.Low, x)) / 2);
        }

        return error;
    }

    private ReadOnlySpan<Segment> Above(double x) => _segments.AsSpan(FirstWhere(i => _segments[i].High > x));

    /// <summary>
    /// Estimates the mean of a function that is 0 on one side of x, given the function's mean and mean square on each
    /// segment.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private Estimate Average(double x, bool isUpper, Func<Segment, (double Mean, double Square)> of)
    {
        var sums = new double[_format.Groups];
        double squares = 0;
        System.Range reached = isUpper ? FirstWhere(i => _segments[i].High >= x).. : ..FirstWhere(i => _segments[i].Low > x);
        foreach (Segment segment in _segments.AsSpan(reached))
        {
            Span<long> cell = _format.Cell(_bins[segment.Bin], segment.Cell);
            (double value, double square) = of(segment);
            squares += square * _format.Tally(cell, _format.Tallies - 1);
            for (int group = 0; group < sums.Length; group++)
            {
                sums[group] += value * _format.Tally(cell, group);
            }
        }

        double n = Count, mean = sums.Sum() / n;
        if (_format.Groups == 1)
        {
            return Estimate.Of(mean, (squares - (mean * sums[0])) / (n - 1) / n, Count - 1, Count, null);
        }

        int groups = _bins.Sizes.Count(size => size > 0);
        double between = sums.Zip(_bins.Sizes, (sum, size) => (sum - (size * mean)) / n).Sum(gap => gap * gap);
        return Estimate.Of(mean, between * groups / (groups - 1), groups - 1, Count, null);
    }

    /// <summary>The first segment that meets a condition which all later ones meet too, or the count of segments.</summary>
    private int FirstWhere(Func<int, bool> holds) =>
        (int)Bisection.FirstWhole(guess: 0, 0, _segments.Length, holds, (test, i) => test((int)i));
}
