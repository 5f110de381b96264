namespace FastVariates.Kernels;

/// <summary>Adds lanes that hold integers.</summary>
internal readonly struct IntegerSum : IMap2<double>
{
    [MethodImpl(AggressiveInlining)]
    public V Apply<V>(V x, V y)
        where V : struct, ILanes<V, double> => V.AddBits(x, y);
}
