using FastVariates.Kernels;
using FastVariates.Keys;
using FastVariates.Reference.Oracle;
using FastVariates.Statistics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Core;

/// <summary>Rare branches, reached by scripted bits. Each statistical check has a false-alarm rate of 1e-7.</summary>
public class BranchTests
{
    private const ulong Ones = ulong.MaxValue, LayerBits = 2047;

    public static TheoryData<string> Ziggurats => ["normal(method=ziggurat)", "exponential(method=ziggurat)"];

    [Theory]
    [MemberData(nameof(Ziggurats))]
    public void Layers_have_equal_areas_and_cover_the_curve(string text)
    {
        Curve curve = new(text);
        double[] widths = curve.Widths, heights = curve.Heights;
        double area = widths[0] * heights[1], start = curve.Oracle.TailStart;
        Assert.Equal(curve.Oracle.Widths, widths);
        Assert.Equal(area, (start * curve.Density(start)) + curve.AreaBeyond(start), 1e-17);
        Assert.True(heights[^1] >= 1);
        for (int i = 1; i < widths.Length; i++)
        {
            Assert.Equal(1, widths[i] * (heights[i + 1] - heights[i]) / area, 1e-12);
            Assert.True(curve.Density(widths[i]) <= heights[i]);
            double threshold = curve.Oracle.Threshold(i);
            Assert.True(i == widths.Length - 1 ? threshold == 0 : curve.Density(widths[i] * threshold) >= heights[i + 1]);
        }
    }

    [Theory]
    [MemberData(nameof(Ziggurats))]
    public void The_wedge_test_accepts_at_its_analytic_rate(string text) =>
        Assert.True(WedgePValue(text, word => word) > LawTests.Alpha);

    // A height of zero accepts every candidate, and a halved one too many: both are what a broken test would do.
    [Theory]
    [InlineData(64)]
    [InlineData(1)]
    public void A_broken_wedge_test_is_caught(int shift) =>
        Assert.True(WedgePValue("normal(method=ziggurat)", word => shift == 64 ? 0 : word >> shift) < LawTests.Alpha);

    [Fact]
    public void A_scale_error_of_half_a_percent_is_caught()
    {
        const int Count = 1 << 23;
        var check = new LawCheck(Law.Of(new NormalDistribution()), Count, bins: 256, single: false);
        check.Add(Filler.For("normal(0, 1.005)", "f64").Reals(new RandomStream(1), Count));
        Assert.True(check.Verdict().Least < LawTests.Alpha);
    }

    [Theory]
    [MemberData(nameof(Ziggurats))]
    public void The_tail_branch_follows_the_law_beyond_the_base(string text)
    {
        Curve curve = new(text);
        var random = new Random(2);
        var key = new Key(0, 0) { Script = (kind, _, _, _) => kind == CounterKind.Direct ? AnyWord(random) : Ones & ~2047UL };
        double[] values = Filler.For(text, "f64").Reals(new RandomStream(key), 200_000);
        var check = new LawCheck(Law.Of(new UniformDistribution()), values.Length, bins: 64, single: false);
        check.Add([.. values.Select(x => curve.AreaBeyond(x) / curve.AreaBeyond(curve.Oracle.TailStart))]);
        Assert.True(values.Min() >= curve.Oracle.TailStart && check.Verdict().Least > LawTests.Alpha);
    }

    [Theory]
    [InlineData("normal(method=ziggurat)", 0.0043)]
    [InlineData("exponential(method=ziggurat)", 0.0034)]
    public void The_fast_test_leaves_its_analytic_share(string text, double roughly)
    {
        const int Count = 1 << 20;
        ZigguratOracle oracle = new Curve(text).Oracle;
        double share = Enumerable.Range(0, oracle.Layers).Average(layer => 1 - oracle.Threshold(layer));
        Assert.Equal(roughly, share, 0.0001);
        Assert.True(LawCheck.TwoSided(RetriedIndexes(text, "f64", Count), Count, share) > LawTests.Alpha);
    }

