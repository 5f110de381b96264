namespace FastVariates.Kernels;

/// <summary>Maps whole reals within ±2^51 to 64-bit integers.</summary>
internal readonly struct SmallToInteger : IMap<double>
{
    [MethodImpl(AggressiveInlining)]
    public V Apply<V>(V x)
        where V : struct, ILanes<V, double> => Whole.ToBits(x);
}
