using FastVariates.Estimation;

namespace FastVariates;

/// <summary>What a simulation found about one output.</summary>
/// <remarks>
/// Ranges, quantiles, exceedances and histograms need an output that was declared with
/// <see cref="SimulationOutput.HasDistribution"/>.
/// </remarks>
public sealed class OutputResult
{
    // An exceedance without Wilson's interval gets a warning if it is less precise than one from this many hits.
    private const double FewHits = 10;

    private readonly Lazy<BinnedLaw>? _law;

    internal OutputResult(string name, Estimate mean, Bins? bins) =>
        (Name, Mean, _law) = (name, mean, bins is null ? null : new Lazy<BinnedLaw>(() => new BinnedLaw(bins)));

    /// <summary>The output's name.</summary>
    public string Name { get; }

    /// <summary>The output's mean. With weights it is the mean of weight × value.</summary>
    public Estimate Mean { get; }

    /// <summary>Whether the output's distribution was kept.</summary>
    public bool HasDistribution => _law is not null;

    /// <summary>The least and the greatest value of any scenario. Scenarios of weight 0 are left out.</summary>
    /// <exception cref="InvalidOperationException">The distribution was not kept.</exception>
    public Interval Range => Law.Range;

    private BinnedLaw Law => _law?.Value ?? throw new InvalidOperationException(
        $"The output '{Name}' has only a mean; declare it with {nameof(HasDistribution)} = true to keep its distribution.");

    /// <summary>A quantile, such as a value at risk, and the expected shortfall beyond it.</summary>
    /// <param name="probability">Above 0 and below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The probability is out of range.</exception>
    /// <exception cref="InvalidOperationException">The distribution was not kept.</exception>
    public QuantileEstimate Quantile(double probability) => probability is > 0 and < 1
        ? new QuantileEstimate(Law, probability)
        : throw Require.Refusal(nameof(probability), probability, $"above 0 and below 1");

    /// <summary>The probability of a value above a threshold.</summary>
    /// <param name="threshold">Any number. A value equal to it does not count.</param>
    /// <exception cref="ArgumentOutOfRangeException">The threshold is NaN.</exception>
    /// <exception cref="InvalidOperationException">The distribution was not kept.</exception>
    public Estimate Exceedance(double threshold)
    {
        Require.Between(threshold, double.NegativeInfinity, double.PositiveInfinity);
        Estimate share = Law.Beyond(threshold, isUpper: true, orAt: false);
        (double p, long n, double error) = (share.Mean, share.Count, share.StandardError);
        double binning = Law.BinningErrorOfBeyond(threshold);
        if (Law.IsPlain && !(binning > error / 2))
        {
            return new Estimate(new Moments(n, p, n * p * (1 - p)), 1, countsHits: true, n, null);
        }

        string? warning = error == 0 ? Summary.NothingVaried : p < Math.Sqrt(FewHits) * error ? Summary.FewDecide : null;
        return Estimate.Of(p, (error * error) + (binning * binning), share.Degrees, n, warning);
    }

    /// <summary>
    /// The probability of each bin between neighbouring edges. A bin includes its lower edge, and the last also includes its
    /// upper edge.
    /// </summary>
    /// <param name="edges">Two or more rising numbers. The first and the last may be infinite.</param>
    /// <exception cref="ArgumentException">The edges are too few, or do not rise.</exception>
    /// <exception cref="InvalidOperationException">The distribution was not kept.</exception>
    public double[] Histogram(IEnumerable<double> edges)
    {
        ArgumentNullException.ThrowIfNull(edges);
        double[] all = [.. edges];
        (double Low, double High)[] bins = [.. all.Zip(all.Skip(1))];
        return bins.Length > 0 && bins.All(bin => bin.Low < bin.High)
            ? [.. bins.Select((bin, i) => Law.Between(bin.Low, bin.High, orAtHigh: i == bins.Length - 1))]
            : throw new ArgumentException("The edges must be two or more numbers, each above the one before.", nameof(edges));
    }

    /// <summary>The name and the mean, for people to read.</summary>
    public override string ToString() => $"{Name}: {Mean}";
}