    [Theory]
    [InlineData("normal(method=polar)", "f64", 2, 1 - (Math.PI / 4))]
    [InlineData("exponential", "f32", 1, 1.0 / (1 << 15))]
    public void Other_methods_retry_at_their_analytic_rates(string text, string type, int valuesPerDraw, double rate)
    {
        int draws = (int)(128 / rate) + 100_000;
        Assert.True(LawCheck.TwoSided(RetriedIndexes(text, type, draws * valuesPerDraw), draws, rate) > LawTests.Alpha);
    }

    [Theory]
    [InlineData("normal(method=ziggurat)", "f64")]
    [InlineData("exponential(method=ziggurat)", "f64")]
    [InlineData("normal(method=box-muller)", "f64")]
    [InlineData("normal(method=polar)", "f64")]
    [InlineData("normal(method=inversion)", "f64")]
    [InlineData("normal(method=inversion)", "f32")]
    [InlineData("normal", "f32")]
    [InlineData("exponential", "f32")]
    [Trait("Widths", "All")]
    public void Extreme_words_take_the_same_branches_as_the_oracle(string text, string type)
    {
        // Long runs of zeros or ones at the top, and often the base layer.
        static ulong Word(int kind, ulong path, int word, ulong index)
        {
            Span<ulong> x = [(ulong)kind, path, (ulong)word, index];
            ThreefryOracle.Encrypt([1, 2, 3, 4], x);
            ulong bits = (x[0] >> (int)(x[1] % 64)) ^ (x[2] % 2 == 0 ? 0 : Ones);
            return x[3] % 4 == 0 ? bits & ~LayerBits : bits ^ (x[3] >> 53);
        }

        var filler = Filler.For(text, type);
        var stream = new RandomStream(new Key(0, 0) { Script = (kind, path, word, index) => Word((int)kind, path, word, index) });
        var oracle = new OracleStream(0) { Script = Word };
        OracleTests.AssertMatch(filler, OracleBinder.Bind(filler.Distribution), filler.Bytes(stream, 10_000), i => oracle.At(i));
    }

    [Theory]
    [InlineData("normal", "f64", Ones << 11, 0x4000UL, 0UL, 12.59, 12.6)]
    [InlineData("normal", "f32", 0UL, 0UL, 0UL, 9.7, 9.71)]
    [InlineData("normal(method=box-muller)", "f64", 0UL, 0UL, 1UL << 61, 8.57, 8.58)]
    [InlineData("normal(method=polar)", "f64", 1UL << 63, 0UL, (1UL << 63) + 0x3000, 11.5, 11.6)]
    [InlineData("normal(method=inversion)", "f64", 0UL, 0UL, 0UL, 8.2, 8.21)]
    [InlineData("normal(method=inversion)", "f32", 0UL, 0UL, 0UL, 9.4, 9.5)]
    [InlineData("exponential(method=ziggurat)", "f64", Ones << 11, 0UL, 0UL, 46.7, 46.8)]
    [InlineData("exponential(method=ziggurat)", "f64", LayerBits, 0UL, 0UL, 2.4e-18, 2.5e-18)]
    [InlineData("exponential(method=inversion)", "f64", 0UL, 0UL, 0UL, 36.7, 36.8)]
    [InlineData("exponential", "f32", 1UL, 0UL, 0UL, 47.8, 47.9)]
    [InlineData("exponential", "f32", 0UL, 0UL, 0UL, 1.6e-21, 1.7e-21)]
    public void Each_method_has_its_documented_reach(
        string text, string type, ulong first, ulong retry, ulong second, double least, double most)
    {
        var key = new Key(0, 0)
        {
            Script = (kind, _, word, _) => word == 1 ? second : kind == CounterKind.Direct ? retry : first,
        };
        Assert.InRange(Filler.For(text, type).Reals(new RandomStream(key), 2).Max(Math.Abs), least, most);
    }

