using MathNet.Numerics.Distributions;
using NumSharp;

namespace FastVariates.Benchmarks.Cases;

/// <summary>Counts from tables and beyond them, with per-element parameters, and from a new distribution each.</summary>
internal sealed class DiscreteCases : ICaseList
{
    private static readonly string[] Peers = [Contender.MathNet, Contender.NumSharp];

    public IEnumerable<Case> Cases() =>
    [
        Fills.Longs("integers(1, 7)", (r, x) => DiscreteUniform.Samples(r, x, 1, 6)),
        Fills.Longs("integers(0, 6000000000000000000)"),
        Fills.Longs("bernoulli(0.3)", (r, x) => Bernoulli.Samples(r, x, 0.3)),

        PoissonFill(4).TimesMathNet(34),
        Fills.Ints("poisson(4)", (r, x) => Poisson.Samples(r, x, 4)).TimesMathNet(34),
        PoissonFill(100).TimesMathNet(77),
        PoissonFill(16384),
        PoissonFill(1e6).AtLeast(3, Peers),

        Fills.Longs("binomial(100, 0.3)", (r, x) => Binomial.Samples(r, x, 0.3, 100), (g, x) => g.binomial(100, 0.3, x.Shape))
            .TimesMathNet(2800),

        // Math.NET simulates every trial and every draw, so at these sizes it is left out.
        Fills.Longs("binomial(1000000, 0.3)", null, (g, x) => g.binomial(1_000_000, 0.3, x.Shape)).AtLeast(3, Contender.NumSharp),
        Fills.Longs(
            "hypergeometric(10000000, 5000000, 1000000)", null,
            (g, x) => g.hypergeometric(5_000_000, 5_000_000, 1_000_000, x.Shape))
            .AtLeast(3, Contender.NumSharp),
        Fills.Longs(
            "hypergeometric(1000, 500, 100)",
            (r, x) => Hypergeometric.Samples(r, x, 1000, 500, 100),
            (g, x) => g.hypergeometric(500, 500, 100, x.Shape)).TimesMathNet(1400),

        GeometricFill(0.2).TimesMathNet(13),
        GeometricFill(0.001).AtLeast(3, Peers),

        // Math.NET's counts are 32 bits wide, so it cannot draw these.
        Fills.Longs("geometric(1e-17)", null, (g, x) => g.geometric(1e-17, x.Shape)).AtLeast(3, Contender.NumSharp),

        Fills.Longs("negative-binomial(5, 0.5)", null, (g, x) => g.negative_binomial(5, 0.5, x.Shape)),
        Fills.Longs("negative-binomial(5, 0.01)", null, (g, x) => g.negative_binomial(5, 0.01, x.Shape))
            .AtLeast(3, Contender.NumSharp),

        CategoricalFill(10).TimesMathNet(26),
        CategoricalFill(1000).TimesMathNet(400),

        PerElement("bernoulli, p in 0..1", 1, (s, x, p) => s.FillBernoulli(x, p), Bernoulli.Sample).AtLeast(3, Contender.MathNet),
        PoissonPerElement(10),
        PoissonPerElement(100),
        PoissonPerElement(10_000),
        BinomialPerElement(20),
        BinomialPerElement(100),
        BinomialPerElement(10_000),

        SetUp("poisson(4)", () => new PoissonDistribution(4), r => new Poisson(4, r).Sample()),
        SetUp("poisson(100)", () => new PoissonDistribution(100), r => new Poisson(100, r).Sample()),
        SetUp("poisson(16384)", () => new PoissonDistribution(16384), r => new Poisson(16384, r).Sample()),
        SetUp("poisson(1e6)", () => new PoissonDistribution(1e6), r => new Poisson(1e6, r).Sample()),
        SetUp("binomial(100, 0.3)", () => new BinomialDistribution(100, 0.3), r => new Binomial(0.3, 100, r).Sample()),
        SetUp(
            "hypergeometric(1000, 500, 100)",
            () => new HypergeometricDistribution(1000, 500, 100),
            r => new Hypergeometric(1000, 500, 100, r).Sample()),
        SetUp("categorical 1..10", () => new CategoricalDistribution(Ramp(10)), r => new Categorical(Ramp(10), r).Sample()),
        TableSetUp(4),
        TableSetUp(16384),
    ];

    private static double[] Ramp(int count) => [.. Enumerable.Range(1, count).Select(i => (double)i)];

    private static double[] Uniforms(int count, double most)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => most * (1 - random.NextDouble()))];
    }

    private static Case PoissonFill(double mean) =>
        Fills.Longs($"poisson({mean})", (r, x) => Poisson.Samples(r, x, mean), (g, x) => g.poisson(mean, x.Shape));

    private static Case GeometricFill(double p) =>
        Fills.Longs($"geometric({p})", (r, x) => Geometric.Samples(r, x, p), (g, x) => g.geometric(p, x.Shape));

    private static Case CategoricalFill(int count)
    {
        double[] weights = Ramp(count);
        return Fills.Longs($"categorical([{string.Join(", ", weights)}])", (r, x) => Categorical.Samples(r, x, weights))
            .Named($"categorical 1..{count} i64");
    }

    private static Case PoissonPerElement(double most) =>
        PerElement($"poisson, means in 0..{most}", most, (s, x, means) => s.FillPoisson(x, means), Poisson.Sample)
            .AgainstNumSharp((g, count) => Discard(x => g.poisson(x[0]), [np.array(Uniforms(count, most))]))
            .AtLeast(3, Peers);

    private static Case BinomialPerElement(long n)
    {
        long[] trials = [.. Enumerable.Repeat(n, Fills.UsualCount)];
        Func<Random, double, int>? mathNet = n <= 20 ? (r, p) => Binomial.Sample(r, p, (int)n) : null;
        return PerElement($"binomial({n}), p in 0..1", 1, (s, x, p) => s.FillBinomial(x, trials, p), mathNet)
            .AgainstNumSharp((g, count) => Discard(x => g.binomial(x[0], x[1]), [np.array(trials), np.array(Uniforms(count, 1))]))
            .AtLeast(3, mathNet is null ? [Contender.NumSharp] : Peers);
    }

    private static Case PerElement(
        string name, double most, Action<RandomStream, long[], double[]> engine, Func<Random, double, int>? mathNet)
    {
        double[] parameters = Uniforms(Fills.UsualCount, most);
        long[] values = new long[parameters.Length];
        var stream = new RandomStream(seed: 1);
        Case row = Case.Of($"per-element {name}", values.Length, _ => () => engine(stream, values, parameters))
            .AllocatesNothing();
        return mathNet is null ? row : row.AgainstMathNet((random, _) => () =>
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = mathNet(random, parameters[i]);
            }
        });
    }

    private static Case SetUp(string name, Func<DiscreteDistribution> create, Func<Random, int> mathNet)
    {
        var stream = new RandomStream(seed: 1);
        return Case.Of($"set-up and one value, {name}", 256, count => Loops.Repeat(count, () => stream.Next(create())))
            .AgainstMathNet((random, count) => Loops.Repeat(count, () => mathNet(random)));
    }

    private static Case TableSetUp(double mean)
    {
        var stream = new RandomStream(seed: 1);
        long[] values = new long[256];
        return Case.Of(
            $"set-up and 256 values, poisson({mean})", 256, _ => () => stream.Fill(values, new PoissonDistribution(mean)))
            .AgainstMathNet(Fills.MathNet<int>((r, x) => Poisson.Samples(r, x, mean)));
    }

    private static Action Discard(Func<NDArray[], NDArray> draw, NDArray[] parameters) => () => draw(parameters).Dispose();
}
