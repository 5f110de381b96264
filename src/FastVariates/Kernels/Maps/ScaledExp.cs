using static FastVariates.LaneMath.Constants;

namespace FastVariates.Kernels;

/// <summary>
/// Maps a simpler variate x to location + scale e^(rate x), as the last pass of the lognormal, Weibull and the like.
/// </summary>
/// <param name="location">What is added last.</param>
/// <param name="scale">The factor of the power, from 1e-305 to 1e305.</param>
/// <param name="rate">The factor of the input.</param>
/// <param name="reach">A bound on the magnitude of the input.</param>
internal readonly struct ScaledExp(double location, double scale, double rate, double reach)
{
    // Whether the product surely neither overflows nor underflows. The power is at most e^500, which is about 1e217.
    public bool IsModerate => Math.Abs(rate) * reach <= 500 && scale is >= 1e-80 and <= 1e80;

    /// <summary>The location, and the two parameters of <see cref="Power"/>.</summary>
    public double[] ParameterRow => [location, scale, rate * Log2E];

    /// <summary>
    /// scale × 2^(x binaryRate). In base 2, one fused step multiplies and takes off the whole part, which is then added to
    /// the scale's exponent.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V Power<V>(V x, V scale, V binaryRate)
        where V : struct, ILanes<V, double>
    {
        V rounded = V.Fma(x, binaryRate, Rounder);
        V rest = V.Fma(x, binaryRate, Rounder - rounded);
        V power = V.AddBits(scale, rounded << 52);
        return V.Fma(power * rest, Polynomials.Exp2Ratio(rest), power);
    }

    /// <summary>Writes location + scale e^(rate x) for a ziggurat's variates x, or the largest double if that is less.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Fill<TCurve>(in Draws draws, Span<double> destination)
        where TCurve : struct, ICurve
    {
        if (IsModerate && location == 0)
        {
            Ziggurat.Map<TCurve, Unshifted>(draws, new(scale, rate * Log2E), destination);
        }
        else
        {
            Ziggurat.Fill<TCurve>(draws, 0, 1, destination);
            Apply(destination);
        }
    }

    /// <summary>Replaces each x by location + scale e^(rate x), or by the largest double if that is less.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Apply(Span<double> values)
    {
        if (IsModerate)
        {
            Pass.Map(new Moderate(location, scale, rate * Log2E), values, values);
        }
        else
        {
            Pass.Map(new Extreme(location, scale, rate), values, values);
        }
    }

    private readonly struct Unshifted(double scale, double binaryRate) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Power<V>(x, scale, binaryRate);
    }

    private readonly struct Moderate(double location, double scale, double binaryRate) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Power<V>(x, scale, binaryRate) + location;
    }

    private readonly struct Extreme(double location, double scale, double rate) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> =>
            V.Min(double.MaxValue, location + Saturation.TimesExp<V>(scale, x * rate));
    }
}
