using System.Globalization;
using System.Text.RegularExpressions;
using FastVariates.Cli.Summary;
using static FastVariates.Cli.Tests.ToolRunner;

namespace FastVariates.Cli.Tests;

public class SummaryTests
{
    [Theory]
    [InlineData("exponential(2, location=1e9)", "f64")]
    [InlineData("exponential(2)", "f32")]
    public void The_moments_are_those_of_the_values(string spec, string dtype)
    {
        string[] call = ["sample", spec, "--count", "20003", "--seed", "1", "--dtype", dtype];
        double[] values = [.. Run(call).Lines.Select(Number)];
        double mean = values[0] + values.Average(value => value - values[0]);
        double Central(int power) => values.Average(value => Math.Pow(value - mean, power));
        string page = Run([.. call, "--summary"]).Succeeded().Output;
        double Shown(string name) => Number(Cell(page, name));

        Assert.Equal(values.Length, Shown("count"));
        Assert.Equal(mean, Shown("mean"), 1e-4);
        Assert.Equal(Central(2) * values.Length / (values.Length - 1), Shown("variance"), 1e-6);
        Assert.Equal(Central(3) / Math.Pow(Central(2), 1.5), Shown("skewness"), 1e-4);
        Assert.Equal(Central(4) / Math.Pow(Central(2), 2) - 3, Shown("excess kurtosis"), 1e-4);
        Assert.Equal(values.Min(), Shown("min"), 1e-4);
        Assert.Equal(values.Max(), Shown("max"), 1e-4);
        Assert.Contains("values/s", page);
        Assert.Contains($"{RandomStream.VectorBits}-bit", page);
    }

    [Fact]
    public void Only_the_timing_depends_on_the_threads()
    {
        static string Page(string threads) =>
            Run("sample", "normal", "--count", "7e6", "--seed", "1", "--summary", "--threads", threads)
                .Succeeded().Output.Split("\nrate")[0];

        Assert.Equal(Page("1"), Page("3"));
    }

    [Theory]
    [InlineData("normal(3, 0)", "1")]
    [InlineData("normal(1e300, 0)", "100")]
    [InlineData("normal(0, 1e-310)", "100")]
    [InlineData("uniform(-8e307, 8e307)", "1000")]
    [InlineData("uniform(1, 1.0000000000000004)", "100")]
    public void Extreme_samples_have_a_histogram(string spec, string count) =>
        Assert.Contains("█", Run("sample", spec, "--count", count, "--seed", "1", "--summary").Succeeded().Output);

    [Theory]
    [InlineData("integers(9000000000000000001, 9000000000000000011)")]
    [InlineData("integers(-9223372036854775808, -9223372036854775000)")]
    [InlineData("integers(-9223372036854775808, 9223372036854775807)")]
    [InlineData("poisson(9e18)")]
    [InlineData("poisson(30)")]
    public void Integers_keep_all_their_digits(string spec)
    {
        string[] call = ["sample", spec, "--count", "5000", "--seed", "1"];
        decimal[] values = [.. Run(call).Lines.Select(Exact)];
        decimal mean = values.Average();
        double variance = values.Sum(value => Math.Pow((double)(value - mean), 2)) / (values.Length - 1);
        string page = Run([.. call, "--summary"]).Succeeded().Output;

        Assert.Equal(values.Min(), Exact(Cell(page, "min")));
        Assert.Equal(values.Max(), Exact(Cell(page, "max")));
        Assert.Equal(0, (double)(Exact(Cell(page, "mean")) - mean), 1e-3 * Math.Sqrt(variance));
        Assert.Equal(variance, Number(Cell(page, "variance")), 1e-5 * variance);

        MatchCollection bins = Regex.Matches(page, @"^ *(-?\d+)(?: to +(-?\d+))? +([\d,]+)", RegexOptions.Multiline);
        Assert.InRange(bins.Count, 10, 30);
        Assert.All(bins, bin =>
        {
            decimal first = Exact(bin.Groups[1].Value), last = bin.Groups[2].Success ? Exact(bin.Groups[2].Value) : first;
            Assert.Equal(values.Count(value => value >= first && value <= last), Exact(bin.Groups[3].Value));
        });
    }

    [Theory]
    [InlineData("normal(0, 1e200)", "variance", "overflow")]
    [InlineData("normal(0, 1e-200)", "variance", "underflow")]
    [InlineData("normal(0, 1e-100)", "excess kurtosis", "underflow")]
    [InlineData("normal(3, 0)", "skewness", "undefined")]
    public void A_moment_that_cannot_be_given_says_why(string spec, string moment, string reason) =>
        Assert.Equal(reason, Cell(Run("sample", spec, "--count", "100", "--seed", "1", "--summary").Output, moment));

    [Fact]
    public void A_column_far_from_zero_shows_its_spread() => Assert.Matches(
        @"x1 .* 99999\d\.\d+ +100000\d\.\d+",
        Run("sample", "mvn([1e6], [[1]])", "--count", "100", "--seed", "1", "--summary").Output);

    [Fact]
    public void The_bins_span_a_whole_series_that_wanders() => Assert.Matches(
        @"1190000 to 1200000 +(9|10),\d{3}",
        Run("sample", "poisson-arrivals(1)", "--skip", "1e6", "--count", "21e4", "--seed", "1", "--summary").Output);

    [Fact]
    public void A_summary_can_accompany_a_file()
    {
        using var scratch = new ScratchDirectory();
        Assert.Contains(
            "skewness",
            Run("sample", "normal", "--count", "9", "--summary", "--output", scratch["a"]).Succeeded().Output);
        Assert.Equal(9, File.ReadAllLines(scratch["a"]).Length);
    }

    [Fact]
    public void Each_value_is_counted_in_its_bin()
    {
        var histogram = new Histogram(new Bins(Start: -10, Width: 5, Count: 4));
        histogram.Add([.. Enumerable.Range(-30, 101).Select(i => (double)i), double.PositiveInfinity]);
        Assert.Equal([20, 5, 5, 5, 5, 62], histogram.Counts());
    }

    private static string Cell(string page, string row) =>
        Regex.Match(page, $@"^{row} +(\S+)", RegexOptions.Multiline).Groups[1].Value;

    private static decimal Exact(string text) => decimal.Parse(text, NumberStyles.Any, CultureInfo.InvariantCulture);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);
}
