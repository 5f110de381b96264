namespace FastVariates;

/// <summary>The Rayleigh distribution, with CDF 1 − exp(−x² / (2 scale²)) for x ≥ 0.</summary>
/// <remarks>
/// Drawn as scale × √(2E) for a standard exponential E. The method is exact, and reaches from 2.2e-9 to 9.67 scales.
/// </remarks>
public sealed class RayleighDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="scale">The mode, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public RayleighDistribution(double scale = 1) => Scale = Limits.Scale(scale);

    /// <summary>The mode.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => Math.Sqrt(Math.PI / 2) * Scale;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(2 - (Math.PI / 2)) * Scale;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 2 * Math.Sqrt(Math.PI / (4 - Math.PI)) * (Math.PI - 3) / (4 - Math.PI);

    /// <inheritdoc/>
    public override double ExcessKurtosis => ((6 * Math.PI * (4 - Math.PI)) - 16) / ((4 - Math.PI) * (4 - Math.PI));

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => 10 * Scale;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        Ziggurat.Map<ExponentialCurve, Radius>(draws, new(Scale), destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.SuitsScale(Scale))
        {
            SingleExponentials.Rayleigh(draws, Scale, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new ClosedForm<WeibullDistribution.Formulas>(new(2, Math.Sqrt(2) * Scale), Support);

    private readonly struct Radius(double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, double> => V.Sqrt(exponential + exponential) * scale;
    }
}
