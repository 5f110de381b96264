namespace FastVariates;

/// <summary>The chi-square distribution, with density x^(ν/2 − 1) exp(−x / 2) / (Γ(ν/2) 2^(ν/2)) for x &gt; 0.</summary>
/// <remarks>It draws the values of the <see cref="GammaDistribution"/> of shape ν / 2 and scale 2.</remarks>
public sealed class ChiSquareDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">ν, any real from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public ChiSquareDistribution(double degreesOfFreedom) => DegreesOfFreedom = GammaFamily.Shape(degreesOfFreedom);

    /// <summary>ν, the degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => DegreesOfFreedom;

    /// <inheritdoc/>
    public override double Variance => 2 * DegreesOfFreedom;

    /// <inheritdoc/>
    public override double Skewness => Math.Sqrt(8 / DegreesOfFreedom);

    /// <inheritdoc/>
    public override double ExcessKurtosis => 12 / DegreesOfFreedom;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 2 * StandardGamma.Reach(DegreesOfFreedom / 2);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        GammaFamily.Draw(draws, DegreesOfFreedom / 2, 2, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SinglePower.Suits(DegreesOfFreedom / 2, 2))
        {
            LeanGamma.Fill(draws, DegreesOfFreedom / 2, 2, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new GammaDistribution.GammaLaw(DegreesOfFreedom / 2, 2);
}
