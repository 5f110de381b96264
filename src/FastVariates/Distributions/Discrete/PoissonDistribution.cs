namespace FastVariates;

/// <summary>The Poisson distribution, with mass e^−λ λ^k / k! for k ≥ 0.</summary>
/// <remarks>
/// Up to a mean of 16,384 it is drawn by inversion outwards from the mode. Beyond that, edition 1 uses Hörmann's (1993)
/// transformed rejection, and edition 2 takes the count at the same quantile as a normal variate (Giles, 2016). Counts are
/// exact to the last bit at any mean, and each probability is within 2^-50 of the law's.
/// </remarks>
public sealed class PoissonDistribution : DiscreteDistribution
{
    private readonly CountMethod _method;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">λ, from 0 to 9e18.</param>
    /// <exception cref="ArgumentOutOfRangeException">The mean is out of range.</exception>
    public PoissonDistribution(double mean)
    {
        Mean = Require.Between(mean, 0, PoissonCounts.MostMean) + 0.0;
        if (mean <= ModeInversion.MostVariance)
        {
            double mode = Math.Floor(mean);
            _method = new(new ModeInversion(
                (long)mode,
                PortableMath.Exp(PoissonMass.Log(mode, mean, mode - mean)),
                new MassRatio(mean, 1, 0, mode + 1),
                mean));
        }
        else
        {
            _method = new(new WideCount((long)mean, 1, mean - Math.Floor(mean), Math.Sqrt(mean), [mean]), part: 1);
        }
    }

    /// <summary>λ, the expected count.</summary>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override Interval Support => Mean == 0 ? default : Interval.From(0);

    /// <inheritdoc/>
    public override double Variance => Mean;

    /// <inheritdoc/>
    public override double Skewness => Mean > 0 ? 1 / Math.Sqrt(Variance) : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => Mean > 0 ? 1 / Mean : double.NaN;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => _method.ChunkLength;

    internal override ModeInversion? Inversion => _method.Inversion;

    internal override bool AlwaysFitsInt32 => CountRejection.FitsInt32(Mean);

    internal PooledForm? PooledForm => _method.PooledForm;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination)
    {
        if (draws.Edition == 1 || Inversion is not null)
        {
            _method.Fill(draws, destination);
        }
        else
        {
            PoissonInversion.Fill(draws.Part(1), Mean, destination);
        }
    }

    private protected override CountLaw CreateLaw() => new PoissonLaw(Mean);

    /// <summary>
    /// The count is at most k if event k + 1 of a process of rate 1 comes after the mean. That event's time is a gamma.
    /// </summary>
    internal sealed class PoissonLaw(double mean) : CountLaw(mean == 0 ? default : Interval.From(0))
    {
        protected override double LogMassAt(long k) => 0 - Stirling.Deviance(k, mean, k - mean) - Stirling.Remainder(k);

        protected override Tails EvaluateWhole(double k) => new IncompleteGamma(k + 1).At(mean).Swapped;

        protected override double Guess(double tail) => GuessFromMoments(tail, mean, Math.Sqrt(mean), 1 / Math.Sqrt(mean));
    }
}
