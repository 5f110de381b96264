using System.Numerics;
using FastVariates.Kernels;
using FastVariates.Keys;
using FastVariates.Reference.Oracle;
using FastVariates.Statistics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Discrete;

/// <summary>The probabilities that each table implies, and its look-up at every boundary.</summary>
[Trait("Widths", "All")]
public class TableTests
{
    public static TheoryData<string> Inverted =>
    [
        "poisson(1e-9)", "poisson(4)", "poisson(15.5)", "poisson(100)", "poisson(16384)", "binomial(1, 0.5)",
        "binomial(40, 0.999)", "binomial(65536, 0.5)", "binomial(9000000000000000000, 1e-17)", "geometric(0.015625)",
        "negative-binomial(4.06, 0.015625)", "negative-binomial(1e-6, 0.02)", "negative-binomial(3000, 0.9, count=trials)",
        "hypergeometric(20, 17, 12)", "hypergeometric(1000000000000, 5, 999999999999)", "hypergeometric(262144, 131072, 131072)",
    ];

    [Theory]
    [MemberData(nameof(Inverted))]
    public void An_inversion_implies_the_exact_masses(string text)
    {
        var distribution = Distribution.Parse(text);
        var law = (DiscreteLaw)Law.Of(distribution);
        (long[] values, long[] ends) = Ranks(distribution);
        Assert.InRange(1 - Math.ScaleB(ends[^1], -63), Math.ScaleB(0.99, -32), Math.ScaleB(1.01, -32));
        for (int rank = 0; rank < values.Length; rank++)
        {
            // The law's own masses are good to about 1e-13 of themselves.
            double implied = (double)(ends[rank] - (rank == 0 ? 0 : ends[rank - 1])) / ends[^1], mass = law.Mass(values[rank]);
            Assert.InRange(implied - mass, (-1e-12 * mass) - Math.ScaleB(1, -62), 1e-12 * mass);
        }

        Assert.Equal(values.Length, values.Max() - values.Min() + 1);
        Assert.InRange(law.Cdf(values.Min() - 1) + law.Survival(values.Max()), 0, Math.ScaleB(1, -56));
    }

    [Theory]
    [InlineData(3, 0.3)]
    [InlineData(100, 0.3)]
    [InlineData(900, 0.999)]
    [InlineData(1500, 0.01)]
    public void A_binomial_table_is_within_its_bound_of_rational_arithmetic(int n, double p)
    {
        const int Bits = 60;
        (long[] values, long[] ends) = Ranks(new BinomialDistribution(n, p));
        BigInteger success = new(Math.ScaleB(p, Bits)), failure = (BigInteger.One << Bits) - success;
        for (int rank = 0; rank < values.Length; rank++)
        {
            int k = (int)values[rank];
            BigInteger ways = Enumerable.Range(1, k).Aggregate(BigInteger.One, (c, i) => c * (n - i + 1) / i);
            BigInteger exact = (ways * BigInteger.Pow(success, k) * BigInteger.Pow(failure, n - k) << 80) >> (Bits * n);
            BigInteger implied = ((BigInteger)(ends[rank] - (rank == 0 ? 0 : ends[rank - 1])) << 80) / ends[^1];
            Assert.InRange(BigInteger.Abs(implied - exact), 0, BigInteger.One << (80 - 52));
        }
    }

    [Theory]
    [MemberData(nameof(Inverted))]
    public void The_guide_table_and_the_walk_agree_on_both_sides_of_every_boundary(string text)
    {
        var distribution = (DiscreteDistribution)Distribution.Parse(text);
        ModeInversion inversion = Inversion(distribution);
        (long[] values, long[] ends) = Ranks(distribution);
        ulong[] words = [.. ends.SelectMany(end => new[] { (2 * (ulong)end) - 1, 2 * (ulong)end })];

        // The last word is left over, and its second attempt names the first place of rank 1.
        var stream = new RandomStream(new Key(0, 0)
        {
            Script = (kind, _, _, i) => kind == CounterKind.Direct ? words[1] : words[i % (ulong)words.Length],
        });
        long[] drawn = new long[words.Length + 200];
        stream.Fill(drawn, distribution);
        for (int i = 0; i < words.Length - 1; i++)
        {
            Assert.Equal(values[(i + 1) / 2], drawn[i]);
            Assert.Equal(drawn[i], inversion.Mode + inversion.Walk((long)(words[i] >> 1)));
        }

        Assert.Equal(values[1], drawn[words.Length - 1]);
        if (inversion.FitsInt32)
        {
            int[] narrow = new int[drawn.Length];
            stream.Position = 0;
            stream.Fill(narrow, distribution);
            Assert.Equal(drawn, narrow.Select(value => (long)value));
        }
    }

    [Theory]
    [InlineData(short.MaxValue, true)]
    [InlineData(short.MaxValue - 1, true)]
    [InlineData(50, false)]
    [InlineData(0, false)]
    public void An_inversion_near_the_largest_int_never_wraps(int modeBelow, bool fits)
    {
        // The failures have a mode of 10,000 and a deviation of 100.
        long trials = 10_000L + int.MaxValue - modeBelow;
        var distribution = new BinomialDistribution(trials, 1 - (10_000.5 / trials));
        (long[] longs, int[] ints) = (new long[3000], new int[3000]);
        Assert.Equal(int.MaxValue - modeBelow, Inversion(distribution).Mode);
        new RandomStream(1).Fill(longs, distribution);
        Exception? thrown = Record.Exception(() => new RandomStream(1).Fill(ints, distribution));
        Assert.Equal(fits ? null : typeof(OverflowException), thrown?.GetType());
        Assert.True(!fits || longs.SequenceEqual(ints.Select(value => (long)value)));
    }

