using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The triangular distribution, whose density rises straight from the minimum to the mode and falls straight to the
/// maximum.
/// </summary>
/// <remarks>
/// Drawn by the method of Stein and Keblis (2009): two uniforms cut (0, 1) into three weights, which average the minimum,
/// the mode and the maximum. The method is exact over the whole support.
/// </remarks>
public sealed class TriangularDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="minimum">The lower bound, within ±1e300.</param>
    /// <param name="mode">The peak, from the minimum to the maximum.</param>
    /// <param name="maximum">The upper bound, above the minimum and at most 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public TriangularDistribution(double minimum, double mode, double maximum)
    {
        Minimum = Limits.Location(minimum);
        Maximum = Limits.Location(maximum) > minimum
            ? maximum
            : throw Require.Refusal(nameof(maximum), maximum, $"above the minimum, {minimum}");
        Mode = Require.Between(mode, minimum, maximum);
    }

    /// <summary>The lower bound.</summary>
    public double Minimum { get; }

    /// <summary>The peak.</summary>
    public double Mode { get; }

    /// <summary>The upper bound.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum);

    /// <inheritdoc/>
    public override double Mean => (Minimum + Maximum + Mode) / 3;

    /// <inheritdoc/>
    public override double StandardDeviation => Width * Math.Sqrt(Spread / 18);

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness =>
        Math.Sqrt(2 / Spread) * (Fall - Rise) * (1 + Rise) * (1 + Fall) / (5 * Spread);

    /// <inheritdoc/>
    public override double ExcessKurtosis => -0.6;

    internal override MomentSet JointMoments =>
        new MomentSet(Mean, StandardDeviation, Skewness, ExcessKurtosis)
            .WithFullMean(((DoubleDouble)Minimum + Mode + Maximum) / 3);

    internal override double Magnitude => Math.Max(-Minimum, Maximum);

    private double Width => Maximum - Minimum;

    private double Rise => (Mode - Minimum) / Width;

    private double Fall => (Maximum - Mode) / Width;

    // The variance is this times the squared width over 18.
    private double Spread => 1 - (Rise * Fall);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> second = scratch.Take<double>(draws.Count);
        draws.Read(destination, second);
        Pass.Map(new Blend(Minimum, Mode, Maximum, Math.Clamp(0, Minimum, Maximum)), destination, second, destination);
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new ClosedForm<Formulas>(new(Minimum, Mode, Maximum, Rise, Fall), Support)
        {
            PlainDensity = x => 2 / Width * (x == Mode ? 1 : Fraction(x, x < Mode ? Minimum : Maximum, Mode)),
        };

    // Corners are measured from the point of the support nearest 0: small values and narrow supports both keep their digits.
    internal readonly struct Blend(double minimum, double mode, double maximum, double origin) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V first, V second)
            where V : struct, ILanes<V, double> => Of<V>(first, second, minimum, mode, maximum, origin);

        [MethodImpl(AggressiveInlining)]
        public static V Of<V>(V first, V second, V minimum, V mode, V maximum, V origin)
            where V : struct, ILanes<V, double>
        {
            V u = Unit.Open(first), v = Unit.Open(second);
            V low = V.Min(u, v), high = V.Max(u, v);
            V offset = V.Fma(1.0 - high, minimum - origin, V.Fma(high - low, mode - origin, low * (maximum - origin)));
            return Saturation.Within(origin + offset, minimum, maximum);
        }
    }

    // Each formula first picks the slope that the point is on. Its foot is the bound where that slope starts from 0, and
    // "own" is the probability under it.
    private readonly struct Formulas(double minimum, double mode, double maximum, double rise, double fall) : IClosedForm
    {
        private readonly double _logPeak = LogRatio(2, maximum - minimum);

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double>
        {
            // The far tail is a sum, since 1 less the near one would cancel when the mode is at an end.
            V rising = x < mode, foot = V.Select(rising, minimum, maximum), own = V.Select(rising, rise, fall);
            V height = (x - foot) / (mode - foot), rest = (mode - x) / (mode - foot);
            V near = own * height * height, far = V.Select(rising, fall, rise) + (own * rest * (1.0 + height));
            return SignedTail.Of(V.Select(rising, near, far), V.Select(rising, far, near));
        }

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double>
        {
            V lower = SignedTail.Lower(tail), upper = SignedTail.Upper(tail);
            V rising = V.SelectByTopBit(tail, upper > fall, lower < rise);
            V foot = V.Select(rising, minimum, maximum), own = V.Select(rising, rise, fall);
            V near = V.Select(rising, lower, upper), far = V.Select(rising, upper, lower), height = V.Sqrt(near / own);
            V rest = (far - V.Select(rising, fall, rise)) / (own * (1.0 + height));
            return V.Select(near < far, foot + (height * (mode - foot)), mode + (rest * (foot - mode)));
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V foot = V.Select(x < mode, minimum, maximum);
            return _logPeak + V.Select(V.Equal(x, mode), default, LogRatio(V.Abs(x - foot), V.Abs(mode - foot)));
        }
    }
}
