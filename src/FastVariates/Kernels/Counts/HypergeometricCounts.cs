namespace FastVariates.Kernels;

/// <summary>
/// Hypergeometric counts from a row of urns, each with its own N items of which K are marked. Each cell has its own number
/// n of items to take. The marked items are counted among the taken or among the rest, whichever are fewer. That count
/// starts at 0, and is found by search below a mean of 16, and by rejection from there.
/// </summary>
internal sealed class HypergeometricCounts : ICellSampler
{
    private const int MostTabulated = 1 << 14;

    private readonly double[] _marked, _populations;

    // The search's mass at 0 for every n of every urn, and where each urn's entries start. Empty if they are too many.
    private readonly double[] _firstMasses = [], _starts = [];

    /// <param name="marked">K for each urn, at most N / 2.</param>
    /// <param name="populations">N for each urn, below 2^52.</param>
    /// <param name="mostTaken">A bound on n.</param>
    public HypergeometricCounts(double[] marked, double[] populations, long mostTaken)
    {
        (_marked, _populations) = (marked, populations);
        double[] sizes = [.. populations.Select(population => Math.Min(Math.Floor(population / 2), mostTaken) + 1)];
        if (sizes.Sum() > MostTabulated)
        {
            return;
        }

        _starts = new double[sizes.Length];
        for (int urn = 1; urn < sizes.Length; urn++)
        {
            _starts[urn] = _starts[urn - 1] + sizes[urn - 1];
        }

        double[] Entries(Func<int, int, double> value) =>
            [.. sizes.SelectMany((size, urn) => Enumerable.Range(0, (int)size).Select(n => value(urn, n)))];
        _firstMasses = new double[(int)sizes.Sum()];
        HypergeometricSearch.FillFirstMasses(
            Entries((_, n) => n), Entries((urn, _) => marked[urn]), Entries((urn, _) => populations[urn]), _firstMasses);
    }

    /// <summary>Replaces each cell's n with its count. Both are 64-bit integers.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws cells, int column, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        int count = cells.Count;
        Span<double> marked = scratch.Take<double>(count), populations = scratch.Take<double>(count);
        Cells.Repeat(_marked, column, marked);
        Cells.Repeat(_populations, column, populations);
        Span<double> n = scratch.Take<double>(count), fewer = scratch.Take<double>(count);
        Pass.Map(default(ToReal), destination, n);
        Pass.Map(default(Fewer), n, populations, fewer);

        Span<double> fractions = scratch.Take<double>(count), deviations = scratch.Take<double>(count);
        Span<double> means = scratch.Take<double>(4 * count);
        var prepare = new Prepare(fewer, marked, populations, fractions, deviations, means);
        Pass.Run<Prepare, double>(ref prepare, count);

        Span<double> offsets = scratch.Take<double>(count), searched = offsets;
        if (prepare.Large != 0)
        {
            new CountRejection(fractions, deviations, means).Fill(cells.Part(1), offsets);
        }

        if (prepare.Small != 0)
        {
            searched = scratch.Take<double>(count);
            Span<double> firstMasses = fractions;
            FillFirstMasses(column, fewer, marked, populations, firstMasses);
            Rejection.Run(new HypergeometricSearch(firstMasses, fewer, marked, populations), cells.Part(0), 0, searched);
        }

        Pass.Map(default(SearchedOrOffset), means, searched, offsets, offsets);
        Pass.Map(default(Difference), n, fewer, n);
        Pass.Map(default(AmongTaken), offsets, n, marked, destination);
    }

    /// <summary>
    /// Looks the masses up if they were tabulated. The table holds the same bits as the formula gives, so it changes no
    /// value.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private void FillFirstMasses(
        int column, ReadOnlySpan<double> taken, ReadOnlySpan<double> marked, ReadOnlySpan<double> populations,
        Span<double> masses)
    {
        if (_firstMasses.Length == 0)
        {
            HypergeometricSearch.FillFirstMasses(taken, marked, populations, masses);
            return;
        }

        Cells.Repeat(_starts, column, masses);
        Pass.Map(default(Index), masses, taken, masses);
        Lookup.Fill(_firstMasses, MemoryMarshal.Cast<double, long>(masses), masses);
    }

    private readonly struct Index : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V start, V taken)
            where V : struct, ILanes<V, double> => Whole.ToBits(start + taken);
    }

    private readonly struct Fewer : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V taken, V population)
            where V : struct, ILanes<V, double> => V.Min(taken, population - taken);
    }

    /// <summary>Works out what <see cref="CountRejection"/> needs. The first of the four means is the least.</summary>
    private ref struct Prepare(
        ReadOnlySpan<double> taken, ReadOnlySpan<double> marked, ReadOnlySpan<double> populations, Span<double> fractions,
        Span<double> deviations, Span<double> means) : IStep<double>
    {
        public uint Small, Large;
        private readonly ReadOnlySpan<double> _taken = taken, _marked = marked, _populations = populations;
        private readonly Span<double> _fractions = fractions, _deviations = deviations, _means = means;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V n = V.Load(_taken, i), k = V.Load(_marked, i), population = V.Max(V.Load(_populations, i), 1.0);
            V product = k * n, mean = default(HypergeometricSearch.Mean).Apply(n, k, population);
            V large = mean >= CountRejection.LeastMean;
            V inverse = 1.0 / population, unmarkedTaken = n - mean, markedLeft = k - mean;

            // The product's rounding error is put back, so the mean's fraction is right at any size.
            V.Store((V.Fma(-V.Floor(mean), population, product) + V.Fma(k, n, -product)) * inverse, _fractions, i);
            V.Store(V.Sqrt(markedLeft * unmarkedTaken * inverse) & large, _deviations, i);
            nuint count = (nuint)_taken.Length;
            V.Store(mean, _means, i);
            V.Store(markedLeft, _means, i + count);
            V.Store(population - k - unmarkedTaken, _means, i + (2 * count));
            V.Store(unmarkedTaken, _means, i + (3 * count));
            Large |= V.TopBits(large);
            Small |= V.TopBits(~large);
        }
    }

    /// <summary>
    /// Gives the marked items among the taken. Where more than half were taken, the count was of the marked items left
    /// behind.
    /// </summary>
    private readonly struct AmongTaken : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V count, V surplus, V marked)
            where V : struct, ILanes<V, double> =>
            V.Select(surplus > 0.0, V.SubtractBits(Whole.ToBits(marked), count), count);
    }
}
