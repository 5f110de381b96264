namespace FastVariates.LaneMath;

/// <summary>
/// Negated single-precision logarithms, within 2.5 ulp, by one division and a short series. That costs less than the
/// polynomial of <see cref="Logarithm.OfSingle{V}(V)"/>.
/// </summary>
internal static class SingleLogarithm
{
    private const uint Fraction = (1 << 23) - 1, RootTwo = 0x3FB504F3;

    /// <summary>−ln x for a positive, normal, finite x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Negated<V>(V x)
        where V : struct, ILanes<V, float>
    {
        V shift = V.SubtractBits(V.FromBits(RootTwo), x) & V.FromBits(~Fraction), m = V.AddBits(x, shift);
        V gap = 1f - m, s = gap / (m + 1f), square = s * s;
        return Sum(V.FromSignedBits(shift), gap, s, V.Fma(square, Polynomials.AtanhRestSingle(square), gap));
    }

    /// <summary>−ln(x (1 − 2^-24) / 2^31) for x from 1 to 2^31. The factor keeps it above 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V NegatedOfFraction<V>(V x)
        where V : struct, ILanes<V, float>
    {
        const float Step = (1 - (1f / (1 << 24))) / (1L << 31);
        V shift = V.SubtractBits(V.FromBits(RootTwo + (31 << 23)), x) & V.FromBits(~Fraction);
        V gap = V.Fma(V.AddBits(x, shift), -Step, 1f), s = gap / (2f - gap), square = s * s;
        return Sum(V.FromSignedBits(shift), gap, s, V.Fma(square, Polynomials.AtanhRestSingle(square), gap));
    }

    /// <summary>The standard exponential's quantile at a lower tail +p or an upper tail −q, of at most ½.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Exponential<V>(V tail)
        where V : struct, ILanes<V, float>
    {
        // An upper tail is a power of two times a significand in (−1, −½], and the difference of their bits counts the
        // halvings. A lower tail is already the gap below 1. Its sign bit is clear, which makes that difference negative, so
        // Max gives it no halvings.
        V significand = V.XorMasked(-0.5f, tail, V.FromBits(Fraction));
        V halvings = V.Max(V.FromSignedBits(V.SubtractBits(significand, tail)), default);
        V gap = V.SelectByTopBit(tail, significand + 1f, tail), s = gap / (2f - gap), square = s * s;
        return Sum(halvings, gap, s, V.Fma(square, Polynomials.AtanhRestWideSingle(square), gap));
    }

    /// <summary>
    /// k ln 2 − ln(1 − gap), where <paramref name="halvings"/> is 2^23 k. The second term is 2 atanh s, and writing 2s as
    /// gap + s gap damps the rounding error of the division.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V Sum<V>(V halvings, V gap, V s, V rest)
        where V : struct, ILanes<V, float> => V.Fma(s, rest, V.Fma(halvings, (float)Constants.Ln2 / (1 << 23), gap));
}
