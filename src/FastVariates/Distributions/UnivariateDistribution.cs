namespace FastVariates;

/// <summary>A distribution of one number. A moment that diverges is infinite, and one that is undefined is NaN.</summary>
public abstract class UnivariateDistribution : Distribution, ISampler<double>
{
    private protected UnivariateDistribution()
    {
    }

    /// <summary>The least closed interval that holds every value.</summary>
    public abstract Interval Support { get; }

    /// <summary>The expected value.</summary>
    public virtual double Mean => JointMoments!.Value.Mean;

    /// <summary>The expected squared distance from the mean.</summary>
    public virtual double Variance => MomentSet.Power(JointMoments!.Value.Deviation, 2);

    /// <summary>The square root of the variance.</summary>
    public virtual double StandardDeviation => JointMoments?.Deviation ?? Math.Sqrt(Variance);

    /// <summary>The third central moment over the cube of the standard deviation.</summary>
    public virtual double Skewness => JointMoments!.Value.Skewness;

    /// <summary>The fourth central moment over the square of the variance, less 3, so that a normal has 0.</summary>
    public virtual double ExcessKurtosis => JointMoments!.Value.ExcessKurtosis;

    int ISampler<double>.ChunkLength => ChunkLength;

    bool ISampler<double>.CanDrawAhead => CanDrawAhead;

    /// <summary>The moments of a distribution that works them out together. Any other overrides each of them.</summary>
    internal virtual MomentSet? JointMoments => null;

    /// <inheritdoc cref="ISampler{T}.ChunkLength"/>
    internal virtual int ChunkLength => Plane.BlockLength;

    /// <inheritdoc cref="ISampler{T}.CanDrawAhead"/>
    internal virtual bool CanDrawAhead => true;

    [MethodImpl(AggressiveOptimization)]
    void ISampler<double>.Draw(in Draws draws, Span<double> destination) => Draw(draws, destination);

    /// <inheritdoc cref="ISampler{T}.Draw"/>
    internal abstract void Draw(in Draws draws, Span<double> destination);
}
