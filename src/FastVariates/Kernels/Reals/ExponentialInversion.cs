namespace FastVariates.Kernels;

/// <summary>Exponentials as −ln of one uniform each.</summary>
internal static class ExponentialInversion
{
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double location, double scale, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, u);
        Pass.Map(new Quantile(location, scale), u, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, float location, float scale, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> u = scratch.Take<float>(draws.Count);
        FineUniform.FillSigned(draws, u);
        Pass.Map(new QuantileSingle(location, -scale), u, destination);
    }

    private readonly struct Quantile(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => V.Fma(Logarithm.Negated(u), scale, location);
    }

    private readonly struct QuantileSingle(float location, float negatedScale) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V signed)
            where V : struct, ILanes<V, float>
        {
            // The sign tells which end of (0, 1) the uniform is measured from, so small values are as fine as large ones.
            V negatedHalf = signed * -0.5f;
            V u = V.SelectByTopBit(signed, negatedHalf, negatedHalf + 1f);
            return V.Fma(Logarithm.OfSingle(u, negatedHalf), negatedScale, location);
        }
    }
}
