namespace FastVariates;

/// <summary>
/// The multivariate normal distribution, with density proportional to exp(−(x − μ)ᵀ Σ⁻¹ (x − μ) / 2) on all rows.
/// </summary>
/// <remarks>
/// Drawn as the mean plus a Cholesky factor of Σ times independent normals. The method is exact, and each normal has the
/// reach of <see cref="NormalMethod.Ziggurat"/>. A singular covariance is valid. So is one that rounding has left
/// asymmetric or indefinite, by up to 1e-6 in a correlation. For d components, building takes time in proportion to d³, and
/// a row to d².
/// </remarks>
public sealed class MultivariateNormalDistribution : VectorDistribution
{
    private const double LeastDeviation = 1e-150, MostDeviation = 1e150;

    private readonly AffineMap _map;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">The finite mean of each component.</param>
    /// <param name="covariance">A symmetric, positive semidefinite matrix with a row for each component.</param>
    /// <exception cref="ArgumentException">
    /// An entry is not finite, or the matrix is not a covariance matrix with a row for each mean.
    /// </exception>
    public MultivariateNormalDistribution(IEnumerable<double> mean, IReadOnlyList<IReadOnlyList<double>> covariance)
    {
        double[] means = Lists.Copy(mean, double.MinValue, double.MaxValue);
        double[][] rows = Lists.Square(covariance, double.MinValue, double.MaxValue);
        Lists.RequireSize(rows.Length, means.Length, nameof(covariance));
        _map = new AffineMap(means, Cholesky.Columns(rows, nameof(covariance)));
        Dimension = means.Length;
        Mean = Array.AsReadOnly(means);
        Covariance = Lists.ReadOnly(rows);
        Variance = [.. rows.Select((row, i) => Math.Max(row[i], 0))];
        Range = new(means.Zip(Variance, (m, v) => Math.Abs(m) + (NormalDistribution.Reach * Math.Sqrt(v))).Max());
    }

    /// <inheritdoc cref="MultivariateNormalDistribution(IEnumerable{double}, IReadOnlyList{IReadOnlyList{double}})"/>
    public MultivariateNormalDistribution(IEnumerable<double> mean, double[,] covariance)
        : this(mean, Lists.Rows(covariance))
    {
    }

    /// <inheritdoc/>
    public override int Dimension { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance { get; }

    /// <summary>The covariance matrix, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Covariance { get; }

    internal override int CoordinatesNeeded => Dimension;

    internal override ValueRange Range { get; }

    internal override int BatchRows => AffineMap.BatchRows(Dimension);

    /// <summary>The distribution with given standard deviations and correlations.</summary>
    /// <param name="mean">The finite mean of each component.</param>
    /// <param name="standardDeviations">Each is 0, or from 1e-150 to 1e150.</param>
    /// <param name="correlations">A symmetric, positive semidefinite matrix with ones on its diagonal.</param>
    /// <exception cref="ArgumentException">
    /// An entry is out of range, or the matrix is not a correlation matrix with a row for each mean.
    /// </exception>
    public static MultivariateNormalDistribution FromCorrelations(
        IEnumerable<double> mean, IEnumerable<double> standardDeviations, IReadOnlyList<IReadOnlyList<double>> correlations)
    {
        double[] means = Lists.Copy(mean, double.MinValue, double.MaxValue);
        double[] deviations = Lists.Copy(standardDeviations, 0, MostDeviation);
        double[][] rows = Lists.Correlations(correlations, nameof(correlations));
        Lists.RequireSize(deviations.Length, means.Length, nameof(standardDeviations));
        Lists.RequireSize(rows.Length, means.Length, nameof(correlations));
        foreach (double deviation in deviations)
        {
            RequireDeviation(deviation, nameof(standardDeviations));
        }

        // The correlations are checked on their own, since a deviation of 0 would hide a fault.
        Cholesky.Columns(rows, nameof(correlations));
        return new(means, [.. rows.Select((row, i) => row.Select((r, j) => deviations[i] * deviations[j] * r).ToArray())]);
    }

    /// <inheritdoc cref="FromCorrelations(IEnumerable{double}, IEnumerable{double}, IReadOnlyList{IReadOnlyList{double}})"/>
    public static MultivariateNormalDistribution FromCorrelations(
        IEnumerable<double> mean, IEnumerable<double> standardDeviations, double[,] correlations) =>
        FromCorrelations(mean, standardDeviations, Lists.Rows(correlations));

    /// <summary>Two correlated normals.</summary>
    /// <param name="correlation">From −1 to 1.</param>
    /// <param name="firstMean">The finite mean of the first.</param>
    /// <param name="firstStandardDeviation">The deviation of the first: 0, or from 1e-150 to 1e150.</param>
    /// <param name="secondMean">The mean of the second.</param>
    /// <param name="secondStandardDeviation">The deviation of the second.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public static MultivariateNormalDistribution CorrelatedPair(
        double correlation,
        double firstMean = 0,
        double firstStandardDeviation = 1,
        double secondMean = 0,
        double secondStandardDeviation = 1) =>
        FromCorrelations(
            [Require.Finite(firstMean), Require.Finite(secondMean)],
            [RequireDeviation(firstStandardDeviation), RequireDeviation(secondStandardDeviation)],
            [[1, Require.Between(correlation, -1, 1)], [correlation, 1]]);

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        points.ReadNormals(Dimension, columns);
        _map.ApplyToColumns(columns, points.Count, stride: points.Count);
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        Cells.Fill(default(NormalCells), draws, Dimension, destination);
        _map.Apply(destination);
    }

    private static double RequireDeviation(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is 0 or (>= LeastDeviation and <= MostDeviation)
            ? value
            : throw Require.Refusal(name, value, $"0, or from {LeastDeviation} to {MostDeviation}");
}
