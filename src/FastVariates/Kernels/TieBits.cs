namespace FastVariates.Kernels;

/// <summary>
/// More random bits for the few elements whose first 16 or 32 did not decide a value. They are the words of attempt 1, and
/// are returned in the scratch memory, in the order of the elements.
/// </summary>
internal static class TieBits
{
    /// <summary>Word 0 of each element.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static ReadOnlySpan<ulong> Read64(scoped in Draws draws, ReadOnlySpan<int> elements, Scratch scratch)
    {
        Span<ulong> positions = scratch.Take<ulong>(Simd.WholeVectors(elements.Length));
        Span<double> words = scratch.Take<double>(positions.Length);
        draws.Attempt(1, Rejection.ListPositions(draws, elements, positions)).Read(words);
        return MemoryMarshal.Cast<double, ulong>(words);
    }

    /// <summary>Words 0 and 1 of each element, with word 0 as the upper half.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static ReadOnlySpan<UInt128> Read128(scoped in Draws draws, ReadOnlySpan<int> elements, Scratch scratch)
    {
        Span<ulong> positions = scratch.Take<ulong>(Simd.WholeVectors(elements.Length));
        Span<double> upper = scratch.Take<double>(positions.Length), lower = scratch.Take<double>(positions.Length);
        Span<UInt128> bits = scratch.Take<UInt128>(elements.Length);
        draws.Attempt(1, Rejection.ListPositions(draws, elements, positions)).Read(upper, lower);
        for (int j = 0; j < bits.Length; j++)
        {
            bits[j] = new UInt128(BitConverter.DoubleToUInt64Bits(upper[j]), BitConverter.DoubleToUInt64Bits(lower[j]));
        }

        return bits;
    }
}
