using System.Numerics;

namespace FastVariates.Lanes;

/// <summary>Converts 32-bit elements to 64-bit ones, which loses nothing.</summary>
internal static class Widening
{
    [MethodImpl(AggressiveOptimization)]
    public static void ToDoubles(ReadOnlySpan<float> values, Span<double> destination)
    {
        ReadOnlySpan<Vector<float>> singles = MemoryMarshal.Cast<float, Vector<float>>(values);
        Span<Vector<double>> doubles = MemoryMarshal.Cast<double, Vector<double>>(destination);
        for (int i = 0; i < singles.Length; i++)
        {
            Vector.Widen(singles[i], out doubles[2 * i], out doubles[(2 * i) + 1]);
        }

        for (int i = singles.Length * Vector<float>.Count; i < values.Length; i++)
        {
            destination[i] = values[i];
        }
    }

    /// <summary>Writes <paramref name="origin"/> plus each value, taken as unsigned.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void ToLongs(ReadOnlySpan<int> values, Span<long> destination, long origin = 0)
    {
        var step = new Longs(values, origin, MemoryMarshal.Cast<long, double>(destination[..values.Length]));
        Pass.Run<Longs, double>(ref step, values.Length);
    }

    private readonly ref struct Longs(ReadOnlySpan<int> values, long origin, Span<double> destination) : IStep<double>
    {
        private readonly ReadOnlySpan<int> _values = values;
        private readonly Span<double> _destination = destination;
        private readonly double _origin = BitConverter.Int64BitsToDouble(origin);

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double> =>
            V.Store(V.AddBits(V.LoadLowHalves(_values, i) & V.FromBits(uint.MaxValue), _origin), _destination, i);
    }
}
