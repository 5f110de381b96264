namespace FastVariates.Tests.Inversion;

/// <summary>
/// Moments of a window that have their weight very far out in a tail. The values are closed forms, worked out with mpmath.
/// </summary>
public class FarMomentTests
{
    private const double Infinity = double.PositiveInfinity, NaN = double.NaN;

    [Theory]
    [InlineData("lognormal(0, 9), 1", 7.76169392487e17, 2.12994324854e35, 4.13299189313e52, 2.57265850059e140)]
    [InlineData("lognormal(0, 10), 1", 1.03694110572e22, 3.80157171920e43, 9.85501495494e64, 2.61073484488e173)]
    [InlineData("lognormal(0, 10), 1, 1e170", 1.03694110572e22, 3.80157171920e43, 9.85501495494e64, 5.11662561114e172)]
    [InlineData("pareto(2), 2, 1e200", 4, 60.5193437782, 3.60917014517e195, Infinity)]
    [InlineData("cauchy, 0, 1e308", 451.488328910, 7.97884560803e153, 6.26657068658e153, 5.23598775598e307)]
    [InlineData("normal, 0, 1e308", 0.797884560803, 0.602810274989, 0.995271746431, 0.869177303606)]
    [InlineData("cauchy(0, 1e300), 0", Infinity, Infinity, NaN, NaN)]
    [InlineData("mixture([normal, cauchy], [1, 1e-305]), 0", Infinity, Infinity, NaN, NaN)]
    public void A_moment_counts_the_tail_beyond_the_last_quantile(
        string window, double mean, double deviation, double skewness, double kurtosis) =>
        AssertMoments(window, [mean, deviation, skewness, kurtosis]);

    [Theory]
    [InlineData("lognormal(0, 20), 1", 1.44519475363e87)]
    [InlineData("lognormal(0, 30), 1", NaN)]
    [InlineData("weibull(0.001, 1e300), 1", NaN)]
    [InlineData("pareto(1.0000000001), 2", NaN)]
    [InlineData("normal(1e20, 1000), 1e20", 1e20)]
    public void A_moment_that_doubles_cannot_reach_is_NaN(string window, double mean) =>
        AssertMoments(window, [mean, NaN, NaN, NaN]);

    private static void AssertMoments(string window, double[] expected)
    {
        var d = (UnivariateDistribution)Distribution.Parse($"truncated({window})");
        double[] stated = [d.Mean, d.StandardDeviation, d.Skewness, d.ExcessKurtosis];
        Assert.Equal(expected, stated, (x, y) => x.Equals(y) || Math.Abs((y / x) - 1) < 1e-9);
    }
}
