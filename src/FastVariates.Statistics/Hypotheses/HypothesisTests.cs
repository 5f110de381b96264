namespace FastVariates.Statistics;

/// <summary>
/// Single tests of fit and of independence. Each takes its hypothesis as fixed before the data was seen: parameters
/// fitted from the same sample make the p-values too large. <see cref="SampleCheck"/> runs all that are valid for a
/// distribution and gives one verdict.
/// </summary>
/// <remarks>
/// Where a statistic is undefined, as for constant data, the test throws an <see cref="ArgumentException"/>.
/// </remarks>
public static class HypothesisTests
{
    /// <summary>Student's t test of the mean, with its confidence interval. Skewed data needs a large sample.</summary>
    /// <param name="sample">The data.</param>
    /// <param name="mean">The mean under the hypothesis.</param>
    /// <param name="confidence">The interval's level, between 0 and 1.</param>
    /// <exception cref="ArgumentException">The sample is constant, or an argument is out of range.</exception>
    public static TestResult Mean(Observations sample, double mean, double confidence = 0.95)
    {
        Require(double.IsFinite(mean), nameof(mean), mean, "finite");
        return Applied(MeanTest.Student(Varied(sample), mean, Alpha(confidence)));
    }

    /// <summary>
    /// The chi-square test of the variance, with the limits that the sample variance should keep to. It is valid for
    /// normal data only, however large the sample. <see cref="SampleCheck"/> corrects it for other laws.
    /// </summary>
    /// <param name="sample">The data.</param>
    /// <param name="variance">The variance under the hypothesis.</param>
    /// <param name="confidence">The limits' level, between 0 and 1.</param>
    /// <exception cref="ArgumentException">The sample is constant, or an argument is out of range.</exception>
    public static TestResult NormalVariance(Observations sample, double variance, double confidence = 0.95)
    {
        Require(variance > 0 && double.IsFinite(variance), nameof(variance), variance, "positive and finite");
        return Applied(VarianceTest.Run(Varied(sample), Math.Sqrt(variance), Shape.Normal, Alpha(confidence)));
    }

    /// <summary>
    /// Pearson's chi-square test of fit, on bins chosen from the law so that each expects 5 values or more.
    /// </summary>
    /// <param name="sample">The data.</param>
    /// <param name="law">The law under the hypothesis.</param>
    /// <exception cref="ArgumentException">The sample is constant, or too small to fill two bins.</exception>
    public static TestResult ChiSquare(Observations sample, Law law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return Applied(
            law is DiscreteLaw
                ? ChiSquareTest.Discrete(Varied(sample), law)
                : ChiSquareTest.Continuous(new Percentiles(Varied(sample), law)));
    }

    /// <summary>
    /// Pearson's chi-square test of counts. Neighbouring cells are pooled until each expects 5 or more.
    /// </summary>
    /// <param name="counts">The count observed in each cell.</param>
    /// <param name="weights">Each cell's positive probability, or a multiple of it.</param>
    /// <param name="fittedParameters">
    /// How many parameters were estimated from these counts. Each costs a degree of freedom.
    /// </param>
    /// <exception cref="ArgumentException">
    /// An argument is out of range, the spans differ in length, or too few cells are left after pooling.
    /// </exception>
    public static TestResult ChiSquare(
        ReadOnlySpan<long> counts,
        ReadOnlySpan<double> weights,
        int fittedParameters = 0)
    {
        Require(
            weights.Length == counts.Length,
            nameof(weights),
            weights.Length,
            $"as many as the {counts.Length} counts");
        ArgumentOutOfRangeException.ThrowIfNegative(fittedParameters);
        var cells = new ChiSquareTest.Cell[counts.Length];
        for (int i = 0; i < cells.Length; i++)
        {
            Require(counts[i] >= 0, nameof(counts), counts[i], "0 or more");
            Require(weights[i] > 0 && double.IsFinite(weights[i]), nameof(weights), weights[i], "positive and finite");
            cells[i] = new ChiSquareTest.Cell(counts[i], weights[i]);
        }

        return Applied(ChiSquareTest.Run(cells, fittedParameters));
    }

