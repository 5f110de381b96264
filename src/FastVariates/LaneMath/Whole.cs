using static FastVariates.LaneMath.Constants;

namespace FastVariates.LaneMath;

/// <summary>Turns whole reals into 64-bit integers, which AVX2 has no instruction for.</summary>
internal static class Whole
{
    /// <summary>x as an integer, for a whole x within ±2^51.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V ToBits<V>(V x)
        where V : struct, ILanes<V, double> => V.SubtractBits(x + Rounder, Rounder);

    /// <summary>The exact sum as an integer, for a whole origin in [0, 2^63] and a whole offset within ±2^50.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V SumToBits<V>(V origin, V offset)
        where V : struct, ILanes<V, double>
    {
        const double TwoTo32 = 1L << 32;
        V upper = (origin * (1 / TwoTo32)) + Rounder;
        return V.AddBits(upper << 32, ToBits(origin - ((upper - Rounder) * TwoTo32) + offset));
    }
}
