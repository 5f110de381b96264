using System.Numerics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Specialised;

/// <summary>Inputs that other libraries get wrong, and what the shared tests cannot see. Each p-value is held to 1e-7.</summary>
public class SpecialisedFamilyTests
{
    [Theory]
    [InlineData("noncentral-chi-square(2, 1000)", "upper", 1500, 6.57163665692e-13)]
    [InlineData("noncentral-chi-square(6700, 5300)", "density", 12000, 0.00214467427098)]
    [InlineData("noncentral-t(8, 8.26915191978)", "lower", -10, 7.31506553046e-27)]
    [InlineData("von-mises(0, 720)", "density", 0, 10.7028851034)]
    [InlineData("skew-normal(1)", "lower", -10, 5.80621601098e-47)]
    public void Hard_points_are_right(string text, string member, double x, double expected)
    {
        var d = (ContinuousDistribution)Distribution.Parse(text);
        Assert.Equal(1, member switch { "upper" => d.Survival(x), "lower" => d.Cdf(x), _ => d.Density(x) } / expected, 1e-10);
    }

    [Theory]
    [InlineData("noncentral-chi-square(2, 0)", "chi-square(2)")]
    [InlineData("noncentral-chi-square(0.3, 0)", "chi-square(0.3)")]
    [InlineData("noncentral-f(2, 9, 0)", "f(2, 9)")]
    [InlineData("noncentral-t(5, 0)", "student-t(5)")]
    [InlineData("noncentral-t(2.5, 0)", "student-t(2.5)")]
    [InlineData("skew-normal(0, 1, 2)", "normal(1, 2)")]
    [InlineData("von-mises(0, 0)", "uniform(-3.141592653589793, 3.141592653589793)")]
    public void A_parameter_of_0_gives_the_plain_law(string text, string plain)
    {
        var (d, same) = ((ContinuousDistribution)Distribution.Parse(text), (ContinuousDistribution)Distribution.Parse(plain));
        double[] Facts(ContinuousDistribution law) =>
        [
            law.Mean, law.Variance, law.Skewness, law.ExcessKurtosis, law.Quantile(0.1),
            .. ((double[])[-3, 0, 0.4, 2.5]).SelectMany(x => new[] { law.Cdf(x), law.Density(x) }),
        ];
        Assert.Equal(Facts(same), Facts(d), (x, y) => x.Equals(y) || Math.Abs(x - y) < 1e-12);
    }

    [Theory]
    [InlineData("zipf(1.0000000000001)", "'exponent' must be from 1.1 to 1E+300 unless a maximum is given")]
    [InlineData("zipf(2, max=0)", "'max' must be from 1")]
    [InlineData("log-series(1)", "'p' must be above 0 and below 1")]
    [InlineData("stable(1.0000001, 0.5)", "'alpha' must be 1, or at least")]
    [InlineData("stable(1.5, 1.1)", "'beta' must be from -1 to 1")]
    [InlineData("noncentral-f(0, 3, 1)", "'df1' must be from")]
    [InlineData("noncentral-chi-square(3, -1)", "'noncentrality' must be from 0")]
    [InlineData("beta-binomial(5, 0, 1)", "'a' must be from")]
    public void What_cannot_be_sampled_is_refused_by_name(string text, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentOutOfRangeException>(() => Distribution.Parse(text)).Message);

    [Theory]
    [InlineData("beta-binomial(21, 0.7, 0.7)", 10)]
    [InlineData("beta-binomial(100001, 3, 3)", 50_000)]
    [InlineData("zipf(0, 1000000)", 500_000)]
    public void A_symmetric_count_steps_at_exactly_one_half(string text, double median)
    {
        var counts = (DiscreteDistribution)Distribution.Parse(text);
        Assert.Equal((0.5, median), (counts.Cdf(median), counts.Quantile(0.5)));
    }

    [Fact]
    public void A_huge_Zipf_exponent_always_gives_1() =>
        Assert.Equal([1], new RandomStream(1).NextArray<int>(new ZipfDistribution(10_000), 10_000).Distinct());

    [Fact]
    public void A_Zipf_exponent_next_to_1_is_drawn_with_a_maximum() =>
        AssertShare(new ZipfDistribution(1 + 1e-13, maximum: 1000), k => k == 1, 1 / Enumerable.Range(1, 1000).Sum(k => 1.0 / k));

