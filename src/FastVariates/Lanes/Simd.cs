using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>The vector width of this process. The JIT folds these properties to constants.</summary>
/// <remarks>
/// The methods that choose the lane type of every fill repeat these tests instead of reading the properties, and are never
/// inlined. Only then does the JIT drop the other widths without loading their types, which would add a tenth or more to the
/// time of a process's first fill.
/// </remarks>
internal static class Simd
{
    public static bool Uses512 => Vector512.IsHardwareAccelerated && Avx512F.IsSupported;

    public static bool Uses256 => Vector256.IsHardwareAccelerated && Avx2.IsSupported;

    public static bool Uses128 => Sse2.IsSupported || AdvSimd.Arm64.IsSupported;

    public static int Bits
    {
        [MethodImpl(AggressiveInlining)]
        get => Uses512 ? 512 : Uses256 ? 256 : Uses128 ? 128 : 64;
    }

    /// <summary>Rounds a count of elements down to whole vectors. Without SIMD it gives 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int InWholeVectors<T>(int count) => Uses128 ? count & -(Bits / 8 / Unsafe.SizeOf<T>()) : 0;

    /// <summary>Rounds a count of 64-bit elements up to whole vectors.</summary>
    [MethodImpl(AggressiveInlining)]
    public static int WholeVectors(int count) => (count + (Bits / 64) - 1) & -(Bits / 64);
}
