namespace FastVariates;

/// <summary>
/// Marginals joined as the components of a multivariate t are. One shared scale makes their extremes come together in
/// both tails, the more so the fewer the degrees of freedom.
/// </summary>
/// <remarks>
/// A row starts as correlated standard normals over √(χ² / ν), for one chi-square of ν degrees of freedom. The CDF of
/// Student's t, from a table that is good to about 13 digits, turns each into its marginal's probability. For d marginals,
/// building takes time in proportion to d³, and a row to d².
/// </remarks>
public sealed class StudentTCopulaDistribution : CopulaDistribution
{
    // With fewer degrees of freedom the shared chi-square would underflow; with more, the copula is Gaussian to rounding.
    private const double FewestDegrees = 0.1, MostDegrees = 1e15;

    private readonly CorrelatedNormals _normals;
    private readonly Lazy<StudentTailTable> _tails;

    /// <summary>Creates the distribution.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function, continuous or discrete.</param>
    /// <param name="correlations">
    /// Those of the underlying normals, not of the values: symmetric and positive semidefinite, with ones on the diagonal.
    /// </param>
    /// <param name="degreesOfFreedom">ν, any real from 0.1 to 1e15.</param>
    /// <exception cref="ArgumentException">
    /// A marginal cannot be inverted, the matrix is impossible, or the degrees of freedom are out of range.
    /// </exception>
    public StudentTCopulaDistribution(
        IEnumerable<UnivariateDistribution> marginals, IReadOnlyList<IReadOnlyList<double>> correlations, double degreesOfFreedom)
        : base(marginals, sharedInputs: 1)
    {
        DegreesOfFreedom = Require.Between(degreesOfFreedom, FewestDegrees, MostDegrees);
        _normals = new CorrelatedNormals(correlations, Dimension);
        ChiSquare = new ChiSquareDistribution(degreesOfFreedom);
        _tails = new(() => new StudentTailTable(degreesOfFreedom));
    }

    /// <inheritdoc cref="StudentTCopulaDistribution(IEnumerable{UnivariateDistribution},
    /// IReadOnlyList{IReadOnlyList{double}}, double)"/>
    public StudentTCopulaDistribution(
        IEnumerable<UnivariateDistribution> marginals, double[,] correlations, double degreesOfFreedom)
        : this(marginals, Lists.Rows(correlations), degreesOfFreedom)
    {
    }

    /// <summary>The correlations of the underlying normals, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Correlations => _normals.Correlations;

    /// <summary>The degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>The law of the scale that a row's columns share.</summary>
    internal ChiSquareDistribution ChiSquare { get; }

    /// <summary>The copula with a given Kendall's tau for each pair. A correlation is then sin(π τ / 2).</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="kendall">A symmetric matrix with ones on its diagonal.</param>
    /// <param name="degreesOfFreedom">From 0.1 to 1e15.</param>
    /// <exception cref="ArgumentException">
    /// A marginal cannot be inverted, no t copula has these taus, or the degrees of freedom are out of range.
    /// </exception>
    public static StudentTCopulaDistribution FromKendall(
        IEnumerable<UnivariateDistribution> marginals, IReadOnlyList<IReadOnlyList<double>> kendall, double degreesOfFreedom)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        return new(laws, CorrelatedNormals.FromKendall(kendall, laws.Length), degreesOfFreedom);
    }

    /// <inheritdoc cref="FromKendall(IEnumerable{UnivariateDistribution}, IReadOnlyList{IReadOnlyList{double}}, double)"/>
    public static StudentTCopulaDistribution FromKendall(
        IEnumerable<UnivariateDistribution> marginals, double[,] kendall, double degreesOfFreedom) =>
        FromKendall(marginals, Lists.Rows(kendall), degreesOfFreedom);

    [MethodImpl(AggressiveOptimization)]
    internal override void Couple(Span<double> shared, Span<double> columns, int rows)
    {
        ChiSquare.FromTails(shared);
        _normals.FromTails(columns, rows);
        _tails.Value.Apply(shared, columns);
    }
}
