namespace FastVariates;

/// <summary>Rows of independent values that all have one distribution.</summary>
/// <remarks>On a <see cref="PointSet"/>, rows of standard uniforms are the points themselves.</remarks>
public sealed class IidDistribution : VectorDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="distribution">The distribution of every column, continuous or discrete.</param>
    /// <param name="dimension">How many columns there are, from 1 to 2^23.</param>
    /// <exception cref="ArgumentException">The distribution is null, or the dimension is out of range.</exception>
    public IidDistribution(UnivariateDistribution distribution, int dimension)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Distribution = distribution;
        Dimension = (int)Require.Between(dimension, 1, Cells.MostColumns);
        ColumnLaws = new ColumnLaws([distribution], dimension);
    }

    /// <summary>The distribution of every column.</summary>
    public UnivariateDistribution Distribution { get; }

    /// <inheritdoc/>
    public override int Dimension { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => ColumnLaws.Mean;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => ColumnLaws.Variance;

    internal override ColumnLaws ColumnLaws { get; }

    internal override ValueRange Range => ColumnLaws.Range;

    internal override int CoordinatesNeeded => Dimension * Distribution.CoordinatesNeeded;

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        for (int k = 0; k < Dimension; k++)
        {
            Distribution.Invert(points.After(k), points.Column(columns, k));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination) =>
        Cells.Fill(new Sampler(Distribution), draws.InFirstEdition(), Dimension, destination);

    private readonly struct Sampler(UnivariateDistribution distribution) : ICellSampler
    {
        [MethodImpl(AggressiveInlining)]
        public void Draw(in Draws cells, int column, Span<double> destination) => distribution.Draw(cells, destination);
    }
}
