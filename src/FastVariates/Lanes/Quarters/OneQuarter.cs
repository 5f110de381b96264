namespace FastVariates.Lanes;

/// <summary>A single 16-bit lane: for fills shorter than a vector, and machines without SIMD.</summary>
internal readonly struct OneQuarter : IQuarters<OneQuarter>
{
    private readonly short _value;

    [MethodImpl(AggressiveInlining)]
    private OneQuarter(int value) => _value = (short)value;

    public static int Count => 1;

    public static int BitsPerFlag => 1;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator OneQuarter(QuarterConstant value) => new(BitConverter.SingleToInt32Bits(value.InBothHalves));

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter Load(ReadOnlySpan<ushort> source, nuint offset) => new(source[(int)offset]);

    [MethodImpl(AggressiveInlining)]
    public static void Store(OneQuarter x, float origin, Span<int> destination, nuint offset) =>
        destination[(int)offset] = BitConverter.SingleToInt32Bits(origin) + (ushort)x._value;

    [MethodImpl(AggressiveInlining)]
    public static void Store(OneQuarter x, double origin, Span<long> destination, nuint offset) =>
        destination[(int)offset] = BitConverter.DoubleToInt64Bits(origin) + (ushort)x._value;

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter LookUp(ReadOnlySpan<byte> tables, nuint table, OneQuarter indexes)
    {
        int first = (int)table * ByteTables.Stride;
        return new(tables[first + (indexes._value & 15)] | (tables[first + ((indexes._value >> 8) & 15)] << 8));
    }

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter Join(OneQuarter low, OneQuarter high) => new((low._value & 0xFF) | (high._value & ~0xFF));

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter HighByte(OneQuarter x) => new((ushort)x._value >> 8);

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter operator +(OneQuarter x, OneQuarter y) => new(x._value + y._value);

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter operator *(OneQuarter x, OneQuarter y) => new(x._value * y._value);

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter MultiplyHigh(OneQuarter x, OneQuarter y) => new(((ushort)x._value * (ushort)y._value) >>> 16);

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter Min(OneQuarter x, OneQuarter y) => SelectAbove(x, y, y, x);

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter SelectAbove(OneQuarter x, OneQuarter y, OneQuarter whenAbove, OneQuarter otherwise) =>
        new(otherwise._value ^ ((otherwise._value ^ whenAbove._value) & ((y._value - x._value) >> 31)));

    [MethodImpl(AggressiveInlining)]
    public static OneQuarter Child(OneQuarter node, OneQuarter x, OneQuarter y) =>
        new((2 * node._value) + (0x0101 * (int)LanesBelow(y, x)));

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesBelow(OneQuarter x, OneQuarter y) => x._value < y._value ? 1u : 0u;

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesEqual(OneQuarter x, OneQuarter y) => x._value == y._value ? 1u : 0u;
}
