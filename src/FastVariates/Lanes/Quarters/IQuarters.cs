namespace FastVariates.Lanes;

/// <summary>
/// A vector of 16-bit lanes of some width, each a quarter of a random word. As with <see cref="ILanes{V, T}"/>, every member
/// gives the same bits in each lane at every width. Sums and products wrap, and comparisons are signed.
/// </summary>
internal interface IQuarters<Q>
    where Q : struct, IQuarters<Q>
{
    static abstract int Count { get; }

    /// <summary>How many neighbouring bits of a comparison's result stand for one lane: 1 or 2.</summary>
    static abstract int BitsPerFlag { get; }

    static abstract implicit operator Q(QuarterConstant value);

    static abstract Q Load(ReadOnlySpan<ushort> source, nuint offset);

    /// <summary>
    /// Stores each lane, taken as unsigned, plus an integer. <paramref name="origin"/> holds that integer's bits as a real,
    /// which the JIT keeps in a vector register.
    /// </summary>
    static abstract void Store(Q x, float origin, Span<int> destination, nuint offset);

    /// <inheritdoc cref="Store(Q, float, Span{int}, nuint)"/>
    static abstract void Store(Q x, double origin, Span<long> destination, nuint offset);

    /// <summary>Replaces each byte, which is below 128, with the entry that its low four bits name in a table of 16.</summary>
    /// <remarks><see cref="ByteTables"/> lays the tables out.</remarks>
    static abstract Q LookUp(ReadOnlySpan<byte> tables, nuint table, Q indexes);

    /// <summary>
    /// Takes each lane's low byte from <paramref name="low"/>, and its high byte from <paramref name="high"/>.
    /// </summary>
    static abstract Q Join(Q low, Q high);

    static abstract Q HighByte(Q x);

    static abstract Q operator +(Q x, Q y);

    static abstract Q operator *(Q x, Q y);

    /// <summary>The high half of the unsigned product.</summary>
    static abstract Q MultiplyHigh(Q x, Q y);

    static abstract Q Min(Q x, Q y);

    /// <summary>x &gt; y ? whenAbove : otherwise.</summary>
    static abstract Q SelectAbove(Q x, Q y, Q whenAbove, Q otherwise);

    /// <summary>A step down a tree: doubles both bytes of a lane, each below 128, and adds 1 where x &gt; y.</summary>
    static abstract Q Child(Q node, Q x, Q y);

    /// <summary>Flags the lanes where x is below y.</summary>
    static abstract ulong LanesBelow(Q x, Q y);

    /// <summary>Flags the lanes where x equals y.</summary>
    static abstract ulong LanesEqual(Q x, Q y);
}
