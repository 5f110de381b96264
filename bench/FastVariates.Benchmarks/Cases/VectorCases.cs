using MathNet.Numerics.Distributions;
using MathNet.Numerics.LinearAlgebra;

namespace FastVariates.Benchmarks.Cases;

/// <summary>Vectors and processes. An item is one number of a row or of a path.</summary>
internal sealed class VectorCases : ICaseList
{
    private const string Normals = "its normals";
    private const string Chain = "markov([[0.9, 0.1, 0], [0.2, 0.5, 0.3], [0.5, 0, 0.5]])";

    public IEnumerable<Case> Cases() =>
    [
        MultivariateNormal(2, rows: 2048).TimesMathNet(5),
        MultivariateNormal(10, rows: 400).TimesMathNet(5),
        MultivariateNormal(100, rows: 64).TimesMathNet(5),
        MultivariateNormal(10, rows: 1),
        MultivariateNormal(1000, rows: 1),

        Dirichlet(3, 2.5, rows: 1360),
        Dirichlet(100, 0.1, rows: 40),
        Multinomial(4, trials: 18, rows: 1024),
        Multinomial(4, trials: 19, rows: 1024),
        Multinomial(100, trials: 594, rows: 40),
        Multinomial(100, trials: 595, rows: 40),
        Multinomial(100, trials: 1_000_000, rows: 40),

        Series("ar1(0.9)", paths: 1000).CostsAtMost(1.5, Normals),
        Series("brownian", paths: 1000).CostsAtMost(1.5, Normals),
        Series("geometric-brownian(0, 0.001)", paths: 1000),
        Series("moving-sum(10)", paths: 1000),
        Series(Chain, paths: 1000).Named("markov, 1000 side by side"),
        Series("ar1(0.9)", paths: 1),
        Series("poisson-arrivals(1)", paths: 1),
        Series(Chain, paths: 1).Named("markov, 1 side by side"),
        WholePaths("ar1(0.9)").CostsAtMost(1.5, Normals),
        WholePaths("brownian").CostsAtMost(1.5, Normals),
    ];

    private static Case MultivariateNormal(int dimension, int rows)
    {
        Matrix<double> Covariance() => Matrix<double>.Build.Dense(dimension, dimension, (i, j) => i == j ? 1 : 0.5);
        return Rows(
            $"multivariate-normal, {rows} rows of {dimension}",
            rows * dimension,
            () => new MultivariateNormalDistribution(new double[dimension], Covariance().ToArray()))
            .AgainstMathNet((random, count) =>
            {
                Matrix<double> factor = Covariance().Cholesky().Factor;
                double[] normals = new double[count];
                Matrix<double> z = Matrix<double>.Build.Dense(dimension, rows, normals), x = z.Clone();
                return () =>
                {
                    Normal.Samples(random, normals, 0, 1);
                    factor.Multiply(z, x);
                };
            });
    }

    private static Case Dirichlet(int dimension, double alpha, int rows)
    {
        double[] alphas = [.. Enumerable.Repeat(alpha, dimension)];
        string name = FormattableString.Invariant($"dirichlet, {dimension} of {alpha}");
        return Rows(name, rows * dimension, () => new DirichletDistribution(alphas))
            .AgainstMathNet(
                (random, _) => Loops.Repeat(rows, () => MathNet.Numerics.Distributions.Dirichlet.Sample(random, alphas)));
    }

    private static Case Multinomial(int dimension, int trials, int rows) => Rows(
        $"multinomial, {trials} trials in {dimension}",
        rows * dimension,
        () => new MultinomialDistribution(trials, Enumerable.Repeat(1.0 / dimension, dimension)));

    private static Case WholePaths(string process) =>
        Rows($"{process}, 1000 whole paths", 128_000, () => (VectorDistribution)Distribution.Parse($"paths({process}, 128)"))
            .Against(Normals, Fills.EngineDoubles("normal"));

    internal static Case Rows(string name, int count, Func<VectorDistribution> create) => Case.Of(name, count, _ =>
    {
        (VectorDistribution distribution, RandomStream stream, double[] values) =
            (create(), new(seed: 1), new double[count]);
        return () => stream.Fill(values, distribution);
    }).AllocatesNothing();

    private static Case Series(string process, int paths) => Case.Of($"{process}, {paths} side by side", 128_000, count =>
    {
        RandomSeries series = new RandomStream(seed: 1).StartSeries((RandomProcess)Distribution.Parse(process), paths);
        double[] values = new double[count];
        return () => series.Fill(values);
    }).Against(Normals, Fills.EngineDoubles("normal")).AllocatesNothing();
}
