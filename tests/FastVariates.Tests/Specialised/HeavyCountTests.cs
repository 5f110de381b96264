namespace FastVariates.Tests.Specialised;

/// <summary>A count with no variance is as good a part of a composition as any other.</summary>
public class HeavyCountTests
{
    [Theory]
    [InlineData("location-scale(zipf(2), 0, -1)")]
    [InlineData("sum([zipf(2)], [-1])")]
    [InlineData("mixture([location-scale(zipf(2), 0, -1), normal], [1, 1e-30])")]
    public void A_mirrored_zeta_law_draws_its_first_value_as_often_as_it_should(string text)
    {
        // The mass is 6 / π², and the margin is five standard errors: a false alarm in 1.7 million.
        var distribution = (UnivariateDistribution)Distribution.Parse(text);
        var stream = new RandomStream(seed: 3);
        int ones = distribution is DiscreteDistribution
            ? stream.NextArray<long>(distribution, 10_000).Count(x => x == -1)
            : stream.NextArray<float>(distribution, 10_000).Count(x => x == -1);
        Assert.InRange(ones, 6079 - 244, 6079 + 244);
        Assert.Equal(6 / (Math.PI * Math.PI), distribution.Survival(-1.5), 1e-14);
    }

    [Fact]
    public void A_window_keeps_the_mass_beyond_the_longs() =>
        Assert.Equal(1, new ZipfDistribution(20).Truncated(5e18).Survival(1e19) / Math.Pow(0.5, 19), 1e-11);
}
