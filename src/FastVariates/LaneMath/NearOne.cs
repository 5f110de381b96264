using static FastVariates.LaneMath.Constants;

namespace FastVariates.LaneMath;

/// <summary>ln(1 + x) and e^x − 1, which keep their relative precision as x nears 0.</summary>
internal static class NearOne
{
    /// <summary>ln(1 + x) for a finite x &gt; −1, within 3 ulp.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Log1P<V>(V x)
        where V : struct, ILanes<V, double>
    {
        // The sum's rounding error, times the logarithm's derivative 1 / sum, is added back.
        V sum = x + 1.0;
        return ((x - (sum - 1.0)) / sum) - Logarithm.Negated(sum);
    }

    /// <summary>e^x − 1 for any x, within 3 ulp. It overflows to infinity.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V ExpM1<V>(V x)
        where V : struct, ILanes<V, double>
    {
        // Adding this rounds to an integer k and leaves the exponent field of 2^(k − 1) in the low bits.
        const double BiasedRounder = Rounder + 1022;
        x = V.Min(710.0, V.Max(-40.0, x));
        V biased = V.Fma(x, Log2E, BiasedRounder);
        V k = biased - BiasedRounder;
        V r = V.Fma(k, -Ln2Rest, V.Fma(k, -Ln2, x));
        V reduced = V.Fma(r * r, Polynomials.ExpRest(r), r);

        // The result is computed at half its size, so that 2^k stays in range. Halving would round a subnormal result, so k
        // = 0 takes the polynomial as it is.
        V halfPower = biased << 52;
        V half = V.Fma(halfPower, reduced, halfPower - 0.5);
        return V.Select(V.Equal(k, default), reduced, half + half);
    }
}
