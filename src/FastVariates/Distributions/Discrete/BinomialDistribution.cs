using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The successes in n independent trials, with mass C(n, k) p^k (1 − p)^(n − k) for k from 0 to n.</summary>
/// <remarks>
/// Up to a variance of 16,384 it is drawn by inversion outwards from the mode, and beyond that by Hörmann's (1993)
/// transformed rejection. Counts are exact to the last bit at any n, and each probability is within 2^-50 of the law's.
/// </remarks>
public sealed class BinomialDistribution : DiscreteDistribution
{
    private readonly CountMethod _method;

    /// <summary>Creates the distribution.</summary>
    /// <param name="trials">n, at least 0.</param>
    /// <param name="probability">p, from 0 to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public BinomialDistribution(long trials, double probability)
    {
        Trials = Require.Between(trials, 0, long.MaxValue);
        Probability = Require.Between(probability, 0.0, 1.0);
        if (Variance <= ModeInversion.MostVariance)
        {
            // The rarer outcome's count is small enough to be exact as a real.
            double rare = Math.Min(probability, 1 - probability);
            long rareMode = (long)((trials + 1.0) * rare), mode = probability > 0.5 ? trials - rareMode : rareMode;
            double logMass =
                PoissonMass.LogBinomial(rareMode, trials - rareMode, rare, 1 - rare, rareMode - (trials * rare));
            var ratio = new MassRatio(probability / (1 - probability), trials - mode, -1, mode + 1.0);
            _method = new(new ModeInversion(mode, PortableMath.Exp(logMass), ratio, Variance));
        }
        else
        {
            _method = new(BinomialCounts.Wide(trials, probability), part: 1);
        }
    }

    /// <summary>n, the number of trials.</summary>
    public long Trials { get; }

    /// <summary>p, the probability that a trial succeeds.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Probability == 1 ? Trials : 0, Probability == 0 ? 0 : Trials);

    /// <inheritdoc/>
    public override double Mean => Trials * Probability;

    /// <inheritdoc/>
    public override double Variance => Mean * (1 - Probability);

    /// <inheritdoc/>
    public override double Skewness => Variance > 0 ? (1 - (2 * Probability)) / Math.Sqrt(Variance) : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => Variance > 0 ? (1 / Variance) - (6.0 / Trials) : double.NaN;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => _method.ChunkLength;

    internal override ModeInversion? Inversion => _method.Inversion;

    internal override bool AlwaysFitsInt32 => Trials <= int.MaxValue || CountRejection.FitsInt32(Mean);

    internal PooledForm? PooledForm => _method.PooledForm;

    /// <summary>
    /// The binomial distribution with a given mean, and the nearest variance that whole trials allow:
    /// n = mean² / (mean − variance), rounded but not below the mean, and p = mean / n.
    /// </summary>
    /// <param name="mean">The mean, above 0.</param>
    /// <param name="variance">The variance, at least 0 and below the mean.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range, or n would not fit in 64 bits.</exception>
    public static BinomialDistribution FromMoments(double mean, double variance)
    {
        Require.Between(Require.Positive(mean), 0, PoissonCounts.MostMean, nameof(mean));
        double trials = Math.Max(Math.Round(mean / (mean - variance) * mean), Math.Ceiling(mean));
        return variance >= 0 && variance < mean && trials < long.MaxValue
            ? new BinomialDistribution((long)trials, mean / trials)
            : throw Require.Refusal(
                nameof(variance),
                variance,
                $"at least 0, and far enough below the mean, {mean}, that the trials fit in 64 bits");
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) => _method.Fill(draws, destination);

    private protected override CountLaw CreateLaw() => new BinomialLaw(Trials, Probability);

    /// <summary>The binomial law, which the Bernoulli shares.</summary>
    internal sealed class BinomialLaw(long trials, double p) : CountLaw(new(p == 1 ? trials : 0, p == 0 ? 0 : trials))
    {
        private readonly Proportion _success = Proportion.Of(p);
        private WeightTable? _table;

        // A law with few values is tabulated, so that its steps are exact.
        private WeightTable? Table => trials >= WeightTable.MostCounts || Minimum == Maximum
            ? null
            : _table ??= WeightTable.FromRatios(
                (int)trials + 1,
                (int)Math.Min((trials + 1) * p, trials),
                k => ((DoubleDouble)p * (trials - k), (1 - (DoubleDouble)p) * (k + 1)));

        protected override bool Holds(long k) => p == 1 ? k == trials : k <= trials && base.Holds(k);

        protected override double MassAt(long k) => Table?[(int)k].High ?? base.MassAt(k);

        protected override double LogMassAt(long k) =>
            Minimum == Maximum ? 0
            : k == 0 || k == trials ? trials * (k == 0 ? _success.LogY : _success.LogX)
            : new IncompleteBeta(k, trials - k).LogKernel(_success) + Log((1.0 / k) + (1.0 / (trials - k)));

        protected override Tails EvaluateWhole(double k) =>
            Table?.SplitAt((int)k + 1) ?? new IncompleteBeta(k + 1, trials - (long)k).At(_success).Swapped;

        protected override double Guess(double tail)
        {
            double deviation = Math.Sqrt(trials * p * (1 - p));
            return GuessFromMoments(tail, trials * p, deviation, (1 - (2 * p)) / deviation);
        }
    }
}
