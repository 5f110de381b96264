using FastVariates.Tests.Shared;

namespace FastVariates.Tests.Core;

public class CoreDistributionTests
{
    [Theory]
    [InlineData(1, 1 + (1.0 / (1L << 40)), "f64")]
    [InlineData(0, 1, "f64")]
    [InlineData(0, 1, "f32")]
    [InlineData(0.1, 0.7, "f32")]
    [InlineData(-0.7, -0.1, "f32")]
    [InlineData(1, 1.000001, "f32")]
    public void A_uniform_never_gives_its_upper_bound(double minimum, double maximum, string type)
    {
        var filler = Filler.For(new UniformDistribution(minimum, maximum), type);
        double[] values =
        [
            .. filler.Reals(Filler.Scripted(ulong.MaxValue), 40),
            .. filler.Reals(Filler.Scripted(0), 40),
            .. filler.Reals(new RandomStream(1), 50_000),
        ];
        Assert.True(values.Min() >= minimum && values.Max() < maximum);
        Assert.True(type == "f64" || values.Max() < (float)maximum);
    }

    [Fact]
    public void A_uniform_that_holds_one_float_gives_it()
    {
        var filler = Filler.For(new UniformDistribution(1, 1 + (1.0 / (1L << 40))), "f32");
        Assert.Equal([1], filler.Reals(new RandomStream(1), 300).Distinct());
    }

    [Theory]
    [InlineData(1e-200)]
    [InlineData(1e200)]
    public void A_uniform_has_its_deviation_where_its_variance_is_out_of_range(double width) =>
        Assert.Equal(0.28867513459481287, new UniformDistribution(0, width).StandardDeviation / width, 2e-16);

    [Fact]
    public void A_uniform_has_53_or_24_bits()
    {
        Assert.Equal(Math.BitDecrement(1), Filler.Scripted(ulong.MaxValue).Next(new UniformDistribution()));
        Assert.Equal(MathF.BitDecrement(1), Filler.Scripted(ulong.MaxValue).NextSingle(new UniformDistribution()));
    }

    [Theory]
    [InlineData("f64")]
    [InlineData("f32")]
    public void A_normal_with_no_spread_gives_its_mean(string type)
    {
        foreach (NormalMethod method in Enum.GetValues<NormalMethod>())
        {
            Assert.Equal([3], Filler.For(new NormalDistribution(3, 0, method), type).Reals(new RandomStream(1), 500).Distinct());
        }
    }

    [Fact]
    public void The_mean_of_1e8_single_uniforms_is_a_half()
    {
        var stream = new RandomStream(1);
        float[] values = new float[100_000];
        double sum = 0;
        for (int chunk = 0; chunk < 1000; chunk++)
        {
            stream.Fill(values, new UniformDistribution());
            sum += values.Average();
        }

        Assert.Equal(0.5, sum / 1000, 2e-4);
    }

    [Fact]
    public void FromMoments_has_those_moments()
    {
        UnivariateDistribution[] fits = [UniformDistribution.FromMoments(5, 3), ExponentialDistribution.FromMoments(5, 3)];
        foreach (UnivariateDistribution d in fits)
        {
            Assert.Equal(5, d.Mean, 1e-14);
            Assert.Equal(3, d.Variance, 1e-14);
        }

        Assert.Throws<ArgumentOutOfRangeException>("variance", () => UniformDistribution.FromMoments(1e20, 1));
    }

    [Fact]
    public void A_refusal_names_the_parameter_its_range_and_its_value()
    {
        var refusal = Assert.Throws<ArgumentOutOfRangeException>(() => new NormalDistribution(0, -1.5));
        Assert.StartsWith("The standardDeviation must be finite and at least 0, but is -1.5.", refusal.Message);
        Assert.Throws<ArgumentOutOfRangeException>("method", () => new NormalDistribution(method: (NormalMethod)99));
        Assert.Throws<ArgumentOutOfRangeException>("maximum", () => new UniformDistribution(1, 1));
        Assert.Throws<ArgumentOutOfRangeException>("rate", () => new ExponentialDistribution(double.NaN));
    }
}
