using FastVariates.Tests.Shared;
using FsCheck;
using FsCheck.Fluent;

namespace FastVariates.Tests.Inversion;

public class TruncationTests
{
    private const double Infinity = double.PositiveInfinity;

    [Theory]
    [InlineData("truncated(uniform(0, 1e12), 0.25, 2)", "uniform(0.25, 2)")]
    [InlineData("truncated(normal, 0)", "half-normal")]
    [InlineData("truncated(normal(1, 2), 61, 62)", "truncated-normal(1, 2, 61, 62)")]
    [InlineData("truncated(normal, 100)", "truncated-normal(0, 1, 100, inf)")]
    [InlineData("truncated(exponential, 460)", "exponential(1, 460)")]
    [InlineData("truncated(pareto(4.01), 10)", "pareto(4.01, 10)")]
    [InlineData("truncated(pareto(3), 5)", "pareto(3, 5)")]
    [InlineData("truncated(pareto(0.5), 5)", "pareto(0.5, 5)")]
    [InlineData("truncated(lognormal(0, 3), 1e-100)", "lognormal(0, 3)")]
    [InlineData("truncated(truncated(uniform(0, 9), 1, 5), 2)", "uniform(2, 5)")]
    [InlineData("truncated(integers(0, 1e15), 4.5, 100000)", "integers(5, 100001)")]
    [InlineData("truncated(poisson(1e7), 1)", "poisson(1e7)")]
    [InlineData("truncated(geometric(0.001), 400000)", "sum([geometric(0.001), integers(400000, 400001)])")]
    [InlineData("truncated(categorical([1, 0, 1e-200, 3e-200, 0, 1]), 1, 4)", "categorical([0, 0, 1, 3])")]
    [InlineData("truncated(empirical([1, 2, 2, 5, 9]), 2, 8)", "empirical([2, 2, 5])")]
    [InlineData("truncated(location-scale(integers(0, 9), 1, -0.5), -1, -0.2)", "empirical([-1, -0.5])")]
    [InlineData("truncated(histogram([0, 1, 2, 3, 4, 5], [1, 0, 1e-90, 0, 1]), 1.5, 3.5)", "uniform(2, 3)")]
    [InlineData("truncated(mixture([integers(0, 1), lognormal]), max=0)", "empirical([0])")]
    [InlineData("truncated(poisson(3), 7, 7)", "integers(7, 8)")]
    public void A_window_has_the_support_moments_and_quantiles_of_the_law_that_it_amounts_to(string text, string same)
    {
        (UnivariateDistribution cut, UnivariateDistribution known) = (Parse(text), Parse(same));
        double[] Moments(UnivariateDistribution d) => [d.Mean, d.StandardDeviation, d.Skewness, d.ExcessKurtosis];
        Assert.All(Moments(known).Zip(Moments(cut)), pair =>
            Assert.Equal(pair.First, pair.Second, double.IsFinite(pair.First) ? 1e-8 * Math.Max(Math.Abs(pair.First), 0.01) : 0));
        if (known.HasCdf)
        {
            Assert.Equal(known.Support.Maximum, cut.Support.Maximum);
            Assert.Equal(known.Support.Minimum, cut.Support.Minimum, known.Support.Minimum == 0 ? 1 : 0.0);
            Assert.All([0.013, 0.41, 0.977], p =>
                Assert.Equal(known.Quantile(p), cut.Quantile(p), 1e-11 * Math.Abs(known.Quantile(p))));
        }
    }

    [Theory]
    [InlineData("truncated(cauchy, max=-2)", -Infinity, Infinity, double.NaN)]
    [InlineData("truncated(student-t(2), 0)", 1.4142135623730951, Infinity, double.NaN)]
    [InlineData("truncated(student-t(3), max=0)", -1.1026577908435840, 1.7841457962919467, -Infinity)]
    [InlineData("truncated(zipf(2), 2)", Infinity, Infinity, double.NaN)]
    [InlineData("truncated(zipf(2.5), 2)", 4.721626691624253, Infinity, double.NaN)]
    [InlineData("truncated(zipf(3.5), 2)", 2.694522501997046, 5.462077852842996, Infinity)]
    [InlineData("truncated(cauchy, -1, 1)", 0, 0.27323954473516276, 0)]
    public void A_moment_diverges_only_with_a_tail_that_the_window_keeps(
        string text, double mean, double variance, double skewness)
    {
        Assert.Equal(mean, Parse(text).Mean, 1e-10);
        Assert.Equal(variance, Parse(text).Variance, 1e-10);
        Assert.Equal(skewness, Parse(text).Skewness, 1e-10);
    }