    [Fact]
    public void Zipf_counts_beyond_64_bits_keep_their_share_as_the_largest_long()
    {
        var zipf = new ZipfDistribution(1.1);
        AssertShare(zipf, k => k == long.MaxValue, zipf.Survival(long.MaxValue));
        AssertShare(zipf, k => k >= 1L << 62, zipf.Survival(1L << 62));
        Assert.Throws<OverflowException>(() => new RandomStream(1).Fill(new int[1000], zipf));
    }

    [Theory]
    [InlineData("zipf(0.5, 9223372036854775807)")]
    [InlineData("beta-binomial(9223372036854775807, 2, 3)")]
    public void The_last_bits_of_huge_counts_are_even(string text) =>
        AssertShare((DiscreteDistribution)Distribution.Parse(text), k => k % 4 == 1, 0.25);

    [Fact]
    public void A_beta_binomial_keeps_the_few_failures_of_a_huge_count()
    {
        const long Trials = 1L << 62;
        var mirrored = new BetaBinomialDistribution(Trials, 0.02, 1);
        AssertShare(new BetaBinomialDistribution(Trials, 1, 0.02), k => k == Trials, mirrored.Mass(0));
    }

    [Fact]
    public void A_totally_skewed_stable_law_of_index_1_has_its_mass_below_0()
    {
        const double Below = 0.365238701512;
        double[] values = new RandomStream(3).NextArray<double>(new StableDistribution(1, 1), 1 << 19);
        Assert.DoesNotContain(double.NaN, values);
        Assert.True(LawCheck.TwoSided(values.Count(x => x <= 0), values.Length, Below) > LawTests.Alpha);
        Assert.Equal(Below, StableCells.Cdf(1, 1, 0), 1e-11);
    }

    // The definition shares nothing with the formula that draws the values.
    [Theory]
    [InlineData(0.1, -1)]
    [InlineData(0.9, 0.4)]
    [InlineData(1, 0)]
    [InlineData(1, 0.6)]
    [InlineData(1.000001, -1)]
    [InlineData(1.3, 1)]
    [InlineData(2, 1)]
    public void Stable_values_have_the_characteristic_function(double alpha, double beta)
    {
        const int Count = 1 << 17;
        const double Location = 0.7, Scale = 2.5;
        double[] values = new RandomStream(4).NextArray<double>(new StableDistribution(alpha, beta, Location, Scale), Count);
        foreach (double t in (double[])[0.1, 0.4])
        {
            double tilt = beta * (alpha == 1 ? -2 / Math.PI * Math.Log(t) : double.TanPi(alpha / 2));
            Complex expected = Complex.Exp(new Complex(0, Location * t) - (Math.Pow(Scale * t, alpha) * new Complex(1, -tilt)));
            var mean = new Complex(values.Average(x => Math.Cos(t * x)), values.Average(x => Math.Sin(t * x)));
            Assert.InRange((mean - expected).Magnitude * Math.Sqrt(Count), 0, 5.4);
        }
    }

    [Theory]
    [InlineData("stable(2, 1, 3, 0.5)", 3, 0.5)]
    [InlineData("stable(1.5, 0, 3)", 3, double.PositiveInfinity)]
    [InlineData("stable(0.5, -1)", double.NegativeInfinity, double.PositiveInfinity)]
    [InlineData("stable(1, 0)", double.NaN, double.NaN)]
    public void A_stable_law_has_moments_but_no_CDF(string text, double mean, double variance)
    {
        var stable = (StableDistribution)Distribution.Parse(text);
        Assert.Equal((mean, variance, false), (stable.Mean, Math.Round(stable.Variance, 14), stable.HasCdf));
    }

    [Fact]
    public void A_zipf_law_reaches_its_maximum_and_a_noncentral_t_gives_the_power_of_a_test()
    {
        var ranks = new ZipfDistribution(exponent: 0.9, maximum: 1_000_000);
        int[] requests = new int[10_000];
        new RandomStream(seed: 42).Fill(requests, ranks);

        double critical = new StudentTDistribution(20).UpperQuantile(0.025);
        double power = new NoncentralTDistribution(20, noncentrality: 3).Survival(critical);

        Assert.InRange(requests.Max(), 900_000, 1_000_000);
        Assert.Equal(0.8142, power, 4);
    }

    private static void AssertShare(DiscreteDistribution counts, Func<long, bool> holds, double probability)
    {
        long[] values = new RandomStream(2).NextArray<long>(counts, 1 << 17);
        Assert.InRange(LawCheck.TwoSided(values.Count(holds), values.Length, probability), LawTests.Alpha, 1);
    }
}
