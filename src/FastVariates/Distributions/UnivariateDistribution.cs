namespace FastVariates;

/// <summary>A distribution of one number.</summary>
/// <remarks>
/// A moment is infinite if it diverges or overflows. It is NaN if it is undefined, or if it has no formula and cannot be
/// integrated.
/// </remarks>
public abstract partial class UnivariateDistribution : Distribution, ISampler<double>
{
    private protected UnivariateDistribution()
    {
    }

    /// <summary>The least closed interval that holds every value.</summary>
    public abstract Interval Support { get; }

    /// <summary>The expected value.</summary>
    public virtual double Mean => JointMoments.Mean;

    /// <summary>The expected squared distance from the mean.</summary>
    public virtual double Variance => MomentSet.Power(JointMoments.Deviation, 2);

    /// <summary>The square root of the variance.</summary>
    public virtual double StandardDeviation => JointMoments.Deviation;

    /// <summary>The third central moment over the cube of the standard deviation.</summary>
    public virtual double Skewness => JointMoments.Skewness;

    /// <summary>The fourth central moment over the square of the variance, less 3, so that a normal has 0.</summary>
    public virtual double ExcessKurtosis => JointMoments.ExcessKurtosis;

    int ISampler<double>.ChunkLength => ChunkLength;

    bool ISampler<double>.CanDrawAhead => CanDrawAhead;

    /// <summary>
    /// All four moments at once. It is abstract so that a distribution which forgets one does not build.
    /// </summary>
    internal abstract MomentSet JointMoments { get; }

    /// <inheritdoc cref="ISampler{T}.ChunkLength"/>
    internal virtual int ChunkLength => Plane.BestLength;

    /// <inheritdoc cref="ISampler{T}.CanDrawAhead"/>
    internal virtual bool CanDrawAhead => true;

    [MethodImpl(AggressiveOptimization)]
    void ISampler<double>.Draw(in Draws draws, Span<double> destination) => Draw(draws, destination);

    /// <inheritdoc cref="ISampler{T}.Draw"/>
    internal abstract void Draw(in Draws draws, Span<double> destination);
}
