namespace FastVariates.Text;

internal static partial class Catalogue
{
    private static Row[] Vectors() =>
    [
        new Row<MultivariateNormalDistribution>(
            "multivariate-normal(mean=[...], cov|corr=[[...]], sd=[...])",
            "one row per draw; sd goes only with corr, and is all ones by default",
            ReadMultivariateNormal,
            (d, w) => w.List("mean", d.Mean).Matrix("cov", d.Covariance))
        {
            Aliases = ["mvn", "multinormal"],
            Synonyms = [("mu", "mean"), ("correlation", "corr"), ("correlations", "corr"), ("standard-deviations", "sd")],
        },

        new Row<DirichletDistribution>(
            "dirichlet(alpha=[...])",
            "one row per draw, which sums to 1",
            a => new(a.List("alpha")),
            (d, w) => w.List("alpha", d.Concentrations))
        {
            Synonyms = [("concentrations", "alpha")],
        },

        new Row<MultinomialDistribution>(
            "multinomial(n, p=[...])",
            "one row of counts per draw; p sums to 1",
            a => new(a.Long("n"), a.List("p")),
            (d, w) => w.Long("n", d.Trials).List("p", d.Probabilities))
        {
            Synonyms = [("trials", "n"), ("probabilities", "p"), ("pvals", "p")],
        },
    ];

    private static MultivariateNormalDistribution ReadMultivariateNormal(Arguments a)
    {
        double[] mean = a.List("mean");
        if (a.Has("corr"))
        {
            double[] deviations = a.Has("sd") ? a.List("sd") : [.. mean.Select(_ => 1.0)];
            return MultivariateNormalDistribution.FromCorrelations(mean, deviations, a.Matrix("corr"));
        }

        return a.Has("sd")
            ? throw new FormatException(
                "In multivariate-normal, 'sd' goes only with 'corr'; 'cov' holds the variances itself.")
            : new(mean, a.Matrix("cov"));
    }
}