    [Fact]
    public void Drawing_one_value_builds_no_table()
    {
        var stream = new RandomStream(1);
        long[] many = new long[500];
        new RandomStream(1).Fill(many, new PoissonDistribution(10_000));
        long before = 0;
        for (int i = 0; i < many.Length; i++)
        {
            before = i == 100 ? GC.GetAllocatedBytesForCurrentThread() : before;
            Assert.True(many[i] == stream.Next(new PoissonDistribution(10_000)));
        }

        Assert.InRange((GC.GetAllocatedBytesForCurrentThread() - before) / 400, 0, 256);
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 1)]
    [InlineData(64, 0)]
    [InlineData(1000, 3)]
    [InlineData(1025, 30)]
    public void An_alias_table_implies_its_weights(int count, int decades)
    {
        var random = new Random(count);
        double[] weights =
            [.. Enumerable.Range(0, count).Select(i => i % 7 == 5 ? 0 : Math.Pow(10, -decades * random.NextDouble()))];
        var table = new AliasTable(weights);
        var units = new BigInteger[table.Columns];
        for (int column = 0; column < table.Columns; column++)
        {
            (UInt128 threshold, int alias) = table.Column(column);
            units[column] += threshold;
            units[alias] += (BigInteger.One << 127) / table.Columns - threshold;
        }

        BigInteger[] exact = [.. weights.Select(weight => new BigInteger(Math.ScaleB(weight, 200)))];
        BigInteger total = exact.Aggregate(BigInteger.Add);
        for (int i = 0; i < units.Length; i++)
        {
            BigInteger share = i < count ? (exact[i] << 127) / total : 0;
            BigInteger bound = share == 0 ? 0 : weights[i] == weights.Max() ? BigInteger.One << (127 - 51) : (share >> 51) + 1;
            Assert.InRange(BigInteger.Abs(units[i] - share), 0, bound);
        }
    }

    [Theory]
    [InlineData(1e-30, 0UL, 0UL, 0)]
    [InlineData(1e-30, 0UL, 1UL << 59, 0)]
    [InlineData(1e-30, 0UL, 1UL << 60, 1)]
    [InlineData(1e-30, 1UL, 0UL, 1)]
    [InlineData(1e-15, 1UL << 45, 0UL, 0)]
    [InlineData(1e-15, 1UL << 46, 0UL, 1)]
    [InlineData(5e-324, 0UL, (1UL << 32) - 1, 0)]
    [InlineData(5e-324, 0UL, 1UL << 32, 1)]
    [InlineData(0, 0UL, 0UL, 1)]
    public void A_tie_is_settled_by_more_words_so_tiny_weights_survive(double weight, ulong upper, ulong lower, int expected)
    {
        // 1e-30 is 2^27.3 units of 2^-127 and 1e-15 is 2^77.2. The top 96 bits of the two words count units.
        var stream = new RandomStream(new Key(0, 0)
        {
            Script = (kind, _, word, _) => kind != CounterKind.Direct ? 0 : word == 0 ? upper : lower,
        });
        int[] values = new int[19];
        stream.Fill(values, new CategoricalDistribution([weight, 1]));
        Assert.All(values, value => Assert.Equal(expected, value));
    }

    [Fact]
    public void The_ties_of_a_large_table_match_the_oracle()
    {
        // 2^20 columns leave 11 bits of a threshold to the first test, so about 50 of these values tie.
        var distribution = new CategoricalDistribution(Enumerable.Range(1, 1 << 20).Select(i => (double)i));
        var filler = Filler.For(distribution, "i32");
        var reference = new OracleStream(8, 0);
        OracleTests.AssertMatch(
            filler, OracleBinder.Bind(distribution), filler.Bytes(new RandomStream(8), 100_000), i => reference.At(i));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(8)]
    [InlineData(9)]
    [InlineData(16)]
    [InlineData(17)]
    [InlineData(1000)]
    public void Categories_in_registers_and_beyond_match_the_oracle_and_the_law(int count)
    {
        var distribution = new CategoricalDistribution(Enumerable.Range(1, count).Select(i => (double)i));
        var filler = Filler.For(distribution, "i64");
        var reference = new OracleStream(8, 0);
        OracleTests.AssertMatch(
            filler, OracleBinder.Bind(distribution), filler.Bytes(new RandomStream(8), 5000), i => reference.At(i));
        var check = new LawCheck(Law.Of(distribution), 1 << 19, bins: 1024, single: false);
        check.Add(filler.Reals(new RandomStream(8), 1 << 19));
        Assert.True(check.Verdict().Least > LawTests.Alpha);
    }

    private static ModeInversion Inversion(Distribution distribution) => ((DiscreteDistribution)distribution).Inversion!;

    private static (long[] Values, long[] Ends) Ranks(Distribution distribution)
    {
        ModeInversion inversion = Inversion(distribution);
        (short[] offsets, long[] ends) = (new short[4096], new long[4096]);
        int count = inversion.Rank(offsets, ends);
        return ([.. offsets.Take(count).Select(offset => inversion.Mode + offset)], ends[..count]);
    }
}
