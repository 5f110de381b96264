using System.Globalization;

namespace FastVariates.Statistics.Tests.Laws;

/// <summary>The rows of law-values.csv, which make_fixtures.py writes, and the laws they describe.</summary>
internal static class LawFixture
{
    public static ILookup<string, Row> Rows { get; } = File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "Laws", "law-values.csv"))
        .Skip(1)
        .Select(line => line.Split(','))
        .ToLookup(cells => cells[0], cells =>
            new Row(Number(cells[1]), Number(cells[2]), Number(cells[3]), Number(cells[4])));

    /// <summary>Builds a law from its name and parameters, separated by spaces.</summary>
    public static Law Build(string label)
    {
        string[] words = label.Split(' ');
        double[] p = [.. words.Skip(1).Select(Number)];
        return words[0] switch
        {
            "uniform" => new UniformLaw(p[0], p[1]),
            "normal" => new NormalLaw(p[0], p[1]),
            "exponential" => new ExponentialLaw(p[0], p[1]),
            "cauchy" => new CauchyLaw(p[0], p[1]),
            "laplace" => new LaplaceLaw(p[0], p[1]),
            "logistic" => new LogisticLaw(p[0], p[1]),
            "gumbel" => new GumbelLaw(p[0], p[1]),
            "rayleigh" => WeibullLaw.Rayleigh(p[0]),
            "weibull" => new WeibullLaw(p[0], p[1], p[2]),
            "lomax" => new LomaxLaw(p[0], p[1]),
            "pareto" => new ParetoLaw(p[0], p[1]),
            "lognormal" => new LognormalLaw(p[0], p[1]),
            "triangular" => new TriangularLaw(p[0], p[1], p[2]),
            "birnbaum-saunders" => new BirnbaumSaundersLaw(p[0], p[1]),
            "inverse-gaussian" => new InverseGaussianLaw(p[0], p[1]),
            "hyperexponential" => MixtureLaw.Hyperexponential(p[..2], p[2..]),
            "half-normal" => TruncatedNormalLaw.HalfNormal(p[0]),
            "truncated-normal" => new TruncatedNormalLaw(p[0], p[1], p[2], p[3]),
            "generalized-lambda" => new GeneralizedLambdaLaw(p[0], p[1], p[2], p[3]),
            "sum-of-12" => SumOfTwelveLaw.Standard,
            "teichroew" => TeichroewLaw.Standard,
            "erlang" => GammaLaw.Erlang(p[0], p[1]),
            "chi-square" => GammaLaw.ChiSquare(p[0]),
            "gamma" => new GammaLaw(p[0], p[1]),
            "beta" => new BetaLaw(p[0], p[1]),
            "pert" => BetaLaw.Pert(p[0], p[1], p[2]),
            "student-t" => new StudentTLaw(p[0]),
            "f" => new FLaw(p[0], p[1]),
            "integers" => new IntegersLaw((long)p[0], (long)p[1]),
            "categorical" => new CategoricalLaw(p),
            "bernoulli" => new BinomialLaw(1, p[0]),
            "poisson" => new PoissonLaw(p[0]),
            "binomial" => new BinomialLaw((long)p[0], p[1]),
            "geometric" => new GeometricLaw(p[0]),
            "negative-binomial" => new NegativeBinomialLaw(p[0], p[1]),
            "hypergeometric" => new HypergeometricLaw((long)p[0], (long)p[1], (long)p[2]),
            _ => throw new ArgumentException($"No law is called {words[0]}.", nameof(label)),
        };
    }

    public static double DensityOrMass(this Law law, double x) =>
        law is DiscreteLaw discrete ? discrete.Mass((long)x) : ((ContinuousLaw)law).Density(x);

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    internal sealed record Row(double X, double Density, double Lower, double Upper);
}
