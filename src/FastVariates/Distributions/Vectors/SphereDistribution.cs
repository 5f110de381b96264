namespace FastVariates;

/// <summary>Directions: points spread uniformly over the surface of the unit sphere in some number of dimensions.</summary>
/// <remarks>
/// Drawn exactly, as a row of independent standard normals divided by its length (Muller, 1959). In one dimension a value
/// is −1 or 1.
/// </remarks>
public sealed class SphereDistribution : VectorDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="dimension">How many coordinates a point has, from 1 to 2^23. Two give a circle.</param>
    /// <exception cref="ArgumentOutOfRangeException">The dimension is out of range.</exception>
    public SphereDistribution(int dimension) => Dimension = (int)Require.Between(dimension, 1, Cells.MostColumns);

    /// <inheritdoc/>
    public override int Dimension { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= [.. Enumerable.Repeat(0.0, Dimension)];

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => field ??= [.. Enumerable.Repeat(1.0 / Dimension, Dimension)];

    internal override ValueRange Range => new(1);

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(destination.Length);
        Cells.Fill(default(NormalCells), draws, Dimension, destination);
        Transposition.Run(destination, draws.Count, columns);
        Normalization.Run<ByLength>(columns, draws.Count);
        Transposition.Run(columns, Dimension, destination);
    }

    /// <summary>No standard normal is near enough to 0 for its square to underflow, so every length is positive.</summary>
    private readonly struct ByLength : INormalizationRule
    {
        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Term<V>(V x) => x * x;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Combine<V>(V sum, V square) => sum + square;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Size<V>(V sum) => V.Sqrt(sum);

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.TakeOut<V>(V x, V length) => x / length;
    }
}
