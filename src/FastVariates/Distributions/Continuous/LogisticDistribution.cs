using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The logistic distribution, with CDF 1 / (1 + exp(−(x − location) / scale)) on all reals.</summary>
/// <remarks>Drawn as the log odds of one uniform. The method is exact, and reaches 36.7 scales either way.</remarks>
public sealed class LogisticDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The centre, within ±1e300.</param>
    /// <param name="scale">The distance over which the odds grow by e, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LogisticDistribution(double location = 0, double scale = 1)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The centre.</summary>
    public double Location { get; }

    /// <summary>The distance over which the odds grow by e.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => Location;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.PI / Math.Sqrt(3) * Scale;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 0;

    /// <inheritdoc/>
    public override double ExcessKurtosis => 1.2;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int SingleChunkLength => SingleInversion.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + (37 * Scale);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Standard.Uniform(draws, destination);
        Pass.Map(new LogOdds(Location, Scale), destination, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.Suits(Location, Scale))
        {
            SingleInversion.Fill(draws, new LogisticQuantile((float)Location, (float)Scale), destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(default, Support, Location, Scale);

    private readonly struct LogOdds(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double>
        {
            // Near the centre the odds are close to 1, so their excess over 1 is what keeps the digits.
            V centred = u + u - 1.0;
            V size = NearOne.Log1P(V.Abs(centred) / V.Min(u, 1.0 - u));
            return V.Fma(size | (centred & -0.0), scale, location);
        }
    }

    private readonly struct Formulas : IClosedForm
    {
        public static StandardVariate Variate => StandardVariate.Logistic;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double>
        {
            V odds = Exp(-V.Abs(z));
            return SignedTail.Symmetric(z, odds / (odds + 1.0));
        }

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V z)
            where V : struct, ILanes<V, double> => z;

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double> => -V.Abs(z) - (2.0 * Log1P(Exp(-V.Abs(z))));
    }
}
