namespace FastVariates.LaneMath;

/// <summary>
/// The standard normal CDF and its inverse, for any double. Both keep their relative precision in the lower tail.
/// </summary>
internal static class StandardNormal
{
    // Φ(−37) is 5.7e-300, so no nearer tail is subnormal.
    private const double FarthestNormalTail = 37;

    /// <summary>Φ(x) within 5 ulp.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Cdf<V>(V x)
        where V : struct, ILanes<V, double>
    {
        V a = V.Abs(x);
        if (!AnyReal.AllBelow(a, FarthestNormalTail))
        {
            return UnusualCdf(x);
        }

        V tail = ExtendedExponential.ScaleModerate(TailSignificand(a, out V power), power);
        return V.SelectByTopBit(x, tail, 1.0 - tail);
    }

    /// <summary>Φ⁻¹(p) within 5 ulp. It is infinite at 0 and 1, and NaN beyond them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Quantile<V>(V p)
        where V : struct, ILanes<V, double> => Quantile(p, Probit.Depth(p));

    /// <summary>Φ⁻¹(p), given p's <see cref="Probit.Depth"/>, which is beyond ±30 where p is outside its domain.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Quantile<V>(V p, V depth)
        where V : struct, ILanes<V, double> =>
        V.LanesBelow(Probit.CentralDepth, V.Abs(depth)) == 0 ? Probit.Central(p, depth) : OuterQuantile(p, depth);

    /// <summary>Φ(−a) over a power of two, as <see cref="ExtendedExponential.Significand"/> gives it.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V TailSignificand<V>(V a, out V power)
        where V : struct, ILanes<V, double>
    {
        // Φ(−a) = e^(−a² / 2) / divisor. The fitted part is a small share of the divisor, which damps its rounding errors.
        V divisor = V.Fma(a, Constants.RootTwoPi - Polynomials.NormalTailRest(a), 2.0);
        V half = a * -0.5, exponent = half * a;
        return ExtendedExponential.Significand(exponent, V.Fma(half, a, -exponent), out power) / divisor;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V UnusualCdf<V>(V x)
        where V : struct, ILanes<V, double>
    {
        // Φ rounds to 0 below −39 and to 1 above 9.
        V tail = ExtendedExponential.Scale(TailSignificand(V.Abs(Saturation.Within(x, -39.0, 9.0)), out V power), power);
        return V.Select(x > 0.0, 1.0 - tail, V.Select(V.IsNaN(x), double.NaN, tail));
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V OuterQuantile<V>(V p, V depth)
        where V : struct, ILanes<V, double> =>
        AnyReal.AllBetween(p, Unit.LeastOpen, 1.0) ? Probit.Of(p, depth) : UnusualQuantile(p);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V UnusualQuantile<V>(V p)
        where V : struct, ILanes<V, double>
    {
        V depth = -AnyReal.Log(p * 4.0 * (1.0 - p));
        V deep = Polynomials.ProbitDeepTail(Logarithm.Of(depth) - 5.0) * V.Sqrt(depth) * (p + p - 1.0);
        V inside = V.Select(p < Unit.LeastOpen, deep, Probit.Of(p, depth));
        V end = V.Select(V.Equal(p, 1.0), double.PositiveInfinity, double.NaN);
        return V.Select((p > 0.0) & (p < 1.0), inside, V.Select(V.Equal(p, default), double.NegativeInfinity, end));
    }
}
