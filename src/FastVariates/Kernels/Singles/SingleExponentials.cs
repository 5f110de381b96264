namespace FastVariates.Kernels;

/// <summary>Edition 2's exponential floats, which lie from 2^-69 to 48, and the simplest functions of them.</summary>
internal static class SingleExponentials
{
    [MethodImpl(AggressiveInlining)]
    public static void Standard(in Draws draws, Span<float> destination) => Fill(draws, default(RawBits), destination);

    [MethodImpl(AggressiveInlining)]
    public static void Fill(in Draws draws, float location, float scale, Span<float> destination)
    {
        if (location == 0 && scale == 1)
        {
            Standard(draws, destination);
        }
        else
        {
            Fill(draws, new Placed(location, scale), destination);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Rayleigh(in Draws draws, double scale, Span<float> destination) =>
        Fill(draws, new Root((float)(scale * Math.Sqrt(2))), destination);

    [MethodImpl(AggressiveInlining)]
    public static void Gumbel(in Draws draws, float location, float scale, Span<float> destination)
    {
        // The second logarithm has a pass of its own. In one pass it would wait for the first, which is slower.
        Standard(draws, destination);
        Pass.Map(new Logged(location, scale), destination, destination);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Fill<TMap>(in Draws draws, TMap map, Span<float> destination)
        where TMap : struct, IMap<float> => SingleInversion.Fill(draws, new Quantile<TMap>(map), destination);

    private readonly struct Quantile<TMap>(TMap map) : ISingleQuantile
        where TMap : struct, IMap<float>
    {
        public static bool NeedsHalf => false;

        [MethodImpl(AggressiveInlining)]
        public V Near<V>(V tail, V half)
            where V : struct, ILanes<V, float> => map.Apply(SingleLogarithm.Exponential(tail));

        public double Far(double tail) => map.Apply<OneLane<float>>((float)SingleInversion.FarExponential(tail)).Value;
    }

    private readonly struct Placed(float location, float scale) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, float> => V.Fma(exponential, scale, location);
    }

    private readonly struct Root(float factor) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, float> => V.Sqrt(exponential) * factor;
    }

    private readonly struct Logged(float location, float scale) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, float> => V.Fma(SingleLogarithm.Negated(exponential), scale, location);
    }
}
