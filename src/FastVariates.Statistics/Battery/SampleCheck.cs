namespace FastVariates.Statistics;

/// <summary>Judges whether a sample looks like independent draws from a distribution.</summary>
public static class SampleCheck
{
    internal const int LeastCount = 8;

    /// <summary>Runs every test of fit and of independence that is valid here, and gives one verdict.</summary>
    /// <param name="sample">
    /// The data, in the order observed unless <see cref="Observations.IsUnordered"/>: at least 8 values, not all equal.
    /// </param>
    /// <param name="distribution">
    /// The hypothesis. Its parameters must not be fitted from the same sample, or a poor fit passes too easily.
    /// <see cref="DistributionFitter"/> gives p-values that allow for fitting.
    /// </param>
    /// <param name="alpha">The chance of rejecting a true sample, over all the tests together.</param>
    /// <exception cref="ArgumentException">
    /// The sample is too small or constant, or <paramref name="alpha"/> is not between 0 and 1. Or the distribution is
    /// discrete, and the sample has a rounding step other than 0 or 1, or the values lie too far past 2^53 for doubles to
    /// tell apart.
    /// </exception>
    public static CheckResult Run(Observations sample, UnivariateDistribution distribution, double alpha = 0.05)
    {
        ArgumentNullException.ThrowIfNull(sample);
        ArgumentNullException.ThrowIfNull(distribution);
        HypothesisTests.Require(alpha is > 0 and < 1, nameof(alpha), alpha, "between 0 and 1");
        if (sample.Count < LeastCount)
        {
            throw new ArgumentException(
                $"There are too few values to test: {sample.Count}, where at least {LeastCount} are needed.");
        }

        HypothesisTests.Varied(sample);
        var hypothesis = Hypothesis.Of(distribution);
        var notes = new List<string>();
        GoodnessOfFit fit = hypothesis.Law switch
        {
            null => GoodnessOfFit.ToDrawnSample(sample, distribution, notes),
            DiscreteLaw law => GoodnessOfFit.ToDiscrete(sample, law),
            Law law => GoodnessOfFit.ToContinuous(sample, law, notes),
        };
        if (fit.Tests.All(test => test.IsSkipped))
        {
            throw new ArgumentException(
                $"There are too few values to test the fit of this distribution: {sample.Count}.");
        }

        var moments = new MomentTests(sample, hypothesis, fit, alpha);
        TestResult mean = moments.Mean(), variance = moments.Variance();
        if (moments.LookFitted)
        {
            notes.Add(
                "The sample's moments match the distribution's unusually well. If the parameters were fitted from " +
                "these values, the p-values of fit are too large: a rejection stands, but a pass says little. " +
                "Use fastvariates fit, whose p-values allow for fitting.");
        }

        string? sorting = sample.IsUnordered ? null : Sortedness.Describe(sample);
        if (sorting is not null)
        {
            notes.Add($"The values are {sorting}. Unless they came that way, the tests of independence say nothing.");
        }

        TestResult[] ofOrder = sample.IsUnordered
            ? Array.ConvertAll(
                [RunsTest.Name, LjungBoxTest.Name, SerialTest.Name],
                name => TestResult.Skip(name, "The values have no order."))
            : [RunsTest.Run(sample), LjungBoxTest.OfRanks(sample), SerialTest.Run(sample)];
        return new CheckResult([.. fit.Tests, mean, variance], ofOrder, notes, alpha) { LooksSorted = sorting is not null };
    }
}
