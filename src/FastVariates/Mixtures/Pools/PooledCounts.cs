using static FastVariates.Kernels.ParameterTable;

namespace FastVariates.Mixtures;

/// <summary>The <see cref="PooledForm"/> of discrete distributions without a <see cref="ModeInversion"/>.</summary>
internal static class PooledCounts
{
    // A wider range has its words rejected too often for them to be drawn again one by one.
    private const ulong WidestRange = 1UL << 56;

    public static PooledForm? Of(DiscreteDistribution distribution) => distribution switch
    {
        BernoulliDistribution d => new(Bernoullis, d.Probability),
        IntegersDistribution d when (ulong)(d.Maximum - d.Minimum) <= WidestRange =>
            new(Integers, AsEntry(d.Minimum), AsEntry(d.Maximum - d.Minimum)),
        PoissonDistribution d => d.PooledForm,
        BinomialDistribution d => d.PooledForm,
        HypergeometricDistribution d => d.PooledForm,
        GeometricDistribution d => d.PooledForm,
        NegativeBinomialDistribution d =>
            new(NegativeBinomials, d.Successes, d.Odds, d.MostRate, AsEntry(d.Origin)),
        _ => null,
    };

    private static Span<long> AsLongs(Span<double> values) => MemoryMarshal.Cast<double, long>(values);

    private static void Bernoullis(in Draws draws, Parameters p, Span<double> destination) =>
        BernoulliTrials.Fill(draws, p[0], AsLongs(destination));

    // This loop is scalar, since lanes have no instruction for the full product of two 64-bit integers.
    [MethodImpl(AggressiveOptimization)]
    private static void Integers(in Draws draws, Parameters p, Span<double> destination)
    {
        draws.Read(destination);
        Span<long> values = AsLongs(destination);
        ReadOnlySpan<long> origins = MemoryMarshal.Cast<double, long>(p[0]);
        ReadOnlySpan<ulong> bounds = MemoryMarshal.Cast<double, ulong>(p[1]);
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = origins[i] + (long)Math.BigMul((ulong)values[i], bounds[i], out ulong low);
            if (low < bounds[i])
            {
                BoundedIntegers.Fill(draws.Slice(i, 1), origins[i], bounds[i], values.Slice(i, 1));
            }
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void NegativeBinomials(in Draws draws, Parameters p, Span<double> destination)
    {
        StandardGamma.Fill(draws.Part(0), p[0], destination);
        p.Map<Rate>(destination);
        PoissonCounts.Fill(draws.Part(1), destination, AsLongs(destination));
        Pass.Map(default(IntegerSum), destination, p[3], destination);
    }

    private readonly struct Rate : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => V.Min(x * p.Get<V>(1), p.Get<V>(2));
    }
}
