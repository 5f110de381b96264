namespace FastVariates.Kernels;

/// <summary>
/// Maps a simpler variate x to scale e^(rate x), as the last pass of edition 2's floats that are such a power.
/// </summary>
/// <param name="scale">The factor of the power, which is a positive, normal float.</param>
/// <param name="rate">The factor of the input x.</param>
internal readonly struct SinglePower(double scale, double rate)
{
    /// <summary>
    /// A bound on the size of x. It holds for the values of <see cref="SingleExponentials"/>, and for their logarithms.
    /// </summary>
    private const double Reach = 48;

    /// <summary>
    /// Whether every result is a normal float. The test uses only the scale's binary exponent, which is quick to find.
    /// </summary>
    public bool IsModerate => (Math.Abs(BinaryRate) * Reach) + Math.Abs(Math.ILogB(scale)) <= 124;

    private float BinaryRate => (float)(rate * Constants.Log2E);

    /// <summary>
    /// Whether floats can serve a power of 1 / <paramref name="shape"/>. A smaller shape magnifies rounding errors too much,
    /// and a larger one leaves the law too few floats.
    /// </summary>
    public static bool Suits(double shape, double scale) => shape is >= 0.1 and <= 1e4 && SingleInversion.SuitsScale(scale);

    /// <summary>
    /// Replaces each x by location + scale e^(rate x), kept between <paramref name="least"/> and the largest float.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Apply(Span<float> values, double location, float least)
    {
        if (IsModerate)
        {
            Pass.Map(new Moderate((float)scale, BinaryRate, new(location, least)), values, values);
        }
        else
        {
            Pass.Map(new Extreme((float)scale, BinaryRate / 2, new(location, least)), values, values);
        }
    }

    /// <summary>Replaces each x by scale e^(rate x), which the caller knows to be a normal float.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ApplyInRange(Span<float> values) => Pass.Map(new Plain((float)scale, BinaryRate), values, values);

    /// <summary>Replaces each x by scale (e^(rate x) − 1), for a power that <see cref="IsModerate"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public void ApplyLessScale(Span<float> values) => Pass.Map(new LessScale((float)scale, BinaryRate), values, values);

    /// <summary>
    /// Splits scale 2^(x rate) into power + step × ratio, and returns the power: the scale times the nearest whole power of
    /// two.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    private static V Split<V>(V x, V rate, V scale, out V step, out V ratio)
        where V : struct, ILanes<V, float>
    {
        V rounded = V.Fma(x, rate, Constants.SingleRounder), rest = V.Fma(x, rate, Constants.SingleRounder - rounded);
        V power = V.AddBits(scale, rounded << 23);
        step = power * rest;
        ratio = Polynomials.Exp2RatioSingle(rest);
        return power;
    }

    [MethodImpl(AggressiveInlining)]
    private static V Power<V>(V x, V rate, V scale)
        where V : struct, ILanes<V, float>
    {
        V power = Split(x, rate, scale, out V step, out V ratio);
        return V.Fma(step, ratio, power);
    }

    /// <summary>
    /// Adds a location that is held as the sum of two floats. A small shape puts so much mass near the location that
    /// rounding it to one float would shift the law visibly.
    /// </summary>
    private readonly struct Placement(double location, float least)
    {
        private readonly float _location = (float)location, _rest = (float)(location - (float)location);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float> => V.Max(x + _rest + _location, least);
    }

    private readonly struct Plain(float scale, float rate) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float> => Power<V>(x, rate, scale);
    }

    private readonly struct Moderate(float scale, float rate, Placement placement) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float> => placement.Apply(Power<V>(x, rate, scale));
    }

    /// <summary>Takes the power in halves, so that the products overflow and underflow only where the value does.</summary>
    private readonly struct Extreme(float scale, float halfRate, Placement placement) : IMap<float>
    {
        private readonly float _most = 120 / Math.Abs(halfRate), _least = -120 / Math.Abs(halfRate);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float>
        {
            V half = Power<V>(V.Min(V.Max(x, _least), _most), halfRate, 1f);
            return V.Min(placement.Apply(scale * half * half), float.MaxValue);
        }
    }

    private readonly struct LessScale(float scale, float rate) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float>
        {
            V power = Split<V>(x, rate, scale, out V step, out V ratio);
            return V.Fma(step, ratio, power - scale);
        }
    }
}
