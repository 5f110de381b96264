using System.Globalization;
using FastVariates.Estimation;
using FastVariates.Keys;
using MathNet.Numerics.Distributions;

namespace FastVariates.Tests.Estimation;

/// <summary>
/// Estimates are right. A check within five standard errors raises a false alarm with probability 6e-7.
/// </summary>
public class EstimateTests
{
    private static readonly NormalDistribution Gaussian = new();
    private static readonly UniformDistribution Uniform = new();
    private static readonly MultivariateNormalDistribution Pair = new([1, 0], new[,] { { 1, 0.5 }, { 0.5, 2 } });

    private static readonly Dictionary<string, (Estimator Estimator, double Truth)> Problems = new()
    {
        ["square"] = (MonteCarlo.Expectation(Gaussian, z => z * z), 1),
        ["normal"] = (MonteCarlo.Expectation(Gaussian, (z, values) => z.CopyTo(values)), 0),
        ["die"] = (MonteCarlo.Expectation(new CategoricalDistribution([1, 1, 2]), k => k), 1.25),
        ["listed twice"] = (MonteCarlo.Expectation([Gaussian, Gaussian], x => x[0] * x[1]), 0),
        ["vector"] = (MonteCarlo.Expectation(Pair, x => x[0] * x[1]), 0.5),
        ["mixed"] = (MonteCarlo.Expectation([Uniform, Pair, Pair], x => x[0] + (x[1] * x[2]) + (x[1] * x[3])), 2),
        ["unit integral"] = (MonteCarlo.Integral(x => 10 * Math.Exp(-x * x)), 7.468241328),
        ["interval integral"] = (MonteCarlo.Integral(x => 0.4 * Math.Exp(-x * x / 2), -2, 2), 0.957030411),
        ["box"] = (MonteCarlo.Integral(p => p[0] * p[1] * p[2], [new(0, 1), new(1, 3), new(-2, 0)]), -4),
        ["pi"] = (MonteCarlo.Volume(p => (p[0] * p[0]) + (p[1] * p[1]) < 1, [new(-1, 1), new(-1, 1)]), Math.PI),
        ["tail"] = (MonteCarlo.Probability(Gaussian, z => z > 2), 0.022750132),
        ["order"] = (MonteCarlo.Probability([Uniform, Uniform, Uniform], u => u[0] < u[1] && u[1] < u[2]), 1.0 / 6),
        ["orthant"] = (MonteCarlo.Probability(Pair, x => x[1] > 0), 0.5),
    };

