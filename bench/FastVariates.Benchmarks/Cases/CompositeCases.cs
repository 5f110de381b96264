using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace FastVariates.Benchmarks.Cases;

/// <summary>The general methods, and mixtures by their number of components.</summary>
internal sealed class CompositeCases : ICaseList
{
    private const string Normals = "normal fill", Two = "two components";

    private static readonly string[] Mixed =
        ["normal({0}, 1)", "gamma({0})", "uniform(0, {0})", "lognormal({0}, 1)", "laplace({0}, 1)"];

    // {0} is a real from 2 to 32, and {1} a whole number from 2 to 101.
    private static readonly string[] Families =
    [
        "uniform(0, {0})", "exponential({0})", "half-normal({0})", "cauchy({0})", "laplace({0})", "logistic({0})",
        "gumbel({0})", "rayleigh({0})", "lognormal({0}, 1)", "weibull({0})", "pareto({0})", "lomax({0})",
        "triangular(0, {0}, 40)", "inverse-gaussian({0}, 1)", "birnbaum-saunders({0})", "generalized-lambda(0, 1, {0}, 1)",
        "truncated-normal({0}, 20, 0, 50)", "truncated-normal(0, 1, {0}, inf)", "hyperexponential([1, {0}], [{0}, 1])",
        "gamma({0})", "log-gamma({0})", "beta({0}, 3)", "pert(0, {0}, 40)", "f({0}, 9)", "student-t({0})",
        "bernoulli({0}e-2)", "integers(0, {1})", "categorical([1, {0}, 3])", "poisson({0}e5)", "binomial({1}, {0}e-2)",
        "geometric({0}e-2)", "geometric({0}e-4)", "negative-binomial({0}, 0.5)", "negative-binomial({0}, 0.01)",
        "hypergeometric(500, 200, {1})", "histogram([0, 1, {0}], [{0}, 1])", "empirical([0, 1, {0}])",
        "location-scale(student-t({0}), {0}, 2)", "sum([normal({0}), gamma({0})])", "mixture([normal({0}), laplace({0})])",
    ];

    public IEnumerable<Case> Cases() =>
    [
        Inversion("normal", x => Math.Exp(-x * x / 2), double.NegativeInfinity),
        Inversion("cauchy", x => 1 / (1 + (x * x)), double.NegativeInfinity),
        Inversion("gamma(0.5)", x => Math.Exp(-x) / Math.Sqrt(x), 0),
        Case.Of(
            "numerical inversion, set-up", 1, _ => () => NumericalInversionDistribution.FromDensity(x => Math.Exp(-x * x / 2))),
        Beside("inverse transform, per value", () => new InverseTransformDistribution(Math.Sqrt)),
        Beside("inverse transform, per span", () => new InverseTransformDistribution(Roots)),
        Beside("rejection, 50% accepted", () => new RejectionDistribution((x, f) => x.CopyTo(f), 0, 1, 1)),
        Beside("rejection, 0.5% accepted", () => new RejectionDistribution((x, f) => x.CopyTo(f), 0, 1, 100)),
        Fills.Doubles("histogram([0, 1, 2, 5], [1, 3, 2])"),
        Fills.Doubles("empirical([1, 2, 3, 5, 8, 13])"),
        Fills.Doubles("sum([normal, exponential])"),
        Fills.Doubles("mixture([normal, exponential])"),
        Fills.Longs("mixture([poisson(0), poisson(4)], [1, 9])"),
        .. Mixtures("normals", ["normal({0}, 1)"], 2, 10, 100, 1000),
        .. Mixtures("poissons", ["poisson({0})"], 2, 10, 100, 1000),
        .. Mixtures("five families", Mixed, 2, 10, 100, 1000),
        Case.Of("mixture of 1000 from all families", Fills.UsualCount, Engine(() => Mixture(Families, 1000)))
            .AllocatesNothing(),
        .. Families.SelectMany(pattern =>
            Mixtures(string.Format(CultureInfo.InvariantCulture, pattern, "x", "n"), [pattern], 1000)),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Roots(ReadOnlySpan<double> u, Span<double> x)
    {
        int i = 0;
        for (; i + Vector<double>.Count <= u.Length; i += Vector<double>.Count)
        {
            Vector.SquareRoot(new Vector<double>(u[i..])).CopyTo(x[i..]);
        }

        for (; i < u.Length; i++)
        {
            x[i] = Math.Sqrt(u[i]);
        }
    }

    private static Case Inversion(string name, Func<double, double> density, double minimum) =>
        Beside($"numerical inversion, {name}", () => NumericalInversionDistribution.FromDensity(density, minimum))
            .CostsAtMost(3, Normals);

    private static Case Beside(string name, Func<ContinuousDistribution> create) =>
        Case.Of(name, Fills.UsualCount, Engine(create)).Against(Normals, Fills.EngineDoubles("normal")).AllocatesNothing();

    private static IEnumerable<Case> Mixtures(string name, string[] patterns, params int[] counts) => counts.Select(count =>
    {
        Case row = Case.Of($"mixture of {count} {name}", Fills.UsualCount, Engine(() => Mixture(patterns, count)))
            .AllocatesNothing();
        return count == 2 ? row : row.Against(Two, Engine(() => Mixture(patterns, 2))).CostsAtMost(3, Two);
    });

    private static MixtureDistribution Mixture(string[] patterns, int count) => new(Enumerable.Range(0, count)
        .Select(i => string.Format(
            CultureInfo.InvariantCulture, patterns[i % patterns.Length], 2 + (30.0 * i / count), 2 + (100 * i / count)))
        .Select(text => (UnivariateDistribution)Distribution.Parse(text)));

    private static SetUp Engine(Func<ContinuousDistribution> create) => count =>
    {
        ContinuousDistribution distribution = create();
        var stream = new RandomStream(seed: 1);
        double[] values = new double[count];
        return () => stream.Fill(values, distribution);
    };
}
