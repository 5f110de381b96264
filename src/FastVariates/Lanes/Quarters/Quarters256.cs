using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>The 16-bit lanes of one AVX2 register.</summary>
internal readonly struct Quarters256 : IQuarters<Quarters256>
{
    private readonly Vector256<short> _v;

    [MethodImpl(AggressiveInlining)]
    private Quarters256(Vector256<short> v) => _v = v;

    public static int Count => 16;

    public static int BitsPerFlag => 2;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Quarters256(QuarterConstant value) => new(Vector256.Create(value.InBothHalves).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 Load(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters256 x, float origin, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        (Vector256.WidenLower(x._v.AsUInt16()).AsInt32() + Vector256.Create(origin).AsInt32()).StoreUnsafe(ref first);
        (Vector256.WidenUpper(x._v.AsUInt16()).AsInt32() + Vector256.Create(origin).AsInt32()).StoreUnsafe(ref first, 8);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Quarters256 x, double origin, Span<long> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        ref long first = ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset);
        Vector256<uint> low = Vector256.WidenLower(x._v.AsUInt16()), high = Vector256.WidenUpper(x._v.AsUInt16());
        (Vector256.WidenLower(low).AsInt64() + Vector256.Create(origin).AsInt64()).StoreUnsafe(ref first);
        (Vector256.WidenUpper(low).AsInt64() + Vector256.Create(origin).AsInt64()).StoreUnsafe(ref first, 4);
        (Vector256.WidenLower(high).AsInt64() + Vector256.Create(origin).AsInt64()).StoreUnsafe(ref first, 8);
        (Vector256.WidenUpper(high).AsInt64() + Vector256.Create(origin).AsInt64()).StoreUnsafe(ref first, 12);
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 LookUp(ReadOnlySpan<byte> tables, nuint table, Quarters256 indexes)
    {
        Bounds.Check(tables, table * ByteTables.Stride, 2 * Count);
        Vector256<byte> entries = Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(tables), table * ByteTables.Stride);
        return new(Avx2.Shuffle(entries, indexes._v.AsByte()).AsInt16());
    }

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 Join(Quarters256 low, Quarters256 high) =>
        new(Avx2.BlendVariable(high._v.AsByte(), low._v.AsByte(), Vector256.Create((short)0xFF).AsByte()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 HighByte(Quarters256 x) => new(x._v >>> 8);

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 operator +(Quarters256 x, Quarters256 y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 operator *(Quarters256 x, Quarters256 y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 MultiplyHigh(Quarters256 x, Quarters256 y) =>
        new(Avx2.MultiplyHigh(x._v.AsUInt16(), y._v.AsUInt16()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 Min(Quarters256 x, Quarters256 y) => new(Vector256.Min(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 SelectAbove(Quarters256 x, Quarters256 y, Quarters256 whenAbove, Quarters256 otherwise) =>
        new(Avx2.BlendVariable(otherwise._v, whenAbove._v, Vector256.GreaterThan(x._v, y._v)));

    [MethodImpl(AggressiveInlining)]
    public static Quarters256 Child(Quarters256 node, Quarters256 x, Quarters256 y) =>
        new(((node._v + node._v).AsByte() - Vector256.GreaterThan(x._v, y._v).AsByte()).AsInt16());

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesBelow(Quarters256 x, Quarters256 y) =>
        Vector256.LessThan(x._v, y._v).AsByte().ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesEqual(Quarters256 x, Quarters256 y) =>
        Vector256.Equals(x._v, y._v).AsByte().ExtractMostSignificantBits();
}
