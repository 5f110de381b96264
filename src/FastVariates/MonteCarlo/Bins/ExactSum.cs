namespace FastVariates.Estimation;

/// <summary>
/// A sum of reals, none negative, whose bits do not depend on their order (after Demmel and Nguyen, 2013). Every real is
/// cut into digits of 20 bits at fixed places, and the three highest places that any term reaches are summed as integers.
/// </summary>
/// <remarks>
/// A sum is four numbers: its highest place, or 0 if it has no terms, and then the sums of digits at that place and the two
/// below.
/// </remarks>
internal static class ExactSum
{
    public const int Length = 4;

    private const int DigitBits = 20, FractionBits = 52, Bias = 1075;
    private const long DigitMask = (1L << DigitBits) - 1, LeadingBit = 1L << FractionBits;

    [MethodImpl(AggressiveInlining)]
    public static void Add(Span<long> sum, double term)
    {
        long bits = BitConverter.DoubleToInt64Bits(term), exponent = bits >> FractionBits;
        if (exponent > 0)
        {
            (long place, long within) = Math.DivRem(exponent + FractionBits, DigitBits);
            long digits = (((bits & (LeadingBit - 1)) | LeadingBit) << 7) >> (int)(DigitBits - 1 - within);
            Add(sum, [place, digits >> (2 * DigitBits), (digits >> DigitBits) & DigitMask, digits & DigitMask]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    public static void Add(Span<long> sum, ReadOnlySpan<long> other)
    {
        if (other[0] > sum[0])
        {
            long rise = other[0] - sum[0];
            for (int i = Length - 1; i > 0; i--)
            {
                sum[i] = i > rise ? sum[i - (int)rise] : 0;
            }

            sum[0] = other[0];
        }

        for (long drop = sum[0] - other[0], i = 1; i + drop < Length; i++)
        {
            sum[(int)(i + drop)] += other[(int)i];
        }
    }

    public static double Value(ReadOnlySpan<long> sum) => Math.ScaleB(
        Math.ScaleB(sum[1], 2 * DigitBits) + Math.ScaleB(sum[2], DigitBits) + sum[3], ((int)(sum[0] - 2) * DigitBits) - Bias);
}
