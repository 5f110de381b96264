namespace FastVariates.Kernels;

/// <summary>Keeps each value, or takes its fallback where the value is NaN, as a rejected candidate is.</summary>
internal readonly struct OrIfNaN : IMap2<double>
{
    [MethodImpl(AggressiveInlining)]
    public V Apply<V>(V value, V fallback)
        where V : struct, ILanes<V, double> => V.Select(V.IsNaN(value), fallback, value);
}
