using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The uniform distribution, with density 1 / (maximum − minimum) on [minimum, maximum). Not even rounding gives the
/// maximum.
/// </summary>
/// <remarks>
/// A value is minimum + (maximum − minimum) u, where u has 53 random bits in double precision and 24 in single.
/// </remarks>
public sealed class UniformDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="minimum">The lower bound, which is included.</param>
    /// <param name="maximum">The upper bound, which is excluded. It is finite, and above the minimum.</param>
    /// <exception cref="ArgumentOutOfRangeException">A bound is out of range.</exception>
    public UniformDistribution(double minimum = 0, double maximum = 1)
    {
        Minimum = Require.Finite(minimum);
        Maximum = maximum > minimum && double.IsFinite(maximum)
            ? maximum
            : throw Require.Refusal(nameof(maximum), maximum, $"finite and above the minimum, {minimum}");
    }

    /// <summary>The lower bound, which is included.</summary>
    public double Minimum { get; }

    /// <summary>The upper bound, which is excluded.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum);

    /// <inheritdoc/>
    public override double Mean => double.IsFinite(Width) ? Minimum + (Width / 2) : (Minimum + Maximum) / 2;

    /// <inheritdoc/>
    public override double StandardDeviation =>
        double.IsFinite(Width) ? Width / Math.Sqrt(12) : ((Maximum / 2) - (Minimum / 2)) / Math.Sqrt(3);

    /// <inheritdoc/>
    public override double Variance => Width * Width / 12;

    /// <inheritdoc/>
    public override double Skewness => 0;

    /// <inheritdoc/>
    public override double ExcessKurtosis => -1.2;

    internal override MomentSet JointMoments =>
        new MomentSet(Mean, StandardDeviation, Skewness, ExcessKurtosis)
            .WithFullMean((DoubleDouble)(Minimum / 2) + (Maximum / 2));

    internal override int ChunkLength => 16 * Plane.BlockLength;

    internal override double Magnitude => Math.Max(-Minimum, Maximum);

    private double Width => Maximum - Minimum;

    private bool IsStandard => Minimum == 0 && Maximum == 1;

    /// <summary>The uniform distribution with a given mean and variance.</summary>
    /// <param name="mean">The mean.</param>
    /// <param name="variance">The variance, above 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static UniformDistribution FromMoments(double mean, double variance)
    {
        double reach = Math.Sqrt(3 * Require.Positive(variance));
        return Require.Finite(mean) - reach < mean + reach && double.IsFinite(reach)
            ? new UniformDistribution(mean - reach, mean + reach)
            : throw Require.Refusal(nameof(variance), variance, $"such that the bounds around {mean} are finite and differ");
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        if (IsStandard)
        {
            draws.Read(default(Unscaled), destination);
        }
        else if (double.IsFinite(Width))
        {
            draws.Read(new Scaled(Minimum, Width, Math.BitDecrement(Maximum)), destination);
        }
        else
        {
            draws.Read(new Scaled(Minimum / 2, (Maximum / 2) - (Minimum / 2), Math.BitDecrement(Maximum) / 2), destination);
            Pass.Map(default(Doubled), destination, destination);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (IsStandard)
        {
            draws.ReadHalves(default(Unscaled), destination);
            return;
        }

        float least = Singles.AtLeast(Minimum);
        if (least >= Maximum)
        {
            throw Singles.TooNarrow(this);
        }

        // The bound stays excluded for a caller who compares with its rounded value, unless that is the only float.
        float most = Math.Max(MathF.BitDecrement((float)Maximum), least);
        if (Width <= float.MaxValue)
        {
            draws.ReadHalves(new ScaledSingle(least, (float)(Maximum - least), most), destination);
        }
        else
        {
            draws.ReadHalves(new ScaledSingle(least / 2, (float)((Maximum - least) / 2), most / 2), destination);
            Pass.Map(default(Doubled), destination, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new ClosedForm<Formulas>(new(Minimum, Maximum), Support) { PlainDensity = _ => InverseWidth(Minimum, Maximum) };

    private readonly struct Unscaled : IMap<double>, IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        V IMap<double>.Apply<V>(V word) => Unit.HalfOpen(word);

        [MethodImpl(AggressiveInlining)]
        V IMap<float>.Apply<V>(V half) => Unit.HalfOpenSingle(half);
    }

    private readonly struct Scaled(double least, double width, double most) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => V.Min(least + (width * Unit.HalfOpen(word)), most);
    }

    private readonly struct ScaledSingle(float least, float width, float most) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V half)
            where V : struct, ILanes<V, float> => V.Min(least + (width * Unit.HalfOpenSingle(half)), most);
    }

    // An interval whose width overflows is drawn at half its size, and doubled.
    private readonly struct Doubled : IMap<double>, IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        V IMap<double>.Apply<V>(V x) => x + x;

        [MethodImpl(AggressiveInlining)]
        V IMap<float>.Apply<V>(V x) => x + x;
    }

    private readonly struct Formulas(double minimum, double maximum) : IClosedForm
    {
        private readonly double _logDensity =
            double.IsFinite(maximum - minimum) ? 0 - Log(maximum - minimum) : Log(InverseWidth(minimum, maximum));

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> =>
            SignedTail.Of(Fraction(x, minimum, maximum), Fraction(x, maximum, minimum));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double> =>
            V.SelectByTopBit(tail, Between(maximum, minimum, -tail), Between(minimum, maximum, tail));

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double> => _logDensity;
    }
}
