namespace FastVariates.Benchmarks.Cases;

/// <summary>Inverted and truncated distributions: their fills in normal fills, and the time to the first value.</summary>
internal sealed class InversionCases : ICaseList
{
    private const string Normal = "normal fill";

    private static readonly string[] Texts =
    [
        "inverted(normal)", "inverted(weibull(1.5))", "inverted(gumbel)", "inverted(lognormal)", "inverted(logistic)",
        "inverted(cauchy)", "inverted(pareto(3))", "inverted(lomax(3))", "inverted(birnbaum-saunders(0.5))",
        "inverted(triangular(1, 2, 5))",
        "inverted(generalized-lambda(0, 1, 0.3, 4))",
        "inverted(gamma(2.5))", "inverted(gamma(0.01))", "inverted(beta(2, 5))", "inverted(student-t(3))",
        "inverted(mixture([normal, normal(9, 0.5)]))", "inverted(mixture([integers(0, 1), lognormal]))",
        "inverted(poisson(4))", "inverted(poisson(1e5))", "inverted(poisson(1e12))", "inverted(hypergeometric(1e6, 5e5, 1e5))",
        "inverted(noncentral-t(8, 1))", "inverted(noncentral-chi-square(4, 2))", "inverted(von-mises(0, 4))", "inverted(zipf(2))",
        "inverted(skew-normal(4))", "inverted(beta-binomial(1e5, 2, 3))",
        "truncated(normal, 30)", "truncated(normal, 100)", "truncated(gamma(2.5), 470)", "truncated(beta(2, 5), 0.3, 0.300001)",
        "truncated(poisson(3), 150)", "truncated(poisson(1e8), 100300000)",
    ];

    private static readonly string[] SetUpOnly =
    [
        "inverted(inverse-gamma(3))", "inverted(noncentral-chi-square(0.5, 2))", "inverted(noncentral-f(5, 12, 2))",
        "inverted(zipf(0.9, 1000000))", "inverted(log-series(0.6))", "inverted(log-series(0.99))",
        "inverted(beta-binomial(20, 2, 3))",
    ];

    public IEnumerable<Case> Cases() =>
    [
        .. Texts.SelectMany(text => Both(text, text)),
        .. SetUpOnly.Select(text => SetUpOf(text, text)),
        .. Both("inverted(histogram of 1,000)", $"inverted(histogram({List(1001, i => i)}, {List(1000, i => 1 + (i * 7 % 13))}))"),
        .. Both("inverted(empirical of 10,000)", $"inverted(empirical({List(10_000, i => i * i)}))"),
    ];

    private static string List(int count, Func<int, int> entry) =>
        $"[{string.Join(", ", Enumerable.Range(0, count).Select(entry))}]";

    private static Case[] Both(string name, string text) =>
    [
        Case.Of($"{name} fill", Fills.UsualCount, count => Fill(Distribution.Parse(text), count))
            .Against(Normal, Fills.EngineDoubles("normal"))
            .CostsAtMost(4, Normal),
        SetUpOf(name, text),
    ];

    private static Case SetUpOf(string name, string text) =>
        Case.Of($"{name} set-up", 1, count => () => Fill(Distribution.Parse(text), count)());

    private static Action Fill(Distribution distribution, int count)
    {
        (var stream, double[] reals, long[] counts) = (new RandomStream(seed: 1), new double[count], new long[count]);
        return distribution is DiscreteDistribution discrete
            ? () => stream.Fill(counts, discrete)
            : () => stream.Fill(reals, (ContinuousDistribution)distribution);
    }
}
