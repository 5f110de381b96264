using System.Diagnostics.CodeAnalysis;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Lanes of one AVX2 register.</summary>
internal readonly struct Lanes256<T> : ILanes<Lanes256<T>, T>
    where T : unmanaged
{
    private readonly Vector256<T> _v;

    [MethodImpl(AggressiveInlining)]
    private Lanes256(Vector256<T> v) => _v = v;

    public static int Count => Vector256<T>.Count;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator Lanes256<T>(T value) => new(Vector256.Create(value));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> FromBits(ulong bits) =>
        new(typeof(T) == typeof(double)
            ? Vector256.Create(bits).As<ulong, T>()
            : Vector256.Create((uint)bits).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Load(ReadOnlySpan<T> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset));
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(Lanes256<T> x, Span<T> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        x._v.StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreInterleaved(Lanes256<T> x, Lanes256<T> y, Span<T> destination, nuint offset)
    {
        Vector256<double> low = typeof(T) == typeof(double)
            ? Avx.UnpackLow(x._v.AsDouble(), y._v.AsDouble())
            : Avx.UnpackLow(x._v.AsSingle(), y._v.AsSingle()).AsDouble();
        Vector256<double> high = typeof(T) == typeof(double)
            ? Avx.UnpackHigh(x._v.AsDouble(), y._v.AsDouble())
            : Avx.UnpackHigh(x._v.AsSingle(), y._v.AsSingle()).AsDouble();
        Store(new(Avx.Permute2x128(low, high, 0x20).As<double, T>()), destination, offset);
        Store(new(Avx.Permute2x128(low, high, 0x31).As<double, T>()), destination, offset + (nuint)Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static void TransposeStep(ref Lanes256<T> x, ref Lanes256<T> y, int distance)
    {
        Vector256<double> a = x._v.AsDouble(), b = y._v.AsDouble();
        x = new((distance == 1 ? Avx.UnpackLow(a, b) : Avx.Permute2x128(a, b, 0x20)).As<double, T>());
        y = new((distance == 1 ? Avx.UnpackHigh(a, b) : Avx.Permute2x128(a, b, 0x31)).As<double, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreSingles(Lanes256<T> x, Span<float> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Avx.ConvertToVector128Single(x._v.AsDouble()).StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> LoadLowHalves(ReadOnlySpan<int> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        return new(Avx2.ConvertToVector256Int64(Vector128.LoadUnsafe(ref MemoryMarshal.GetReference(source), offset)).As<long, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> LoadLowQuarters(ReadOnlySpan<ushort> source, nuint offset)
    {
        Bounds.Check(source, offset, Count);
        ref ushort first = ref Unsafe.Add(ref MemoryMarshal.GetReference(source), offset);
        if (typeof(T) == typeof(float))
        {
            return new(Avx2.ConvertToVector256Int32(Vector128.LoadUnsafe(ref first)).As<int, T>());
        }

        ulong four = Unsafe.ReadUnaligned<ulong>(ref Unsafe.As<ushort, byte>(ref first));
        return new(Avx2.ConvertToVector256Int64(Vector128.CreateScalarUnsafe(four).AsUInt16()).As<long, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static void StoreLowHalves(Lanes256<T> x, Span<int> destination, nuint offset)
    {
        Bounds.Check(destination, offset, Count);
        Avx2.PermuteVar8x32(x._v.AsInt32(), Vector256.Create(0, 2, 4, 6, 0, 2, 4, 6)).GetLower()
            .StoreUnsafe(ref MemoryMarshal.GetReference(destination), offset);
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> GatherAmongSixteen(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset)
    {
        Vector256<int> index = Load(indexes, offset)._v.AsInt32();
        Vector256<float> low = Avx2.PermuteVar8x32(Load(table, 0)._v.AsSingle(), index);
        Vector256<float> high = Avx2.PermuteVar8x32(Load(table, 8)._v.AsSingle(), index);
        return new(Avx.BlendVariable(low, high, (index << 28).AsSingle()).As<float, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Gather(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, uint mask)
    {
        Bounds.CheckGather(table, indexes, offset, Count, mask);
        ref T first = ref MemoryMarshal.GetReference(table);
        ref T index = ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset);
        return new(typeof(T) == typeof(double)
            ? GatherFour(ref first, ref index, 0, mask)
            : GatherHalves(ref first, ref index, 0, mask));
    }

    [MethodImpl(AggressiveInlining)]
    public static Vector256<T> GatherHalves(ref T table, ref T indexes, int lane, uint mask) =>
        Lanes128<T>.GatherHalves(ref table, ref indexes, lane, mask).ToVector256Unsafe()
            .WithUpper(Lanes128<T>.GatherHalves(ref table, ref indexes, lane + 4, mask));

    // The processor can run more broadcasts and blends at once than it can inserts.
    [MethodImpl(AggressiveInlining)]
    public static Vector256<T> GatherFour(ref T table, ref T indexes, int lane, uint mask)
    {
        ref double entries = ref Unsafe.As<T, double>(ref table);
        ref uint halves = ref Unsafe.As<T, uint>(ref indexes);
        Vector256<double> low = Avx.Blend(
            Vector256.Create(Unsafe.Add(ref entries, Unsafe.Add(ref halves, 2 * lane) & mask)),
            Vector256.Create(Unsafe.Add(ref entries, Unsafe.Add(ref halves, (2 * lane) + 2) & mask)),
            0b0010);
        Vector256<double> high = Avx.Blend(
            Vector256.Create(Unsafe.Add(ref entries, Unsafe.Add(ref halves, (2 * lane) + 4) & mask)),
            Vector256.Create(Unsafe.Add(ref entries, Unsafe.Add(ref halves, (2 * lane) + 6) & mask)),
            0b1000);
        return Avx.Blend(low, high, 0b1100).As<double, T>();
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> GatherByTopBits(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, int shift)
    {
        Bounds.CheckGatherByTopBits(table, indexes, offset, Count, shift);
        ref T first = ref MemoryMarshal.GetReference(table);
        ref T index = ref Unsafe.Add(ref MemoryMarshal.GetReference(indexes), offset);
        return new(Vector256.Create(
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 0, shift),
            Lanes128<T>.GatherTwoByTopBits(ref first, ref index, 2, shift)));
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator +(Lanes256<T> x, Lanes256<T> y) => new(x._v + y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator -(Lanes256<T> x, Lanes256<T> y) => new(x._v - y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator *(Lanes256<T> x, Lanes256<T> y) => new(x._v * y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator /(Lanes256<T> x, Lanes256<T> y) => new(x._v / y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator -(Lanes256<T> x) => new(-x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Fma(Lanes256<T> x, Lanes256<T> y, Lanes256<T> z) =>
        new(typeof(T) == typeof(double)
            ? Vector256.FusedMultiplyAdd(x._v.AsDouble(), y._v.AsDouble(), z._v.AsDouble()).As<double, T>()
            : Vector256.FusedMultiplyAdd(x._v.AsSingle(), y._v.AsSingle(), z._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Sqrt(Lanes256<T> x) => new(Vector256.Sqrt(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Abs(Lanes256<T> x) => new(Vector256.Abs(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Floor(Lanes256<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector256.Floor(x._v.AsDouble()).As<double, T>()
            : Vector256.Floor(x._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Min(Lanes256<T> x, Lanes256<T> y) =>
        new(typeof(T) == typeof(double)
            ? Avx.Min(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Avx.Min(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Max(Lanes256<T> x, Lanes256<T> y) =>
        new(typeof(T) == typeof(double)
            ? Avx.Max(x._v.AsDouble(), y._v.AsDouble()).As<double, T>()
            : Avx.Max(x._v.AsSingle(), y._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator <(Lanes256<T> x, Lanes256<T> y) => new(Vector256.LessThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator >(Lanes256<T> x, Lanes256<T> y) => new(Vector256.GreaterThan(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator <=(Lanes256<T> x, Lanes256<T> y) => new(Vector256.LessThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator >=(Lanes256<T> x, Lanes256<T> y) => new(Vector256.GreaterThanOrEqual(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Equal(Lanes256<T> x, Lanes256<T> y) => new(Vector256.Equals(x._v, y._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> IsNaN(Lanes256<T> x) => new(Vector256.IsNaN(x._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> Select(Lanes256<T> mask, Lanes256<T> whenSet, Lanes256<T> whenClear) =>
        new(Vector256.ConditionalSelect(mask._v, whenSet._v, whenClear._v));

    [MethodImpl(AggressiveInlining)]
    public static uint TopBits(Lanes256<T> x) => x._v.ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static uint LanesBelow(Lanes256<T> x, Lanes256<T> y) =>
        Vector256.LessThan(x._v, y._v).ExtractMostSignificantBits();

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> XorMasked(Lanes256<T> x, Lanes256<T> y, Lanes256<T> mask) =>
        new(x._v ^ (y._v & mask._v));

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> SelectByTopBit(Lanes256<T> x, Lanes256<T> whenSet, Lanes256<T> whenClear) =>
        new(typeof(T) == typeof(double)
            ? Avx.BlendVariable(whenClear._v.AsDouble(), whenSet._v.AsDouble(), x._v.AsDouble()).As<double, T>()
            : Avx.BlendVariable(whenClear._v.AsSingle(), whenSet._v.AsSingle(), x._v.AsSingle()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator &(Lanes256<T> x, Lanes256<T> y) => new(x._v & y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator |(Lanes256<T> x, Lanes256<T> y) => new(x._v | y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator ^(Lanes256<T> x, Lanes256<T> y) => new(x._v ^ y._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator ~(Lanes256<T> x) => new(~x._v);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator <<(Lanes256<T> x, int count) => new(x._v << count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> operator >>>(Lanes256<T> x, int count) => new(x._v >>> count);

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> RotateBits(Lanes256<T> x, [ConstantExpected] byte count) =>
        new(Avx512F.VL.IsSupported ? Avx512F.VL.RotateLeft(x._v.AsUInt64(), count).As<ulong, T>()
            : count % 8 == 0 ? Avx2.Shuffle(x._v.AsByte(), RotatedBytes(count)).As<byte, T>()
            : ((x._v.AsUInt64() << count) | (x._v.AsUInt64() >>> (64 - count))).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> AddBits(Lanes256<T> x, Lanes256<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() + y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() + y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> SubtractBits(Lanes256<T> x, Lanes256<T> y) =>
        new(typeof(T) == typeof(double)
            ? (x._v.AsUInt64() - y._v.AsUInt64()).As<ulong, T>()
            : (x._v.AsUInt32() - y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> MultiplyHalfBits(Lanes256<T> x, Lanes256<T> y) =>
        new(Avx2.Multiply(x._v.AsUInt32(), y._v.AsUInt32()).As<ulong, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> MultiplyLowBits(Lanes256<T> x, Lanes256<T> y) =>
        new((x._v.AsUInt32() * y._v.AsUInt32()).As<uint, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> MultiplyHighBits(Lanes256<T> x, Lanes256<T> y)
    {
        Vector256<ulong> even = Avx2.Multiply(x._v.AsUInt32(), y._v.AsUInt32());
        Vector256<ulong> odd = Avx2.Multiply((x._v.AsUInt64() >>> 32).AsUInt32(), (y._v.AsUInt64() >>> 32).AsUInt32());
        return new(Avx2.Blend((even >>> 32).AsUInt32(), odd.AsUInt32(), 0b10101010).As<uint, T>());
    }

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> LessBits(Lanes256<T> x, Lanes256<T> y) =>
        new(typeof(T) == typeof(double)
            ? Vector256.LessThan(x._v.AsInt64(), y._v.AsInt64()).As<long, T>()
            : Vector256.LessThan(x._v.AsInt32(), y._v.AsInt32()).As<int, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> FromSignedBits(Lanes256<T> x) =>
        new(typeof(T) == typeof(double)
            ? Vector256.ConvertToDouble(x._v.AsInt64()).As<double, T>()
            : Vector256.ConvertToSingle(x._v.AsInt32()).As<float, T>());

    [MethodImpl(AggressiveInlining)]
    public static Lanes256<T> MapHalves<TMap>(TMap map, Lanes256<T> x)
        where TMap : struct, IMap<float> =>
        new(map.Apply(new Lanes256<float>(x._v.AsSingle()))._v.As<float, T>());

    // A rotation by whole bytes is one shuffle instead of three instructions.
    [MethodImpl(AggressiveInlining)]
    private static Vector256<byte> RotatedBytes(int count) =>
        Vector256.Create(
            (0x0706050403020100UL << count) | (0x0706050403020100UL >> (64 - count)),
            (0x0F0E0D0C0B0A0908UL << count) | (0x0F0E0D0C0B0A0908UL >> (64 - count)),
            (0x0706050403020100UL << count) | (0x0706050403020100UL >> (64 - count)),
            (0x0F0E0D0C0B0A0908UL << count) | (0x0F0E0D0C0B0A0908UL >> (64 - count))).AsByte();
}
