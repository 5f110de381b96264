using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The failures before success number r, with mass Γ(k + r) / (k! Γ(r)) p^r (1 − p)^k for k ≥ 0; or the trials, which
/// are r more. With a whole r it is Pascal's distribution.
/// </summary>
/// <remarks>
/// If p ≥ 1/64 and the variance is at most 16,384, it is drawn by inversion outwards from the mode, and each probability is
/// within 2^-50 of the law's. Otherwise it is drawn as a Poisson count whose mean is a gamma variate, with the accuracy of
/// those two.
/// </remarks>
public sealed class NegativeBinomialDistribution : DiscreteDistribution
{
    private readonly ModeInversion? _inversion;

    /// <summary>Creates the distribution.</summary>
    /// <param name="successes">r, from 1e-300 to 9e18. It must be whole only when trials are counted.</param>
    /// <param name="probability">
    /// p, above 0 and at most 1. So that counts fit in 64 bits, (r + 12 √r + 60)(1 − p) / p, plus r when trials are
    /// counted, must be at most 9e18.
    /// </param>
    /// <param name="count">Whether to count failures, from 0, or trials, from r.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public NegativeBinomialDistribution(double successes, double probability, Counting count = Counting.Failures)
    {
        Successes = Require.Between(successes, StandardGamma.LeastShape, PoissonCounts.MostMean);
        Probability = probability is > 0 and <= 1
            ? probability
            : throw Require.Refusal(nameof(probability), probability, $"above 0 and at most 1");
        Count = count == Counting.Failures ? count : Require.Defined(count);
        if (count == Counting.Trials && !double.IsInteger(successes))
        {
            throw Require.Refusal(nameof(successes), successes, $"whole when trials are counted");
        }

        if (Origin + MostRate > PoissonCounts.MostMean)
        {
            throw Require.Refusal(
                nameof(probability), probability, $"large enough that the counts for {successes} successes stay below 9e18");
        }

        if (probability >= ModeInversion.LeastDecay && Variance <= ModeInversion.MostVariance)
        {
            double q = 1 - probability, mode = Math.Floor(Math.Max(successes - 1, 0) * Odds);
            double logMass = mode == 0
                ? successes * PortableMath.Log(probability)
                : PoissonMass.LogBinomial(successes, mode, probability, q, (successes * q) - (mode * probability));
            _inversion = new ModeInversion(
                Origin + (long)mode,
                successes / (successes + mode) * PortableMath.Exp(logMass),
                new MassRatio(q, successes + mode, 1, mode + 1),
                Variance);
        }
    }

    /// <summary>r, the number of successes waited for.</summary>
    public double Successes { get; }

    /// <summary>p, the probability that a trial succeeds.</summary>
    public double Probability { get; }

    /// <summary>What is counted.</summary>
    public Counting Count { get; }

    /// <inheritdoc/>
    public override Interval Support => Probability == 1 ? new(Origin, Origin) : Interval.From(Origin);

    /// <inheritdoc/>
    public override double Mean => Origin + (Successes * Odds);

    /// <inheritdoc/>
    public override double Variance => Successes * Odds / Probability;

    /// <inheritdoc/>
    public override double Skewness =>
        Probability < 1 ? (2 - Probability) / Math.Sqrt(Successes * (1 - Probability)) : double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => Probability < 1 ? (6 / Successes) + (1 / Variance) : double.NaN;

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => _inversion is null ? CountRejection.ChunkLength : Plane.BestLength;

    internal override ModeInversion? Inversion => _inversion;

    internal override bool AlwaysFitsInt32 => CountRejection.FitsInt32(Origin + MostRate);

    internal long Origin => Count == Counting.Trials ? (long)Successes : 0;

    internal double Odds => (1 - Probability) / Probability;

    // The Poisson mean is capped at this, so that counts fit in 64 bits. It passes the cap with a probability below 2^-86.
    internal double MostRate => (Successes + (12 * Math.Sqrt(Successes)) + 60) * Odds;

    /// <summary>
    /// The distribution of failures with a given mean and variance: r = mean² / (variance − mean), p = mean / variance.
    /// </summary>
    /// <param name="mean">The mean, above 0.</param>
    /// <param name="variance">The variance, above the mean.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// A moment is out of range, or the parameters that they give are.
    /// </exception>
    public static NegativeBinomialDistribution FromMoments(double mean, double variance) =>
        Require.Positive(mean) < Require.Finite(variance)
            ? new(mean / (variance - mean) * mean, mean / variance)
            : throw Require.Refusal(nameof(variance), variance, $"above the mean, {mean}");

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination)
    {
        if (_inversion is not null)
        {
            _inversion.Fill(draws, destination);
            return;
        }

        Span<double> values = MemoryMarshal.Cast<long, double>(destination);
        StandardGamma.Fill(draws.Part(0), Successes, values);
        Pass.Map(new Rate(Odds, MostRate), values, values);
        PoissonCounts.Fill(draws.Part(1), values, destination);
        if (Count == Counting.Trials)
        {
            Pass.Map(new Plus(Origin), values, values);
        }
    }

    private protected override CountLaw CreateLaw() => new NegativeBinomialLaw(this);

    private readonly struct Rate(double odds, double most) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V gamma)
            where V : struct, ILanes<V, double> => V.Min(gamma * odds, most);
    }

    private readonly struct Plus(long origin) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V count)
            where V : struct, ILanes<V, double> => V.AddBits(count, V.FromBits((ulong)origin));
    }

    private sealed class NegativeBinomialLaw(NegativeBinomialDistribution d) : CountLaw(d.Support)
    {
        private const int HeadCounts = 128;

        private readonly Proportion _success = Proportion.Of(d.Probability);
        private WeightTable? _head;

        // After a whole number of successes the first steps are round numbers, so they are tabulated to be exact.
        private bool HasHead =>
            double.IsInteger(d.Successes) && d.Successes <= HeadCounts && d.Successes * _success.LogX > -600;

        private WeightTable? Head => !HasHead
            ? null
            : _head ??= WeightTable.OfHead(
                ((DoubleDouble)d.Probability).Power((int)d.Successes),
                HeadCounts,
                k => (1 - (DoubleDouble)d.Probability) * (d.Successes + k) / (k + 1),
                TailsAfter(HeadCounts - 1).Upper);

        protected override bool Holds(long k) => d.Probability == 1 ? k == d.Origin : k >= d.Origin;

        protected override double MassAt(long k) =>
            k - d.Origin < HeadCounts && Head is { } head ? head[(int)(k - d.Origin)].High : base.MassAt(k);

        protected override double LogMassAt(long k) => k == d.Origin
            ? (d.Successes * _success.LogX) + 0.0
            : new IncompleteBeta(d.Successes, k - d.Origin).LogKernel(_success) - Log(k - d.Origin);

        protected override Tails EvaluateWhole(double k) =>
            k - Minimum < HeadCounts && Head is { } head ? head.SplitAt((int)(k - Minimum) + 1) : TailsAfter(k - Minimum);

        protected override double Guess(double tail) => GuessFromMoments(tail, d.Mean, Math.Sqrt(d.Variance), d.Skewness);

        private Tails TailsAfter(double failures) => new IncompleteBeta(d.Successes, failures + 1).At(_success);
    }
}
