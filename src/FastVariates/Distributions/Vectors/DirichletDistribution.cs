namespace FastVariates;

/// <summary>
/// The Dirichlet distribution, with density proportional to the product of xᵢ^(αᵢ − 1) on the rows of values from 0 to 1
/// that sum to 1.
/// </summary>
/// <remarks>
/// Drawn exactly, as independent gamma variates over their sum. When every α is below 1 the gammas are kept as logarithms,
/// so a row sums to 1 however small they are. A component too small for the element type is 0.
/// </remarks>
public sealed class DirichletDistribution : VectorDistribution
{
    private readonly double[] _shapes;
    private readonly bool _usesLogarithms;

    /// <summary>Creates the distribution.</summary>
    /// <param name="concentrations">α for each component, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentException">A concentration is out of range, or there are none.</exception>
    public DirichletDistribution(IEnumerable<double> concentrations)
    {
        _shapes = Lists.Copy(concentrations, StandardGamma.LeastShape, StandardGamma.MostShape);
        _usesLogarithms = _shapes.Max() < 1;
        Concentrations = Array.AsReadOnly(_shapes);
    }

    /// <summary>α for each component.</summary>
    public IReadOnlyList<double> Concentrations { get; }

    /// <inheritdoc/>
    public override int Dimension => _shapes.Length;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= [.. WeightList.Probabilities(_shapes)];

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => field ??= [.. Lists.ShareVariances(_shapes, 1 / (_shapes.Sum() + 1))];

    internal override ValueRange Range => new(1);

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        Cells.Fill(new GammaCells(_shapes, _usesLogarithms), draws, Dimension, destination);

        // With a row in each lane, the sums over rows are plain vector additions.
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(destination.Length);
        Transposition.Run(destination, draws.Count, columns);
        if (_usesLogarithms)
        {
            Normalization.Run<OfLogarithms>(columns, draws.Count);
            Pass.Map(default(OfLogarithms), columns, columns);
        }

        Normalization.Run<OfGammas>(columns, draws.Count);
        Transposition.Run(columns, Dimension, destination);
    }

    private readonly struct OfGammas : INormalizationRule
    {
        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Term<V>(V x) => x;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Combine<V>(V sum, V x) => sum + x;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Size<V>(V sum) => sum;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.TakeOut<V>(V x, V sum) => x / sum;
    }

    /// <summary>Brings the largest of a row to 1 before any can underflow.</summary>
    private readonly struct OfLogarithms : INormalizationRule, IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Term<V>(V x) => x;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Combine<V>(V largest, V x) => V.Max(largest, x);

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.Size<V>(V largest) => largest;

        [MethodImpl(AggressiveInlining)]
        static V INormalizationRule.TakeOut<V>(V x, V largest) => x - largest;

        [MethodImpl(AggressiveInlining)]
        V IMap<double>.Apply<V>(V x) => Exponential.Of(x);
    }
}
