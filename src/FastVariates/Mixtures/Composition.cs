namespace FastVariates.Mixtures;

/// <summary>Draws a mixture: part 0 chooses a component, and the value is that component's own at part 1.</summary>
/// <remarks>Everything inside a mixture is drawn in edition 1, so a pool needs only that edition's kernels.</remarks>
internal sealed class Composition(IReadOnlyList<UnivariateDistribution> components, double[] weights)
{
    public const int ChunkLength = 16 * Plane.BlockLength;

    private readonly IReadOnlyList<UnivariateDistribution> _components = components;
    private readonly double[] _weights = weights;
    private readonly AliasTable _choice = new(weights);

    // Built on first use. Threads may race, which only builds it twice.
    private Selection? _selection;

    /// <summary>A pool of mixtures of one kind, whose components are pooled in turn.</summary>
    public static Pool Pool(UnivariateDistribution[] members, Func<UnivariateDistribution, Composition> composition)
    {
        Composition[] mixtures = [.. members.Select(composition)];
        var all = new Selection([.. mixtures.SelectMany(m => m._components)], [.. mixtures.SelectMany(m => m._weights)]);
        bool whole = members[0] is DiscreteDistribution;
        return new ListPool(
            new AliasPool(mixtures.Select(m => m._choice)),
            mixtures.Select(m => m._weights.Length),
            (in draws, entries, destination) => all.Draw(draws, entries, destination, whole),
            isWhole: whole);
    }

    /// <summary>Writes reals, or if <paramref name="whole"/> the bits of the integers of discrete components.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> destination, bool whole)
    {
        Selection selection = _selection ??= new Selection(_components, _weights);

        // A long step helps only to sort the positions among many groups. With few groups, a step that fits the cache is
        // faster.
        int step = Math.Min(selection.GroupCount <= 16 ? 2 * Plane.BlockLength : ChunkLength, draws.Count);
        using var scratch = Scratch.Open();
        Span<long> choices = scratch.Take<long>(step);
        for (int start = 0; start < draws.Count; start += step)
        {
            int count = Math.Min(step, draws.Count - start);
            Draws piece = draws.Slice(start, count).InFirstEdition();
            _choice.Fill(piece.Part(0), choices[..count]);
            selection.Draw(piece.Part(1), choices[..count], destination.Slice(start, count), whole);
        }
    }
}
