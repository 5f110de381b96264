using FastVariates.Keys;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Discrete;

/// <summary>Inputs that broke other samplers. Each statistical bound is 5.4 standard errors, or a p-value of 1e-7.</summary>
public class HardCaseTests
{
    [Theory]
    [InlineData("bernoulli(0)", 0)]
    [InlineData("bernoulli(1)", 1)]
    [InlineData("categorical([0, 1])", 1)]
    [InlineData("poisson(0)", 0)]
    [InlineData("integers(9, 10)", 9)]
    [InlineData("binomial(0, 0.5)", 0)]
    [InlineData("binomial(9223372036854775807, 1)", long.MaxValue)]
    [InlineData("negative-binomial(9e18, 1, count=trials)", 9_000_000_000_000_000_000)]
    [InlineData("hypergeometric(9223372036854775807, 9223372036854775807, 9223372036854775806)", long.MaxValue - 1)]
    public void A_certain_value_comes_out_whatever_the_bits(string text, long expected)
    {
        foreach (RandomStream stream in (RandomStream[])[Filler.Scripted(0), Filler.Scripted(ulong.MaxValue), new(1)])
        {
            Assert.All(Draw(text, 100, stream), value => Assert.Equal(expected, value));
        }
    }

    [Theory]
    [InlineData(1e-10)]
    [InlineData(0.3)]
    [InlineData(1e-25)]
    public void A_bernoulli_probability_is_not_rounded(double p)
    {
        UInt128 digits = (UInt128)Math.ScaleB(p, 104);
        foreach (int step in (int[])[-1, 1])
        {
            UInt128 uniform = digits + (UInt128)step;
            var stream = new RandomStream(new Key(0, 0)
            {
                Script = (kind, _, _, _) => (ulong)(kind == CounterKind.Direct ? uniform : uniform >> 52) << 12,
            });
            long[] values = new long[19];
            stream.Fill(values, new BernoulliDistribution(p));
            Assert.All(values, value => Assert.Equal(step < 0 ? 1 : 0, value));
        }
    }

    [Theory]
    [InlineData("negative-binomial(5, 0.5)", 5, 10)]
    [InlineData("geometric(1e-17)", 1e17, 1e34)]
    [InlineData("geometric(4e-18)", 2.5e17, 6.25e34)]
    [InlineData("binomial(16000000, 3.1444753148558566e-10)", 0.0050312, 0.0050312)]
    [InlineData("poisson(1e14)", 1e14, 1e14)]
    [InlineData("poisson(1e16)", 1e16, 1e16)]
    [InlineData("poisson(1e17)", 1e17, 1e17)]
    [InlineData("negative-binomial(8e18, 0.5)", 8e18, 16e18)]
    [InlineData("negative-binomial(2, 1e-16)", 2e16, 2e32)]
    [InlineData("hypergeometric(72057594037927936, 36028797018963968, 10)", 5, 2.5)]
    public void Extreme_parameters_give_the_right_moments(string text, double mean, double variance)
    {
        const int Count = 2_000_000;
        double[] scores = Array.ConvertAll(Draw(text, Count), value => (value - mean) / Math.Sqrt(variance));
        double kurtosis = ((DiscreteDistribution)Distribution.Parse(text)).ExcessKurtosis;
        Assert.Equal(0, scores.Average(), 5.4 / Math.Sqrt(Count));
        Assert.Equal(1, scores.Average(z => z * z), 5.4 * Math.Sqrt((kurtosis + 2) / Count));
    }

