using System.Collections.Concurrent;

namespace FastVariates.Statistics;

/// <summary>
/// Fits families of distributions to a sample by maximum likelihood, ranks them by Akaike's information criterion (AIC), and
/// tests each fit with a parametric bootstrap. The result depends on the values alone, and not on their order or on the
/// number of threads.
/// </summary>
public sealed class DistributionFitter
{
    private readonly FitFamily[] _families = [.. FitFamilies.All];

    /// <summary>The families to try, by their names in distribution text. By default, all that can be fitted.</summary>
    /// <exception cref="ArgumentException">The list is empty, or names a family that cannot be fitted.</exception>
    public IReadOnlyList<string> Families
    {
        get => [.. _families.Select(family => family.Name)];
        init
        {
            ArgumentNullException.ThrowIfNull(value);
            _families = value.Count > 0
                ? [.. value.Select(FitFamilies.Find).Distinct()]
                : throw new ArgumentException("At least one family is needed.", nameof(value));
        }
    }

    /// <summary>
    /// Whether families of positive values, such as the gamma, also get a fitted location where they can have one. By
    /// default they start at 0.
    /// </summary>
    public bool FitsLocation { get; init; }

    /// <summary>
    /// The most resamples for a p-value, 999 by default. With 0 there are no p-values, and fitting is far faster.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is negative.</exception>
    public int Resamples
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value);
            field = value;
        }
    } = 999;

    /// <summary>Fits every family that suits the sample, on all cores.</summary>
    /// <param name="sample">The values. Their <see cref="Observations.RoundingStep"/> is heeded.</param>
    /// <param name="progress">Gets the share of the families that are done, from 0 to 1, from one thread at a time.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The values are all equal, or one is beyond 1e300 in size.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public FitResult Fit(
        Observations sample, IProgress<double>? progress = null, CancellationToken cancellationToken = default)
    {
        RequireSpread(sample);
        Resolution? rounding = Recording.Of(sample, areCounts: _families.All(family => family.IsDiscrete));
        var cells = Cells.Of(sample.Sorted, rounding);
        string? againstCounts = rounding == Recording.Whole ? null
            : Recording.IsWhole(sample) ? "counts need a resolution of 1"
            : Math.Max(-sample.Minimum, sample.Maximum) >= Recording.LargestWhole ? "the values are too large for counts"
            : "the values are not all whole numbers";

        var outcomes = new (FittedDistribution? Fit, string? Reason)[_families.Length];
        int done = 0, threads = Math.Min(_families.Length, Environment.ProcessorCount);
        Parallel.ForEach(
            Partitioner.Create(Enumerable.Range(0, _families.Length), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { CancellationToken = cancellationToken, MaxDegreeOfParallelism = threads },
            i =>
            {
                FitFamily family = FitsLocation ? _families[i].WithLocation(_families[i]) : _families[i];
                outcomes[i] = family.IsDiscrete && againstCounts is not null
                    ? (null, againstCounts)
                    : FitOne(family, sample, cells, cancellationToken);
                lock (outcomes)
                {
                    progress?.Report((double)++done / outcomes.Length);
                }
            });
        return new FitResult(
            [.. outcomes.Select(outcome => outcome.Fit).OfType<FittedDistribution>().OrderBy(fit => fit.Aic)],
            [.. Families.Zip(outcomes, (name, outcome) => (name, Reason: outcome.Reason!)).Where(one => one.Reason != null)],
            Describe(rounding, sample));
    }

    private static void RequireSpread(Observations sample)
    {
        ArgumentNullException.ThrowIfNull(sample);
        if (sample.IsConstant)
        {
            throw new ArgumentException(
                $"Every value is {Wording.Number(sample.Minimum)}, and with no spread no maximum of the likelihood exists.",
                nameof(sample));
        }

        if (Math.Max(-sample.Minimum, sample.Maximum) > Limits.Most)
        {
            throw new ArgumentException("Values beyond 1e300 in size cannot be fitted; use a larger unit.", nameof(sample));
        }
    }

    private string[] Describe(Resolution? rounding, Observations sample) => rounding switch
    {
        null => [],
        _ when rounding == Recording.Whole => _families.All(family => family.IsDiscrete)
            ? []
            : ["The values are whole numbers, so a continuous family is fitted as if it had been rounded to the nearest one."],
        { } resolution =>
            [$"{Wording.Rounding(resolution, sample)}, so each is fitted as the interval that it stands for."],
    };

    private (FittedDistribution? Fit, string? Reason) FitOne(
        FitFamily family, Observations sample, Cells cells, CancellationToken cancellation)
    {
        if (!FamilyEstimate.TryOf(family, cells, out FamilyEstimate? estimate, out string? reason))
        {
            return (null, reason);
        }

        // The stream depends on the family's name, so its p-value is the same whichever others are tried.
        int index = family.Name.Aggregate(0, (hash, letter) => ((hash * 31) + letter) % 1_000_003);
        RandomStream stream = sample.Noise(NoisePurpose.Resample).Child(index);
        double? pValue = Resamples == 0 ? null : new Bootstrap(cells, estimate, stream).PValue(Resamples, cancellation);
        return (new FittedDistribution(family, estimate, pValue), null);
    }
}
