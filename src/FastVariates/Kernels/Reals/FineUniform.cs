namespace FastVariates.Kernels;

/// <summary>
/// Single-precision uniforms on (0, 1) that reach down to 2^-68 at the cost of 32 bits each: the rare ones below 2^-15 are
/// drawn again within that range. This gives edition 1's single-precision kernels their far tails.
/// </summary>
internal static class FineUniform
{
    private const float RedrawnBelow = 1f / (1 << 15);

    /// <summary>Writes the uniforms, each with a random sign.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FillSigned(in Draws draws, Span<float> destination) => Fill(draws, default(Signed), destination);

    /// <summary>Writes a short map of each uniform and its half, whose lowest bit the uniform leaves unused.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<TMap>(in Draws draws, TMap map, Span<float> destination)
        where TMap : struct, IMap2<float>
    {
        using var scratch = Scratch.Open();
        Span<float> halves = scratch.Take<float>(draws.Count);
        Span<int> storage = scratch.Take<int>(draws.Count + 1);
        draws.ReadHalves(default(RawBits), halves);
        Span<int> coarse = LaneList.Of<MapAll<TMap>, float>(new(halves, map, destination[..draws.Count]), draws.Count, storage);
        foreach (int i in coarse)
        {
            double word = BitConverter.UInt64BitsToDouble(LoneWord.Of(draws, i, attempt: 1));
            float fine = (float)(Unit.Open<OneLane<double>>(word).Value * RedrawnBelow);
            Pass.Map(map, new ReadOnlySpan<float>(in fine), halves[i..], destination.Slice(i, 1));
        }
    }

    private readonly struct Signed : IMap2<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V half)
            where V : struct, ILanes<V, float> => u | (half << 31);
    }

    /// <summary>Maps every uniform, and flags those that must be drawn again.</summary>
    private readonly ref struct MapAll<TMap>(ReadOnlySpan<float> halves, TMap map, Span<float> destination) : ISieve<float>
        where TMap : struct, IMap2<float>
    {
        private readonly ReadOnlySpan<float> _halves = halves;
        private readonly Span<float> _destination = destination;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V half = V.Load(_halves, i), u = Unit.OpenSingle(half);
            V.Store(map.Apply(u, half), _destination, i);
            return V.LanesBelow(u, RedrawnBelow);
        }
    }
}
