namespace FastVariates.Statistics;

/// <summary>Applies the tests of the mean and the variance where their p-values can be trusted.</summary>
internal sealed class MomentTests(Observations sample, Hypothesis hypothesis, GoodnessOfFit fit, double alpha)
{
    /// <summary>The largest bias from rounding that is tolerated, in standard errors.</summary>
    private const double MostBias = 0.1;

    private const string Rounded = "The values are too coarsely rounded for it at this count.";

    private readonly double _mean = hypothesis.Distribution.Mean;
    private readonly double _deviation = Math.Sqrt(hypothesis.Distribution.Variance);
    private readonly double _root = Math.Sqrt(sample.Count);

    /// <summary>Whether the moments agree more closely than one true sample in 500 would.</summary>
    public bool LookFitted
    {
        get
        {
            double meanScore = Math.Abs(sample.Mean - _mean) * _root / _deviation;
            double varianceScore = Math.Abs((sample.StandardDeviation / _deviation) - 1) * _root;
            return double.IsFinite(_deviation) &&
                _deviation > 1e-9 * Math.Abs(_mean) &&
                hypothesis.Distribution is ContinuousDistribution &&
                (meanScore < 0.001 || (meanScore < 0.02 && varianceScore < 0.02 + (0.51 / _root)));
        }
    }

    /// <summary>The width of the rounding cell at the typical size of a value.</summary>
    private double Cell =>
        fit.Rounding?.Cell(Math.Abs(_mean) + _deviation) is (double lower, double upper) ? upper - lower : 0;

    /// <summary>
    /// A bound on what rounding does to the mean: its errors cancel, except in a cell where the density jumps.
    /// </summary>
    private double MeanBias => Cell * sample.Ties.ModeCount / sample.Count / 8;

    public TestResult Mean()
    {
        if (WhyNot(MeanTest.Name, shape => shape.CountForMean, hypothesis.Distribution.Skewness) is { } skipped)
        {
            return skipped;
        }

        if (MeanBias > MostBias * _deviation / _root)
        {
            return TestResult.Skip(MeanTest.Name, Rounded);
        }

        TestResult result = MeanTest.SuitsStudent(hypothesis.Shape, sample.Count)
            ? MeanTest.Student(sample, _mean, alpha)
            : MeanTest.Skewed(sample, _mean, _deviation, hypothesis.Shape, alpha);
        return AllowForOneJump(result, sample.Count * Math.Abs(sample.Mean - _mean));
    }

    public TestResult Variance()
    {
        double squaresSpread = Math.Sqrt(hypothesis.Distribution.ExcessKurtosis + 2);

        // This is zero for a law on two points.
        if ((squaresSpread * squaresSpread) - Math.Pow(hypothesis.Distribution.Skewness, 2) < 0.1)
        {
            return TestResult.Skip(VarianceTest.Name, "The mean all but fixes the variance of this distribution.");
        }

        double kurtosis = hypothesis.Distribution.ExcessKurtosis;
        if (WhyNot(VarianceTest.Name, shape => shape.CountForVariance, kurtosis) is { } skipped)
        {
            return skipped;
        }

        // Rounding to a step h adds h²/12 to the variance (Sheppard's correction). That is doubled here, for laws that are
        // not smooth.
        if ((Math.Pow(Cell / _deviation, 2) / 6) + (2 * MeanBias / _deviation) > MostBias * squaresSpread / _root)
        {
            return TestResult.Skip(VarianceTest.Name, Rounded);
        }

        TestResult result = VarianceTest.Run(sample, _deviation, hypothesis.Shape, alpha);
        double excess = sample.Variance - (_deviation * _deviation);
        return excess > 0 ? AllowForOneJump(result, _root * Math.Sqrt(excess)) : result;
    }

    /// <summary>The result that skips a test, with the reason, or null if the test can be applied.</summary>
    /// <param name="name">The test.</param>
    /// <param name="leastCount">The count from which its p-value is accurate.</param>
    /// <param name="lumpiness">
    /// The skewness or the excess kurtosis. When it is large, a discrete law gives the statistic few distinct outcomes, so
    /// the test needs more values.
    /// </param>
    private TestResult? WhyNot(string name, Func<Shape, double> leastCount, double lumpiness)
    {
        string? reason = _deviation switch
        {
            0 => "The distribution has no spread.",
            _ when !double.IsFinite(_mean) => "The distribution has no finite mean.",
            _ when !double.IsFinite(_deviation) => "The distribution has no finite variance.",
            _ when !double.IsFinite(hypothesis.Distribution.ExcessKurtosis) =>
                "The distribution has no finite fourth moment.",
            _ => null,
        };
        if (reason is not null)
        {
            return TestResult.Skip(name, reason);
        }

        double needed = leastCount(hypothesis.Shape);
        if (hypothesis.Distribution is DiscreteDistribution || sample.Ties.ModeCount > sample.Count / 2)
        {
            needed = Math.Max(needed, 4 * (name == MeanTest.Name ? lumpiness * lumpiness : lumpiness + 2));
        }

        return sample.Count >= needed
            ? null
            : TestResult.Skip(
                name,
                needed < 1e9
                    ? $"For this distribution it needs {Wording.Count((long)Math.Ceiling(needed))} values."
                    : "The distribution's tails are too heavy for it.");
    }

    /// <summary>
    /// Under a heavy tail, the likeliest cause of a large miss is one value that lies <paramref name="jump"/> from
    /// the mean, which a gamma approximation cannot know. The p-value is raised to half the chance of that.
    /// </summary>
    private TestResult AllowForOneJump(TestResult result, double jump)
    {
        if (hypothesis.Law is not { } law || law.IsNormal)
        {
            return result;
        }

        double floor = ClassicalNull.AnyOf(sample.Count, law.Cdf(_mean - jump) + law.Survival(_mean + jump)) / 2;
        return floor > result.PValue
            ? new TestResult(result.Name, result.Statistic, floor, result.Description) { Interval = result.Interval }
            : result;
    }
}
