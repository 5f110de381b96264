using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Lanes of one AVX-512 register.</summary>
internal readonly struct Lanes512<T> : ILanes<Lanes512<T>, T>
    where T : unmanaged
{
    private readonly Vector512<T> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes512(Vector512<T> v) => _v = v;

    public static int Count => Vector512<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes512<T>(T value) => new(Vector512.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> FromBits(ulong bits) =>
        new(typeof(T) == typeof(double)
            ? Vector512.Create(bits).As<ulong, T>()
            : Vector512.Create((uint)bits).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Load(ReadOnlySpan<T> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes512<T> x, Span<T> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        x._v.StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes512<T> x, Lanes512<T> y, Span<T> destination, nuint offset)
    {
        if (typeof(T) == typeof(double))
        {
            Vector512<long> a = x._v.AsInt64(), b = y._v.AsInt64();
            var order = Vector512.Create(0, 8, 1, 9, 2, 10, 3, 11);
            x = new(Avx512F.PermuteVar8x64x2(a, order, b).As<long, T>());
            y = new(Avx512F.PermuteVar8x64x2(a, order + Vector512.Create(4L), b).As<long, T>());
        }
        else
        {
            Vector512<int> a = x._v.AsInt32(), b = y._v.AsInt32();
            var order = Vector512.Create(0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23);
            x = new(Avx512F.PermuteVar16x32x2(a, order, b).As<int, T>());
            y = new(Avx512F.PermuteVar16x32x2(a, order + Vector512.Create(8), b).As<int, T>());
        }

        Store(x, destination, offset);
        Store(y, destination, offset + (nuint)Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static void TransposeStep(ref Lanes512<T> x, ref Lanes512<T> y, int distance)
    {
        Vector512<long> a = x._v.AsInt64(), b = y._v.AsInt64();
        x = new(Avx512F.PermuteVar8x64x2(a, Vector512.Create(0, 8, 1, 9, 2, 10, 3, 11), b).As<long, T>());
        y = new(Avx512F.PermuteVar8x64x2(a, Vector512.Create(4, 12, 5, 13, 6, 14, 7, 15), b).As<long, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreSingles(Lanes512<T> x, Span<float> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Avx512F.ConvertToVector256Single(x._v.AsDouble())
            .StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> LoadLowHalves(ReadOnlySpan<int> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Avx512F.ConvertToVector512Int64(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset)).As<long, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> LoadLowQuarters(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        ref ushort first = ref Unsafe.Add(ref MemoryMarshal.GetReference(source), offset);
        return new(typeof(T) == typeof(double)
            ? Avx512F.ConvertToVector512Int64(Vector128.LoadUnsafe(ref first)).As<long, T>()
            : Avx512F.ConvertToVector512Int32(Vector256.LoadUnsafe(ref first)).As<int, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowHalves(Lanes512<T> x, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Avx512F.ConvertToVector256Int32(x._v.AsInt64())
            .StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> GatherAmongSixteen(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset) =>
        new(Avx512F.PermuteVar16x32(Load(table, 0)._v.AsInt32(), Load(indexes, offset)._v.AsInt32()).As<int, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Gather(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, uint mask)
    {
        Bounds.CheckGather(table, indexes, offset, Count, mask);
        ref T first = ref MemoryMarshal.GetReference(table);
        ref T index = ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset);
        Vector256<T> low = typeof(T) == typeof(double)
            ? Lanes256<T>.GatherFour(ref first, ref index, 0, mask)
            : Lanes256<T>.GatherHalves(ref first, ref index, 0, mask);
        Vector256<T> high = typeof(T) == typeof(double)
            ? Lanes256<T>.GatherFour(ref first, ref index, 4, mask)
            : Lanes256<T>.GatherHalves(ref first, ref index, 8, mask);
        return new(low.ToVector512Unsafe().WithUpper(high));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> GatherByTopBits(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, int shift)
    {
        Bounds.CheckGatherByTopBits(table, indexes, offset, Count, shift);
        ref T first = ref MemoryMarshal.GetReference(table);
        ref T index = ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset);
        var low = Vector256.Create(
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 0, shift),
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 2, shift));
        var high = Vector256.Create(
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 4, shift),
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 6, shift));
        return new(low.ToVector512Unsafe().WithUpper(high));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator +(Lanes512<T> x, Lanes512<T> y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator -(Lanes512<T> x, Lanes512<T> y) => new(x._v - y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator *(Lanes512<T> x, Lanes512<T> y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator /(Lanes512<T> x, Lanes512<T> y) => new(x._v / y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator -(Lanes512<T> x) => new(-x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Fma(Lanes512<T> x, Lanes512<T> y, Lanes512<T> z) =>
        new(typeof(T) == typeof(double)
            ? Vector512.FusedMultiplyAdd(x._v.AsDouble(), y._v.AsDouble(), z._v.AsDouble()).As<double, T>()
            : Vector512.FusedMultiplyAdd(x._v.AsSingle(), y._v.AsSingle(), z._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Sqrt(Lanes512<T> x) => new(Vector512.Sqrt(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Abs(Lanes512<T> x) => new(Vector512.Abs(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Floor(Lanes512<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector512.Floor(x._v.AsDouble()).As<double, T>()
            : Vector512.Floor(x._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Min(Lanes512<T> x, Lanes512<T> y) =>
        new(typeof(T) == typeof(double)
            ? Avx512F.Min(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Avx512F.Min(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Max(Lanes512<T> x, Lanes512<T> y) =>
        new(typeof(T) == typeof(double)
            ? Avx512F.Max(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Avx512F.Max(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <(Lanes512<T> x, Lanes512<T> y) => new(Vector512.LessThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >(Lanes512<T> x, Lanes512<T> y) => new(Vector512.GreaterThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <=(Lanes512<T> x, Lanes512<T> y) => new(Vector512.LessThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >=(Lanes512<T> x, Lanes512<T> y) => new(Vector512.GreaterThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Equal(Lanes512<T> x, Lanes512<T> y) => new(Vector512.Equals(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> IsNaN(Lanes512<T> x) => new(Vector512.IsNaN(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> Select(Lanes512<T> mask, Lanes512<T> whenSet, Lanes512<T> whenClear) =>
        new(Vector512.ConditionalSelect(mask._v, whenSet._v, whenClear._v));

    [MethodImpl(AggressiveInlining)]
    public static uint TopBits(Lanes512<T> x) => (uint)x._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static uint LanesBelow(Lanes512<T> x, Lanes512<T> y) =>
        (uint)Vector512.LessThan(x._v, y._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> XorMasked(Lanes512<T> x, Lanes512<T> y, Lanes512<T> mask) =>
        new(Avx512F.TernaryLogic(y._v.AsUInt64(), x._v.AsUInt64(), mask._v.AsUInt64(), 0x6C).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> SelectByTopBit(Lanes512<T> x, Lanes512<T> whenSet, Lanes512<T> whenClear) =>
        new(Vector512.ConditionalSelect(Vector512.IsNegative(x._v), whenSet._v, whenClear._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator &(Lanes512<T> x, Lanes512<T> y) => new(x._v & y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator |(Lanes512<T> x, Lanes512<T> y) => new(x._v | y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ^(Lanes512<T> x, Lanes512<T> y) => new(x._v ^ y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator ~(Lanes512<T> x) => new(~x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator <<(Lanes512<T> x, int count) => new(x._v << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> operator >>>(Lanes512<T> x, int count) => new(x._v >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> RotateBits(Lanes512<T> x, [ConstantExpected] byte count) =>
        new(Avx512F.RotateLeft(x._v.AsUInt64(), count).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> AddBits(Lanes512<T> x, Lanes512<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() + y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() + y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> SubtractBits(Lanes512<T> x, Lanes512<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() - y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() - y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyHalfBits(Lanes512<T> x, Lanes512<T> y) =>
        new(Avx512F.Multiply(x._v.AsUInt32(), y._v.AsUInt32()).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyLowBits(Lanes512<T> x, Lanes512<T> y) =>
        new((x._v.AsUInt32() * y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MultiplyHighBits(Lanes512<T> x, Lanes512<T> y)
    {
        Vector512<ulong> even = Avx512F.Multiply(x._v.AsUInt32(), y._v.AsUInt32());
        Vector512<ulong> odd = Avx512F.Multiply((x._v.AsUInt64() >>> 32).AsUInt32(), (y._v.AsUInt64() >>> 32).AsUInt32());
        var order = Vector512.Create(1u, 17, 3, 19, 5, 21, 7, 23, 9, 25, 11, 27, 13, 29, 15, 31);
        return new(Avx512F.PermuteVar16x32x2(even.AsUInt32(), order, odd.AsUInt32()).As<uint, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> LessBits(Lanes512<T> x, Lanes512<T> y) =>
        new(typeof(T) == typeof(double)
            ? Vector512.LessThan(x._v.AsInt64(), y._v.AsInt64()).As<long, T>()
            : Vector512.LessThan(x._v.AsInt32(), y._v.AsInt32()).As<int, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> FromSignedBits(Lanes512<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector512.ConvertToDouble(x._v.AsInt64()).As<double, T>()
            : Vector512.ConvertToSingle(x._v.AsInt32()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes512<T> MapHalves<TMap>(TMap map, Lanes512<T> x)
        where TMap : struct, IMap<float> =>
        new(map.Apply(new Lanes512<float>(x._v.AsSingle()))._v.As<float, T>());
}