    // The shapes lie at the switches to a form that cannot overflow, or are the least that the manual says stay in range.
    [Theory]
    [InlineData("gumbel")]
    [InlineData("rayleigh")]
    [InlineData("hyperexponential([1, 1], [1, 2])")]
    [InlineData("log-gamma(0.001)")]
    [InlineData("weibull(1)")]
    [InlineData("weibull(0.083, 1e-80)")]
    [InlineData("weibull(0.055)")]
    [InlineData("pareto(0.0961, 1e80)")]
    [InlineData("pareto(0.066)")]
    [InlineData("student-t(0.15)")]
    [InlineData("student-t(0.13)")]
    [InlineData("student-t(0.07)")]
    [InlineData("lomax(0.066)")]
    public void The_ends_of_the_exponential_stay_in_range_and_match_the_oracle(string text)
    {
        var filler = Filler.For(text, "f64");
        var distribution = (ContinuousDistribution)filler.Distribution;
        bool isLight = distribution is not (ParetoDistribution or LomaxDistribution or StudentTDistribution
            or WeibullDistribution { Shape: < 1 });
        foreach (RandomStream stream in (RandomStream[])[Filler.LargestExponential(), Filler.SmallestExponential()])
        {
            var oracle = new OracleStream(0)
            {
                Script = (kind, path, word, index) => stream.Key.Script!((CounterKind)kind, path, word, index),
            };
            byte[] bytes = filler.Bytes(stream, 19);
            OracleTests.AssertMatch(filler, OracleBinder.Bind(distribution), bytes, i => oracle.At(i));
            double most = isLight ? distribution.Magnitude : Math.BitDecrement(double.MaxValue);
            Assert.All(filler.ToReals(bytes), value => Assert.InRange(Math.Abs(value), double.Epsilon, most));
        }
    }

    private static ulong AnyWord(Random random) => (ulong)random.NextInt64(long.MinValue, long.MaxValue);

    private static int RetriedIndexes(string text, string type, int count)
    {
        var random = new Random(3);
        HashSet<ulong> retried = [];
        var key = new Key(0, 0)
        {
            Script = (kind, _, _, index) =>
            {
                if (kind == CounterKind.Direct)
                {
                    retried.Add(index);
                }

                return AnyWord(random);
            },
        };
        Filler.For(text, type).Bytes(new RandomStream(key), count);
        return retried.Count;
    }

    /// <summary>
    /// Puts every candidate in a wedge, with 0 as its successor, and compares the survivors with the area under the curve.
    /// </summary>
    private static double WedgePValue(string text, Func<ulong, ulong> distortHeight)
    {
        const int PerLayer = 40_000;
        Curve curve = new(text);
        var random = new Random(4);
        int[] layers = [1, 2, 300, curve.Widths.Length - 2, curve.Widths.Length - 1];
        return layers.Min(layer =>
        {
            double from = curve.Oracle.Threshold(layer), width = curve.Widths[layer], low = curve.Heights[layer];
            ulong Candidate() => ((ulong)((from + ((1 - from) * random.NextDouble())) * (1L << 52)) << 12) | (uint)layer;
            var key = new Key(0, 0)
            {
                Script = (kind, _, word, _) =>
                    kind != CounterKind.Direct ? Candidate() : word == 0 ? distortHeight(AnyWord(random)) : 0,
            };
            int accepted = Filler.For(text, "f64").Reals(new RandomStream(key), PerLayer).Count(x => x > 1e-14);
            double rate = Enumerable.Range(0, 10_000)
                .Select(step => curve.Density(width * (from + ((1 - from) * (step + 0.5) / 10_000))))
                .Average(height => Math.Clamp((height - low) / (curve.Heights[layer + 1] - low), 0, 1));
            return LawCheck.TwoSided(accepted, PerLayer, rate);
        }) * layers.Length;
    }

    private sealed class Curve(string text)
    {
        private readonly bool _isNormal = text.StartsWith("normal", StringComparison.Ordinal);

        public ZigguratOracle Oracle => _isNormal ? ZigguratOracle.Normal : ZigguratOracle.Exponential;

        public double[] Widths =>
            field ??= (_isNormal ? ZigguratTables.NormalWidths : ZigguratTables.ExponentialWidths).ToArray();

        public double[] Heights =>
            field ??= (_isNormal ? ZigguratTables.NormalHeights : ZigguratTables.ExponentialHeights).ToArray();

        public double Density(double x) => Math.Exp(_isNormal ? -x * x / 2 : -x);

        public double AreaBeyond(double x) =>
            _isNormal ? Math.Sqrt(Math.PI / 2) * MathNet.Numerics.SpecialFunctions.Erfc(x / Math.Sqrt(2)) : Math.Exp(-x);
    }
}
