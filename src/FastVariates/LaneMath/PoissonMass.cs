using static FastVariates.LaneMath.Constants;

namespace FastVariates.LaneMath;

/// <summary>
/// The Poisson mass in Loader's (2000) form, which has no cancellation at any mean: with z = k + 1, the mass at k is
/// √(z / 2π) / mean × exp(−deviance − remainder). The other count laws are products of such masses.
/// </summary>
internal static class PoissonMass
{
    /// <summary>The least z that <see cref="Remainder"/> serves.</summary>
    public const int LeastSeries = 16;

    /// <summary>Stirling's remainder, ln z! − (z + ½) ln z + z − ½ ln 2π, for z from 1 to 15. Entry 0 is unused.</summary>
    public static ReadOnlySpan<double> SmallRemainders =>
    [
        0, 0.08106146679532726, 0.0413406959554093, 0.02767792568499834,
        0.020790672103765093, 0.016644691189821193, 0.013876128823070748, 0.01189670994589177,
        0.010411265261972096, 0.009255462182712733, 0.00833056343336287, 0.007573675487951841,
        0.00694284010720953, 0.006408994188004207, 0.0059513701127588475, 0.005554733551962801,
    ];

    /// <summary>Stirling's remainder by its series, within 2e-16 for z ≥ 16.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Remainder<V>(V z)
        where V : struct, ILanes<V, double>
    {
        V inverse = 1.0 / z, square = inverse * inverse;
        V sum = V.Fma(V.Fma(square, 1.0 / 1188, -1.0 / 1680), square, 1.0 / 1260);
        return V.Fma(V.Fma(sum, square, -1.0 / 360), square, 1.0 / 12) * inverse;
    }

    /// <summary>Stirling's remainder for any whole z from 1. <paramref name="indexes"/> is room for one vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V AnyRemainder<V>(V z, Span<double> indexes)
        where V : struct, ILanes<V, double>
    {
        V remainder = Remainder(z), small = z < LeastSeries;
        if (V.TopBits(small) != 0)
        {
            V.Store(Whole.ToBits(z), indexes, 0);
            remainder = V.Select(small, V.Gather(SmallRemainders, indexes, 0, 15), remainder);
        }

        return remainder;
    }

    /// <summary>z ln(z / mean) − excess, where the caller knows excess = z − mean better than the difference would.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Deviance<V>(V z, V mean, V excess)
        where V : struct, ILanes<V, double>
    {
        // ln(z / mean) = e ln 2 + 2 atanh s. Where e is 0, the terms that would cancel are 2 z s − excess = excess × s.
        V field = (z / mean * Root2) >>> 52;
        V e = (field | TwoTo52) - (TwoTo52 + 1023), scaled = mean * (field << 52), near = V.Equal(e, default);
        V s = V.Select(near, excess, z - scaled) / (z + scaled), square = s * s;
        V leading = V.Select(near, excess * s, V.Fma(z + z, s, -excess));
        return V.Fma(z, V.Fma(e, Ln2, s * square * Polynomials.AtanhRest(square)), leading);
    }

    /// <summary>The logarithm of the mass at a real k = mean + excess, within 1e-12 near the mode.</summary>
    public static double Log(double k, double mean, double excess)
    {
        if (k == 0)
        {
            return -mean;
        }

        // The mass at k is (k + 1) / mean times that at k + 1. This raises k until Stirling's series is accurate.
        double numerator = 1, denominator = 1;
        for (; k < LeastSeries; excess++)
        {
            numerator *= ++k;
            denominator *= mean;
        }

        double exponent = (Deviance<OneLane<double>>(k, mean, excess) + Remainder<OneLane<double>>(k)).Value;
        return PortableMath.Log(numerator / (denominator * Math.Sqrt(Math.Tau * k))) - exponent;
    }

    /// <summary>The logarithm of the binomial mass, given the successes less their mean.</summary>
    public static double LogBinomial(double successes, double failures, double p, double q, double excess)
    {
        double trials = successes + failures;
        return Log(successes, trials * p, excess) + Log(failures, trials * q, -excess) - Log(trials, trials, 0);
    }
}
