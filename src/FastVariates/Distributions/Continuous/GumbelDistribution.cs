using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Gumbel distribution of the maximum, with CDF exp(−exp(−(x − location) / scale)) on all reals.</summary>
/// <remarks>
/// Drawn as location − scale × ln E for a standard exponential E. The method is exact, and reaches 3.8 scales below the
/// location and 40.5 above. Edition 2 uses a ziggurat, which reaches 46.7 above.
/// </remarks>
public sealed class GumbelDistribution : ContinuousDistribution
{
    private const double ZetaOf3 = 1.2020569031595942;

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The mode, within ±1e300.</param>
    /// <param name="scale">The distance over which the far upper tail falls by e, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public GumbelDistribution(double location = 0, double scale = 1)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The mode.</summary>
    public double Location { get; }

    /// <summary>The distance over which the far upper tail falls by e.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => Location + (Constants.EulerGamma * Scale);

    /// <inheritdoc/>
    public override double StandardDeviation => Math.PI / Math.Sqrt(6) * Scale;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 12 * Math.Sqrt(6) * ZetaOf3 / (Math.PI * Math.PI * Math.PI);

    /// <inheritdoc/>
    public override double ExcessKurtosis => 2.4;

    internal override MomentSet JointMoments =>
        new MomentSet(Mean, StandardDeviation, Skewness, ExcessKurtosis)
            .WithFullMean((DoubleDouble)Location + (Constants.EulerGamma * Scale));

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + (Gumbel.Reach * Scale);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        if (draws.Edition == 2)
        {
            Ziggurat.Fill<GumbelCurve>(draws, Location, Scale, destination);
        }
        else
        {
            Gumbel.Fill(draws, Location, Scale, destination);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.Suits(Location, Scale))
        {
            SingleExponentials.Gumbel(draws, (float)Location, (float)Scale, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(default, Support, Location, Scale);

    private readonly struct Formulas : IClosedForm
    {
        public static StandardVariate Variate => StandardVariate.Gumbel;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double> => -SignedTail.FromLogUpper(-Exp(-z));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V z)
            where V : struct, ILanes<V, double> => z;

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double> => -z - Exp(-z);
    }
}