    public static TheoryData<string> Names => [.. Problems.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_estimate_is_near_the_truth(string name)
    {
        Estimate estimate = Problems[name].Estimator.Run(new RandomStream(1), 400_001);
        Assert.Equal(400_001, estimate.Count);
        Assert.InRange(estimate.StandardError, 1e-5, 0.01);
        Assert.Equal(Problems[name].Truth, estimate.Mean, 5 * estimate.StandardError);
    }

    // With five draws the normal quantile would cover 88%, and so fail.
    [Theory]
    [InlineData("normal", 5, 0.95)]
    [InlineData("unit integral", 300, 0.8)]
    [InlineData("interval integral", 300, 0.99)]
    [InlineData("pi", 1000, 0.95)]
    [InlineData("tail", 2000, 0.95)]
    public void Intervals_cover_the_truth_at_their_rate(string name, int count, double level)
    {
        const int Seeds = 2000;
        (Estimator estimator, double truth) = Problems[name];
        int covered = Enumerable.Range(0, Seeds)
            .Select(seed => estimator.Run(new RandomStream(seed), count, new() { Threads = 1 }).ConfidenceInterval(level))
            .Count(interval => interval.Minimum <= truth && truth <= interval.Maximum);
        Assert.Equal(level, (double)covered / Seeds, 5 * Math.Sqrt(level * (1 - level) / Seeds));
    }

    [Fact]
    public void Student_quantiles_have_their_tails()
    {
        foreach (int degrees in new[] { 1, 2, 3, 4, 19, 49, 500, 1000, 1001, 100_000 })
        {
            foreach (double level in new[] { 0.01, 0.5, 0.95, 0.997, 0.9999, 0.999999999 })
            {
                double t = StudentQuantile.Of(level, degrees);
                Assert.Equal(1, 2 * StudentT.CDF(0, 1, degrees, -t) / (1 - level), 1e-6);
            }
        }
    }

    [Fact]
    public void No_hits_still_give_an_upper_bound()
    {
        Interval none = MonteCarlo.Probability(Gaussian, z => z > 9).Run(new RandomStream(1), 100).ConfidenceInterval();
        Interval all = MonteCarlo.Probability(Gaussian, z => z < 9).Run(new RandomStream(1), 100).ConfidenceInterval();
        Assert.Equal((0, 1), (none.Minimum, all.Maximum));
        Assert.Equal(3.841459 / 103.841459, none.Maximum, 1e-8);
        Assert.Equal(100 / 103.841459, all.Minimum, 1e-8);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(1000)]
    [InlineData(300_017)]
    public void A_large_mean_keeps_its_variance(int count)
    {
        var normal = new NormalDistribution(1e9, 1);
        var values = new double[count];
        new RandomStream(2) { Position = 77 }.Fill(values, normal);
        double offset = values.Average(x => x - 1e9);
        double variance = values.Sum(x => Math.Pow(x - 1e9 - offset, 2)) / (count - 1);

        var stream = new RandomStream(2) { Position = 77 };
        Estimate estimate = MonteCarlo.Expectation(normal, x => x).Run(stream, count);
        Assert.Equal(1e9 + offset, estimate.Mean, 5e-7);
        Assert.Equal(variance, estimate.Variance, 1e-6);
        Assert.Equal(Math.Sqrt(variance / count), estimate.StandardError, 1e-6);
        Assert.Equal(77 + count, stream.Position);
    }

    [Fact]
    public void A_constant_is_exact_and_one_draw_has_no_error()
    {
        Estimator constant = MonteCarlo.Integral(_ => 0.1);
        Estimate many = constant.Run(new RandomStream(1), 300_001), one = constant.Run(new RandomStream(1), 1);
        Assert.Equal((0.1, 0), (many.Mean, many.Variance));
        Assert.Equal((0.1, double.NaN, Interval.Reals), (one.Mean, one.StandardError, one.ConfidenceInterval()));
    }

    [Fact]
    public void A_box_may_have_more_dimensions_than_a_batch_has_room_for()
    {
        const int Dimensions = 600;
        Estimate sum = MonteCarlo.Integral(p => p[0] + p[^1], [.. Enumerable.Repeat(new Interval(0, 1), Dimensions)])
            .Run(new RandomStream(1), 1 << 18, new() { TargetError = 0.01 });
        Assert.Equal(1, sum.Mean, 5 * sum.StandardError);
        Assert.Equal(1.0 / 6, sum.Variance, 0.02);
    }

    [Theory]
    [InlineData(1, 5)]
    [InlineData(3, 2500)]
    [InlineData(11, 1031)]
    public void Input_k_is_drawn_from_its_documented_child(int steps, int count)
    {
        var path = new PathDistribution(new BrownianProcess(), steps);
        RandomStream parent = new RandomStream(6).Child(long.MinValue);
        RandomStream[] children = [parent.Child(0), parent.Child(1), parent.Child(2)];
        Array.ForEach(children, child => child.Position = 1000);
        List<double> expected = [], seen = [];
        var row = new double[steps];
        for (int i = 0; i < count; i++)
        {
            children[1].Fill(row, path);
            expected.AddRange([children[0].Next(Gaussian), .. row, children[2].Next(Uniform)]);
        }

        MonteCarlo.Expectation([Gaussian, path, Uniform], (draws, values) =>
        {
            seen.AddRange(draws);
            values.Clear();
        }).Run(new RandomStream(6) { Position = 1000 }, count, new() { Threads = 1 });
        Assert.Equal(expected, seen);
    }

    [Theory]
    [InlineData(0UL)]
    [InlineData(ulong.MaxValue)]
    public void An_integrand_never_sees_a_bound(ulong word)
    {
        var stream = new RandomStream(new Key(0, 0) { Script = (_, _, _, _) => word });
        Assert.True(MonteCarlo.Integral(x => 1 / ((x - 5) * (6 - x)), 5, 6).Run(stream, 40).Mean > 1e14);
    }

    [Fact]
    public void The_textbook_tables_replay()
    {
        Assert.Equal(
            7.634359, MonteCarlo.Integral(x => 10 * Math.Exp(-x * x)).Run(Printed("integral-unit"), 50).Mean, 5e-6);
        Assert.Equal(
            1.004886,
            MonteCarlo.Integral(x => 0.4 * Math.Exp(-x * x / 2), -2, 2).Run(Printed("integral-interval"), 50).Mean,
            2e-6);

        var income = new NormalDistribution(620_000, 15_000, NormalMethod.Inversion);
        Estimate mean = MonteCarlo.Expectation(income, x => x).Run(Printed("incomes", z => Normal.CDF(0, 1, z)), 25);
        Assert.Equal(Column("incomes", 2).Average(), mean.Mean, 0.06);
    }

    private static double[] Column(string table, int column) =>
    [
        .. File.ReadLines(Path.Join(AppContext.BaseDirectory, "Tables", table + ".csv")).Skip(1)
            .Select(line => double.Parse(line.Split(',')[column], CultureInfo.InvariantCulture)),
    ];

    // A stream whose uniforms are a table's inputs.
    private static RandomStream Printed(string table, Func<double, double>? toUniform = null)
    {
        ulong[] words = [.. Column(table, 1).Select(x => (ulong)Math.ScaleB(toUniform?.Invoke(x) ?? x, 64))];
        return new RandomStream(new Key(0, 0) { Script = (_, _, _, index) => words[index % (ulong)words.Length] });
    }
}
