using FastVariates.Keys;
using FastVariates.Reference.Oracle;
using FastVariates.Sampling;

namespace FastVariates.Tests.Sampling;

[Trait("Widths", "All")]
public class SamplingOracleTests
{
    // Just short of a block's end, so that even short operations span two blocks.
    private const long Start = (1L << 40) - 5;

    private readonly RandomStream _stream = new(seed: 11) { Position = Start };
    private readonly OracleStream _oracle = new(11);

    public static TheoryData<string> WeightKinds => ["equal", "rising", "falling", "sparse", "wide", "subnormal", "largest"];

    [Fact]
    public void Shuffles_and_permutations_of_every_short_length_match_and_stay_in_their_span()
    {
        foreach (int length in Enumerable.Range(0, 40).Concat([1023, 1024, 1025, 70_000]))
        {
            long[] expected = SamplingOracle.Distinct(_oracle, Start, length, length);
            Assert.Equal(expected, Guarded<long>(length, length, x => _stream.FillPermutation(x)));
            Assert.Equal(expected, Guarded<int>(length, length, x => _stream.FillPermutation(x)).Select(i => (long)i));
            Assert.Equal(expected.Select(i => $"{i}"), Guarded<string>(length, length, x =>
            {
                Names(length).CopyTo(x);
                _stream.Shuffle(x);
            }));
        }
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(0, 9)]
    [InlineData(1, 2)]
    [InlineData(3000, 3001)]
    [InlineData(3000, 3000 * DistinctIndexes.MostListed)]
    [InlineData(3000, (3000 * DistinctIndexes.MostListed) + 1)]
    [InlineData(3000, 700_000_000)]
    [InlineData(3000, int.MaxValue)]
    [InlineData(3000, uint.MaxValue)]
    [InlineData(3000, (1L << 32) + 1500)]
    [InlineData(10, 1_000_000_000_000)]
    [InlineData(3000, 7_000_000_000_000_000_000)]
    [InlineData(3000, long.MaxValue)]
    public void Distinct_indexes_match_on_both_sides_of_every_switch(int count, long population)
    {
        long[] expected = SamplingOracle.Distinct(_oracle, Start, population, count);
        Assert.Equal(count, expected.Distinct().Count(i => i >= 0 && i < population));
        Assert.Equal(expected, Guarded<long>(count, count, x => _stream.FillDistinct(x, population)));
        if (population <= int.MaxValue)
        {
            Assert.Equal(
                expected, Guarded<int>(count, count, x => _stream.FillDistinct(x, (int)population)).Select(i => (long)i));
        }
    }

    [Theory]
    [MemberData(nameof(WeightKinds))]
    public void Weighted_indexes_match(string kind)
    {
        foreach (int length in Enumerable.Range(1, 20).Append(5000))
        {
            double[] weights = Weights(kind, length);
            int positive = weights.Count(w => w > 0);
            long[] all = SamplingOracle.Weighted(_oracle, Start, weights, positive);
            foreach (int count in (int[])[0, 1, positive / 100, positive / 3, positive - 1, positive])
            {
                Assert.Equal(all[..count], Guarded<long>(count, length, x => _stream.FillDistinct(x, weights)));
                Assert.Equal(
                    all[..count], Guarded<int>(count, length, x => _stream.FillDistinct(x, weights)).Select(i => (long)i));
            }
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2500)]
    public void Items_are_chosen_at_the_indexes_of_the_oracles(int count)
    {
        string[] names = Names(4000);
        double[] weights = Weights("rising", names.Length);
        var distribution = new CategoricalDistribution(weights);
        string[] Pick(IEnumerable<long> indexes) => [.. indexes.Select(i => names[i])];
        string[] Draw(DiscreteOracle oracle) =>
            Pick(Enumerable.Range(0, count).Select(i => oracle.Draw(_oracle.At(Start + i))));
        string[] OneByOne(Func<string> next) =>
            Guarded<string>(count, count, x => x.ToArray().Select(_ => next()).ToArray().CopyTo(x));

        string[] even = Draw(new IntegersOracle(0, names.Length)), weighted = Draw(new CategoricalOracle(weights));
        Assert.Equal(even, Guarded<string>(count, count, x => _stream.Choose(x, names)));
        Assert.Equal(even, OneByOne(() => _stream.Choose(names)));
        Assert.Equal(weighted, Guarded<string>(count, count, x => _stream.Choose(x, names, distribution)));
        Assert.Equal(weighted, OneByOne(() => _stream.Choose(names, distribution)));
        Assert.Equal(
            Pick(SamplingOracle.Distinct(_oracle, Start, names.Length, count)),
            Guarded<string>(count, count, x => _stream.ChooseDistinct(x, names)));
        Assert.Equal(
            Pick(SamplingOracle.Weighted(_oracle, Start, weights, count)),
            Guarded<string>(count, names.Length, x => _stream.ChooseDistinct(x, names, weights)));
    }

