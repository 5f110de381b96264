using System.Runtime.InteropServices;
using System.Text;
using static FastVariates.Cli.Tests.ToolRunner;

namespace FastVariates.Cli.Tests;

public class VectorAndProcessTests
{
    [Theory]
    [InlineData("multivariate-normal([1, 2, 3], [[2, 1, 0], [1, 2, 1], [0, 1, 2]])")]
    [InlineData("dirichlet([1, 2])")]
    [InlineData("paths(brownian, 5)")]
    public void Rows_are_the_library_s_from_the_skip(string text)
    {
        var distribution = (VectorDistribution)Distribution.Parse(text);
        double[] expected = new double[50_000 * distribution.Dimension];
        new RandomStream(5) { Position = 4_000_000_000_000_000_000 }.Fill(expected, distribution);
        Assert.True(MemoryMarshal.AsBytes<double>(expected).SequenceEqual(Raw(text, "50000", "4e18")));
    }

    [Theory]
    [InlineData("ar1(0.9)")]
    [InlineData("moving-sum(12)")]
    [InlineData("poisson-arrivals(3)")]
    [InlineData("gbm(0, 0.01)")]
    public void A_series_is_the_library_s_from_the_skip(string text)
    {
        double[] expected = new double[210_007];
        new RandomStream(5).StartSeries((RandomProcess)Distribution.Parse(text)).Fill(expected);
        Assert.True(MemoryMarshal.AsBytes(expected.AsSpan(10_007)).SequenceEqual(Raw(text, "200000", "10007")));
    }

    [Fact]
    public void A_moving_sum_skips_without_replay() =>
        Assert.Equal(Raw("moving-sum(3)", "3", "1e18")[8..], Raw("moving-sum(3)", "2", "1000000000000000001"));

    [Fact]
    public void Counts_and_states_are_integers()
    {
        Assert.Equal("0 5\n0 5\n", Run("sample", "multinomial(5, [0, 1])", "--count", "2").Succeeded().Output);
        Assert.Equal(
            "1\n0\n1\n", Run("sample", "markov([[0, 1], [1, 0]])", "--count", "3", "--dtype", "i32").Succeeded().Output);
        Assert.Contains(
            "'<i8', 'fortran_order': False, 'shape': (7, 2)",
            Encoding.Latin1.GetString(
                Run("sample", "multinomial(5, [0.5, 0.5])", "--count", "7", "--format", "npy").Bytes));
        Run("sample", "markov([[1]])", "--count", "1", "--dtype", "f64").Refused("use i64 or i32");
    }

    [Theory]
    [InlineData("dirichlet([1, 3])", "0.0375")]
    [InlineData("ar1(0.5, 7, 3.5)", "12.25")]
    [InlineData("markov([[0.9, 0.1], [0.5, 0.5]])", "0.138889")]
    public void A_summary_shows_the_theory(string text, string expected) =>
        Assert.Contains(expected, Run("sample", text, "--count", "1000", "--seed", "1", "--summary").Succeeded().Output);

    [Fact]
    public void A_chain_with_two_ends_is_summarised_without_theory() => Assert.Matches(
        @"\nmean +[12]\n",
        Run("sample", "markov([[0, 0.5, 0.5], [0, 1, 0], [0, 0, 1]])", "--count", "9", "--summary").Succeeded().Output);

    private static byte[] Raw(string text, string count, string skip) =>
        Run("sample", text, "--count", count, "--skip", skip, "--seed", "5", "--threads", "3", "--format", "raw")
            .Succeeded().Bytes;
}
