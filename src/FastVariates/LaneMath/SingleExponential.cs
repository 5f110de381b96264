namespace FastVariates.LaneMath;

/// <summary>e^x in single precision from exactly defined operations.</summary>
internal static class SingleExponential
{
    /// <summary>e^x within 1.5 ulp, for |x| ≤ 87.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V OfModerate<V>(V x)
        where V : struct, ILanes<V, float>
    {
        const float Log2E = (float)Constants.Log2E, Ln2 = (float)Constants.Ln2, Ln2Rest = (float)(Constants.Ln2 - Ln2);

        // Adding this rounds to an integer, which is then in the low bits.
        const float Rounder = 3 << 22;
        V rounded = V.Fma(x, Log2E, Rounder);
        V k = rounded - Rounder;
        V r = V.Fma(k, -Ln2Rest, V.Fma(k, -Ln2, x));
        return V.AddBits(V.Fma(r * r, Polynomials.ExpRestSingle(r), r) + 1f, rounded << 23);
    }
}
