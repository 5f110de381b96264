using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The Laplace distribution, with density exp(−|x − location| / scale) / (2 scale) on all reals.</summary>
/// <remarks>
/// Drawn as the logarithm of one uniform, with a random sign. The method is exact, and reaches 36.7 scales either way.
/// </remarks>
public sealed class LaplaceDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The centre, within ±1e300.</param>
    /// <param name="scale">The mean distance from the centre, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LaplaceDistribution(double location = 0, double scale = 1)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The centre.</summary>
    public double Location { get; }

    /// <summary>The mean distance from the centre.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => Location;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(2) * Scale;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 0;

    /// <inheritdoc/>
    public override double ExcessKurtosis => 3;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int SingleChunkLength => SingleInversion.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + (37 * Scale);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        draws.Read(destination);
        Pass.Map(new SignedExponential(Location, Scale), destination, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.Suits(Location, Scale))
        {
            SingleInversion.Fill(draws, new LaplaceQuantile((float)Location, (float)Scale), destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(default, Support, Location, Scale);

    private readonly struct Formulas : IClosedForm
    {
        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double> => SignedTail.Symmetric(z, 0.5 * Exp(-V.Abs(z)));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double> => SignedTail.OnItsSide(tail, -Log(V.Abs(tail + tail)));

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double> => -Constants.Ln2 - V.Abs(z);
    }
}
