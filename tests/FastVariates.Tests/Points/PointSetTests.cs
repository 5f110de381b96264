using FastVariates.Reference.Oracle;
using FastVariates.Tests.Vectors;
using FastVariates.Validation;

namespace FastVariates.Tests.Points;

/// <summary>Distributions on points, through the public surface.</summary>
[Trait("Widths", "All")]
public class PointSetTests
{
    private static readonly IidDistribution Cube = new(new UniformDistribution(), 3);

    public static TheoryData<PointKind> Kinds => [.. Enum.GetValues<PointKind>()];

    [Theory]
    [InlineData("gumbel(1, 2)")]
    [InlineData("independent([normal(1, 2), poisson(4), cauchy])")]
    [InlineData("iid(uniform, 9)")]
    [InlineData("iid(exponential, 9)")]
    [InlineData("multivariate-normal([1, -2], [[4, -1.2], [-1.2, 1]])")]
    [InlineData("brownian-paths([1, 2, 3, 5, 8], [[1, 0.5], [0.5, 1]], bridge)")]
    [InlineData("brownian-paths([1, 2, 4], [[1, 0.9], [0.9, 1]], principal)")]
    [InlineData("t-copula([uniform, normal], 0.4, 3)")]
    [InlineData("gumbel-copula([normal, exponential], 2)")]
    public void A_draw_is_the_oracle_s_draw_of_the_oracle_s_point(string text)
    {
        var distribution = Distribution.Parse(text);
        Func<double[], double[]> invert = Inverse(distribution);
        foreach (PointKind kind in (PointKind[])[PointKind.Antithetic, PointKind.LatinHypercube, PointKind.Sobol])
        {
            PointsOracle points = Sources.Oracle(kind, new OracleStream(8, 9).Child(5, OracleStream.Series), 43);
            double[] actual = Take(new RandomStream(8, 9) { Position = 5 }.StartPoints(kind, 43), distribution, 43);
            double[] expected = [.. Enumerable.Range(0, 43).SelectMany(i =>
                invert([.. Enumerable.Range(0, distribution.CoordinatesNeeded).Select(k => points.Tail(i, k))]))];
            Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-13 * (1 + Math.Abs(a)));
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void Splits_seeks_threads_and_element_types_give_the_same_values(PointKind kind)
    {
        const int Count = 9001;
        PointSet points = new RandomStream(3).StartPoints(kind, Count);
        var distribution = Distribution.Parse("clayton-copula([integers(-9, 9), poisson(4), bernoulli(0.3)], 2)");
        double[] whole = Take(points, distribution, Count);
        points.Position = 1234;
        Rows.AssertSameBits(
            whole.AsSpan(3 * 1234, 3 * 1031), [.. Take(points, distribution, 1), .. Take(points, distribution, 1030)]);
        void Check<T>(Func<double, T> convert, Action<T[]> fill)
        {
            var values = new T[whole.Length];
            points.Position = 0;
            fill(values);
            Assert.True(values.SequenceEqual(whole.Select(convert)));
            Assert.Equal(Count, points.Position);
        }

        Check(x => x, x => points.FillParallel(x, distribution, 3));
        Check(x => (float)x, x => points.FillParallel(x, distribution, 2));
        Check(x => (long)x, x => points.FillParallel(x, distribution));
        Check(x => (int)x, x => points.FillParallel(x, distribution, 1));
        Check(x => (long)x, x => points.Fill(x, distribution));
        Check(x => (int)x, x => points.Fill(x, distribution));
    }

    [Fact]
    public void Scrambled_singles_are_strictly_inside_the_cube_and_stay_balanced()
    {
        const int Count = 1 << 16;
        float[] rows = new float[64 * Count];
        new RandomStream(1).StartPoints(PointKind.Sobol, Count).Fill(rows, new IidDistribution(new UniformDistribution(), 64));
        bool[] taken = new bool[rows.Length];
        for (int i = 0; i < rows.Length; i++)
        {
            taken[((int)(rows[i] * Count) * 64) + (i % 64)] = rows[i] is > 0 and < 1;
        }

        Assert.DoesNotContain(false, taken);
    }

    [Theory]
    [InlineData(PointKind.Sobol)]
    [InlineData(PointKind.LatinHypercube)]
    public void Sets_from_one_stream_all_differ(PointKind kind)
    {
        var stream = new RandomStream(1);
        double[] values = [.. Enumerable.Range(0, 3).SelectMany(_ => Take(stream.StartPoints(kind, 10), Cube, 10))];
        Assert.Equal((90, 3), (values.Distinct().Count(), stream.Position));
    }

    [Fact]
    public void The_origin_gives_the_lower_end_or_a_finite_value()
    {
        double[] First(string text) =>
            Take(new RandomStream(1).StartPoints(PointKind.PlainSobol, 4), Distribution.Parse(text), 2);
        double far = PortableMath.NormalQuantile(Math.ScaleB(1, -53));
        Assert.Equal([2, far, 0, 3.5, 0, 3], First("independent([uniform(2, 5), normal, poisson(3)])"));
        Assert.Equal([far, 0], First("brownian-paths([1])"));
    }

    [Fact]
    public void A_quantile_function_of_one_s_own_can_be_drawn()
    {
        double[] Squares(Distribution law) => Take(new RandomStream(2).StartPoints(PointKind.Sobol, 64), law, 64);
        double[] expected = [.. Squares(new UniformDistribution()).Select(u => u * u)];
        Assert.Equal(expected, Squares(new InverseTransformDistribution(u => u * u)));
        Assert.Equal(
            expected, Squares(NumericalInversionDistribution.FromCdf(Math.Sqrt, 0, 1)), (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Theory]
    [InlineData("iid(normal, 21202)", "Sobol points have 21201 dimensions, but iid needs 21202")]
    [InlineData("dirichlet([1, 2])", "Only random points can draw dirichlet, since it has no method of inversion")]
    [InlineData("independent([normal, sum([beta(1, 2), t(3)])])", "draw sum, since it has no usable quantile function")]
    [InlineData("ar1(0.5)", "draw whole paths")]
    [InlineData("paths(markov([[1]]), 2)", "the steps of markov")]
    [InlineData("normal", "needs 6 points, but only 3 of the set's 4 are left")]
    [InlineData("iid(normal, 4)", "whole rows of 4")]
    public void A_refused_fill_gives_the_reason_and_keeps_the_position(string text, string reason)
    {
        PointSet points = new RandomStream(1).StartPoints(PointKind.Sobol, 4);
        points.Position = 1;
        Assert.Contains(
            reason, Assert.Throws<ArgumentException>(() => points.Fill(new double[6], Distribution.Parse(text))).Message);
        Assert.Equal(1, points.Position);
    }

    [Fact]
    public void Counts_and_positions_out_of_range_are_refused()
    {
        var stream = new RandomStream(1);
        Assert.Throws<ArgumentOutOfRangeException>(() => stream.StartPoints(PointKind.Sobol, (1L << 52) + 1));
        Assert.Throws<ArgumentOutOfRangeException>(() => stream.StartPoints(PointKind.LatinHypercube, 0));
        Assert.Throws<ArgumentOutOfRangeException>(() => stream.StartPoints((PointKind)9, 1));
        Assert.Equal(0, stream.Position);
        Assert.Throws<ArgumentOutOfRangeException>(() => stream.StartPoints(PointKind.Sobol, 4).Position = 5);
    }

    [Fact]
    public void An_unbalanced_count_is_told_with_the_nearest_good_ones()
    {
        static string? Warning(PointKind kind, long count) => new RandomStream(1).StartPoints(kind, count).Warning;
        Assert.Contains("1000 are 512 and 1024", Warning(PointKind.Sobol, 1000));
        Assert.Contains("8 would not", Warning(PointKind.Antithetic, 7));
        Assert.All(
            [Warning(PointKind.PlainSobol, 1024), Warning(PointKind.LatinHypercube, 7), Warning(PointKind.Antithetic, 6)], Assert.Null);
    }

    [Theory]
    [InlineData("gamma(2)")]
    [InlineData("independent([normal, poisson(4)])")]
    [InlineData("paths(brownian, 4)")]
    [InlineData("t-copula([uniform, normal], 0.4, 3)")]
    public void A_warm_fill_allocates_nothing(string text)
    {
        PointSet points = new RandomStream(1).StartPoints(PointKind.Sobol, 1 << 20);
        var distribution = Distribution.Parse(text);
        float[] values = new float[400];
        Rows.AssertAllocatesNothing(() => points.Fill(values, distribution));
    }

    internal static double[] Take(PointSet points, Distribution distribution, int count)
    {
        double[] values = new double[count * ((distribution as VectorDistribution)?.Dimension ?? 1)];
        points.Fill(values, distribution);
        return values;
    }

    /// <summary>What the specification makes of a point's signed tails.</summary>
    private static Func<double[], double[]> Inverse(Distribution distribution)
    {
        static double Quantile(UnivariateDistribution law, double tail) =>
            tail > 0 ? law.Quantile(tail) : law.UpperQuantile(-tail);
        static double[] Normals(double[] tails) => [.. tails.Select(t => -Math.Sign(t) * ProbitOracle.TwoSided(2 * Math.Abs(t)))];
        return (distribution, OracleBinder.Bind(distribution)) switch
        {
            (UnivariateDistribution law, _) => tails => [Quantile(law, tails[0])],
            (IidDistribution iid, _) => tails => [.. tails.Select(tail => Quantile(iid.Distribution, tail))],
            (IndependentDistribution joint, _) => tails => [.. joint.Components.Zip(tails, Quantile)],
            (_, MultivariateNormalOracle normal) => tails => normal.Transform(Normals(tails)),
            (_, BrownianPathsOracle paths) => tails => paths.OfCoordinates(Normals(tails)),
            (_, var copula) => tails => ((CopulaOracle)copula).Of([.. tails.Select(Sources.Uniform)]),
        };
    }
}
