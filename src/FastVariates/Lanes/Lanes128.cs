using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Lanes of one SSE or NEON register.</summary>
internal readonly struct Lanes128<T> : ILanes<Lanes128<T>, T>
    where T : unmanaged
{
    private readonly Vector128<T> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes128(Vector128<T> v) => _v = v;

    public static int Count => Vector128<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes128<T>(T value) => new(Vector128.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> FromBits(ulong bits) =>
        new(typeof(T) == typeof(double)
            ? Vector128.Create(bits).As<ulong, T>()
            : Vector128.Create((uint)bits).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Load(ReadOnlySpan<T> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes128<T> x, Span<T> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        x._v.StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes128<T> x, Lanes128<T> y, Span<T> destination, nuint offset)
    {
        Vector128<T> low, high;
        if (typeof(T) == typeof(double))
        {
            Vector128<double> a = x._v.AsDouble(), b = y._v.AsDouble();
            low = (Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b)).As<double, T>();
            high = (Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b)).As<double, T>();
        }
        else
        {
            Vector128<float> a = x._v.AsSingle(), b = y._v.AsSingle();
            low = (Sse.IsSupported ? Sse.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b)).As<float, T>();
            high = (Sse.IsSupported ? Sse.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b)).As<float, T>();
        }

        Store(new(low), destination, offset);
        Store(new(high), destination, offset + (nuint)Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static void TransposeStep(ref Lanes128<T> x, ref Lanes128<T> y, int distance)
    {
        Vector128<double> a = x._v.AsDouble(), b = y._v.AsDouble();
        x = new((Sse2.IsSupported ? Sse2.UnpackLow(a, b) : AdvSimd.Arm64.ZipLow(a, b)).As<double, T>());
        y = new((Sse2.IsSupported ? Sse2.UnpackHigh(a, b) : AdvSimd.Arm64.ZipHigh(a, b)).As<double, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreSingles(Lanes128<T> x, Span<float> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Unsafe.WriteUnaligned(
            ref Unsafe.As<float, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset)),
            Vector128.Narrow(x._v.AsDouble(), x._v.AsDouble()).AsUInt64().ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> LoadLowHalves(ReadOnlySpan<int> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        ref int first = ref Unsafe.Add(ref MemoryMarshal.GetReference(source), offset);
        ulong pair = Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<int, byte>(ref first));
        return new(Vector128.WidenLower(Vector128.CreateScalarUnsafe(pair).AsUInt32()).As<ulong, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> LoadLowQuarters(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        ref ushort first = ref Unsafe.Add(ref MemoryMarshal.GetReference(source), offset);
        if (typeof(T) == typeof(float))
        {
            ulong four = Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<ushort, byte>(ref first));
            return new(Vector128.WidenLower(Vector128.CreateScalarUnsafe(four).AsUInt16()).As<uint, T>());
        }

        return new(Vector128.Create((ulong)first, Unsafe.Add(ref first, 1)).As<ulong, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowHalves(Lanes128<T> x, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Unsafe.WriteUnaligned(
            ref Unsafe.As<int, byte>(ref Unsafe.Add(ref MemoryMarshal.GetReference(destination), offset)),
            Vector128.Narrow(x._v.AsInt64(), x._v.AsInt64()).AsUInt64().ToScalar());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> GatherAmongSixteen(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset)
    {
        Bounds.Check(table, 0, 16);
        return Gather(table, indexes, offset, 15);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Gather(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, uint mask)
    {
        Bounds.CheckGather(table, indexes, offset, Count, mask);
        ref T first = ref MemoryMarshal.GetReference(table);
        ref T index = ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset);
        return new(typeof(T) == typeof(double)
            ? GatherTwo(ref first, ref index, mask)
            : GatherHalves(ref first, ref index, 0, mask));
    }

    // A gather is limited by its number of loads, so each load here reads two indexes.
    [MethodImpl(AggressiveInlining)]
    public static Vector128<T> GatherHalves(ref T table, ref T indexes, int lane, uint mask)
    {
        ref uint entries = ref Unsafe.As<T, uint>(ref table);
        ulong low = Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<T, byte>(ref Unsafe.Add(ref indexes, lane)));
        ulong high = Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<T, byte>(ref Unsafe.Add(ref indexes, lane + 2)));
        return Vector128.CreateScalarUnsafe(Unsafe.Add(ref entries, (uint)low & mask))
            .WithElement(1, Unsafe.Add(ref entries, (uint)(low >> 32) & mask))
            .WithElement(2, Unsafe.Add(ref entries, (uint)high & mask))
            .WithElement(3, Unsafe.Add(ref entries, (uint)(high >> 32) & mask))
            .As<uint, T>();
    }

    [MethodImpl(AggressiveInlining)]
    private static Vector128<T> GatherTwo(ref T table, ref T indexes, uint mask)
    {
        ref ulong entries = ref Unsafe.As<T, ulong>(ref table);
        ref uint halves = ref Unsafe.As<T, uint>(ref indexes);
        return Vector128.CreateScalarUnsafe(Unsafe.Add(ref entries, halves & mask))
            .WithElement(1, Unsafe.Add(ref entries, Unsafe.Add(ref halves, 2) & mask))
            .As<ulong, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> GatherByTopBits(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, int shift)
    {
        Bounds.CheckGatherByTopBits(table, indexes, offset, Count, shift);
        return new(GatherTwoByTopBits(
            ref MemoryMarshal.GetReference(table), ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset), 0, shift));
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector128<T> GatherTwoByTopBits(ref T table, ref T indexes, int lane, int shift)
    {
        ref ulong entries = ref Unsafe.As<T, ulong>(ref table), words = ref Unsafe.As<T, ulong>(ref indexes);
        return Vector128.CreateScalarUnsafe(Unsafe.Add(ref entries, (nuint)(Unsafe.Add(ref words, lane) >> shift)))
            .WithElement(1, Unsafe.Add(ref entries, (nuint)(Unsafe.Add(ref words, lane + 1) >> shift)))
            .As<ulong, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator +(Lanes128<T> x, Lanes128<T> y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator -(Lanes128<T> x, Lanes128<T> y) => new(x._v - y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator *(Lanes128<T> x, Lanes128<T> y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator /(Lanes128<T> x, Lanes128<T> y) => new(x._v / y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator -(Lanes128<T> x) => new(-x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Fma(Lanes128<T> x, Lanes128<T> y, Lanes128<T> z) =>
        new(typeof(T) == typeof(double)
            ? Vector128.FusedMultiplyAdd(x._v.AsDouble(), y._v.AsDouble(), z._v.AsDouble()).As<double, T>()
            : Vector128.FusedMultiplyAdd(x._v.AsSingle(), y._v.AsSingle(), z._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Sqrt(Lanes128<T> x) => new(Vector128.Sqrt(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Abs(Lanes128<T> x) => new(Vector128.Abs(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Floor(Lanes128<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector128.Floor(x._v.AsDouble()).As<double, T>()
            : Vector128.Floor(x._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Min(Lanes128<T> x, Lanes128<T> y)
    {
        if (!Sse2.IsSupported)
        {
            return Select(x < y, x, y);
        }

        return new(typeof(T) == typeof(double)
            ? Sse2.Min(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Sse.Min(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Max(Lanes128<T> x, Lanes128<T> y)
    {
        if (!Sse2.IsSupported)
        {
            return Select(x > y, x, y);
        }

        return new(typeof(T) == typeof(double)
            ? Sse2.Max(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Sse.Max(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator <(Lanes128<T> x, Lanes128<T> y) => new(Vector128.LessThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator >(Lanes128<T> x, Lanes128<T> y) => new(Vector128.GreaterThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator <=(Lanes128<T> x, Lanes128<T> y) => new(Vector128.LessThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator >=(Lanes128<T> x, Lanes128<T> y) => new(Vector128.GreaterThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Equal(Lanes128<T> x, Lanes128<T> y) => new(Vector128.Equals(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> IsNaN(Lanes128<T> x) => new(Vector128.IsNaN(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> Select(Lanes128<T> mask, Lanes128<T> whenSet, Lanes128<T> whenClear) =>
        new(Vector128.ConditionalSelect(mask._v, whenSet._v, whenClear._v));

    [MethodImpl(AggressiveInlining)]
    public static uint TopBits(Lanes128<T> x) => x._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static uint LanesBelow(Lanes128<T> x, Lanes128<T> y) =>
        Vector128.LessThan(x._v, y._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> XorMasked(Lanes128<T> x, Lanes128<T> y, Lanes128<T> mask) =>
        new(x._v ^ (y._v & mask._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> SelectByTopBit(Lanes128<T> x, Lanes128<T> whenSet, Lanes128<T> whenClear) =>
        new(Vector128.ConditionalSelect(Vector128.IsNegative(x._v), whenSet._v, whenClear._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator &(Lanes128<T> x, Lanes128<T> y) => new(x._v & y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator |(Lanes128<T> x, Lanes128<T> y) => new(x._v | y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator ^(Lanes128<T> x, Lanes128<T> y) => new(x._v ^ y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator ~(Lanes128<T> x) => new(~x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator <<(Lanes128<T> x, int count) => new(x._v << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> operator >>>(Lanes128<T> x, int count) => new(x._v >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> RotateBits(Lanes128<T> x, [ConstantExpected] byte count) =>
        new(((x._v.AsUInt64() << count) | (x._v.AsUInt64() >>> (64 - count))).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> AddBits(Lanes128<T> x, Lanes128<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() + y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() + y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> SubtractBits(Lanes128<T> x, Lanes128<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() - y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() - y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> MultiplyHalfBits(Lanes128<T> x, Lanes128<T> y) =>
        new((Sse2.IsSupported
            ? Sse2.Multiply(x._v.AsUInt32(), y._v.AsUInt32())
            : AdvSimd.MultiplyWideningLower(
                AdvSimd.ExtractNarrowingLower(x._v.AsUInt64()),
                AdvSimd.ExtractNarrowingLower(y._v.AsUInt64()))).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> MultiplyLowBits(Lanes128<T> x, Lanes128<T> y) =>
        new((x._v.AsUInt32() * y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> MultiplyHighBits(Lanes128<T> x, Lanes128<T> y)
    {
        Vector128<ulong> even = MultiplyHalfBits(x, y)._v.AsUInt64();
        Vector128<ulong> odd = MultiplyHalfBits(
            new((x._v.AsUInt64() >>> 32).As<ulong, T>()), new((y._v.AsUInt64() >>> 32).As<ulong, T>()))._v.AsUInt64();
        return new(((even >>> 32) | (odd & Vector128.Create(ulong.MaxValue << 32))).As<ulong, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> LessBits(Lanes128<T> x, Lanes128<T> y) =>
        new(typeof(T) == typeof(double)
            ? Vector128.LessThan(x._v.AsInt64(), y._v.AsInt64()).As<long, T>()
            : Vector128.LessThan(x._v.AsInt32(), y._v.AsInt32()).As<int, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> FromSignedBits(Lanes128<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector128.ConvertToDouble(x._v.AsInt64()).As<double, T>()
            : Vector128.ConvertToSingle(x._v.AsInt32()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes128<T> MapHalves<TMap>(TMap map, Lanes128<T> x)
        where TMap : struct, IMap<float> =>
        new(map.Apply(new Lanes128<float>(x._v.AsSingle()))._v.As<float, T>());
}