    /// <summary>
    /// The two-sided Kolmogorov-Smirnov test, with the p-value of this sample size. Values rounded coarsely enough to
    /// matter are first spread over their rounding intervals.
    /// </summary>
    /// <param name="sample">The data.</param>
    /// <param name="law">The law under the hypothesis.</param>
    /// <exception cref="ArgumentException">The sample is constant.</exception>
    public static TestResult KolmogorovSmirnov(Observations sample, ContinuousLaw law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return KolmogorovSmirnovTest.OneSample(new Percentiles(Varied(sample), law));
    }

    /// <summary>
    /// The two-sided Kolmogorov-Smirnov test that two samples share a law. The p-value allows for ties: it is the share
    /// of all splits of the pooled values whose distance is as large.
    /// </summary>
    /// <param name="sample">One sample.</param>
    /// <param name="other">The other.</param>
    /// <exception cref="ArgumentException">One of the samples is constant.</exception>
    public static TestResult KolmogorovSmirnov(Observations sample, Observations other) =>
        KolmogorovSmirnovTest.TwoSample(Varied(sample).Sorted, Varied(other).Sorted);

    /// <summary>
    /// The Anderson-Darling test, which weighs the tails more. Rounding is treated as for Kolmogorov-Smirnov.
    /// </summary>
    /// <param name="sample">The data.</param>
    /// <param name="law">The law under the hypothesis.</param>
    /// <exception cref="ArgumentException">The sample is constant.</exception>
    public static TestResult AndersonDarling(Observations sample, ContinuousLaw law)
    {
        ArgumentNullException.ThrowIfNull(law);
        return AndersonDarlingTest.Run(new Percentiles(Varied(sample), law));
    }

    /// <summary>
    /// The test of runs up and down. Equal neighbours are ordered at random, the same way on every call.
    /// </summary>
    /// <param name="sample">The data, in the order observed.</param>
    /// <exception cref="ArgumentException">The sample is constant, or has only two values.</exception>
    public static TestResult Runs(Observations sample) => Applied(RunsTest.Run(Varied(sample)));

    /// <summary>The Ljung-Box test that the autocorrelations up to a lag are all zero.</summary>
    /// <param name="sample">The data, in the order observed.</param>
    /// <param name="lags">The largest lag. The p-value is accurate up to about a twentieth of the count.</param>
    /// <param name="ofRanks">Whether to test the ranks, which stays valid for heavy tails.</param>
    /// <exception cref="ArgumentException">
    /// The sample is constant, or the lag is not from 1 to one less than the count.
    /// </exception>
    public static TestResult LjungBox(Observations sample, int lags, bool ofRanks = false) =>
        LjungBoxTest.Run(Varied(sample), lags, ofRanks);

    /// <summary>Refuses constant data, on which no statistic is defined.</summary>
    internal static Observations Varied(Observations sample)
    {
        ArgumentNullException.ThrowIfNull(sample);

        // Integers that differ in the file may have become one double.
        string rounded = Math.Abs(sample.Minimum) >= 1L << 53 ? " as 64-bit reals" : "";
        return sample.IsConstant
            ? throw new ArgumentException(
                $"All {Wording.Count(sample.Count)} values are {Wording.Number(sample.Minimum, 15)}{rounded}, " +
                    "and constant data cannot be tested.")
            : sample;
    }

    internal static void Require(bool holds, string name, double value, string range)
    {
        if (!holds)
        {
            throw new ArgumentException($"{name} must be {range}, but is {Wording.Number(value, 15)}.", name);
        }
    }

    private static double Alpha(double confidence)
    {
        Require(confidence is > 0 and < 1, nameof(confidence), confidence, "between 0 and 1");
        return 1 - confidence;
    }

    private static TestResult Applied(TestResult result) =>
        result.IsSkipped
            ? throw new ArgumentException($"The {result.Name} test cannot be applied. {result.Description}")
            : result;
}
