using System.Globalization;
using Xunit.Abstractions;
using static FastVariates.Statistics.Tests.Hypotheses.TestData;

namespace FastVariates.Statistics.Tests.Hypotheses;

/// <summary>
/// True samples must be rejected at the stated rate. Each rate may miss by 4 standard errors, so the 200 or so rates
/// here raise a false alarm with a chance of about 2%. Set CALIBRATION_SCALE to multiply the number of samples.
/// </summary>
public class CalibrationTests(ITestOutputHelper output)
{
    private const double Alpha = 0.05;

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
    /// With few values, or few distinct ones, a statistic has few outcomes and may reject less often.
    /// </summary>
    [Theory]
    [InlineData("normal", 8)]
    [InlineData("exponential", 20)]
    [InlineData("integers(0, 6)", 300)]
    [InlineData("integers(0, 1e15)", 100)]
    [InlineData("poisson(4)", 300)]
    [InlineData("geometric(0.2)", 500)]
    [InlineData("categorical([0.97, 0.03])", 500)]
    public void No_test_rejects_too_often(string spec, int count) =>
        Calibrate(spec, count, 300, x => x, isExact: false);

    /// <summary>The documented way with fitted parameters, beside the two that come to mind first.</summary>
    [Theory]
    [InlineData("normal")]
    [InlineData("exponential")]
    [InlineData("poisson(4)")]
    public void Fitting_on_half_and_checking_all_keeps_the_rate(string spec)
    {
        var stream = new RandomStream(1);
        double[][] samples =
            [.. Enumerable.Range(0, (int)(300 * Scale)).Select(_ => Hypothesis.Draw(Parse(spec), stream, 300))];
        UnivariateDistribution Fit(Observations sample) => spec switch
        {
            "normal" => new NormalDistribution(sample.Mean, sample.StandardDeviation),
            "exponential" => new ExponentialDistribution(rate: 1 / sample.Mean),
            _ => new PoissonDistribution(sample.Mean),
        };
        double Rate(Range fitted, Range tested) =>
            samples.Average(x => SampleCheck.Run(Of(x[tested]), Fit(Of(x[fitted])), Alpha).Rejected ? 1.0 : 0);

        (double advised, double otherHalf) = (Rate(..150, ..), Rate(..150, 150..));
        output.WriteLine($"half, all: {advised:F3}; half, other half: {otherHalf:F3}; all, all: {Rate(.., ..):F3}");
        Assert.Equal(Alpha, advised, 4 * Math.Sqrt(Alpha * (1 - Alpha) / 300));
    }

    private void Calibrate(string spec, int count, int samples, Func<double, double> record, bool isExact)
    {
        UnivariateDistribution distribution = Parse(spec);
        var stream = new RandomStream(1);
        var pValues = new List<(string Name, double PValue)>();
        for (int i = 0; i < samples * Scale; i++)
        {
            var sample = new Observations(
                Array.ConvertAll(Hypothesis.Draw(distribution, stream, count), x => record(x)));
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
        Assert.All(pValues.GroupBy(test => test.Name, test => test.PValue), test =>
        {
            double Rate(double level) => test.Average(p => p <= level ? 1.0 : 0);
            output.WriteLine(
                $"{test.Key}: {Rate(Alpha):F4} at 0.05, {Rate(0.01):F4} at 0.01, {Rate(0.001):F5} at 0.001");

            // At a larger scale the tolerance stays: the approximations themselves are then what shows.
            double tolerance = 4 * Math.Sqrt(Alpha * (1 - Alpha) * Scale / test.Count());
            Assert.InRange(Rate(Alpha), isExact ? Alpha - tolerance : 0, Alpha + tolerance);
        });
    }
}
