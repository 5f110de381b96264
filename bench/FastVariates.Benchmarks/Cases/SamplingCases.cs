using MathNet.Numerics;

namespace FastVariates.Benchmarks.Cases;

/// <summary>Shuffles and choices. Times are per item drawn, but per weight for weighted draws without replacement.</summary>
internal sealed class SamplingCases : ICaseList
{
    private const string SystemRandom = "System.Random";

    public IEnumerable<Case> Cases() =>
    [
        Shuffle(1_000_000).AtLeast(1.5, SystemRandom),
        Shuffle(10_000_000),
        Shuffle(10_000),
        Shuffle(52),
        Engine<int>("permutation of 1000000", 1_000_000, (s, x) => s.FillPermutation(x))
            .AgainstMathNet((random, count) => () => Combinatorics.GeneratePermutation(count, random)),
        Distinct(10, 1_000_000_000_000),
        Distinct(10_000, 1_000_000_000_000),
        Distinct(10_000, long.MaxValue),
        Distinct(10_000, 50_000),
        Weighted(10, 100_000),
        Weighted(1000, 100_000),
        Weighted(10_000, 10_000),
        Choices(Enumerable.Range(1, 1000).ToArray()),
        WeightedChoices(Enumerable.Range(1, 1000).ToArray()),
    ];

    private static Case Engine<T>(string name, int count, Action<RandomStream, T[]> call, int? length = null) =>
        Case.Of(name, count, _ =>
        {
            var stream = new RandomStream(seed: 1);
            var values = new T[length ?? count];
            return () => call(stream, values);
        }).AllocatesNothing();

    // Unseeded, since a seeded Random runs a slower algorithm.
    private static SetUp Plain<T>(int length, Action<Random, T[]> call) => _ =>
    {
        var random = new Random();
        var values = new T[length];
        return () => call(random, values);
    };

    private static Case Shuffle(int count) =>
        Engine<int>($"shuffle {count} i32", count, (s, x) => s.Shuffle(x))
            .Against(SystemRandom, Plain<int>(count, (random, x) => random.Shuffle(x)));

    private static Case Distinct(int count, long population)
    {
        HashSet<long> seen = [];
        return Engine<long>($"distinct {count} of {population}", count, (s, x) => s.FillDistinct(x, population))
            .Against("HashSet", Plain<long>(count, (random, x) =>
            {
                seen.Clear();
                while (seen.Count < x.Length)
                {
                    seen.Add(x[seen.Count] = random.NextInt64(population));
                }
            }));
    }

    private static Case Weighted(int count, int population)
    {
        double[] weights = [.. Enumerable.Range(0, population).Select(i => 1.0 + (i % 97))];
        PriorityQueue<int, double> heap = new();
        return Engine<int>($"distinct {count} of {population} by weight", population, (s, x) => s.FillDistinct(x, weights), count)
            .Against("PriorityQueue", Plain<int>(count, (random, x) =>
            {
                for (int i = 0; i < weights.Length; i++)
                {
                    double key = Math.Log(random.NextDouble()) / weights[i];
                    if (i < x.Length)
                    {
                        heap.Enqueue(i, key);
                    }
                    else
                    {
                        heap.EnqueueDequeue(i, key);
                    }
                }

                while (heap.TryDequeue(out int index, out _))
                {
                    x[heap.Count] = index;
                }
            }));
    }

    private static Case Choices(int[] items) =>
        Engine<int>($"choose from {items.Length} items", Fills.UsualCount, (s, x) => s.Choose(x, items))
            .Against(SystemRandom, Plain<int>(Fills.UsualCount, (random, x) => random.GetItems(items, x)));

    private static Case WeightedChoices(int[] items)
    {
        double[] weights = Array.ConvertAll(items, item => (double)item);
        var distribution = new CategoricalDistribution(weights);
        return Engine<int>(
            $"choose from {items.Length} items by weight", Fills.UsualCount, (s, x) => s.Choose(x, items, distribution))
            .AgainstMathNet((random, count) =>
            {
                int[] chosen = new int[count];
                return () =>
                {
                    MathNet.Numerics.Distributions.Categorical.Samples(random, chosen, weights);
                    for (int i = 0; i < chosen.Length; i++)
                    {
                        chosen[i] = items[chosen[i]];
                    }
                };
            });
    }
}
