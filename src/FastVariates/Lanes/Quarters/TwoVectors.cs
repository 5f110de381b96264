namespace FastVariates.Lanes;

/// <summary>Two vectors used as one, so that the processor can work on either while the other waits for a result.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly struct TwoVectors<Q>(Q first, Q second) : IQuarters<TwoVectors<Q>>
    where Q : struct, IQuarters<Q>
{
    private readonly Q _a = first, _b = second;

    public static int Count => 2 * Q.Count;

    public static int BitsPerFlag => Q.BitsPerFlag;

    [MethodImpl(AggressiveInlining)]
    public static implicit operator TwoVectors<Q>(QuarterConstant value)
    {
        Q vector = value;
        return new(vector, vector);
    }

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> Load(ReadOnlySpan<ushort> source, nuint offset) =>
        new(Q.Load(source, offset), Q.Load(source, offset + (nuint)Q.Count));

    [MethodImpl(AggressiveInlining)]
    public static void Store(TwoVectors<Q> x, float origin, Span<int> destination, nuint offset)
    {
        Q.Store(x._a, origin, destination, offset);
        Q.Store(x._b, origin, destination, offset + (nuint)Q.Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Store(TwoVectors<Q> x, double origin, Span<long> destination, nuint offset)
    {
        Q.Store(x._a, origin, destination, offset);
        Q.Store(x._b, origin, destination, offset + (nuint)Q.Count);
    }

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> LookUp(ReadOnlySpan<byte> tables, nuint table, TwoVectors<Q> indexes) =>
        new(Q.LookUp(tables, table, indexes._a), Q.LookUp(tables, table, indexes._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> Join(TwoVectors<Q> low, TwoVectors<Q> high) =>
        new(Q.Join(low._a, high._a), Q.Join(low._b, high._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> HighByte(TwoVectors<Q> x) => new(Q.HighByte(x._a), Q.HighByte(x._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> operator +(TwoVectors<Q> x, TwoVectors<Q> y) => new(x._a + y._a, x._b + y._b);

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> operator *(TwoVectors<Q> x, TwoVectors<Q> y) => new(x._a * y._a, x._b * y._b);

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> MultiplyHigh(TwoVectors<Q> x, TwoVectors<Q> y) =>
        new(Q.MultiplyHigh(x._a, y._a), Q.MultiplyHigh(x._b, y._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> Min(TwoVectors<Q> x, TwoVectors<Q> y) => new(Q.Min(x._a, y._a), Q.Min(x._b, y._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> SelectAbove(TwoVectors<Q> x, TwoVectors<Q> y, TwoVectors<Q> whenAbove, TwoVectors<Q> otherwise) =>
        new(Q.SelectAbove(x._a, y._a, whenAbove._a, otherwise._a), Q.SelectAbove(x._b, y._b, whenAbove._b, otherwise._b));

    [MethodImpl(AggressiveInlining)]
    public static TwoVectors<Q> Child(TwoVectors<Q> node, TwoVectors<Q> x, TwoVectors<Q> y) =>
        new(Q.Child(node._a, x._a, y._a), Q.Child(node._b, x._b, y._b));

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesBelow(TwoVectors<Q> x, TwoVectors<Q> y) =>
        Q.LanesBelow(x._a, y._a) | (Q.LanesBelow(x._b, y._b) << (Q.Count * Q.BitsPerFlag));

    [MethodImpl(AggressiveInlining)]
    public static ulong LanesEqual(TwoVectors<Q> x, TwoVectors<Q> y) =>
        Q.LanesEqual(x._a, y._a) | (Q.LanesEqual(x._b, y._b) << (Q.Count * Q.BitsPerFlag));
}
