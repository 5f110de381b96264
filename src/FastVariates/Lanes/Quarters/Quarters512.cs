using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>The 16-bit lanes of one AVX-512 register.</summary>
internal readonly struct Quarters512 : IQuarters<Quarters512>
{
    private readonly Vector512<short> _v;

    [MethodImpl(AggressiveInlining)]
    private Quarters512(Vector512<short> v) => _v = v;

    public static int Count => 32;

    public static int BitsPerFlag => 1;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Quarters512(QuarterConstant value) => new(Vector512.Create(value.InBothHalves).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 Load(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters512 x, float origin, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        (Vector512.WidenLower(x._v.AsUInt16()).AsInt32() + Vector512.Create(origin).AsInt32()).StoreUnsafe(ref first);
        (Vector512.WidenUpper(x._v.AsUInt16()).AsInt32() + Vector512.Create(origin).AsInt32()).StoreUnsafe(ref first, 16);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters512 x, double origin, Span<long> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref long first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        Vector512<uint> low = Vector512.WidenLower(x._v.AsUInt16()), high = Vector512.WidenUpper(x._v.AsUInt16());
        (Vector512.WidenLower(low).AsInt64() + Vector512.Create(origin).AsInt64()).StoreUnsafe(ref first);
        (Vector512.WidenUpper(low).AsInt64() + Vector512.Create(origin).AsInt64()).StoreUnsafe(ref first, 8);
        (Vector512.WidenLower(high).AsInt64() + Vector512.Create(origin).AsInt64()).StoreUnsafe(ref first, 16);
        (Vector512.WidenUpper(high).AsInt64() + Vector512.Create(origin).AsInt64()).StoreUnsafe(ref first, 24);
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 LookUp(ReadOnlySpan<byte> tables, nuint table, Quarters512 indexes)
    {
        Bounds.Check(tables, table * ByteTables.Stride, 2 * Count);
        Vector512<byte> entries = Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(tables), table * ByteTables.Stride);
        return new(Avx512BW.Shuffle(entries, indexes._v.AsByte()).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 Join(Quarters512 low, Quarters512 high) =>
        new(Vector512.ConditionalSelect(Vector512.Create((short)0xFF), low._v, high._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 HighByte(Quarters512 x) => new(x._v >>> 8);

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 operator +(Quarters512 x, Quarters512 y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 operator *(Quarters512 x, Quarters512 y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 MultiplyHigh(Quarters512 x, Quarters512 y) =>
        new(Avx512BW.MultiplyHigh(x._v.AsUInt16(), y._v.AsUInt16()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 Min(Quarters512 x, Quarters512 y) => new(Vector512.Min(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 SelectAbove(Quarters512 x, Quarters512 y, Quarters512 whenAbove, Quarters512 otherwise) =>
        new(Vector512.ConditionalSelect(Above(x, y), whenAbove._v, otherwise._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters512 Child(Quarters512 node, Quarters512 x, Quarters512 y) =>
        new(((node._v + node._v).AsByte() - Above(x, y).AsByte()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesBelow(Quarters512 x, Quarters512 y) =>
        Vector512.LessThan(x._v, y._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesEqual(Quarters512 x, Quarters512 y) =>
        Vector512.Equals(x._v, y._v).ExtractMostSignificantBits();

    // A comparison goes through a mask register, which takes longer than these two operations.
    [MethodImpl(AggressiveInlining)]
    private static Vector512<short> Above(Quarters512 x, Quarters512 y) => Avx512BW.SubtractSaturate(y._v, x._v) >> 15;
}