    // Constant words make every attempt fail, every swap hit one place, and equal weights tie.
    [Theory]
    [InlineData(0UL)]
    [InlineData(1UL << 63)]
    [InlineData(ulong.MaxValue)]
    public void Degenerate_bits_still_give_distinct_indexes(ulong word)
    {
        var stream = new RandomStream(new Key(0, 0) { Script = (_, _, _, _) => word });
        var oracle = new OracleStream(0) { Script = (_, _, _, _) => word };
        long[] chosen = new long[100];
        foreach (long population in (long[])[100, 300, 700_000_000, long.MaxValue])
        {
            stream.FillDistinct(chosen, population);
            Assert.Equal(SamplingOracle.Distinct(oracle, 0, population, chosen.Length), chosen);
            Assert.Equal(chosen.Length, chosen.Distinct().Count(i => i >= 0 && i < population));
        }

        foreach (string kind in (string[])["equal", "rising", "sparse", "wide"])
        {
            stream.FillDistinct(chosen, Weights(kind, 3000));
            Assert.Equal(SamplingOracle.Weighted(oracle, 0, Weights(kind, 3000), chosen.Length), chosen);
        }
    }

    /// <summary>
    /// Each index owns a range of words, of which only the first can be rejected. Exact uniformity means that the ranges
    /// one word too long lose that word, and no others do.
    /// </summary>
    [Theory]
    [InlineData(700_000_000)]
    [InlineData(1_000_000_000_000)]
    public void Every_swap_index_keeps_the_same_number_of_words(long bound)
    {
        const int Lanes = 16;
        UInt128 FirstWord(long index) => (((UInt128)index << 64) + (ulong)bound - 1) / (ulong)bound;
        long[] chosen = new long[Lanes];
        int rejections = 0;
        for (int trial = 0; trial < 400; trial++)
        {
            // One step has the bound and the word. Other steps and second attempts take their last place.
            int step = trial % Lanes;
            long index = 1 + (trial * (bound / 401)) + (trial * trial);
            bool Keeps(UInt128 candidate)
            {
                ulong word = (ulong)candidate;
                var stream = new RandomStream(new Key(0, 0)
                {
                    Script = (kind, _, _, i) => kind == CounterKind.Words && i == (ulong)step ? word : ulong.MaxValue,
                });
                stream.FillDistinct(chosen, bound + step);
                return chosen[step] == step + index;
            }

            UInt128 first = FirstWord(index), next = FirstWord(index + 1);
            Assert.True(Keeps(first + 1) && Keeps(next - 1) && !Keeps(first - 1) && !Keeps(next));
            uint rejected = Keeps(first) ? 0u : 1u;
            Assert.Equal((UInt128.One << 64) / (ulong)bound, next - first - rejected);
            rejections += (int)rejected;
        }

        Assert.InRange(rejections, 1, 399);
    }

    private static string[] Names(int count) => [.. Enumerable.Range(0, count).Select(i => $"{i}")];

    private static double[] Weights(string kind, int length) =>
    [
        .. Enumerable.Range(0, length).Select(i => kind switch
        {
            "equal" => 3,
            "rising" => Math.Pow(1.1, i),
            "falling" => Math.Pow(1.1, -i),
            "sparse" => i % 7 == 0 ? 0.3 : i % 2 == 0 ? 0.0 : -0.0,
            "wide" => i % 5 == 4 ? 0 : Math.Pow(10, (i * 37 % 601) - 300),
            "subnormal" => Math.ScaleB(1 + (i % 3), (i % 60) - 1074),
            _ => double.MaxValue / (1 + (i % 3)),
        }),
    ];

    /// <summary>Runs a fill from the start, and checks its advance and the elements on either side of its span.</summary>
    private T[] Guarded<T>(int length, long advance, Action<Span<T>> fill)
    {
        const int Guard = 16;
        var padded = new T[length + (2 * Guard)];
        _stream.Position = Start;
        fill(padded.AsSpan(Guard, length));
        Assert.Equal(Start + advance, _stream.Position);
        Assert.Equal(new T[2 * Guard], padded[..Guard].Concat(padded[^Guard..]));
        return padded[Guard..^Guard];
    }
}
