namespace FastVariates;

/// <summary>A distribution of reals, which fills <see cref="double"/> and <see cref="float"/> spans.</summary>
/// <remarks>
/// <para>
/// Values are finite and inside the support in either type. Where a heavy tail runs past the type's range, the value
/// is the largest finite one; where it underflows, it is zero.
/// </para>
/// <para>
/// Each distribution says how it is drawn. A method is exact if it has no error but rounding and the end of its tails, and its
/// reach is the farthest that a value can lie. Unless they say otherwise, these notes are for doubles in edition 1: a later
/// <see cref="RandomStream.Edition"/> may use another exact method.
/// </para>
/// </remarks>
public abstract class ContinuousDistribution : UnivariateDistribution, ISampler<float>
{
    private protected ContinuousDistribution()
    {
    }

    int ISampler<float>.ChunkLength => SingleChunkLength;

    bool ISampler<float>.CanDrawAhead => CanDrawAhead;

    /// <inheritdoc cref="ISampler{T}.ChunkLength"/>
    internal virtual int SingleChunkLength => ChunkLength;

    /// <summary>
    /// A magnitude that must fit the element type for a fill to be accepted: the largest value of a light-tailed
    /// distribution, or a typical one of a heavy-tailed one.
    /// </summary>
    internal abstract double Magnitude { get; }

    private DensityLaw RequiredDensity => RequiredLaw as DensityLaw
        ?? throw new NotSupportedException($"{this} has no density, since single points have mass.");

    /// <summary>The density at x. It is infinite at a pole, and at the one point of a distribution with no spread.</summary>
    /// <param name="x">Any value; NaN gives NaN.</param>
    /// <exception cref="NotSupportedException">There is no distribution function, or single points have mass.</exception>
    public double Density(double x) => RequiredDensity.Density(x);

    /// <summary>The natural logarithm of the density, which stays accurate where the density itself underflows.</summary>
    /// <param name="x">Any value; NaN gives NaN.</param>
    /// <exception cref="NotSupportedException">There is no distribution function, or single points have mass.</exception>
    public double LogDensity(double x) => RequiredDensity.LogDensity(x);

    /// <inheritdoc cref="UnivariateDistribution.Inverted"/>
    public sealed override ContinuousDistribution Inverted() => new InvertedDistribution(this);

    /// <inheritdoc cref="UnivariateDistribution.Truncated"/>
    public sealed override ContinuousDistribution Truncated(
        double minimum = double.NegativeInfinity, double maximum = double.PositiveInfinity) =>
        new TruncatedDistribution(this, minimum, maximum);

    [MethodImpl(AggressiveOptimization)]
    void ISampler<float>.Draw(in Draws draws, Span<float> destination)
    {
        if (Magnitude > float.MaxValue)
        {
            throw Singles.OutOfRange(this);
        }

        Draw(draws, destination);
    }

    /// <summary>Rounds the double-precision values, unless a distribution has a faster single-precision kernel.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void Draw(in Draws draws, Span<float> destination)
    {
        Interval support = Support;
        (float least, float most) = Singles.Within(this, support.Minimum, support.Maximum);
        using var scratch = Scratch.Open();
        Span<double> values = scratch.Take<double>(draws.Count);
        Draw(draws, values);
        Narrowing.ToSingles(values, least, most, destination);
    }

    /// <summary>
    /// Draws each value as the quantile of one uniform, from 2^-53 to 1 − 2^-53. A distribution whose law has a closed
    /// quantile needs no other kernel.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal void DrawByQuantile(in Draws draws, Span<double> destination)
    {
        draws.Read(default(UniformTail), destination);
        RequiredLaw.QuantilesAt(destination, destination);
        Pass.Map(new Confined(Support), destination, destination);
    }
}
