using FastVariates.Kernels;
using FastVariates.Statistics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Continuous;

/// <summary>
/// Means are held to 5.4 standard errors and p-values to 1e-7, so the class fails by chance once in 10^4 seeds.
/// </summary>
public class TruncatedNormalTests
{
    [Theory]
    [InlineData(10, 11, 10.09807, 5e-6)]
    [InlineData(-11, -10, -10.09807, 5e-6)]
    [InlineData(100, 101, 100.009998, 5e-7)]
    public void Far_tails_have_the_right_mean(double minimum, double maximum, double mean, double rounding)
    {
        const int Count = 1_000_000;
        var distribution = new TruncatedNormalDistribution(0, 1, minimum, maximum);
        Assert.Equal(mean, distribution.Mean, rounding);
        foreach (string type in (string[])["f64", "f32"])
        {
            double[] values = Filler.For(distribution, type).Reals(new RandomStream(3), Count);
            Assert.Equal(mean, values.Average(), rounding + (5.4 * distribution.StandardDeviation / Math.Sqrt(Count)));
        }
    }

    [Theory]
    [InlineData(-40, 3, 0)]
    [InlineData(-1e15, 0.1, 0)]
    [InlineData(-1e300, 1, 0)]
    [InlineData(-1e9, 1, 0.7)]
    public void A_mean_far_outside_leaves_values_inside_the_bounds(double mean, double deviation, double minimum)
    {
        var distribution = new TruncatedNormalDistribution(mean, deviation, minimum, double.PositiveInfinity);
        foreach (string type in (string[])["f64", "f32"])
        {
            var filler = Filler.For(distribution, type);
            LawTests.AssertInSupport(filler, filler.Reals(new RandomStream(4), 10_000));
        }

        // The distance from the bound is not found by subtracting from the mean, so it is not rounded away.
        double[] values = Filler.For(distribution, "f64").Reals(new RandomStream(4), 10_000);
        Assert.Equal(1, values.Average(x => x - minimum) / (deviation * deviation / (minimum - mean)), 0.065);
    }

    [Fact]
    public void Windows_of_every_place_and_width_follow_the_law()
    {
        const int Count = 1 << 15;
        foreach (double low in (double[])[-30, -4, -2.1, -1.6, -0.5, -1e-4, 0, 0.7, 1.4, 1.99, 2, 6, 1e5])
        {
            foreach (double width in (double[])[1e-3, 0.15, 0.4, 1, 5, 33, double.PositiveInfinity])
            {
                var distribution = new TruncatedNormalDistribution(1, 2, 1 + (2 * low), 1 + (2 * (low + width)));
                var check = new LawCheck(Law.Of(distribution), Count, bins: 32, single: false);
                check.Add(Filler.For(distribution, "f64").Reals(new RandomStream(Cases.Seed($"{distribution}")), Count));
                Assert.True(check.Bins >= 32 && check.Verdict().Least > LawTests.Alpha, $"{distribution}: {check.Verdict()}");
            }
        }
    }

    [Theory]
    [InlineData(1.53, double.PositiveInfinity, true)]
    [InlineData(1.54, double.PositiveInfinity, false)]
    [InlineData(-0.08, 0.08, true)]
    [InlineData(-0.078, 0.078, false)]
    public void The_known_answers_lie_on_both_sides_of_the_switch(double minimum, double maximum, bool inverted) =>
        Assert.Equal(inverted, new TruncatedNormal(0, 1, minimum, maximum).IsInverted);
}
