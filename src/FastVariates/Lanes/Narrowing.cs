namespace FastVariates.Lanes;

/// <summary>Converts 64-bit elements to 32-bit ones.</summary>
internal static class Narrowing
{
    /// <summary>Rounds each value to the nearest single within [<paramref name="least"/>, <paramref name="most"/>].</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void ToSingles(ReadOnlySpan<double> values, float least, float most, Span<float> destination)
    {
        var step = new Singles(values[..destination.Length], least, most, destination);
        Pass.Run<Singles, double>(ref step, destination.Length);
    }

    /// <summary>Keeps the low 32 bits of each value, and tells whether every value fitted in an int.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static bool ToLowHalves(ReadOnlySpan<long> values, Span<int> destination)
    {
        var step = new LowHalves(MemoryMarshal.Cast<long, double>(values)[..destination.Length], destination);
        Pass.Run<LowHalves, double>(ref step, destination.Length);
        return step.Overflows == 0;
    }

    /// <summary>Stores the integers of 64-bit lanes as long, or their low halves as int.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Store<V, T>(V integers, Span<T> destination, nuint offset)
        where V : struct, ILanes<V, double>
        where T : unmanaged
    {
        if (typeof(T) == typeof(int))
        {
            V.StoreLowHalves(integers, MemoryMarshal.Cast<T, int>(destination), offset);
        }
        else
        {
            V.Store(integers, MemoryMarshal.Cast<T, double>(destination), offset);
        }
    }

    private readonly ref struct Singles(ReadOnlySpan<double> values, double least, double most, Span<float> destination)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values;
        private readonly Span<float> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double> =>
            V.StoreSingles(V.Min(most, V.Max(least, V.Load(_values, i))), _destination, i);
    }

    private ref struct LowHalves(ReadOnlySpan<double> values, Span<int> destination) : IStep<double>
    {
        public uint Overflows;
        private readonly ReadOnlySpan<double> _values = values;
        private readonly Span<int> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V x = V.Load(_values, i);
            V.StoreLowHalves(x, _destination, i);
            Overflows |= V.TopBits(V.LessBits(default, V.AddBits(x, V.FromBits(1UL << 31)) >>> 32));
        }
    }
}
