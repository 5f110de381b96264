namespace FastVariates.Kernels;

/// <summary>
/// Gives a count as an integer: the result of <see cref="CountSearch"/> for a small mean, and otherwise the mean's whole
/// part plus the offset that was drawn.
/// </summary>
internal readonly struct SearchedOrOffset : IMap3<double>
{
    [MethodImpl(AggressiveInlining)]
    public V Apply<V>(V mean, V searched, V offset)
        where V : struct, ILanes<V, double> =>
        V.Select(mean < CountRejection.LeastMean, Whole.ToBits(searched), Whole.SumToBits(V.Floor(mean), offset));
}
