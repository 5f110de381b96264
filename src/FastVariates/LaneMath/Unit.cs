namespace FastVariates.LaneMath;

/// <summary>Turns random words into uniform reals.</summary>
internal static class Unit
{
    /// <summary>The least value of <see cref="Open"/>, 2^-53.</summary>
    public const double LeastOpen = 1.0 / (1L << 53);

    /// <summary>(k + ½) 2^-52 from the top 52 bits k: never 0 or 1, and 1 − u is exact.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Open<V>(V word)
        where V : struct, ILanes<V, double> => ((word >>> 12) | 1.0) - (1 - LeastOpen);

    /// <summary>A multiple of 2^-53 in [0, 1), from the top bit and the low 52.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V HalfOpen<V>(V word)
        where V : struct, ILanes<V, double>
    {
        // AVX2 cannot convert 64-bit integers, so the low 52 bits make a real in [½, 1), which is negated if the top bit is
        // clear. Max keeps a positive one, and moves a negative one into [0, ½).
        V signed = V.XorMasked(-0.5, word, V.FromBits((1UL << 63) | ((1UL << 52) - 1)));
        return V.Max(signed, -0.5 - signed);
    }

    /// <summary>A multiple of 2^-24 in [0, 1), from the top 24 bits.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V HalfOpenSingle<V>(V half)
        where V : struct, ILanes<V, float> => V.FromSignedBits(half >>> 8) * (1f / (1 << 24));

    /// <summary>A single in (0, 1) from the top 31 bits, so small values keep finer steps than 2^-24.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V OpenSingle<V>(V half)
        where V : struct, ILanes<V, float>
    {
        // Just under 2^-31, since the conversion may round up to 2^31.
        const float Step = (1 - (1f / (1 << 24))) / (1L << 31);
        return V.Fma(V.FromSignedBits(half >>> 1), Step, Step / 2);
    }
}
