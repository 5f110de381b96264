namespace FastVariates.LaneMath;

/// <summary>Keeps values finite and inside a support that rounding could leave.</summary>
internal static class Saturation
{
    [MethodImpl(AggressiveInlining)]
    public static V Within<V>(V x, double least, double most)
        where V : struct, ILanes<V, double> => V.Min(most, V.Max(least, x));

    [MethodImpl(AggressiveInlining)]
    public static V Within<V>(V x, V least, V most)
        where V : struct, ILanes<V, double> => V.Min(most, V.Max(least, x));

    /// <summary>factor e^x. Taking e^x in halves lets a small factor bring a power beyond the range back into it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V TimesExp<V>(V factor, V x)
        where V : struct, ILanes<V, double>
    {
        // The half must be free to underflow, or a huge factor would never reach 0. Infinity would make a NaN of 0.
        V half = Exponential.Of(V.Min(708.0, x * 0.5));
        return factor * half * half;
    }
}
