namespace FastVariates;

/// <summary>Rows of independent values, with a distribution for each column.</summary>
/// <remarks>Each column is drawn by its distribution's own method, and does not depend on the other columns' laws.</remarks>
public sealed class IndependentDistribution : VectorDistribution
{
    // A batch takes a whole block of words for each column, unless that would make it larger than this.
    private const int MostBatchValues = 1 << 18;

    /// <summary>Creates the distribution.</summary>
    /// <param name="components">The distribution of each column, continuous or discrete; from 1 to 2^23 of them.</param>
    /// <exception cref="ArgumentException">The list is empty or too long, or holds a null.</exception>
    public IndependentDistribution(IEnumerable<UnivariateDistribution> components) =>
        ColumnLaws = ColumnLaws.Of(components, 1, Cells.MostColumns, nameof(components));

    /// <summary>The distribution of each column.</summary>
    public IReadOnlyList<UnivariateDistribution> Components => ColumnLaws.Laws;

    /// <inheritdoc/>
    public override int Dimension => ColumnLaws.Laws.Count;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => ColumnLaws.Mean;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => ColumnLaws.Variance;

    internal override ColumnLaws ColumnLaws { get; }

    internal override ValueRange Range => ColumnLaws.Range;

    internal override int BatchRows => Math.Clamp(MostBatchValues / Dimension, 1, Plane.BlockLength);

    internal override int CoordinatesNeeded
    {
        get
        {
            int coordinates = 0;
            foreach (UnivariateDistribution component in ColumnLaws.Shared)
            {
                coordinates += component.CoordinatesNeeded;
            }

            return coordinates;
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        for (int k = 0; k < Dimension; k++)
        {
            ColumnLaws.Shared[k].Invert(points.After(k), points.Column(columns, k));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(destination.Length);
        for (int k = 0; k < Dimension; k++)
        {
            ColumnLaws.Laws[k].Draw(draws.InFirstEdition().Part(k), columns.Slice(k * draws.Count, draws.Count));
        }

        Transposition.Run(columns, Dimension, destination);
    }
}