    [Theory]
    [InlineData("geometric(1e-17)", 52)]
    [InlineData("poisson(9e18)", 30)]
    [InlineData("binomial(9223372036854775807, 0.7)", 29)]
    [InlineData("negative-binomial(2, 1e-16)", 48)]
    [InlineData("hypergeometric(9000000000000000000, 4000000000000000001, 3000000000000000002)", 28)]
    public void Huge_counts_have_fair_low_bits(string text, int fairBits)
    {
        long[] values = Draw(text, 1 << 14);
        for (int bit = 0; bit < fairBits; bit++)
        {
            // A geometric's bit b is set with odds (1 − p)^(2^b), which is 0.98 at bit 51.
            double p = text.StartsWith('g') ? 1 / (1 + Math.Exp(Math.ScaleB(1e-17, bit))) : 0.5;
            Assert.True(
                LawCheck.TwoSided(values.Sum(value => (value >> bit) & 1), values.Length, p) > LawTests.Alpha, $"bit {bit}");
        }
    }

    [Theory]
    [InlineData(0.333)]
    [InlineData(0.334)]
    public void A_geometrics_low_bits_are_thinned_by_their_own_mass(double uniform)
    {
        // At p = 1e-17 there are 33 low bits, and this value of them is rejected with probability 0.33354 × 2^-23.
        const ulong Low = 3_976_000_000, Replacement = (1UL << 63) + 5;
        WordScript script = (kind, _, word, _) =>
            kind != CounterKind.Direct ? Low : word == 0 ? (ulong)Math.ScaleB(uniform, 64) : Replacement;
        long[] values = Draw("geometric(1e-17)", 19, new RandomStream(new Key(0, 0) { Script = script }));
        Assert.All(values, value => Assert.Equal(uniform < 0.3335 ? 5 : (long)Low, value % (1L << 33)));
    }

    [Theory]
    [InlineData(4e-18)]
    [InlineData(2e-8)]
    public void The_largest_exponential_leaves_a_geometric_within_its_type(double p)
    {
        // These are the least p that is accepted, and the least whose counts are taken to fit in 32 bits.
        long[] values = Draw(new GeometricDistribution(p).ToString(), 19, Filler.LargestExponential());
        Assert.All(values, value => Assert.InRange(value * p, 36.7, 36.8));
    }

    [Fact]
    public void A_bound_of_7e8_rejects_exactly_the_surplus_words()
    {
        // Word 0 is the one surplus word of the value 0, and word 1 is its first fair one.
        foreach ((ulong word, long expected) in new[] { (0UL, 350_000_000L), (1UL, 0L) })
        {
            var stream = new RandomStream(
                new Key(0, 0) { Script = (kind, _, _, _) => kind == CounterKind.Direct ? (1UL << 63) + 1 : word });
            Assert.All(Draw("integers(0, 700000000)", 19, stream), value => Assert.Equal(expected, value));
        }
    }

    [Fact]
    public void Two_million_trailing_weights_of_zero_are_never_drawn()
    {
        double[] weights = new double[7_000_000];
        weights.AsSpan(0, 5_000_000).Fill(0.1);
        int[] values = new int[1 << 18];
        new RandomStream(1).Fill(values, new CategoricalDistribution(weights));
        Assert.InRange(values.Max(), 4_999_000, 4_999_999);
    }

    [Fact]
    public void A_value_too_large_for_an_int_throws_only_when_it_is_drawn()
    {
        var distribution = new GeometricDistribution(2e-9);
        long[] values = Draw(distribution.ToString(), 2000, new RandomStream(1));
        int first = Array.FindIndex(values, value => value > int.MaxValue);
        Assert.InRange(first, 3, 1999);

        var stream = new RandomStream(1);
        int[] one = new int[1];
        foreach (long expected in values[..first])
        {
            stream.Fill(one, distribution);
            Assert.Equal(expected, one[0]);
        }

        Assert.Contains($"{values[first]}", Assert.Throws<OverflowException>(() => stream.Fill(one, distribution)).Message);
        Assert.Equal(first, stream.Position);
    }

    private static long[] Draw(string text, int count, RandomStream? stream = null)
    {
        long[] values = new long[count];
        (stream ?? new RandomStream(Cases.Seed(text))).Fill(values, (DiscreteDistribution)Distribution.Parse(text));
        return values;
    }
}
