using System.Globalization;
using Xunit.Abstractions;
using Xunit.Sdk;
using static FastVariates.Statistics.Tests.Hypotheses.TestData;

namespace FastVariates.Statistics.Tests.Hypotheses;

/// <summary>
/// True samples must be rejected at the stated rate: neither too often nor too seldom. Each rate is held to a
/// <see cref="RejectionBand"/>, so the 400 or so rates here raise a false alarm with a chance of about 4%. Set
/// CALIBRATION_SCALE to multiply the number of samples.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private const double Alpha = 0.05;

    // A few hundred samples give only some 15 rejections at 0.05. At this level they show a rate that is half too low.
    private const double WideLevel = 0.3;

    private static readonly double Scale = Number(Environment.GetEnvironmentVariable("CALIBRATION_SCALE") ?? "1");

    [Theory]
    [InlineData("normal", 300, 3000)]
    [InlineData("uniform", 50, 1000)]
    [InlineData("exponential", 500, 500)]
    public void Each_test_and_the_verdict_reject_at_their_rate(string spec, int count, int samples) =>
        Calibrate(spec, count, samples, x => x, isExact: true);

    [Theory]
    [InlineData("normal", 300, "F1")]
    [InlineData("exponential", 300, "F1")]
    [InlineData("uniform", 300, "F2")]
    [InlineData("uniform(0.123, 0.987)", 500, "F1")]
    [InlineData("exponential(1e-9)", 300, "E1")]
    public void Rounded_values_keep_the_rate(string spec, int count, string format) =>
        Calibrate(spec, count, 300, x => Number(x.ToString(format, CultureInfo.InvariantCulture)), isExact: true);

    /// <summary>Values were rounded to whole units, converted to another unit, and written in a format.</summary>
    [Theory]
    [InlineData("exponential(rate=3)", 60, 0, "R")]
    [InlineData("exponential(rate=3)", 60, 0, "F2")]
    [InlineData("exponential(rate=4320)", 86_400, 0, "G6")]
    [InlineData("normal(20, 2)", 1.8, 32, "F1")]
    public void Values_rounded_in_another_unit_keep_the_rate(string spec, double factor, double shift, string format) =>
        Calibrate(
            spec,
            300,
            300,
            x => Number(((Math.Round((x * factor) + shift) - shift) / factor).ToString(format, CultureInfo.InvariantCulture)),
            isExact: true);

    [Fact]
    public void A_few_whole_seconds_as_minutes_keep_near_the_rate() =>
        Calibrate("exponential(rate=3)", 10, 300, x => Math.Round(60 * x) / 60, isExact: false);

    [Theory]
    [InlineData("mixture([location-scale(gamma(0.1), 100), normal(50, 10)])")]
    [InlineData("mixture([location-scale(beta(0.05, 0.05), -1, 1), normal])")]
    public void Poles_inside_the_support_keep_the_rate(string spec) => Calibrate(spec, 300, 300, x => x, isExact: true);

    [Theory]
    [InlineData("normal(1e6, 0.2)")]
    [InlineData("gamma(0.01)")]
    public void Narrow_floats_keep_the_rate(string spec) => Calibrate(spec, 300, 300, x => (float)x, isExact: true);

    [Theory]
    [InlineData("cauchy")]
    [InlineData("mixture([normal(3, 0), exponential], [1, 3])")]
    [InlineData("lognormal")]
    [InlineData("gamma(0.001)")]
    [InlineData("beta(0.01, 0.01)")]
    [InlineData("weibull(0.001, 1000)")]
    public void Heavy_tails_atoms_underflow_and_overflow_keep_the_rate(string spec) =>
        Calibrate(spec, 600, 300, x => x, isExact: true);

    /// <summary>
    /// With few values, or few distinct ones, a statistic has few outcomes and may reject less often. It must still reach
    /// a quarter of its rate at the wide level.
    /// </summary>
    [Theory]
    [InlineData("normal", 8)]
    [InlineData("exponential", 20)]
    [InlineData("integers(0, 6)", 300)]
    [InlineData("integers(0, 1e15)", 100)]
    [InlineData("poisson(4)", 300)]
    [InlineData("geometric(0.2)", 500)]
    [InlineData("categorical([0.97, 0.03])", 500)]
    public void Statistics_with_few_outcomes_keep_near_the_rate(string spec, int count) =>
        Calibrate(spec, count, 300, x => x, isExact: false);

    [Theory]
    [InlineData(0, true)]
    [InlineData(0, false)]
    [InlineData(0.5, true)]
    [InlineData(0.05, false)]
    [InlineData(2, true)]
    [InlineData(2, false)]
    public void A_test_that_rejects_at_a_multiple_of_its_rate_is_caught(double multiple, bool isExact)
    {
        double[] fair = [.. Enumerable.Range(0, 300).Select(i => (i + 0.5) / 300)];
        AssertRates("mean", fair, 300, isExact);
        double[] unfair = [.. fair.Select(p => Math.Min(p / multiple, 1))];
        Assert.Throws<InRangeException>(() => AssertRates("mean", unfair, 300, isExact));
    }

    private static double Rate(double[] pValues, double level) => pValues.Average(p => p <= level ? 1.0 : 0);

    private static void AssertRates(string test, double[] pValues, int samples, bool isExact)
    {
        // The number of runs, and the extremes of a law with atoms, have p-values that jump far over the wide level.
        bool isSmooth = isExact && test is not ("runs" or "extremes");
        var usual = RejectionBand.Of(samples, isExact ? Alpha : 0, Alpha);
        var wide = RejectionBand.Of(samples, isSmooth ? WideLevel : WideLevel / 4, WideLevel);
        Assert.InRange(Rate(pValues, Alpha), usual.Least, usual.Most);
        Assert.InRange(Rate(pValues, WideLevel), wide.Least, wide.Most);
    }

    private void Calibrate(string spec, int count, int samples, Func<double, double> record, bool isExact)
    {
        UnivariateDistribution distribution = Parse(spec);
        var stream = new RandomStream(1);
        var pValues = new List<(string Name, double PValue)>();
        for (int i = 0; i < samples * Scale; i++)
        {
            var sample = new Observations(
                Array.ConvertAll(stream.NextArray<double>(distribution, count), x => record(x)));
            if (!sample.IsConstant)
            {
                CheckResult result = SampleCheck.Run(sample, distribution, Alpha);
                Assert.Equal(result.PValue <= Alpha, result.Rejected);
                pValues.AddRange([
                    ("verdict", result.PValue),
                    .. result.Tests.Select(test => (test.Name, test.PValue)),
                ]);
            }
        }

        Assert.DoesNotContain(pValues, test => test.Name == "support");
        Assert.True(pValues.Count(test => test.Name == "verdict") > 0.9 * samples * Scale, "Too many samples were constant.");
        Assert.All(pValues.GroupBy(test => test.Name, test => test.PValue), test =>
        {
            double[] p = [.. test];
            output.WriteLine(
                $"{test.Key}: {Rate(p, WideLevel):F3} at 0.3, {Rate(p, Alpha):F4} at 0.05, "
                + $"{Rate(p, 0.01):F4} at 0.01, {Rate(p, 0.001):F5} at 0.001");

            // At a larger scale the band stays: the approximations themselves are then what shows.
            AssertRates(test.Key, p, (int)Math.Ceiling(p.Length / Scale), isExact);
        });
    }
}
