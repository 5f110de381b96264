using FastVariates.Keys;
using FastVariates.Lanes;
using FastVariates.Reference.Oracle;
using FastVariates.Tests.Shared;
using FastVariates.Validation;
using FsCheck.Fluent;

namespace FastVariates.Tests.Vectors;

/// <summary>A row depends on its position alone. These cover every vector in the known-answer files.</summary>
[Trait("Widths", "All")]
public class VectorContractTests
{
    private const long Stretch = 1L << 40;

    public static TheoryData<string> Texts => Rows.Texts<VectorDistribution>();

    [Theory]
    [MemberData(nameof(Texts))]
    public void The_engine_equals_the_oracle(string text)
    {
        var distribution = (VectorDistribution)Distribution.Parse(text);
        foreach (long position in (long[])[0, Stretch - 70, long.MaxValue - 150])
        {
            AssertOracle(distribution, position, 150);
        }
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void Any_split_gives_the_same_bits_and_stays_in_its_span(string text)
    {
        const double Mark = -123.5;
        var distribution = (VectorDistribution)Distribution.Parse(text);
        int width = distribution.Dimension;
        var pieces = Gen.OneOf(Gen.Choose(0, 3), Gen.Choose(0, 20), Gen.Choose(0, 1500)).ArrayOf(12);
        Properties.Check(Gen.OneOf(Properties.Position, Gen.Constant(Stretch - 500)).Zip(pieces), 4, input =>
        {
            (long position, int[] lengths) = input;
            double[] whole = Rows.Flat(new RandomStream(3) { Position = position }, distribution, lengths.Sum());
            var stream = new RandomStream(3) { Position = position };
            foreach (int length in lengths)
            {
                double[] guarded = [.. Enumerable.Repeat(Mark, (length * width) + 32)];
                int done = (int)(stream.Position - position);
                stream.Fill(guarded.AsSpan(16..^16), distribution);
                Rows.AssertSameBits(whole.AsSpan(done * width, length * width), guarded.AsSpan(16..^16));
                Assert.All(guarded[..16].Concat(guarded[^16..]), value => Assert.Equal(Mark, value));
                Assert.Equal(position + done + length, stream.Position);
            }
        },
        Cases.Seed(text));
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void Threads_and_element_types_give_the_same_values(string text)
    {
        var distribution = (VectorDistribution)Distribution.Parse(text);
        int rows = (5 * distribution.BatchRows) + 3;
        double[] serial = Rows.Flat(new RandomStream(4) { Position = 5 }, distribution, rows);
        void Check<T>(Func<double, T> convert, Action<RandomStream, T[]> fill)
        {
            var stream = new RandomStream(4) { Position = 5 };
            var values = new T[serial.Length];
            fill(stream, values);
            Assert.True(values.SequenceEqual(serial.Select(convert)));
            Assert.Equal(5 + rows, stream.Position);
        }

        Check(x => x, (s, x) => s.FillParallel(x, distribution, 3));
        if (distribution.Range is not { IsWhole: true, Magnitude: > 1 << 24 })
        {
            Check(x => (float)x, (s, x) => s.FillParallel(x, distribution, 2));
        }

        if (distribution.Range.IsWhole)
        {
            Check(x => (long)x, (s, x) => s.FillParallel(x, distribution));
        }

        if (distribution.Range is { IsWhole: true, Magnitude: <= int.MaxValue })
        {
            Check(x => (int)x, (s, x) => s.FillParallel(x, distribution, 1));
        }
    }

    [Theory]
    [MemberData(nameof(Texts))]
    public void Degenerate_bits_give_valid_rows_and_a_warm_fill_allocates_nothing(string text)
    {
        var distribution = (VectorDistribution)Distribution.Parse(text);
        foreach (ulong word in (ulong[])[0, ulong.MaxValue, 1UL << 63, 0xFFFFFFFFFFFFF000, 0xFFF])
        {
            foreach (double[] row in Rows.Flat(Filler.Scripted(word), distribution, 9).Chunk(distribution.Dimension))
            {
                Assert.All(row, value => Assert.True(double.IsFinite(value)));
                if (distribution is DirichletDistribution or MultinomialDistribution or MultivariateHypergeometricDistribution)
                {
                    Assert.True(row.Min() >= 0);
                    long? total = (distribution as MultinomialDistribution)?.Trials
                        ?? (distribution as MultivariateHypergeometricDistribution)?.Draws;
                    Assert.Equal(total ?? 1, row.Sum(), 1e-15);
                }
            }
        }

        double[] values = new double[700 * distribution.Dimension];
        var stream = new RandomStream(1);
        Rows.AssertAllocatesNothing(() =>
        {
            stream.Position = 0;
            stream.Fill(values, distribution);
            stream.Fill(values.AsSpan(0, distribution.Dimension), distribution);
        });
    }

    [Fact]
    public void Long_rows_equal_the_oracle()
    {
        double[] weights = [.. Enumerable.Range(1, 5001).Select(i => i / (5001 * 2501.0))];
        double[][] covariance = [.. Enumerable.Range(0, 70).Select(
            i => Enumerable.Range(0, 70).Select(j => Math.Min(i, j) + 1.0).ToArray())];
        AssertOracle(new MultivariateNormalDistribution(new double[70], covariance), Stretch - 20, 75);
        AssertOracle(new MultivariateTDistribution(weights[..70], covariance, 4), Stretch - 20, 75);
        AssertOracle(new WishartDistribution(30.5, [.. covariance[..19].Select(row => row[..19])]), Stretch - 20, 50);
        AssertOracle(new SphereDistribution(20_001), Stretch - 1, 2);
        AssertOracle(new MultivariateHypergeometricDistribution(Enumerable.Range(0, 5001).Select(i => (long)i), 90_000), 0, 2);
        AssertOracle(new DirichletDistribution(weights.Select(w => w * 1e4)), Stretch - 1, 2);
        AssertOracle(new MultinomialDistribution(10_000, weights), Stretch - 1, 2);
        AssertOracle(new MultinomialDistribution(1_000_000, weights), long.MaxValue - 1, 1);
        AssertOracle(new PathDistribution(new AutoregressiveProcess(0.5), 70_000), Stretch - 1, 2);
    }

    [Fact]
    public void No_word_serves_two_positions_whatever_their_dimensions()
    {
        Dictionary<(CounterKind, ulong, int, ulong), long> owners = [];
        long[] positions = [0, 1, 2, 3, 6, Stretch, Stretch + 1, 1L << 61, 1L << 62, (1L << 62) + 1, long.MaxValue - 1];
        foreach ((long position, int width) in positions.SelectMany(p => new[] { 1, 2, 3, 4, 8 }.Select(w => (p, w))))
        {
            // Each word is a number in a list of where words came from, so the row tells which it was given.
            List<(CounterKind, ulong, int, ulong)> sources = [];
            var key = new Key(0, 0)
            {
                Script = (kind, path, word, index) =>
                {
                    sources.Add((kind, path, word, index));
                    return (ulong)sources.Count - 1;
                },
            };
            double[] words = new double[width];
            new Noise(key, new MarkovChain([[1]]), width).Read((ulong)position, words);
            Assert.All(
                words, word => Assert.True(owners.TryAdd(sources[(int)BitConverter.DoubleToInt64Bits(word)], position)));
        }
    }

    [Fact]
    public void Picked_positions_get_the_rows_of_their_positions()
    {
        var distribution = new DirichletDistribution([1, 2, 3]);
        var root = new Bits.Draws(new Key(1, 2), 0, 10);
        double[] run = new double[30], listed = new double[6];
        distribution.Draw(root.Part(3), run);
        distribution.Draw(root.Part(3).Pick([7, 2]), listed);
        Assert.Equal([.. run[21..24], .. run[6..9]], listed);
    }

    [Fact]
    public void Transposition_is_right_at_every_small_size()
    {
        foreach ((int rows, int columns) in Enumerable.Range(0, 400).Select(i => (1 + (i / 20), 1 + (i % 20))))
        {
            double[] source = [.. Enumerable.Range(1, rows * columns).Select(i => (double)i)];
            double[] result = new double[source.Length + 8];
            Transposition.Run(source, rows, result);
            Assert.Equal([.. source.Select((_, i) => source[(i % rows * columns) + (i / rows)]), .. new double[8]], result);
        }
    }

    private static void AssertOracle(VectorDistribution distribution, long position, int rows)
    {
        var oracle = (VectorOracle)OracleBinder.Bind(distribution);
        var reference = new OracleStream(8, 9);
        double[] actual = Rows.Flat(new RandomStream(8, 9) { Position = position }, distribution, rows);
        double[] expected = [.. Enumerable.Range(0, rows).SelectMany(i => oracle.Draw(reference.At(position + i)))];
        for (int i = 0; i < actual.Length; i++)
        {
            int column = i % distribution.Dimension;
            double scale = distribution switch
            {
                { Range.IsWhole: true } => 0,

                // An error in a logarithm, which is about 1 / α, is a relative error in the share.
                DirichletDistribution d => (expected[i] * (1 + (1 / d.Concentrations.Min()))) + 1e-290,

                // A row's factor multiplies its errors too, and itself comes from a logarithm of about 1 / ν.
                MultivariateTDistribution d =>
                    (1 + expected.AsSpan(i - column, d.Dimension).ToArray().Max(Math.Abs)) * (1 + (1 / d.DegreesOfFreedom)),
                _ => Math.Abs(expected[i]) + Math.Sqrt(distribution.Variance[column]),
            };
            if (!(Math.Abs(actual[i] - expected[i]) <= 5e-14 * scale))
            {
                Assert.Fail(
                    $"At value {i} from position {position} the engine gave {actual[i]} and the oracle {expected[i]}.");
            }
        }
    }
}
