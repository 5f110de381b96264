namespace FastVariates;

/// <summary>Student's t distribution, with density proportional to (1 + x² / ν)^(−(ν + 1) / 2) on all reals.</summary>
/// <remarks>
/// Drawn by Bailey's method, which loses less than 2^-53 of the tails. Below about ν = 0.07 (0.55 in single precision)
/// a value can pass the type's range, and is then the largest finite one of its sign.
/// </remarks>
public sealed class StudentTDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">ν, any real from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public StudentTDistribution(double degreesOfFreedom) => DegreesOfFreedom = GammaFamily.Shape(degreesOfFreedom);

    /// <summary>ν.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => DegreesOfFreedom > 1 ? 0 : double.NaN;

    /// <inheritdoc/>
    public override double Variance => DegreesOfFreedom switch
    {
        > 2 => DegreesOfFreedom / (DegreesOfFreedom - 2),
        > 1 => double.PositiveInfinity,
        _ => double.NaN,
    };

    /// <inheritdoc/>
    public override double Skewness => DegreesOfFreedom > 3 ? 0 : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => DegreesOfFreedom switch
    {
        > 4 => 6 / (DegreesOfFreedom - 4),
        > 2 => double.PositiveInfinity,
        _ => double.NaN,
    };

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) =>
        Bailey.Fill(draws, DegreesOfFreedom, destination);
}
