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
        V rounded = V.Fma(x, Log2E, Constants.SingleRounder);
        V k = rounded - Constants.SingleRounder;
        V r = V.Fma(k, -Ln2Rest, V.Fma(k, -Ln2, x));
        return V.AddBits(V.Fma(r * r, Polynomials.ExpRestSingle(r), r) + 1f, rounded << 23);
    }
}
