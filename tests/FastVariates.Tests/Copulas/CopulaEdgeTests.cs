using System.Globalization;
using FastVariates.Tests.Shared;
using FastVariates.Tests.Vectors;

namespace FastVariates.Tests.Copulas;

/// <summary>Precision in the far tails, extreme parameters, refusals and element types.</summary>
public class CopulaEdgeTests
{
    private const string Two = "[uniform, uniform]", Three = "[uniform, uniform, uniform]";

    [Fact]
    [Trait("Widths", "All")]
    public void Both_far_tails_keep_twelve_digits()
    {
        string[] lines = File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "Copulas", "far-tails.csv"));
        Assert.Equal(176, lines.Length);
        Assert.All(lines.Select(line => line.Split(',')), cells =>
        {
            var copula = (CopulaDistribution)Distribution.Parse($"{cells[0]}-copula({Two}, {cells[1]})");
            double[] tails = [.. cells[2..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            copula.Couple(tails.AsSpan(..^4), tails.AsSpan(^4..^2), rows: 1);
            Assert.Equal(tails[^2], tails[^4], (1e-12 * Math.Abs(tails[^2])) + 1e-300);
            Assert.Equal(tails[^1], tails[^3], (1e-12 * Math.Abs(tails[^1])) + 1e-300);
        });
    }

    [Fact]
    public void A_rectangular_matrix_gives_the_distribution_of_its_rows()
    {
        UnivariateDistribution[] laws = [new UniformDistribution(), new UniformDistribution()];
        double[,] matrix = { { 1, 0.3 }, { 0.3, 1 } };
        const string Rows = "[[1, 0.3], [0.3, 1]]";
        (string Text, Distribution Built)[] all =
        [
            ($"gaussian-copula({Two}, corr={Rows})", new GaussianCopulaDistribution(laws, matrix)),
            ($"gaussian-copula({Two}, kendall={Rows})", GaussianCopulaDistribution.FromKendall(laws, matrix)),
            ($"gaussian-copula({Two}, spearman={Rows})", GaussianCopulaDistribution.FromSpearman(laws, matrix)),
            ($"t-copula({Two}, corr={Rows}, df=4)", new StudentTCopulaDistribution(laws, matrix, 4)),
            ($"t-copula({Two}, kendall={Rows}, df=4)", StudentTCopulaDistribution.FromKendall(laws, matrix, 4)),
            ($"brownian-paths([1, 2], {Rows}, bridge)",
                new BrownianPathsDistribution([1, 2], matrix, BrownianConstruction.Bridge)),
        ];
        Assert.All(all, one => Assert.Equal(Distribution.Parse(one.Text).ToString(), one.Built.ToString()));
    }

    [Theory]
    [InlineData(0.1)]
    [InlineData(1)]
    [InlineData(4.5)]
    [InlineData(35)]
    [InlineData(1000)]
    [InlineData(1e15)]
    public void The_table_of_t_keeps_twelve_digits(double degrees)
    {
        var law = new StudentTDistribution(degrees);
        double[] t = [.. Enumerable.Range(0, 2000).Select(i => i < 1500 ? i / 41.0 : Math.Exp((i - 1500) / 2.0))];
        double[] tails = [.. t, .. t.Select(x => -x)];
        new StudentTailTable(degrees).Apply([.. t.Select(_ => degrees)], tails);
        Assert.All(t.Index().Where(x => law.Survival(x.Item) > 1e-295), x =>
        {
            Assert.Equal(1, -tails[x.Index] / law.Survival(x.Item), 1e-12);
            Assert.Equal(x.Item > 0 ? -tails[x.Index] : -0.5, tails[t.Length + x.Index], 1e-15);
        });
    }

    [Theory]
    [InlineData("gaussian-copula", "1")]
    [InlineData("t-copula", "0, 0.1")]
    [InlineData("t-copula", "0.9, 1e15")]
    [InlineData("clayton-copula", "-0.5")]
    [InlineData("clayton-copula", "1e-50")]
    [InlineData("clayton-copula", "1e15")]
    [InlineData("gumbel-copula", "1.0000000000000002")]
    [InlineData("gumbel-copula", "1e15")]
    [InlineData("frank-copula", "1e-50")]
    [InlineData("frank-copula", "1e15")]
    public void The_most_extreme_inputs_give_valid_tails(string family, string arguments)
    {
        var copula = (CopulaDistribution)Distribution.Parse($"{family}({Three}, {arguments})");
        double[] ends = [Math.ScaleB(1, -53), 0.5, -0.5, -Math.ScaleB(1, -53)];
        double[] tails =
            [.. Enumerable.Range(0, copula.CoordinatesNeeded * 1024).Select(i => ends[(i % 1024 >> (2 * (i / 1024))) % 4])];
        copula.Couple(tails.AsSpan(..^3072), tails.AsSpan(^3072..), 1024);
        Assert.All(tails[^3072..], tail => Assert.InRange(Math.Abs(tail), 0, 0.5 + 1e-9));
    }

    // The right values are from mpmath's quadrature of the Debye function.
    [Theory]
    [InlineData(1e-12, 9e-12)]
    [InlineData(0.02, 0.1800583445619506)]
    [InlineData(0.03, 0.2701970166163205)]
    [InlineData(-0.5, -5.736282707019971)]
    [InlineData(0.99, 398.3482451983394)]
    public void Frank_s_theta_follows_from_tau(double tau, double theta) => Assert.Equal(
        1, FrankCopulaDistribution.FromKendall([new NormalDistribution(), new NormalDistribution()], tau).Theta / theta, 1e-11);

    [Theory]
    [InlineData("gaussian-copula([normal], 0.5)", "'marginals' must be from 2 to 65536 distributions, but are 1")]
    [InlineData("gaussian-copula([normal, sum([beta(1, 2), t(3)])], 0.5)", "marginals[1], sum, has none")]
    [InlineData($"gaussian-copula({Three}, -0.6)", "'corr' must be positive semidefinite")]
    [InlineData($"gaussian-copula({Three}, [[1, 0], [0, 1]])", "a row for each of the 3 marginals, but has 2")]
    [InlineData($"gaussian-copula({Two}, [[4, 0], [0, 4]])", "ones on the diagonal")]
    [InlineData($"gaussian-copula({Three}, kendall=-0.4)", "'kendall' must be possible for this copula")]
    [InlineData($"gaussian-copula({Three}, spearman=-0.49)", "'spearman' must be possible for this copula")]
    [InlineData($"t-copula({Two}, kendall=1.5, df=3)", "kendall[0][1] is 1.5")]
    [InlineData($"t-copula({Two}, 0.5, 0)", "'df' must be from 0.1")]
    [InlineData($"clayton-copula({Three}, -0.6)", "'theta' must be from -0.5 to 1e15 for this copula of 3 marginals")]
    [InlineData($"clayton-copula({Three}, kendall=-0.34)", "'kendall' must be from -0.333")]
    [InlineData($"clayton-copula({Two}, kendall=1)", "to below 1")]
    [InlineData($"gumbel-copula({Two}, 0.9)", "'theta' must be from 1")]
    [InlineData($"gumbel-copula({Two}, kendall=-0.1)", "'kendall' must be from 0")]
    [InlineData($"frank-copula({Three}, -1)", "'theta' must be from 0")]
    [InlineData($"frank-copula({Two}, kendall=nan)", "'kendall'")]
    [InlineData("independent([])", "'components' must be from 1")]
    [InlineData("iid(normal, 0)", "'dimension' must be from 1")]
    public void Bad_parameters_are_refused_with_the_reason(string text, string reason) =>
        Assert.Contains(reason, Assert.ThrowsAny<ArgumentException>(() => Distribution.Parse(text)).Message);

    [Theory]
    [InlineData($"gaussian-copula({Two}, kendall=0.1, spearman=0.1)", "'kendall' and 'spearman' conflict")]
    [InlineData($"t-copula({Two}, spearman=0.1, df=3)", "Unknown argument 'spearman'")]
    public void Only_one_measure_of_dependence_is_taken(string text, string reason) =>
        Assert.Contains(reason, Assert.Throws<FormatException>(() => Distribution.Parse(text)).Message);

    [Fact]
    public void Independent_columns_have_their_laws_and_no_covariance()
    {
        foreach (string text in (string[])["independent([gamma(2), gamma(2), poisson(3)])", "iid(gamma(2), 3)"])
        {
            var distribution = (VectorDistribution)Distribution.Parse(text);
            double[][] rows = Rows.Draw(distribution, 20_000);
            Rows.AssertCovariances(rows, distribution.Mean, (i, j) => i == j ? distribution.Variance[i] : 0);
            Rows.AssertLaw(new GammaDistribution(2), rows.Select(row => row[1]));
        }
    }

    [Fact]
    public void Singles_stay_inside_each_column_s_support()
    {
        float[] rows = new float[2];
        Filler.Scripted(ulong.MaxValue).Fill(rows, (VectorDistribution)Distribution.Parse("iid(uniform, 2)"));
        Assert.Equal([MathF.BitDecrement(1), MathF.BitDecrement(1)], rows);
        new RandomStream(1).Fill(rows, (VectorDistribution)Distribution.Parse("independent([normal, pareto(1e12, 0.7)])"));
        Assert.Equal(MathF.BitIncrement(0.7f), rows[1]);
    }

    [Theory]
    [InlineData("independent([poisson(3), normal])", "not whole numbers")]
    [InlineData("iid(integers(0, 1e18), 2)", "may pass 2^52")]
    [InlineData("iid(poisson(1e10), 2)", "may not fit in 32 bits")]
    public void Integers_that_may_not_fit_are_refused(string text, string reason) => Assert.Contains(
        reason,
        Assert.Throws<ArgumentException>(
            () => new RandomStream(1).Fill(new int[2], (VectorDistribution)Distribution.Parse(text))).Message);

    [Fact]
    public void The_documented_example_runs()
    {
        // example: copula
        var claims = StudentTCopulaDistribution.FromKendall(
            marginals: [new PoissonDistribution(20), new GammaDistribution(shape: 2, scale: 500)],
            kendall: [[1, 0.4], [0.4, 1]],
            degreesOfFreedom: 4);

        var rows = new double[10_000 * claims.Dimension];
        new RandomStream(seed: 42).Fill(rows, claims); // a count, then a cost, in each row
        // end example

        Rows.AssertMean(1000, rows.Chunk(2).Select(row => row[1]));
    }
}
