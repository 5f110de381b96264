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

    /// <summary>
    /// factor × e^x. The exponential is applied in two halves, so the product is right even where e^x alone would overflow.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V TimesExp<V>(V factor, V x)
        where V : struct, ILanes<V, double>
    {
        // Only the upper end is clamped, since an infinite half times a factor of 0 would be NaN. The half must be able to
        // underflow, or the product with a huge factor would never reach 0.
        V half = Exponential.Of(V.Min(708.0, x * 0.5));
        return factor * half * half;
    }
}
