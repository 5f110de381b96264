namespace FastVariates.Kernels;

/// <summary>
/// Poisson counts with a mean for each position: by search below a mean of 16, and from there by rejection, or in edition 2
/// by <see cref="PoissonInversion"/>.
/// </summary>
internal static class PoissonCounts
{
    /// <summary>The greatest mean, which leaves every count room in 64 bits.</summary>
    public const double MostMean = 9e18;

    /// <summary>Writes a count for each mean, from 0 to <see cref="MostMean"/>. The destination may hold the means.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, ReadOnlySpan<double> means, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        int count = draws.Count;
        means = means[..count];
        var sizes = new FindSizes(means);
        Pass.Run<FindSizes, double>(ref sizes, count);
        Span<double> values = MemoryMarshal.Cast<long, double>(destination[..count]);
        Span<double> offsets = scratch.Take<double>(count), searched = offsets;
        if (sizes.Large == 0)
        {
            Span<double> firstMasses = scratch.Take<double>(count);
            Pass.Map(default(FirstMass), means, firstMasses);
            new CountSearch(firstMasses, means, default).Fill(draws.Part(0), searched);
            Pass.Map(default(SmallToInteger), searched, values);
            return;
        }

        if (draws.Edition == 2)
        {
            PoissonInversion.Fill(draws.Part(1), means, offsets);
        }
        else
        {
            Span<double> fractions = scratch.Take<double>(count), deviations = scratch.Take<double>(count);
            var step = new Prepare(means, fractions, deviations);
            Pass.Run<Prepare, double>(ref step, count);
            new CountRejection(fractions, deviations, means).Fill(draws.Part(1), offsets);
        }

        if (sizes.Small != 0)
        {
            Span<double> firstMasses = scratch.Take<double>(count), odds = scratch.Take<double>(count);
            Pass.Map(default(FirstMass), means, firstMasses);
            Pass.Map(default(Odds), means, odds);
            searched = scratch.Take<double>(count);
            new CountSearch(firstMasses, odds, default).Fill(draws.Part(0), searched);
        }

        Pass.Map(default(SearchedOrOffset), means, searched, offsets, values);
    }

    private ref struct FindSizes(ReadOnlySpan<double> means) : IStep<double>
    {
        public uint Small, Large;
        private readonly ReadOnlySpan<double> _means = means;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            uint small = V.LanesBelow(V.Load(_means, i), CountRejection.LeastMean);
            Small |= small;
            Large |= small ^ ((1u << V.Count) - 1);
        }
    }

    private readonly ref struct Prepare(ReadOnlySpan<double> means, Span<double> fractions, Span<double> deviations)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _means = means;
        private readonly Span<double> _fractions = fractions, _deviations = deviations;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V mean = V.Load(_means, i), large = mean >= CountRejection.LeastMean;
            V.Store(mean - V.Floor(mean), _fractions, i);
            V.Store(V.Sqrt(mean) & large, _deviations, i);
        }
    }

    private readonly struct FirstMass : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V mean)
            where V : struct, ILanes<V, double> =>
            V.Select(mean < CountRejection.LeastMean, Exponential.OfModerate(-mean), CountSearch.Skip);
    }

    private readonly struct Odds : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V mean)
            where V : struct, ILanes<V, double> => mean & (mean < CountRejection.LeastMean);
    }
}
