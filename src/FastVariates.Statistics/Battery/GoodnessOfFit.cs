namespace FastVariates.Statistics;

/// <summary>
/// The results of the tests of a sample's whole shape, and the rounding that they allowed for. Each kind of law has its own
/// choice of tests.
/// </summary>
internal sealed record GoodnessOfFit(IReadOnlyList<TestResult> Tests, Resolution? Rounding)
{
    private const int LeastDrawn = 200_000, MostDrawn = 10_000_000;

    public static GoodnessOfFit ToContinuous(Observations sample, Law law, List<string> notes)
    {
        var percentiles = new Percentiles(sample, law);
        if (percentiles.IsSpread)
        {
            notes.Add(
                $"{Wording.Rounding(percentiles.Resolution, sample)}, so for the tests of fit each value takes " +
                "a random place in the range of probability that it stands for.");
        }

        bool isTooLow = percentiles.Resolution.Cell(sample.Minimum).Upper < law.Minimum;
        return new GoodnessOfFit(
            [
                .. Support(percentiles.Impossible, isTooLow ? sample.Minimum : sample.Maximum),
                KolmogorovSmirnovTest.OneSample(percentiles),
                AndersonDarlingTest.Run(percentiles),
                sample.Count < 20
                    ? TestResult.Skip(ChiSquareTest.Name, "It needs 20 values.")
                    : ChiSquareTest.Continuous(percentiles),
                ExtremesTest.Run(sample, percentiles[0].Lower, percentiles[^1].Upper),
            ],
            percentiles.IsSpread ? percentiles.Resolution : null);
    }

    public static GoodnessOfFit ToDiscrete(Observations sample, DiscreteLaw law)
    {
        if (sample.RoundingStep is not (null or 0 or 1))
        {
            throw new ArgumentException(
                $"A resolution of {Wording.Number(sample.RoundingStep.Value)} needs a continuous distribution; " +
                "this one is tested on its whole numbers.");
        }

        // Past 2^53 a double skips integers, which matters only to a law that is narrow out there.
        double far = Math.Max(Math.Abs(law.Quantile(0.25)), Math.Abs(law.Quantile(0.75)));
        if (far > Math.ScaleB(1, 53) && law.Quantile(0.75) - law.Quantile(0.25) < 1e-9 * far)
        {
            throw new ArgumentException(
                "This distribution's values lie past 2^53 and too close together to test as 64-bit reals.");
        }

        // Gaps in the support are found by their mass, which for a wide law is too slow to ask of every value.
        bool hasFewValues = sample.Count - sample.Ties.Repeats <= 100_000;
        (int count, double example) = CountImpossible(sample, x =>
            !double.IsInteger(x) || x < law.Minimum || x > law.Maximum || (hasFewValues && law.Mass((long)x) == 0));
        const string Reason = "It is valid for continuous distributions only.";
        return new GoodnessOfFit(
            [
                .. Support(count, example),
                TestResult.Skip(KolmogorovSmirnovTest.Name, Reason),
                TestResult.Skip(AndersonDarlingTest.Name, Reason),
                ChiSquareTest.Discrete(sample, law),
                sample.Count * Math.Min(law.Cdf(law.Minimum), law.Survival(Math.BitDecrement(law.Maximum))) > 0.5
                    ? TestResult.Skip(ExtremesTest.Name, "Both ends of the support are common values.")
                    : ExtremesTest.Run(
                        sample,
                        law.Cdf(sample.Minimum),
                        law.Survival(Math.BitDecrement(sample.Maximum))),
            ],
            null);
    }

    public static GoodnessOfFit ToDrawnSample(Observations sample, UnivariateDistribution distribution, List<string> notes)
    {
        int size = (int)Math.Clamp(20L * sample.Count, LeastDrawn, Math.Max(MostDrawn, sample.Count));
        double[] drawn = sample.Noise(NoisePurpose.DrawReference).NextArray<double>(distribution, size);
        notes.Add(
            "This distribution has no usable distribution function, so the fit is tested against " +
            $"{Wording.Count(size)} values drawn from it.");
        foreach (ref double value in drawn.AsSpan())
        {
            value = Math.Clamp(value, double.MinValue, double.MaxValue);
        }

        var probe = new Observations(drawn.AsMemory(0, 20_000));
        var resolution = Resolution.Of(sample, probe.Quantile(0.999) - probe.Quantile(0.001));
        (int count, double example) = CountImpossible(sample, x =>
            (distribution is DiscreteDistribution && !double.IsInteger(x)) ||
            (x < distribution.Support.Minimum && resolution.Cell(x).Upper < distribution.Support.Minimum) ||
            (x > distribution.Support.Maximum && resolution.Cell(x).Lower >= distribution.Support.Maximum));

        Resolution? rounding = null;
        if ((sample.Ties.Repeats > 0 || sample.RoundingStep > 0) && distribution is ContinuousDistribution)
        {
            // Both samples go through the same arithmetic, so that equal records are equal numbers.
            rounding = resolution;
            notes.Add($"{Wording.Rounding(resolution, sample)}, so the drawn values are recorded in the same way.");
            double[] recorded = sample.Sorted.ToArray();
            resolution.Record(recorded);
            resolution.Record(drawn);
            sample = Observations.Unordered(recorded);
        }

        var reference = Observations.Unordered(drawn);
        const string Reason = "It needs the distribution function.";
        return new GoodnessOfFit(
            [
                .. Support(count, example),
                KolmogorovSmirnovTest.TwoSample(sample.Sorted, reference.Sorted),
                TestResult.Skip(AndersonDarlingTest.Name, Reason),
                ChiSquareTest.TwoSample(sample, reference),
                TestResult.Skip(ExtremesTest.Name, Reason),
            ],
            rounding);
    }

    private static TestResult[] Support(int impossible, double example) =>
        impossible > 0 ? [ExtremesTest.Impossible(impossible, example)] : [];

    private static (int Count, double Example) CountImpossible(Observations sample, Func<double, bool> isImpossible)
    {
        int count = 0;
        double example = double.NaN, previous = double.NaN;
        foreach (double value in sample.Sorted)
        {
            if (value == example || (value != previous && isImpossible(value)))
            {
                example = value;
                count++;
            }

            previous = value;
        }

        return (count, example);
    }
}
