namespace FastVariates;

/// <summary>
/// Marginals joined as the components of a multivariate normal are. Their extremes become independent far out.
/// </summary>
/// <remarks>
/// A row starts as correlated standard normals, and the normal CDF turns each into its marginal's probability. For d
/// marginals, building takes time in proportion to d³, and a row to d².
/// </remarks>
public sealed class GaussianCopulaDistribution : CopulaDistribution
{
    private readonly CorrelatedNormals _normals;

    /// <summary>Creates the distribution.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function, continuous or discrete.</param>
    /// <param name="correlations">
    /// Those of the underlying normals, not of the values: symmetric and positive semidefinite, with ones on the diagonal.
    /// </param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or the matrix is impossible.</exception>
    public GaussianCopulaDistribution(
        IEnumerable<UnivariateDistribution> marginals, IReadOnlyList<IReadOnlyList<double>> correlations)
        : base(marginals, sharedInputs: 0) => _normals = new CorrelatedNormals(correlations, Dimension);

    /// <inheritdoc cref="GaussianCopulaDistribution(IEnumerable{UnivariateDistribution},
    /// IReadOnlyList{IReadOnlyList{double}})"/>
    public GaussianCopulaDistribution(IEnumerable<UnivariateDistribution> marginals, double[,] correlations)
        : this(marginals, Lists.Rows(correlations))
    {
    }

    /// <summary>The correlations of the underlying normals, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Correlations => _normals.Correlations;

    /// <summary>The copula with a given Kendall's tau for each pair. A correlation is then sin(π τ / 2).</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="kendall">A symmetric matrix with ones on its diagonal.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or no Gaussian copula has these taus.</exception>
    public static GaussianCopulaDistribution FromKendall(
        IEnumerable<UnivariateDistribution> marginals, IReadOnlyList<IReadOnlyList<double>> kendall)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        return new(laws, CorrelatedNormals.FromKendall(kendall, laws.Length));
    }

    /// <inheritdoc cref="FromKendall(IEnumerable{UnivariateDistribution}, IReadOnlyList{IReadOnlyList{double}})"/>
    public static GaussianCopulaDistribution FromKendall(IEnumerable<UnivariateDistribution> marginals, double[,] kendall) =>
        FromKendall(marginals, Lists.Rows(kendall));

    /// <summary>The copula with a given Spearman's rho for each pair. A correlation is then 2 sin(π ρ / 6).</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="spearman">A symmetric matrix with ones on its diagonal.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or no Gaussian copula has these rhos.</exception>
    public static GaussianCopulaDistribution FromSpearman(
        IEnumerable<UnivariateDistribution> marginals, IReadOnlyList<IReadOnlyList<double>> spearman)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        return new(laws, CorrelatedNormals.FromSpearman(spearman, laws.Length));
    }

    /// <inheritdoc cref="FromSpearman(IEnumerable{UnivariateDistribution}, IReadOnlyList{IReadOnlyList{double}})"/>
    public static GaussianCopulaDistribution FromSpearman(IEnumerable<UnivariateDistribution> marginals, double[,] spearman) =>
        FromSpearman(marginals, Lists.Rows(spearman));

    [MethodImpl(AggressiveOptimization)]
    internal override void Couple(Span<double> shared, Span<double> columns, int rows)
    {
        _normals.FromTails(columns, rows);
        Pass.Map(default(NormalTail), columns, columns);
    }

    private readonly struct NormalTail : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z)
            where V : struct, ILanes<V, double> => SignedTail.Symmetric(z, StandardNormal.Cdf(-V.Abs(z)));
    }
}
