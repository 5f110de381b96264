namespace FastVariates;

/// <summary>
/// Rows whose columns have any distributions you choose, the marginals, and depend on each other as a copula says. The
/// copula gives dependent probabilities, and each marginal's quantile function turns its own into a value.
/// </summary>
/// <remarks>
/// A probability is carried as its distance from the nearer of 0 and 1, so both tails keep their digits. Kendall's tau and
/// Spearman's rho belong to the copula; the ties of a discrete marginal change those of the values.
/// </remarks>
public abstract class CopulaDistribution : VectorDistribution
{
    private const int MostMarginals = 1 << 16, FewestBatchRows = 32;

    private readonly int _sharedInputs;

    /// <param name="marginals">The distribution of each column.</param>
    /// <param name="sharedInputs">How many uniforms a row takes besides one for each column.</param>
    private protected CopulaDistribution(IEnumerable<UnivariateDistribution> marginals, int sharedInputs)
    {
        ColumnLaws = Checked(marginals);
        _sharedInputs = sharedInputs;
        int fault = Array.FindIndex(ColumnLaws.Shared, marginal => !marginal.CanInvert);
        if (fault >= 0)
        {
            throw Lists.Refusal(
                nameof(marginals),
                $"each have a usable quantile function, but marginals[{fault}], {Marginals[fault].Name}, has none");
        }
    }

    /// <summary>The distribution of each column.</summary>
    public IReadOnlyList<UnivariateDistribution> Marginals => ColumnLaws.Laws;

    /// <inheritdoc/>
    public sealed override int Dimension => ColumnLaws.Laws.Count;

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Mean => ColumnLaws.Mean;

    /// <inheritdoc/>
    public sealed override IReadOnlyList<double> Variance => ColumnLaws.Variance;

    internal sealed override ColumnLaws ColumnLaws { get; }

    internal sealed override ValueRange Range => ColumnLaws.Range;

    internal sealed override int BatchRows =>
        Math.Clamp(Cells.BatchRows(CoordinatesNeeded) & -FewestBatchRows, FewestBatchRows, Plane.BlockLength);

    internal sealed override int CoordinatesNeeded => _sharedInputs + Dimension;

    /// <summary>
    /// Replaces independent uniforms with dependent ones. All are signed tails, stored by columns of
    /// <paramref name="rows"/> values. It may overwrite the shared ones.
    /// </summary>
    internal abstract void Couple(Span<double> shared, Span<double> columns, int rows);

    [MethodImpl(AggressiveOptimization)]
    internal sealed override void Invert(in PointRun points, Span<double> columns)
    {
        // The shared inputs move every column, so they take the first coordinates, which are spread best.
        using var scratch = Scratch.Open();
        Span<double> shared = scratch.Take<double>(_sharedInputs * points.Count);
        for (int k = 0; k < CoordinatesNeeded; k++)
        {
            points.Read(k, k < _sharedInputs ? points.Column(shared, k) : points.Column(columns, k - _sharedInputs));
        }

        ToValues(shared, columns[..(Dimension * points.Count)], points.Count);
    }

    private protected static ColumnLaws Checked(IEnumerable<UnivariateDistribution> marginals) =>
        ColumnLaws.Of(marginals, 2, MostMarginals, nameof(marginals));

    /// <summary>Checks the tau that every pair has. The least one that a family allows depends on the dimension.</summary>
    private protected static void RequireKendall(double kendall, double least, int dimension)
    {
        if (!(kendall >= least && kendall < 1))
        {
            throw Require.Refusal(nameof(kendall), kendall, $"from {least} to below 1 for this copula of {dimension} marginals");
        }
    }

    private protected double RequireTheta(double theta, double least) => theta >= least && theta <= LogScale.MostTheta
        ? theta
        : throw Require.Refusal(
            nameof(theta), theta, $"from {least} to {LogScale.MostTheta:0e0} for this copula of {Dimension} marginals");

    [MethodImpl(AggressiveOptimization)]
    private protected sealed override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(CoordinatesNeeded * draws.Count);
        Cells.FillColumns(default(TailCells), draws, CoordinatesNeeded, columns);
        ToValues(columns[..^destination.Length], columns[^destination.Length..], draws.Count);
        Transposition.Run(columns[^destination.Length..], Dimension, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private void ToValues(Span<double> shared, Span<double> columns, int rows)
    {
        Couple(shared, columns, rows);
        for (int k = 0; k < Dimension; k++)
        {
            Span<double> column = columns.Slice(k * rows, rows);
            Pass.Map(default(Inside), column, column);
            ColumnLaws.Shared[k].FromTails(column);
        }
    }

    private readonly struct TailCells : ICellSampler
    {
        [MethodImpl(AggressiveOptimization)]
        public void Draw(in Draws cells, int column, Span<double> destination) => cells.Read(default(UniformTail), destination);
    }

    /// <summary>Keeps a tail that underflowed, or was rounded past the median, within what a marginal takes.</summary>
    private readonly struct Inside : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> =>
            V.XorMasked(Saturation.Within(V.Abs(tail), ColumnLaws.LeastTail, 0.5), tail, -0.0);
    }
}
