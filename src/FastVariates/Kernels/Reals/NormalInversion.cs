namespace FastVariates.Kernels;

/// <summary>Normals as Φ⁻¹ of one uniform each.</summary>
internal static class NormalInversion
{
    private const int RootsAhead = 64;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double mean, double deviation, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count), depths = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, u);
        Pass.Map(default(Depth), u, depths);
        Pass.Map(new Quantile(mean, deviation), u, depths, destination);
    }

    /// <summary>Edition 2's doubles, which are the same quantiles to within rounding.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillByQuotient(in Draws draws, double mean, double deviation, Span<double> destination)
    {
        Standard.Uniform(draws, destination);
        RunAhead(new Quotient(mean, deviation), destination[..draws.Count]);
    }

    /// <summary>
    /// Replaces signed tails of at least 2^-53, as points give them, with their quantiles by the same quotient.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FromTails(Span<double> tails, double mean = 0, double deviation = 1)
    {
        for (int count; !tails.IsEmpty; tails = tails[count..])
        {
            count = Math.Min(tails.Length, 2 * Plane.BlockLength);
            RunAhead(new QuotientOfTail(mean, deviation), tails[..count]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, float mean, float deviation, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> u = scratch.Take<float>(draws.Count);
        FineUniform.FillSigned(draws, u);
        Pass.Map(new QuantileSingle(mean, deviation), u, destination);
    }

    /// <summary>
    /// Replaces each value with its quantile. Each step also takes the square roots for a later step, so that the
    /// polynomials never wait for them.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static void RunAhead<TQuotient>(TQuotient quotient, Span<double> values)
        where TQuotient : struct, IMap<double>, IMap2<double>
    {
        using var scratch = Scratch.Open();
        Span<double> roots = scratch.Take<double>(values.Length);
        int early = Math.Max(values.Length - RootsAhead, 0);
        Pass.Map(quotient, values, roots[..(values.Length - early)]);
        var step = new QuotientAndRoot<TQuotient>(quotient, values, roots);
        Pass.Run<QuotientAndRoot<TQuotient>, double>(ref step, early);
        Pass.Map(quotient, values[early..], roots[early..], values[early..]);
    }

    private readonly struct Depth : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => Probit.Depth(u);
    }

    private readonly struct Quantile(double mean, double deviation) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V depth)
            where V : struct, ILanes<V, double> => V.Fma(Probit.Of(u, depth), deviation, mean);
    }

    /// <summary>Maps a uniform to its <see cref="Probit.Root"/>, and a uniform with its root to the quantile.</summary>
    private readonly struct Quotient(double mean, double deviation) : IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => Probit.Root(u);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V root)
            where V : struct, ILanes<V, double> => V.Fma(Probit.ByQuotient(u, root), deviation, mean);
    }

    private readonly struct QuotientOfTail(double mean, double deviation) : IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> => Probit.Root(V.Abs(tail));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail, V root)
            where V : struct, ILanes<V, double> =>
            V.Fma(Probit.ByQuotient(V.Abs(tail), root), V.XorMasked(deviation, tail, -0.0), mean);
    }

    private readonly ref struct QuotientAndRoot<TQuotient>(TQuotient quotient, Span<double> values, Span<double> roots)
        : IStep<double>
        where TQuotient : struct, IMap<double>, IMap2<double>
    {
        private readonly Span<double> _values = values, _roots = roots;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V.Store(quotient.Apply(V.Load(_values, i + RootsAhead)), _roots, i + RootsAhead);
            V.Store(quotient.Apply(V.Load(_values, i), V.Load(_roots, i)), _values, i);
        }
    }

    private readonly struct QuantileSingle(float mean, float deviation) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, float> => V.Fma(Probit.OfTwoSidedSingle(V.Abs(u)) ^ (u & -0f), deviation, mean);
    }
}
