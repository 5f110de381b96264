namespace FastVariates.Kernels;

/// <summary>Marsaglia and Bray's (1964) normal pairs: a uniform point in the disc, times √(−2 ln s / s).</summary>
internal static class Polar
{
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double mean, double deviation, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        var pairing = new Pairing<double>(draws, PairMethod.Polar, destination, scratch);
        int count = pairing.Pairs.Count;
        Span<double> points = scratch.Take<double>(2 * count);
        Rejection.Run(default(PointInDisc), pairing.Pairs, fallback: 0.5, points);
        var step = new Stretch(points[..count], points[count..], mean, deviation, pairing.Values);
        Pass.Run<Stretch, double>(ref step, count);
        pairing.Deliver();
    }

    private readonly struct PointInDisc : IAttempt
    {
        [MethodImpl(AggressiveOptimization)]
        public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
        {
            Span<double> xs = candidates[..draws.Count], ys = candidates[draws.Count..];
            draws.Read(xs, ys);
            var step = new PointInSquare(xs, ys);
            Pass.Run<PointInSquare, double>(ref step, draws.Count);
        }
    }

    private readonly ref struct PointInSquare(Span<double> xs, Span<double> ys) : IStep<double>
    {
        private readonly Span<double> _xs = xs, _ys = ys;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V x = V.Fma(Unit.Open(V.Load(_xs, i)), 2.0, -1.0), y = V.Fma(Unit.Open(V.Load(_ys, i)), 2.0, -1.0);

            // Outside the disc the comparison sets every bit of x, which makes it a NaN and so rejects the point.
            V.Store(x | (V.Fma(x, x, y * y) >= 1.0), _xs, i);
            V.Store(y, _ys, i);
        }
    }

    private readonly ref struct Stretch(
        ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double mean, double deviation, Span<double> values) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _xs = xs, _ys = ys;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V x = V.Load(_xs, i), y = V.Load(_ys, i);
            V s = V.Fma(x, x, y * y);
            V factor = V.Sqrt(Logarithm.Negated(s) * (2.0 / s));
            V.StoreInterleaved(V.Fma(x * factor, deviation, mean), V.Fma(y * factor, deviation, mean), _values, 2 * i);
        }
    }
}
