using FastVariates.Estimation;

namespace FastVariates;

/// <summary>The mean of a Monte Carlo run, with its error. Equal estimates have the same bits.</summary>
public sealed record Estimate
{
    private const double HighestLevel = 0.999999999;

    // These are the moments of the run's independent units, which are its draws, antithetic pairs or replicates.
    private readonly Moments _moments;
    private readonly double _scale;
    private readonly bool _countsHits;

    internal Estimate(Moments units, double scale, bool countsHits, long count, string? warning) =>
        (_moments, _scale, _countsHits, Count, Warning) = (units, scale, countsHits, count, warning);

    /// <summary>The number of draws or scenarios.</summary>
    public long Count { get; }

    /// <summary>
    /// The estimate of the expectation, integral, probability or volume. NaN for a shard without draws.
    /// </summary>
    public double Mean => Count > 0 ? _scale * _moments.Mean : double.NaN;

    /// <summary>The sample variance of one draw's contribution, with divisor count − 1. NaN below two draws.</summary>
    /// <remarks>
    /// In a quasi-random run the draws are not independent, and it is defined as the count times the squared standard error.
    /// </remarks>
    public double Variance => _scale * _moments.Variance * _scale * ((double)Count / _moments.Count);

    /// <summary>
    /// The estimated standard deviation of <see cref="Mean"/>. It is NaN with fewer than two draws, antithetic pairs or
    /// replicates.
    /// </summary>
    public double StandardError => _scale * Math.Sqrt(_moments.Variance / _moments.Count);

    /// <summary>A sentence on why the error may be wrong or needlessly large, or null if no reason is known.</summary>
    public string? Warning { get; }

    /// <summary>The degrees of freedom of the standard error.</summary>
    internal long Degrees => _moments.Count - 1;

    /// <summary>
    /// Student's confidence interval around the mean. A probability or a volume from random draws gets Wilson's score
    /// interval, which also holds with few hits or none.
    /// </summary>
    /// <param name="level">The share of runs whose interval should hold the truth: above 0, at most 0.999999999.</param>
    /// <returns>The interval, which is unbounded if there are too few draws to tell.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The level is out of range.</exception>
    public Interval ConfidenceInterval(double level = 0.95)
    {
        RequireLevel(level);
        if (_countsHits && Count > 0)
        {
            double z = StudentQuantile.OfNormal(level), weight = z * z / Count, p = Math.Clamp(_moments.Mean, 0, 1);
            double upper = p + (weight / 2) + Math.Sqrt(weight * ((p * (1 - p)) + (weight / 4)));

            // The bounds are the roots of a quadratic; their product gives the lower one without cancellation.
            return new Interval(
                p > 0 ? _scale * p * p / upper : 0, p < 1 ? _scale * Math.Min(upper / (1 + weight), 1) : _scale);
        }

        if (Degrees < 1)
        {
            return Interval.Reals;
        }

        double reach = StudentQuantile.Of(level, Degrees) * StandardError;
        return new Interval(Mean - reach, Mean + reach);
    }

    /// <summary>The mean, the standard error and the count, for people to read.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{Mean} (standard error {StandardError:G3}, count {Count:N0})");

    /// <summary>An estimate with Student's interval. Without a degree of freedom, it has no error.</summary>
    internal static Estimate Of(double mean, double squaredError, long degrees, long count, string? warning)
    {
        long units = Math.Max(degrees, 0) + 1;
        return new Estimate(
            new Moments(units, mean, Math.Max(squaredError, 0) * units * (units - 1)), 1, false, count, warning);
    }

    internal static void RequireLevel(double level)
    {
        if (level is not (> 0 and <= HighestLevel))
        {
            throw Require.Refusal(nameof(level), level, $"above 0 and at most {HighestLevel}");
        }
    }
}
