using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The lognormal distribution of exp(X) for a normal X, with density exp(−(ln x − μ)² / 2σ²) / (x σ √(2π)) for x &gt; 0.
/// </summary>
/// <remarks>
/// Drawn as e^μ × e^(σ z) for a standard normal z. The method is exact, and z has the reach of
/// <see cref="NormalMethod.Default"/>.
/// </remarks>
public sealed class LognormalDistribution : ContinuousDistribution
{
    private readonly double _median;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mu">The mean of the logarithm, within ±700.</param>
    /// <param name="sigma">The standard deviation of the logarithm, from 0 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public LognormalDistribution(double mu = 0, double sigma = 1)
    {
        Mu = Require.Between(mu, -700, 700);
        Sigma = Require.Between(sigma, 0, Limits.Most);
        _median = PortableMath.Exp(mu);
    }

    /// <summary>The mean of the logarithm.</summary>
    public double Mu { get; }

    /// <summary>The standard deviation of the logarithm.</summary>
    public double Sigma { get; }

    /// <inheritdoc/>
    public override Interval Support => Sigma == 0 ? new(_median, _median) : Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => PortableMath.Exp(Mu + (Sigma * Sigma / 2));

    /// <inheritdoc/>
    public override double StandardDeviation =>
        Sigma < 1 ? Mean * Variation : PortableMath.Exp(Mu + (Sigma * Sigma)) * Math.Sqrt(-PortableMath.ExpM1(-Sigma * Sigma));

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => Sigma == 0 ? double.NaN : Variation * (3 + Excess);

    /// <inheritdoc/>
    public override double ExcessKurtosis => Sigma == 0 ? double.NaN : Excess * (16 + (Excess * (15 + (Excess * (6 + Excess)))));

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => 8 * Plane.BlockLength;

    internal override int SingleChunkLength => 8 * Plane.BlockLength;

    internal override double Magnitude => _median;

    /// <summary>The map from a standard normal to a value, which mixtures use too.</summary>
    internal ScaledExp LastPass => new(0, _median, Sigma, NormalDistribution.Reach);

    // The excess is the variance over the squared mean. The variation is its root, and stays right where σ² underflows.
    private double Excess => PortableMath.ExpM1(Sigma * Sigma);

    private double Variation => Sigma < 1e-9 ? Sigma : Math.Sqrt(Excess);

    /// <summary>The lognormal distribution whose values, not their logarithms, have a given mean and variance.</summary>
    /// <param name="mean">The mean, from 1e-300 to 1e300.</param>
    /// <param name="variance">The variance, at least 0, and small enough that μ is at least −700.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static LognormalDistribution FromMoments(double mean, double variance)
    {
        double logMean = PortableMath.Log(Limits.Scale(mean));
        double variation = Math.Sqrt(Require.NonNegative(variance)) / mean;
        double square = variation < 1e9
            ? PortableMath.LogP1(variation * variation)
            : PortableMath.Log(variance) - (2 * logMean);
        double mu = logMean - (square / 2);
        return mu >= -700
            ? new LognormalDistribution(mu, variation < 1e-9 ? variation : Math.Sqrt(square))
            : throw Require.Refusal(
                nameof(variance), variance, $"small enough beside the mean, {mean}, that mu is at least -700");
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => LastPass.Fill<NormalCurve>(draws, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        // Within these bounds no value leaves the range of floats, and the power magnifies errors only a little.
        if (Sigma is 0 or > 4 || Math.Abs(Mu) > 40)
        {
            base.Draw(draws, destination);
        }
        else if (draws.Edition == 2)
        {
            SingleBoxMuller.Fill(draws, 0, 1, destination);
            new SinglePower(_median, Sigma).ApplyInRange(destination);
        }
        else
        {
            BoxMuller.Fill(draws, 0f, (float)Sigma, destination);
            Pass.Map(new Power((float)_median), destination, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Mu, Sigma), Support);

    private readonly struct Power(float median) : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, float> => SingleExponential.OfModerate(x) * median;
    }

    private readonly struct Formulas(double mu, double sigma) : IClosedForm
    {
        private readonly double _logSigma = Log(sigma);

        public static StandardVariate Variate => StandardVariate.Normal;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => Gaussian.Tail((Log(x) - mu) / sigma);

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V z)
            where V : struct, ILanes<V, double> => AnyReal.Exp(V.Fma(z, sigma, mu));

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V logarithm = Log(x);
            return V.Select(x > 0.0, Gaussian.LogDensity((logarithm - mu) / sigma) - logarithm - _logSigma, logarithm);
        }
    }
}
