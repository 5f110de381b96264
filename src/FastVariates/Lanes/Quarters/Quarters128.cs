using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>The 16-bit lanes of one SSE or NEON register.</summary>
internal readonly struct Quarters128 : IQuarters<Quarters128>
{
    private readonly Vector128<short> _v;

    [MethodImpl(AggressiveInlining)]
    private Quarters128(Vector128<short> v) => _v = v;

    public static int Count => 8;

    public static int BitsPerFlag => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Quarters128(QuarterConstant value) => new(Vector128.Create(value.InBothHalves).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 Load(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters128 x, float origin, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        (Vector128.WidenLower(x._v.AsUInt16()).AsInt32() + Vector128.Create(origin).AsInt32()).StoreUnsafe(ref first);
        (Vector128.WidenUpper(x._v.AsUInt16()).AsInt32() + Vector128.Create(origin).AsInt32()).StoreUnsafe(ref first, 4);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters128 x, double origin, Span<long> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref long first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        Vector128<uint> low = Vector128.WidenLower(x._v.AsUInt16()), high = Vector128.WidenUpper(x._v.AsUInt16());
        (Vector128.WidenLower(low).AsInt64() + Vector128.Create(origin).AsInt64()).StoreUnsafe(ref first);
        (Vector128.WidenUpper(low).AsInt64() + Vector128.Create(origin).AsInt64()).StoreUnsafe(ref first, 2);
        (Vector128.WidenLower(high).AsInt64() + Vector128.Create(origin).AsInt64()).StoreUnsafe(ref first, 4);
        (Vector128.WidenUpper(high).AsInt64() + Vector128.Create(origin).AsInt64()).StoreUnsafe(ref first, 6);
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 LookUp(ReadOnlySpan<byte> tables, nuint table, Quarters128 indexes)
    {
        Bounds.Check(tables, table * ByteTables.Stride, 2 * Count);
        Vector128<byte> entries = Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(tables), table * ByteTables.Stride);
        return new(Vector128.ShuffleNative(entries, indexes._v.AsByte() & Vector128.Create((byte)15)).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 Join(Quarters128 low, Quarters128 high) =>
        new(Vector128.ConditionalSelect(Vector128.Create((short)0xFF), low._v, high._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 HighByte(Quarters128 x) => new(x._v >>> 8);

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 operator +(Quarters128 x, Quarters128 y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 operator *(Quarters128 x, Quarters128 y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 MultiplyHigh(Quarters128 x, Quarters128 y)
    {
        Vector128<ushort> a = x._v.AsUInt16(), b = y._v.AsUInt16();
        return new((Sse2.IsSupported
            ? Sse2.MultiplyHigh(a, b)
            : Vector128.Narrow(
                (Vector128.WidenLower(a) * Vector128.WidenLower(b)) >>> 16,
                (Vector128.WidenUpper(a) * Vector128.WidenUpper(b)) >>> 16)).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 Min(Quarters128 x, Quarters128 y) => new(Vector128.Min(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 SelectAbove(Quarters128 x, Quarters128 y, Quarters128 whenAbove, Quarters128 otherwise) =>
        new(Vector128.ConditionalSelect(Vector128.GreaterThan(x._v, y._v), whenAbove._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters128 Child(Quarters128 node, Quarters128 x, Quarters128 y) =>
        new(((node._v + node._v).AsByte() - Vector128.GreaterThan(x._v, y._v).AsByte()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesBelow(Quarters128 x, Quarters128 y) =>
        Vector128.LessThan(x._v, y._v).AsByte().ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesEqual(Quarters128 x, Quarters128 y) =>
        Vector128.Equals(x._v, y._v).AsByte().ExtractMostSignificantBits();
}
