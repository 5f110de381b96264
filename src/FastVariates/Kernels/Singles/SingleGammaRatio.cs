namespace FastVariates.Kernels;

/// <summary>Edition 2's beta and F floats, from two single-precision gammas.</summary>
internal static class SingleGammaRatio
{
    // This factor of both gammas cancels, and keeps those of small shapes further from underflow.
    private const double Headroom = 1L << 40;

    // The ratio is lost if both gammas come near underflow. That has a chance of about 1e-35 to the power of the shapes' sum,
    // which is below 1e-17 from this shape on, but 1e-7 at shapes of 0.1.
    private const double LeastShape = 0.25;

    /// <summary>Whether there is a kernel for gammas of these shapes.</summary>
    public static bool Suits(double a, double b) =>
        Math.Min(a, b) >= LeastShape && SinglePower.Suits(a, 1) && SinglePower.Suits(b, 1);

    /// <summary>Writes X / (X + Y), stretched from <paramref name="least"/> to <paramref name="most"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Beta(in Draws draws, double a, double b, float least, float most, Span<float> destination) =>
        Fill(draws, a, 1, b, 1, new Share(least, most), destination);

    /// <summary>Writes (X / a) / (Y / b), or the largest float if it is beyond that.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void F(in Draws draws, double a, double b, Span<float> destination) =>
        Fill(draws, a, 1 / a, b, 1 / b, default(Quotient), destination);

    [MethodImpl(AggressiveOptimization)]
    private static void Fill<TMap>(in Draws draws, double a, double xScale, double b, double yScale, TMap map, Span<float> x)
        where TMap : struct, IMap2<float>
    {
        using var scratch = Scratch.Open();
        Span<float> y = scratch.Take<float>(draws.Count);
        LeanGamma.Fill(draws.Part(0), a, xScale * Headroom, x);
        LeanGamma.Fill(draws.Part(1), b, yScale * Headroom, y);
        Pass.Map(map, x, y, x);
    }

    private readonly struct Share(float least, float most) : IMap2<float>
    {
        private readonly float _width = most - least;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, float>
        {
            // Each value is measured from the nearer end. The floor keeps the quotient finite where both gammas are tiny.
            V factor = _width / V.Max(x + y, 1e-23f);
            return V.SelectByTopBit(x - y, V.Fma(x, factor, least), V.Fma(-y, factor, most));
        }
    }

    private readonly struct Quotient : IMap2<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, float> => V.Min(x / y, float.MaxValue);
    }
}
