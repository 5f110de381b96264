namespace FastVariates;

/// <summary>
/// The PERT distribution: a beta stretched over [minimum, maximum], with α = 1 + 4 (mode − minimum) / width and
/// β = 1 + 4 (maximum − mode) / width. Its mean is (minimum + 4 mode + maximum) / 6.
/// </summary>
/// <remarks>
/// Drawn as a <see cref="BetaDistribution"/> is. Each value is measured from the nearer bound, so it keeps its digits at
/// both ends.
/// </remarks>
public sealed class PertDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="minimum">The least value, which is finite.</param>
    /// <param name="mode">The likeliest value, from the minimum to the maximum.</param>
    /// <param name="maximum">The greatest value, above the minimum by a finite amount.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public PertDistribution(double minimum, double mode, double maximum)
    {
        Minimum = Require.Finite(minimum);
        Maximum = maximum > minimum && double.IsFinite(maximum - minimum)
            ? maximum
            : throw Require.Refusal(nameof(maximum), maximum, $"above the minimum, {minimum}, by a finite amount");
        Mode = Require.Between(mode, minimum, maximum);
        OnUnitInterval = new BetaDistribution(1 + (4 * ((mode - minimum) / Width)), 1 + (4 * ((maximum - mode) / Width)));
    }

    /// <summary>The least value.</summary>
    public double Minimum { get; }

    /// <summary>The likeliest value.</summary>
    public double Mode { get; }

    /// <summary>The greatest value.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum);

    /// <inheritdoc/>
    public override double Mean => Mode + (((Maximum - Mode) - (Mode - Minimum)) / 6);

    /// <inheritdoc/>
    public override double Variance => Width * OnUnitInterval.Variance * Width;

    /// <inheritdoc/>
    public override double StandardDeviation => Width * OnUnitInterval.StandardDeviation;

    /// <inheritdoc/>
    public override double Skewness => OnUnitInterval.Skewness;

    /// <inheritdoc/>
    public override double ExcessKurtosis => OnUnitInterval.ExcessKurtosis;

    internal override MomentSet JointMoments =>
        new MomentSet(Mean, StandardDeviation, Skewness, ExcessKurtosis)
            .WithFullMean(((DoubleDouble)Minimum + (4 * Mode) + Maximum) / 6);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => Math.Max(-Minimum, Maximum);

    internal BetaDistribution OnUnitInterval { get; }

    private double Width => Maximum - Minimum;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        GammaRatio.Beta(draws, OnUnitInterval.Alpha, OnUnitInterval.Beta, Support, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.Suits(Minimum, Width) && SingleInversion.Suits(Maximum, Width))
        {
            (float least, float most) = Singles.Within(this, Minimum, Maximum);
            SingleGammaRatio.Beta(draws, OnUnitInterval.Alpha, OnUnitInterval.Beta, least, most, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new BetaDistribution.BetaLaw(OnUnitInterval.Alpha, OnUnitInterval.Beta, Support);
}
