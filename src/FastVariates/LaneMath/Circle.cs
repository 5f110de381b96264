namespace FastVariates.LaneMath;

/// <summary>
/// Turns random bits into the cosine and sine of a uniform angle from −⅛ to ⅜ of a turn, within 2 ulp, or 3 in single
/// precision. The caller gives the top bit to the radius as its sign, which covers the other half of the circle. The next
/// bit exchanges cosine and sine. The rest give an angle within an eighth of a turn of 0, which needs no range reduction.
/// </summary>
internal static class Circle
{
    [MethodImpl(AggressiveInlining)]
    public static void Point<V>(V word, out V cos, out V sin)
        where V : struct, ILanes<V, double>
    {
        V turns = (((word << 2) >>> 12) | 0.25) - 0.375;
        V square = turns * turns;
        V x = V.Fma(square, Polynomials.CosTurnsRest(square), 1.0), y = turns * Polynomials.SinTurns(square);
        cos = V.SelectByTopBit(word << 1, y, x);
        sin = V.SelectByTopBit(word << 1, x, y);
    }

    [MethodImpl(AggressiveInlining)]
    public static void PointSingle<V>(V half, out V cos, out V sin)
        where V : struct, ILanes<V, float>
    {
        V turns = V.FromSignedBits((half << 2) | V.FromBits(2)) * (1f / (1L << 34));
        V square = turns * turns;
        V x = V.Fma(square, Polynomials.CosTurnsRestSingle(square), 1f), y = turns * Polynomials.SinTurnsSingle(square);
        cos = V.SelectByTopBit(half << 1, y, x);
        sin = V.SelectByTopBit(half << 1, x, y);
    }
}
