namespace FastVariates.Kernels;

/// <summary>
/// Inversion by search from 0, for hypergeometric counts with a mean of their own below 16. With n taken, K marked and
/// c = N − K − n + 1, the mass at k + 1 is that at k times (K − k)(n − k) / ((k + 1)(c + k)).
/// </summary>
internal readonly ref struct HypergeometricSearch(
    ReadOnlySpan<double> firstMasses, ReadOnlySpan<double> taken, ReadOnlySpan<double> marked, ReadOnlySpan<double> populations)
    : IAttempt
{
    private readonly ReadOnlySpan<double> _firstMasses = firstMasses, _taken = taken, _marked = marked;
    private readonly ReadOnlySpan<double> _populations = populations;

    /// <summary>
    /// Writes the mass at 0 for each n and K, both at most N / 2. A mean of 16 or more gets <see cref="CountSearch.Skip"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillFirstMasses(
        ReadOnlySpan<double> taken, ReadOnlySpan<double> marked, ReadOnlySpan<double> populations, Span<double> masses)
    {
        using var scratch = Scratch.Open();
        Span<double> means = scratch.Take<double>(masses.Length);
        Pass.Map(default(Mean), taken, marked, populations, means);
        Pass.Map(default(StirlingTerms), taken, marked, populations, masses);
        var remainders = new AddRemainders(taken, marked, populations, masses, scratch.Take<double>(8));
        Pass.Run<AddRemainders, double>(ref remainders, masses.Length);
        Pass.Map(default(BinomialCounts.FirstMass), masses, means, masses);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
    {
        using var scratch = Scratch.Open();
        Standard.Uniform(draws, candidates);
        var step = new Search(
            Columns.Select(_firstMasses, elements, scratch), Columns.Select(_taken, elements, scratch),
            Columns.Select(_marked, elements, scratch), Columns.Select(_populations, elements, scratch), candidates);
        Pass.Run<Search, double>(ref step, draws.Count);
    }

    internal readonly struct Mean : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V n, V k, V population)
            where V : struct, ILanes<V, double> => k * n / V.Max(population, 1.0);
    }

    /// <summary>
    /// The mass at 0 is Γ(a) Γ(b) / (Γ(c) Γ(N + 1)), with a = N − K + 1 and b = N − n + 1. This is its logarithm by
    /// Stirling's formula, arranged so that no term is much larger than the mean.
    /// </summary>
    private readonly struct StirlingTerms : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V n, V k, V population)
            where V : struct, ILanes<V, double>
        {
            V all = population + 1.0, a = all - k, b = all - n, scale = -1.0 / all;
            return (n * NearOne.Log1P(k * scale)) + (k * NearOne.Log1P(n * scale))
                - ((a - n - 0.5) * NearOne.Log1P(-(k * n) / (a * b)));
        }
    }

    /// <summary>Adds what Stirling's formula lacks for each of the four gamma functions.</summary>
    private readonly ref struct AddRemainders(
        ReadOnlySpan<double> taken, ReadOnlySpan<double> marked, ReadOnlySpan<double> populations, Span<double> logarithms,
        Span<double> indexes) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _taken = taken, _marked = marked, _populations = populations;
        private readonly Span<double> _logarithms = logarithms, _indexes = indexes;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V all = V.Load(_populations, i) + 1.0, n = V.Load(_taken, i), a = all - V.Load(_marked, i);
            V above = PoissonMass.AnyRemainder(a, _indexes) + PoissonMass.AnyRemainder(all - n, _indexes);
            V below = PoissonMass.AnyRemainder(a - n, _indexes) + PoissonMass.AnyRemainder(all, _indexes);
            V.Store(V.Load(_logarithms, i) + (above - below), _logarithms, i);
        }
    }

    private readonly ref struct Search(
        ReadOnlySpan<double> firstMasses, ReadOnlySpan<double> taken, ReadOnlySpan<double> marked,
        ReadOnlySpan<double> populations, Span<double> values) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _firstMasses = firstMasses, _taken = taken, _marked = marked;
        private readonly ReadOnlySpan<double> _populations = populations;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V u = V.Load(_values, i), mass = V.Load(_firstMasses, i) * ModeInversion.Shrink;
            V n = V.Load(_taken, i), marked = V.Load(_marked, i), c = V.Load(_populations, i) - marked - n + 1.0;

            // A skipped lane, whose mass is above 1, ends at once. Setting its n to 0 keeps its mass from overflowing.
            n &= mass <= 1.0;
            V idle = default, k = default;
            int steps = 0;
            do
            {
                CountSearch.Advance(ref u, ref idle, ref mass, (marked - k) * (n - k) / ((c + k) * (k += 1.0)));
                CountSearch.Advance(ref u, ref idle, ref mass, (marked - k) * (n - k) / ((c + k) * (k += 1.0)));
                CountSearch.Advance(ref u, ref idle, ref mass, (marked - k) * (n - k) / ((c + k) * (k += 1.0)));
                CountSearch.Advance(ref u, ref idle, ref mass, (marked - k) * (n - k) / ((c + k) * (k += 1.0)));
                steps += 4;
            }
            while (CountSearch.GoesOn(u, steps));

            V.Store(CountSearch.Result(u, idle, steps), _values, i);
        }
    }
}
