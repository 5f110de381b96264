using static FastVariates.LaneMath.Constants;

namespace FastVariates.Kernels;

/// <summary>
/// Binomial counts with an n and a p for each position. The rarer outcome is counted: by search below a mean of 16, and by
/// rejection from there.
/// </summary>
internal static class BinomialCounts
{
    /// <summary>Writes a count for each n ≥ 0 and p in [0, 1]. The destination may be the trials.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, ReadOnlySpan<long> trials, ReadOnlySpan<double> probabilities, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        int count = draws.Count;
        ReadOnlySpan<double> n = MemoryMarshal.Cast<long, double>(trials[..count]), p = probabilities[..count];
        Span<double> fractions = scratch.Take<double>(count), deviations = scratch.Take<double>(count);
        Span<double> means = scratch.Take<double>(2 * count);
        var prepare = new Prepare(n, p, fractions, deviations, means[..count], means[count..]);
        Pass.Run<Prepare, double>(ref prepare, count);

        Span<double> offsets = scratch.Take<double>(count), searched = offsets;
        if (prepare.Large != 0)
        {
            new CountRejection(fractions, deviations, means).Fill(draws.Part(1), offsets);
        }

        if (prepare.Small != 0)
        {
            Span<double> firstMasses = fractions, odds = deviations, reals = means[count..];
            var start = new StartSearch(n, p, firstMasses, odds, reals);
            Pass.Run<StartSearch, double>(ref start, count);
            Pass.Map(default(FirstMass), firstMasses, means, firstMasses);
            searched = scratch.Take<double>(count);
            new CountSearch(firstMasses, odds, reals).Fill(draws.Part(0), searched);
        }

        Pass.Map(default(SearchedOrOffset), means, searched, offsets, offsets);
        Pass.Map(default(Successes), offsets, n, p, MemoryMarshal.Cast<long, double>(destination[..count]));
    }

    /// <summary>The rejection that <see cref="Fill"/> runs on part 1, for one n and p with a mean of 16 or more.</summary>
    public static WideCount Wide(long trials, double probability)
    {
        double n = BitConverter.Int64BitsToDouble(trials), fraction = 0, deviation = 0;
        double[] means = new double[2];
        new Prepare(new(in n), new(in probability), new(ref fraction), new(ref deviation), means, means.AsSpan(1))
            .Step<OneLane<double>>(0);
        return probability > 0.5
            ? new WideCount(trials - (long)means[0], -1, fraction, deviation, means)
            : new WideCount((long)means[0], 1, fraction, deviation, means);
    }

    /// <summary>
    /// Works out what <see cref="CountRejection"/> needs, and notes whether there are small means and large ones.
    /// </summary>
    private ref struct Prepare(
        ReadOnlySpan<double> trials, ReadOnlySpan<double> probabilities, Span<double> fractions, Span<double> deviations,
        Span<double> means, Span<double> otherMeans) : IStep<double>
    {
        public uint Small, Large;
        private readonly ReadOnlySpan<double> _trials = trials, _probabilities = probabilities;
        private readonly Span<double> _fractions = fractions, _deviations = deviations, _means = means, _otherMeans = otherMeans;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V trials = V.Load(_trials, i), p = V.Load(_probabilities, i);
            p = V.Min(p, 1.0 - p);

            // Past 2^53 the trials are split into two exact reals, so the mean's fraction is right at any size.
            V lowBits = trials & V.LessBits(V.FromBits(1UL << 53), trials) & V.FromBits(1023);
            V upper = V.FromSignedBits(trials ^ lowBits), lower = (lowBits | TwoTo52) - TwoTo52;
            V n = upper + lower, mean = n * p, large = mean >= CountRejection.LeastMean;
            V.Store(V.Fma(lower, p, V.Fma(upper, p, -V.Floor(mean))), _fractions, i);
            V.Store(V.Sqrt(mean * (1.0 - p)) & large, _deviations, i);
            V.Store(mean, _means, i);
            V.Store(n - mean, _otherMeans, i);
            Large |= V.TopBits(large);
            Small |= V.TopBits(~large);
        }
    }

    private readonly ref struct StartSearch(
        ReadOnlySpan<double> trials, ReadOnlySpan<double> probabilities, Span<double> logFirstMasses, Span<double> odds,
        Span<double> reals) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _trials = trials, _probabilities = probabilities;
        private readonly Span<double> _logFirstMasses = logFirstMasses, _odds = odds, _reals = reals;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V n = V.FromSignedBits(V.Load(_trials, i)), p = V.Load(_probabilities, i);
            p = V.Min(p, 1.0 - p);
            V.Store(n * NearOne.Log1P(-p), _logFirstMasses, i);
            V.Store((p / (1.0 - p)) & ((n * p) < CountRejection.LeastMean), _odds, i);
            V.Store(n, _reals, i);
        }
    }

    /// <summary>
    /// Gives the mass at 0 from its logarithm, or <see cref="CountSearch.Skip"/> for a mean that is not searched.
    /// </summary>
    internal readonly struct FirstMass : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logarithm, V mean)
            where V : struct, ILanes<V, double> =>
            V.Select(mean < CountRejection.LeastMean, Exponential.OfModerate(logarithm), CountSearch.Skip);
    }

    /// <summary>Turns the count of the rarer outcome into the count of successes.</summary>
    private readonly struct Successes : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V rarer, V trials, V p)
            where V : struct, ILanes<V, double> => V.Select(p > 0.5, V.SubtractBits(trials, rarer), rarer);
    }
}
