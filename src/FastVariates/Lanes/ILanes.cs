using System.Diagnostics.CodeAnalysis;

namespace FastVariates.Lanes;

/// <summary>
/// A vector of <see cref="double"/> or <see cref="float"/> lanes of some width. Every member gives the same bits in each
/// lane at every width, which is what lets a kernel be written once.
/// </summary>
/// <remarks>
/// A lane may also hold an integer of its own size: the bitwise operators, the shifts and the members named <c>…Bits</c>
/// treat it as one. A comparison gives a mask: all ones where it holds, zero elsewhere. Members that take a span and an
/// offset check bounds only in the checked build, through <see cref="Bounds"/>.
/// </remarks>
internal interface ILanes<V, T>
    where V : struct, ILanes<V, T>
    where T : unmanaged
{
    static abstract int Count { get; }

    static abstract implicit operator V(T value);

    /// <summary>Every lane holds <paramref name="bits"/>, or its low half if lanes are 32 bits wide.</summary>
    static abstract V FromBits(ulong bits);

    static abstract V Load(ReadOnlySpan<T> source, nuint offset);

    static abstract void Store(V x, Span<T> destination, nuint offset);

    /// <summary>Stores x0, y0, x1, y1, … into twice <see cref="Count"/> elements.</summary>
    static abstract void StoreInterleaved(V x, V y, Span<T> destination, nuint offset);

    /// <summary>
    /// One step of transposing a square of 64-bit lanes, held as a vector for each row: exchanges lanes between two rows
    /// that are <paramref name="distance"/> apart. The whole transposition takes each distance from half the side down to 1.
    /// </summary>
    static abstract void TransposeStep(ref V x, ref V y, int distance);

    /// <summary>Rounds 64-bit lanes to single precision and stores them.</summary>
    static abstract void StoreSingles(V x, Span<float> destination, nuint offset);

    /// <summary>Loads 32-bit integers, none negative, into 64-bit lanes.</summary>
    static abstract V LoadLowHalves(ReadOnlySpan<int> source, nuint offset);

    /// <summary>Loads unsigned 16-bit integers, one into each lane.</summary>
    static abstract V LoadLowQuarters(ReadOnlySpan<ushort> source, nuint offset);

    /// <summary>Stores the low halves of 64-bit lanes.</summary>
    static abstract void StoreLowHalves(V x, Span<int> destination, nuint offset);

    /// <summary>Looks up 32-bit lanes by the low four bits of each index. Wide vectors do this in registers.</summary>
    static abstract V GatherAmongSixteen(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset);

    /// <summary>Looks up lanes by the low 32 bits of each index, keeping only the bits of <paramref name="mask"/>.</summary>
    static abstract V Gather(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, uint mask);

    /// <summary>Looks up 64-bit lanes by each index shifted right by <paramref name="shift"/>.</summary>
    static abstract V GatherByTopBits(ReadOnlySpan<T> table, ReadOnlySpan<T> indexes, nuint offset, int shift);

    static abstract V operator +(V x, V y);

    static abstract V operator -(V x, V y);

    static abstract V operator *(V x, V y);

    static abstract V operator /(V x, V y);

    static abstract V operator -(V x);

    /// <summary>x y + z with one rounding. Slow on processors without the instruction.</summary>
    static abstract V Fma(V x, V y, V z);

    static abstract V Sqrt(V x);

    static abstract V Abs(V x);

    static abstract V Floor(V x);

    /// <summary>x &lt; y ? x : y, so a NaN or a tie gives y.</summary>
    static abstract V Min(V x, V y);

    /// <summary>x &gt; y ? x : y, so a NaN or a tie gives y.</summary>
    static abstract V Max(V x, V y);

    static abstract V operator <(V x, V y);

    static abstract V operator >(V x, V y);

    static abstract V operator <=(V x, V y);

    static abstract V operator >=(V x, V y);

    static abstract V Equal(V x, V y);

    static abstract V IsNaN(V x);

    static abstract V Select(V mask, V whenSet, V whenClear);

    /// <summary>The top bit of lane j, as bit j.</summary>
    static abstract uint TopBits(V x);

    // The JIT does not merge operations across these wrappers, so the hottest combinations are members of their own.

    /// <summary><c>TopBits(x &lt; y)</c>.</summary>
    static abstract uint LanesBelow(V x, V y);

    /// <summary>x ^ (y &amp; mask).</summary>
    static abstract V XorMasked(V x, V y, V mask);

    /// <summary>Chooses by the top bit of each lane of <paramref name="x"/>.</summary>
    static abstract V SelectByTopBit(V x, V whenSet, V whenClear);

    static abstract V operator &(V x, V y);

    static abstract V operator |(V x, V y);

    static abstract V operator ^(V x, V y);

    static abstract V operator ~(V x);

    static abstract V operator <<(V x, int count);

    static abstract V operator >>>(V x, int count);

    /// <summary>Rotates 64-bit lanes by a constant.</summary>
    static abstract V RotateBits(V x, [ConstantExpected] byte count);

    static abstract V AddBits(V x, V y);

    static abstract V SubtractBits(V x, V y);

    /// <summary>The full product of the low halves of 64-bit lanes, unsigned.</summary>
    static abstract V MultiplyHalfBits(V x, V y);

    /// <summary>The low half of the product of 32-bit lanes.</summary>
    static abstract V MultiplyLowBits(V x, V y);

    /// <summary>The high half of the product of 32-bit lanes, unsigned.</summary>
    static abstract V MultiplyHighBits(V x, V y);

    /// <summary>Compares as signed integers.</summary>
    static abstract V LessBits(V x, V y);

    /// <summary>The real nearest to each signed integer.</summary>
    static abstract V FromSignedBits(V x);

    /// <summary>Applies a single-precision map to both halves of each 64-bit lane.</summary>
    static abstract V MapHalves<TMap>(TMap map, V x)
        where TMap : struct, IMap<float>;
}
