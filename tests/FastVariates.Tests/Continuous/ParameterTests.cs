using FastVariates.Tests.Shared;

namespace FastVariates.Tests.Continuous;

/// <summary>Refusals, fits from moments, divergent moments and the ends of the range.</summary>
public class ParameterTests
{
    private const double Inf = double.PositiveInfinity, NaN = double.NaN;

    [Theory]
    [InlineData("lognormal(701)", "mu")]
    [InlineData("lognormal(0, -1)", "sigma")]
    [InlineData("weibull(0)", "shape")]
    [InlineData("pareto(1, 1e301)", "scale")]
    [InlineData("cauchy(inf)", "location")]
    [InlineData("birnbaum-saunders(1e151)", "alpha")]
    [InlineData("inverse-gaussian(1e200, 1e-200)", "shape")]
    [InlineData("triangular(0, 2, 1)", "mode")]
    [InlineData("triangular(1, 1, 1)", "max")]
    [InlineData("truncated-normal(0, 1, 2, 2)", "max")]
    [InlineData("truncated-normal(0, 1, inf, inf)", "min")]
    [InlineData("truncated-normal(0, 1e-10, -inf, -1e299)", "max")]
    [InlineData("generalized-lambda(0, -1, 1, 1)", "l2")]
    [InlineData("generalized-lambda(0, 1, 0, 0)", "l4")]
    [InlineData("generalized-lambda(0, -1, -0.3, 1.5)", "l4")]
    [InlineData("hyperexponential([1, 0], [1, 1])", "rates")]
    [InlineData("hyperexponential([1, 2], [1])", "weights")]
    [InlineData("hyperexponential([1, 2], [1, -1])", "weights")]
    [InlineData("hyperexponential([], [])", "weights")]
    public void A_bad_parameter_is_refused_by_name(string text, string name) =>
        Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(() => Distribution.Parse(text)).ParamName);

    [Fact]
    public void A_generalized_lambda_is_accepted_just_when_its_quantile_rises()
    {
        double[] exponents = [-3, -1, -0.9, -0.5, -0.3, -0.05, 0, 0.4, 1, 1.5, 2, 5, 40];
        double[] points = [.. Enumerable.Range(-600, 1201).Select(i => 1 / (1 + Math.Exp(i / 20.0)))];
        foreach ((double left, double right, int sign) in
            from a in exponents from b in exponents from s in (int[])[-1, 1] select (a, b, s))
        {
            double[] slopes =
                [.. points.Select(u => sign * ((left * Math.Pow(u, left - 1)) + (right * Math.Pow(1 - u, right - 1))))];
            bool rises = slopes.Min() >= 0 && slopes.Max() > 0;
            bool accepted = Record.Exception(() => new GeneralizedLambdaDistribution(0, sign, left, right)) is null;
            Assert.True(rises == accepted, $"(0, {sign}, {left}, {right})");
        }
    }

    [Theory]
    [InlineData(620_000, 2.25e8)]
    [InlineData(1, 1e-40)]
    [InlineData(1e-100, 1e100)]
    [InlineData(1e150, 1e-150)]
    [InlineData(3, 0)]
    public void A_fitted_lognormal_has_the_moments(double mean, double variance) =>
        AssertMoments(LognormalDistribution.FromMoments(mean, variance), mean, variance, 1e-12);

    [Theory]
    [InlineData(0.1, 0.01)]
    [InlineData(2, 12)]
    [InlineData(1e-5, 1e9)]
    public void A_fitted_hyperexponential_has_the_moments_and_is_balanced(double mean, double variance)
    {
        var fit = HyperexponentialDistribution.FromMoments(mean, variance);
        AssertMoments(fit, mean, variance, 1e-14);
        Assert.All(
            fit.Weights.Zip(fit.Rates, (weight, rate) => weight / rate),
            share => Assert.Equal(0.5, share / mean, 1e-15));
    }

    [Theory]
    [InlineData(0, 1, "mean")]
    [InlineData(NaN, 1, "mean")]
    [InlineData(1, -1, "variance")]
    [InlineData(1, NaN, "variance")]
    [InlineData(1e-150, 1e308, "variance")]
    public void Moments_that_nothing_fits_are_refused(double mean, double variance, string name)
    {
        Assert.Throws<ArgumentOutOfRangeException>(name, () => LognormalDistribution.FromMoments(mean, variance));
        Assert.Throws<ArgumentOutOfRangeException>(name, () => HyperexponentialDistribution.FromMoments(mean, variance));
    }

    [Fact]
    public void A_hyperexponential_cannot_vary_less_than_an_exponential() =>
        Assert.Throws<ArgumentOutOfRangeException>("variance", () => HyperexponentialDistribution.FromMoments(2, 3.99));

    [Theory]
    [InlineData("cauchy", "NaN NaN NaN NaN")]
    [InlineData("pareto(1)", "+ + NaN NaN")]
    [InlineData("lomax(2)", "finite + NaN NaN")]
    [InlineData("pareto(3)", "finite finite + +")]
    [InlineData("lomax(4)", "finite finite finite +")]
    [InlineData("weibull(0.001, 1000)", "+ + + +")]
    [InlineData("lognormal(0, 1e200)", "+ + + +")]
    [InlineData("generalized-lambda(0, -1, -1, -1)", "NaN NaN NaN NaN")]
    [InlineData("generalized-lambda(0, -1, -1, 0)", "- + NaN NaN")]
    [InlineData("generalized-lambda(0, -1, -0.4, 0)", "finite finite - +")]
    [InlineData("generalized-lambda(0, -1, -0.4, -0.4)", "finite finite NaN +")]
    [InlineData("generalized-lambda(0, -1, 0, -0.25)", "finite finite finite +")]
    public void Moments_that_diverge_or_do_not_exist_say_so(string text, string kinds)
    {
        var d = (ContinuousDistribution)Distribution.Parse(text);
        double[] moments = [d.Mean, d.Variance, d.Skewness, d.ExcessKurtosis];
        Assert.Equal(
            kinds, string.Join(' ', moments.Select(x => x switch { Inf => "+", -Inf => "-", NaN => "NaN", _ => "finite" })));
    }

    [Fact]
    public void Moments_stay_coherent_at_the_ends_of_the_range()
    {
        double[] sizes = [1e-300, 1e-100, 1e-9, 1, 1e9, 1e100, 1e300];
        foreach ((double a, double b) in sizes.SelectMany(a => sizes.Select(b => (a, b))))
        {
            ContinuousDistribution[] distributions =
            [
                new WeibullDistribution(a, b),
                new LognormalDistribution(Math.Log(a), b),
                new LomaxDistribution(5 + a, b),
                new BirnbaumSaundersDistribution(Math.Sqrt(a), b),
                new InverseGaussianDistribution(Math.Sqrt(a), Math.Sqrt(b) * 2),
                new TriangularDistribution(-a, 0, b),
                new TruncatedNormalDistribution(0, a, -b, b / 2),
                new TruncatedNormalDistribution(-a, 1, 0, b),
                new HyperexponentialDistribution([a, b], [1, 1e-9]),
                new GeneralizedLambdaDistribution(0, a, Math.Min(b, 1000), 0),
            ];
            Assert.All(distributions, d =>
            {
                Assert.InRange(d.Mean, d.Support.Minimum, d.Support.Maximum);
                Assert.True(d.StandardDeviation >= 0, $"{d} has no deviation.");

                // Pearson's inequality holds for every law.
                Assert.True(d.ExcessKurtosis + 2 >= d.Skewness * d.Skewness, $"{d}: {d.Skewness} and {d.ExcessKurtosis}");
            });
        }
    }

    [Theory]
    [InlineData("f64", double.MaxValue, double.Epsilon)]
    [InlineData("f32", float.MaxValue, float.Epsilon)]
    public void A_tiny_Weibull_shape_saturates_and_underflows_at_the_laws_rates(string type, double most, double least)
    {
        // 5.4 standard errors of a proportion are at most 0.0027.
        double[] values = Filler.For("weibull(0.001, 1000)", type).Reals(new RandomStream(6), 1_000_000);
        static double Survival(double x) => Math.Exp(-Math.Exp(0.001 * (Math.Log(x) - Math.Log(1000))));
        Assert.Equal(Survival(most), values.Average(x => x == most ? 1 : 0), 0.0027);
        Assert.Equal(Survival(least), values.Average(x => x > 0 ? 1 : 0), 0.0027);
    }

    [Theory]
    [InlineData("weibull(0.001, 1e300)", 0.2117)]
    [InlineData("lognormal(700, 1000)", 0.0742)]
    public void A_huge_scale_still_underflows_to_zero_at_the_laws_rate(string text, double share)
    {
        // The share is the CDF at 2^-1075. 5.4 standard errors of it are at most 0.007.
        double[] values = Filler.For(text, "f64").Reals(new RandomStream(6), 100_000);
        Assert.Equal(share, values.Average(x => x == 0 ? 1 : 0), 0.007);
    }

    private static void AssertMoments(UnivariateDistribution distribution, double mean, double variance, double precision)
    {
        Assert.Equal(mean, distribution.Mean, precision * mean);
        Assert.Equal(variance, distribution.Variance, precision * variance);
    }
}
