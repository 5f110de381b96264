namespace FastVariates.Lanes;

/// <summary>A 16-bit number for every lane. It is held as a real, which the JIT keeps in a vector register.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct QuarterConstant(int value)
{
    /// <summary>A float whose two 16-bit halves both hold the number.</summary>
    public readonly float InBothHalves = BitConverter.Int32BitsToSingle((ushort)value * 0x10001);

    /// <summary>Adding this turns an unsigned comparison into a signed one.</summary>
    public static QuarterConstant Least
    {
        [MethodImpl(AggressiveInlining)]
        get => new(short.MinValue);
    }
}
