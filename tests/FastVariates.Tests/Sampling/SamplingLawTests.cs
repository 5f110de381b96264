using MathNet.Numerics;

namespace FastVariates.Tests.Sampling;

/// <summary>Chi-square tests over whole ordered outcomes. A correct engine fails each for one seed in a million.</summary>
public class SamplingLawTests
{
    private const int Trials = 120_000;

    public static TheoryData<double[], int> Weighted => new()
    {
        { [1, 2, 3, 4, 5], 5 },
        { [0, 7, 1, 0, 2.5, 1, 0.5, 0, 3, 9], 2 },
        { [1e-300, 3e300, 0, 2, 1e300, 2e-300, 1, 0, 5e-300, 2e300], 8 },
        { [5e-324, 1e-323, 1.5e-323, 2e-308, 3e-308], 5 },
        { [double.MaxValue, 1e308, double.MaxValue, 5e307], 3 },
    };

    [Fact]
    public void All_120_orders_of_five_items_are_equally_likely()
    {
        var stream = new RandomStream(seed: 1);
        AssertLaw(Successive([1, 1, 1, 1, 1], 5), 120, () =>
        {
            int[] items = [0, 1, 2, 3, 4];
            stream.Shuffle(items);
            return Code(items);
        });
    }

    [Theory]
    [InlineData(3, 7, 210)]
    [InlineData(2, 17, 272)]
    public void K_of_n_come_in_uniformly_random_order(int count, int population, int outcomes)
    {
        var stream = new RandomStream(seed: population);
        int[] chosen = new int[count];
        AssertLaw(Successive([.. Enumerable.Repeat(1.0, population)], count), outcomes, () =>
        {
            stream.FillDistinct(chosen, population);
            return Code(chosen);
        });
    }

    [Theory]
    [MemberData(nameof(Weighted))]
    public void Weighted_draws_follow_successive_sampling(double[] weights, int count)
    {
        var stream = new RandomStream(seed: weights.Length, stream: count);
        int[] chosen = new int[count];
        Dictionary<long, double> law = Successive(weights, count);
        AssertLaw(law, law.Count, () =>
        {
            stream.FillDistinct(chosen, weights);
            return Code(chosen);
        });
    }

    [Fact]
    public void Neighbouring_operations_of_different_kinds_are_independent()
    {
        var stream = new RandomStream(seed: 2);
        var normal = new NormalDistribution(0, 1);
        int[] order = new int[3], pair = new int[2], sides = [0, 1];
        var law = Enumerable.Range(0, 288).ToDictionary(i => (long)i, _ => 1.0 / 288);
        static int Rank(int[] x) => (2 * x[0]) + (x[1] > x[0] ? x[1] - 1 : x[1]);
        AssertLaw(law, 288, () =>
        {
            int before = stream.NextSingle(normal) > 0 ? 1 : 0;
            stream.FillPermutation(order);
            int between = stream.NextSingle(normal) > 0 ? 1 : 0;
            stream.FillDistinct(pair, [1.0, 1.0, 1.0]);
            return before + (2 * between) + (4 * stream.Choose(sides)) + (8 * Rank(order)) + (48 * Rank(pair));
        });
    }

    private static long Code(int[] indexes) => indexes.Aggregate(0L, (code, index) => (32 * code) + index);

    /// <summary>The probability of each ordered selection, by the definition. A share below 1e-10 counts as none.</summary>
    private static Dictionary<long, double> Successive(double[] weights, int count)
    {
        Dictionary<long, double> law = [];
        Extend([], 1);
        return law;

        void Extend(int[] drawn, double probability)
        {
            if (drawn.Length == count)
            {
                law[Code(drawn)] = probability;
                return;
            }

            int[] left = [.. Enumerable.Range(0, weights.Length).Except(drawn)];
            double largest = left.Max(i => weights[i]), total = left.Sum(i => weights[i] / largest);
            foreach (int next in left.Where(i => weights[i] / largest > 1e-10))
            {
                Extend([.. drawn, next], probability * (weights[next] / largest) / total);
            }
        }
    }

    private static void AssertLaw(Dictionary<long, double> law, int outcomes, Func<long> draw)
    {
        Assert.Equal(outcomes, law.Count);
        Assert.Equal(1, law.Values.Sum(), 1e-12);
        var counts = Enumerable.Range(0, Trials).CountBy(_ => draw()).ToDictionary();
        Assert.Empty(counts.Keys.Except(law.Keys));
        double statistic = law.Sum(
            cell => Math.Pow(counts.GetValueOrDefault(cell.Key) - (Trials * cell.Value), 2) / (Trials * cell.Value));
        Assert.InRange(SpecialFunctions.GammaUpperRegularized((outcomes - 1) / 2.0, statistic / 2), 1e-6, 1);
    }
}
