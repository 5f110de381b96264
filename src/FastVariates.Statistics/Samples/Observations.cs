namespace FastVariates.Statistics;

/// <summary>A sample of finite values in the order observed, with its moments and quantiles.</summary>
public sealed class Observations
{
    private readonly ReadOnlyMemory<double> _values;
    private readonly double[] _sorted;
    private readonly Lazy<Grades> _grades;

    /// <summary>Sorts and summarises a sample.</summary>
    /// <param name="values">At least two finite values. They are not copied, and must not change afterwards.</param>
    /// <exception cref="ArgumentException">There are fewer than two values, or one is NaN or infinite.</exception>
    public Observations(ReadOnlyMemory<double> values)
        : this(values, sorted: null)
    {
    }

    private Observations(ReadOnlyMemory<double> values, double[]? sorted)
    {
        ReadOnlySpan<double> span = values.Span;
        if (span.Length < 2)
        {
            throw new ArgumentException($"A sample needs at least 2 values, but has {span.Length}.", nameof(values));
        }

        for (int i = 0; i < span.Length; i++)
        {
            if (!double.IsFinite(span[i]))
            {
                throw new ArgumentException($"Every value must be finite, but values[{i}] is {span[i]}.", nameof(values));
            }
        }

        _values = values;
        _sorted = sorted ??= SortedCopy.Of(span);
        Moments = SampleMoments.Of(sorted);
        Ties = Ties.In(sorted);
        _grades = new Lazy<Grades>(() => new Grades(Values, sorted));
    }

    /// <summary>
    /// Whether the order of the values means nothing, as when they were sorted or counted. <see cref="SampleCheck"/> then
    /// leaves out the tests of independence, and gives the same result for any order.
    /// </summary>
    public bool IsUnordered { get; init; }

    /// <summary>
    /// The step to which the values were rounded: 0.5 if 3 stands for anything from 2.75 to 3.25, and 0 if they are exact.
    /// With null, the default, the step is detected from the values.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The step is negative or not finite.</exception>
    public double? RoundingStep
    {
        get;
        init => field = value is null or (>= 0 and < double.PositiveInfinity)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "The rounding step must be finite, and 0 or more.");
    }

    /// <summary>The values in the order observed.</summary>
    public ReadOnlySpan<double> Values => _values.Span;

    /// <summary>The values in ascending order.</summary>
    public ReadOnlySpan<double> Sorted => _sorted;

    /// <summary>The number of values.</summary>
    public int Count => _sorted.Length;

    /// <summary>The arithmetic mean.</summary>
    public double Mean => Moments.Mean;

    /// <summary>The unbiased variance, with divisor n − 1.</summary>
    public double Variance => StandardDeviation * StandardDeviation;

    /// <summary>The square root of <see cref="Variance"/>.</summary>
    public double StandardDeviation => Moments.StandardDeviation;

    /// <summary>The moment skewness m₃ / m₂^1.5; NaN for constant data.</summary>
    public double Skewness => Moments.Skewness;

    /// <summary>The moment excess kurtosis m₄ / m₂² − 3; NaN for constant data.</summary>
    public double ExcessKurtosis => Moments.ExcessKurtosis;

    /// <summary>The smallest value.</summary>
    public double Minimum => _sorted[0];

    /// <summary>The quantile at 0.25.</summary>
    public double LowerQuartile => Quantile(0.25);

    /// <summary>The quantile at 0.5.</summary>
    public double Median => Quantile(0.5);

    /// <summary>The quantile at 0.75.</summary>
    public double UpperQuartile => Quantile(0.75);

    /// <summary>The largest value.</summary>
    public double Maximum => _sorted[^1];

    internal SampleMoments Moments { get; }

    internal Ties Ties { get; }

    internal Grades Grades => _grades.Value;

    internal bool IsConstant => Minimum == Maximum;

    /// <summary>The quantile by linear interpolation between order statistics, the default of R and NumPy.</summary>
    /// <param name="p">The share of the sample below, from 0 to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> is not in [0, 1].</exception>
    public double Quantile(double p)
    {
        if (p is not (>= 0 and <= 1))
        {
            throw new ArgumentOutOfRangeException(nameof(p), p, "p must be a probability, from 0 to 1.");
        }

        double position = p * (Count - 1);
        int below = Math.Min((int)position, Count - 2);
        double low = _sorted[below], high = _sorted[below + 1];
        return Math.Clamp(double.Lerp(low, high, position - below), low, high);
    }

    /// <summary>The autocorrelations at lags 1 to <paramref name="lags"/>; NaN for constant data.</summary>
    /// <param name="lags">The largest lag, from 1 to one less than the count.</param>
    /// <param name="ofRanks">
    /// Whether to correlate the ranks, which heavy tails do not disturb. Past 4,096 values, neighbouring ranks are
    /// grouped into that many classes.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="lags"/> is out of range.</exception>
    public double[] Autocorrelations(int lags, bool ofRanks = false)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(lags, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(lags, Count);
        if (ofRanks)
        {
            Grades ranks = Grades;
            return Autocorrelation.Of(Count, lags, ranks.CopyScores);
        }

        return Autocorrelation.Of(Count, lags, (start, destination) =>
        {
            ReadOnlySpan<double> source = Values[start..];
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = Moments.Centre(source[i]);
            }
        });
    }

    /// <summary>A sample whose order does not matter. It is sorted where it lies, which saves a copy.</summary>
    internal static Observations Unordered(double[] values)
    {
        Array.Sort(values);
        return new Observations(values, values);
    }

    /// <summary>How many values are at most x.</summary>
    internal int CountUpTo(double x) => Bisection.CountUpTo(_sorted, x);

    /// <summary>
    /// Random numbers for one purpose, seeded by the sample itself: the same data always gets the same answer, and
    /// no seed that a user picks can coincide with this one.
    /// </summary>
    internal RandomStream Noise(NoisePurpose purpose)
    {
        ulong hash = (ulong)Count;
        ReadOnlySpan<double> span = IsUnordered || purpose == NoisePurpose.Resample ? Sorted : Values;
        for (int i = 0; i < span.Length; i += 1 + (span.Length / 4096))
        {
            hash = ulong.RotateLeft((hash ^ BitConverter.DoubleToUInt64Bits(span[i] + 0.0)) * 0x9E3779B97F4A7C15, 29);
        }

        return new RandomStream((long)hash, (long)purpose);
    }
}

/// <summary>The independent uses of random numbers in testing a sample.</summary>
internal enum NoisePurpose
{
    SpreadRounding,
    BreakTies,
    DrawReference,
    Resample,
}
