namespace FastVariates.Kernels;

/// <summary>Normals as Φ⁻¹ of one uniform each.</summary>
internal static class NormalInversion
{
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double mean, double deviation, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count), depths = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, u);
        Pass.Map(default(Depth), u, depths);
        Pass.Map(new Quantile(mean, deviation), u, depths, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, float mean, float deviation, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> u = scratch.Take<float>(draws.Count);
        FineUniform.FillSigned(draws, u);
        Pass.Map(new QuantileSingle(mean, deviation), u, destination);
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

    private readonly struct QuantileSingle(float mean, float deviation) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, float> => V.Fma(Probit.OfTwoSidedSingle(V.Abs(u)) ^ (u & -0f), deviation, mean);
    }
}