    [Theory]
    [InlineData("truncated(normal, 2, 1)", "at least the minimum")]
    [InlineData("truncated(normal, inf)", "'min' must be a finite number")]
    [InlineData("truncated(normal, 1, 1)", "is empty")]
    [InlineData("truncated(normal, 140)", "below 1e-4000")]
    [InlineData("truncated(exponential, -2, -1)", "the values lie in [0, Infinity]")]
    [InlineData("truncated(poisson(3), 1.2, 1.8)", "is empty")]
    [InlineData("truncated(empirical([1, 5]), 2, 4)", "is empty")]
    [InlineData("truncated(mixture([uniform(0, 1), uniform(3, 4)]), 1, 3)", "is empty")]
    [InlineData("truncated(sum([uniform, normal]), 0)", "must have a CDF")]
    [InlineData("inverted(sum([uniform, normal]))", "must have a CDF")]
    [InlineData("truncated(zipf(1.2), 1e25)", "within 64 bits")]
    [InlineData("inverted(integers(4611686018427387905, 4611686018427387999))", "within ±2^53")]
    public void A_refusal_names_its_cause(string text, string cause) =>
        Assert.Contains(
            cause, Assert.ThrowsAny<ArgumentException>(() => Distribution.Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_bound_of_NaN_is_refused_by_name()
    {
        Assert.Throws<ArgumentOutOfRangeException>("minimum", () => new NormalDistribution().Truncated(double.NaN));
        Assert.Throws<ArgumentOutOfRangeException>("maximum", () => new PoissonDistribution(1).Truncated(0, double.NaN));
    }

    [Fact]
    public void A_window_of_a_law_too_wide_for_a_type_fills_that_type()
    {
        (float[] singles, int[] counts) = (new float[100], new int[100]);
        new RandomStream(1).Fill(singles, new UniformDistribution(0, 1e300).Truncated(0.25, 2));
        new RandomStream(1).Fill(counts, new IntegersDistribution(long.MinValue, long.MaxValue).Truncated(1, 3));
        Assert.All(singles, x => Assert.InRange(x, 0.25f, 2));
        Assert.Equal([1, 2, 3], counts.Distinct().Order());
    }

    // The bounds are quantiles, and the second may be as close to the first as a few doubles.
    [Fact]
    public void Any_window_of_any_law_is_refused_as_empty_or_is_sound()
    {
        Gen<double> tail = from digits in Gen.Elements(0.5, 3, 30, 250)
                           from step in Gen.Choose(-1000, 1000)
                           select Math.CopySign(0.5 * Math.Pow(10, -digits * Math.Abs(step) / 1000), step);
        Gen<string> text = Gen.Elements(
            Cases.Texts.Where(t => t.Length < 120 && Distribution.Parse(t) is UnivariateDistribution { HasCdf: true }));
        Properties.Check(text.Zip(tail).Zip(tail).Zip(Gen.Elements(1, 1, 1e-4, 1e-12, Infinity)), 60, input =>
        {
            (((string law, double one), double other), double narrowing) = input;
            UnivariateDistribution whole = Parse(law), cut;
            double[] ends =
                [.. new[] { one, other }.Select(t => Math.Clamp(whole.RequiredLaw.QuantileAt(t), -1e300, 1e300)).Order()];
            double most = double.IsFinite(narrowing) ? ends[0] + (narrowing * (ends[1] - ends[0])) : narrowing;
            try
            {
                cut = whole.Truncated(ends[0], most);
            }
            catch (ArgumentException)
                when (most == ends[0] || ends[0] == whole.Support.Maximum || (whole is DiscreteDistribution && Math.Abs(most) > 9e15))
            {
                return;
            }

            LawProperties.AssertSound(cut);
            QuantileMapTests.AssertInverts(cut, points: 20);
        });
    }

    private static UnivariateDistribution Parse(string text) => (UnivariateDistribution)Distribution.Parse(text);
}
