namespace FastVariates.Kernels;

/// <summary>Box and Muller's (1958) normal pairs: radius √(−2 ln u) at a uniform angle.</summary>
internal static class BoxMuller
{
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double mean, double deviation, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        var pairing = new Pairing<double>(draws, PairMethod.BoxMuller, destination, scratch);
        int count = pairing.Pairs.Count;
        Span<double> halfSquares = scratch.Take<double>(count), angles = scratch.Take<double>(count);
        pairing.Pairs.Read(halfSquares, angles);

        // The logarithm's division and the radius's square root use the same unit of the processor, so they go in separate
        // passes.
        Pass.Map(default(HalfSquaredRadius), halfSquares, halfSquares);
        var step = new Rotate(halfSquares, angles, mean, deviation * Math.Sqrt(2), pairing.Values);
        Pass.Run<Rotate, double>(ref step, count);
        pairing.Deliver();
    }

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, float mean, float deviation, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        var pairing = new Pairing<float>(draws, PairMethod.BoxMullerSingle, destination, scratch);
        int count = pairing.Pairs.Count;
        Span<float> squares = scratch.Take<float>(count), angles = scratch.Take<float>(count);
        FineUniform.Fill(pairing.Pairs.Part(0), default(SquaredRadiusSingle), squares);
        pairing.Pairs.Part(1).ReadHalves(default(RawBits), angles);
        var step = new RotateSingle(squares, angles, mean, deviation, pairing.Values);
        Pass.Run<RotateSingle, float>(ref step, count);
        pairing.Deliver();
    }

    private readonly struct HalfSquaredRadius : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => Logarithm.Negated(Unit.Open(word));
    }

    private readonly struct SquaredRadiusSingle : IMap2<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V half)
            where V : struct, ILanes<V, float> => Logarithm.OfSingle(u) * -2f;
    }

    private readonly ref struct Rotate(
        ReadOnlySpan<double> halfSquares, ReadOnlySpan<double> angles, double mean, double factor, Span<double> values)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _halfSquares = halfSquares, _angles = angles;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_angles, i);
            Circle.Point(word, out V cos, out V sin);
            V radius = V.XorMasked(V.Sqrt(V.Load(_halfSquares, i)) * factor, word, -0.0);
            V.StoreInterleaved(V.Fma(radius, cos, mean), V.Fma(radius, sin, mean), _values, 2 * i);
        }
    }

    private readonly ref struct RotateSingle(
        ReadOnlySpan<float> squares, ReadOnlySpan<float> angles, float mean, float deviation, Span<float> values)
        : IStep<float>
    {
        private readonly ReadOnlySpan<float> _squares = squares, _angles = angles;
        private readonly Span<float> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V half = V.Load(_angles, i);
            Circle.PointSingle(half, out V cos, out V sin);
            V radius = V.XorMasked(V.Sqrt(V.Load(_squares, i)) * deviation, half, -0f);
            V.StoreInterleaved(V.Fma(radius, cos, mean), V.Fma(radius, sin, mean), _values, 2 * i);
        }
    }
}
