using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The successes in n trials that share one beta(a, b) probability, with mass C(n, k) B(k + a, n − k + b) / B(a, b) for k
/// from 0 to n.
/// </summary>
/// <remarks>
/// For n below 1,024 it is drawn from an alias table of the masses, which is built at the first draw. Otherwise it is drawn
/// as a binomial count whose odds are a ratio of two gamma variates. Both methods are exact.
/// </remarks>
public sealed class BetaBinomialDistribution : DiscreteDistribution
{
    private const double LeastShape = 1e-12, MostShape = 1e12;
    private const int AliasedBelow = 1024;

    /// <summary>Creates the distribution.</summary>
    /// <param name="trials">n, at least 0.</param>
    /// <param name="alpha">a, from 1e-12 to 1e12.</param>
    /// <param name="beta">b, from 1e-12 to 1e12.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public BetaBinomialDistribution(long trials, double alpha, double beta)
    {
        Trials = Require.Between(trials, 0, long.MaxValue);
        Alpha = Require.Between(alpha, LeastShape, MostShape);
        Beta = Require.Between(beta, LeastShape, MostShape);
    }

    /// <summary>n, the number of trials.</summary>
    public long Trials { get; }

    /// <summary>a, the shape that favours success.</summary>
    public double Alpha { get; }

    /// <summary>b, the shape that favours failure.</summary>
    public double Beta { get; }

    /// <inheritdoc/>
    public override Interval Support => new(0, Trials);

    internal override MomentSet JointMoments
    {
        get
        {
            double n = Trials, s = Alpha + Beta, p = Alpha / s, pq = p * (Beta / s), variance = n * pq * (s + n) / (s + 1);
            double skewness = (s + (2 * n)) / (s + 2) * ((Beta - Alpha) / s) / Math.Sqrt(variance);
            double fourth = (s * (s + (6 * n) - 1)) + (6 * n * n)
                + (3 * pq * ((s * s * (n - 2)) + (n * s * (n - 6)) - (6 * n * n)));
            return n == 0
                ? new(0, 0, double.NaN, double.NaN)
                : new(n * p, Math.Sqrt(variance), skewness, (fourth / (variance * (s + 2) * (s + 3))) - 3);
        }
    }

    internal override int ChunkLength => Trials < AliasedBelow ? Standard.ChunkLength : CountRejection.ChunkLength;

    /// <summary>The count with the largest mass, or a neighbour of it.</summary>
    private int Mode => (int)(Alpha > 1 && Beta > 1 ? Trials * ((Alpha - 1) / (Alpha + Beta - 2)) : Alpha > Beta ? Trials : 0);

    // Threads may race, which only builds the table twice.
    private AliasTable Table => field ??= new(Weights());

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination)
    {
        if (Trials < AliasedBelow)
        {
            Table.Fill(draws, destination);
            return;
        }

        // The rarer outcome is counted, since a double near 1 would lose the digits of its probability.
        using var scratch = Scratch.Open();
        Span<double> logOdds = scratch.Take<double>(draws.Count), chances = scratch.Take<double>(draws.Count);
        Span<double> counts = MemoryMarshal.Cast<long, double>(destination);
        StandardGamma.FillLog(draws.Part(0), Alpha, logOdds);
        StandardGamma.FillLog(draws.Part(1), Beta, chances);
        Pass.Map(default(Difference), logOdds, chances, logOdds);
        Pass.Map(default(RarerChance), logOdds, chances);
        destination.Fill(Trials);
        BinomialCounts.Fill(draws.Part(2), destination, chances, destination);
        Pass.Map(new Successes(Trials), counts, logOdds, counts);
    }

    private protected override CountLaw CreateLaw() => new BetaBinomialLaw(this);

    private double[] Weights()
    {
        double Ratio(int k) => (Trials - k) * (k + Alpha) / ((k + 1) * (Trials - k - 1 + Beta));
        double[] weights = new double[Trials + 1];
        weights[Mode] = 1;
        for (int k = Mode; k < Trials; k++)
        {
            weights[k + 1] = weights[k] * Ratio(k);
        }

        for (int k = Mode - 1; k >= 0; k--)
        {
            weights[k] = weights[k + 1] / Ratio(k);
        }

        return weights;
    }

    private readonly struct RarerChance : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logOdds)
            where V : struct, ILanes<V, double> => 1.0 / (Exponential.OfModerate(V.Min(V.Abs(logOdds), 200.0)) + 1.0);
    }

    private readonly struct Successes(long trials) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V rarer, V logOdds)
            where V : struct, ILanes<V, double> =>
            V.Select(logOdds > 0.0, V.SubtractBits(V.FromBits((ulong)trials), rarer), rarer);
    }

    private sealed class BetaBinomialLaw(BetaBinomialDistribution d) : CountLaw(d.Support)
    {
        // A tail by quadrature costs as much as several hundred entries of a table.
        private const int TabulatedBelow = 1 << 14;

        private readonly IncompleteBeta _prior = new(d.Alpha, d.Beta);

        private WeightTable Table => field ??= WeightTable.FromRatios((int)d.Trials + 1, d.Mode, k =>
            (((DoubleDouble)d.Alpha + k) * (d.Trials - k), ((DoubleDouble)d.Beta + (d.Trials - k - 1)) * (k + 1)));

        /// <summary>The beta with the mean and variance of the share of successes.</summary>
        private BetaDistribution MatchingBeta => field ??= new(d.Alpha * Shrink, d.Beta * Shrink);

        private double Shrink => (d.Trials - 1) / (d.Alpha + d.Beta + d.Trials);

        protected override bool Holds(long k) => k >= 0 && k <= d.Trials;

        // By Bayes' rule the mass is binomial × prior / posterior at any probability. At the posterior's mean none is huge.
        protected override double LogMassAt(long k)
        {
            double failures = d.Trials - k, a = d.Alpha + k, b = d.Beta + failures;
            var point = Proportion.Of(a / (a + b), b / (a + b));
            double binomial = k == 0 || failures == 0
                ? d.Trials * (k == 0 ? point.LogY : point.LogX)
                : new IncompleteBeta(k, failures).LogKernel(point) + Log((1.0 / k) + (1 / failures));
            return binomial + (_prior.LogKernel(point) - new IncompleteBeta(a, b).LogKernel(point));
        }

        // There are at most k successes if the probability is below uniform number k + 1 of n sorted ones, which is a beta.
        protected override Tails EvaluateWhole(double k) => d.Trials < TabulatedBelow
            ? Table.SplitAt((int)k + 1)
            : BetaContest.Of((d.Alpha, d.Beta), (k + 1, d.Trials - (long)k));

        protected override double Guess(double tail) => d.Trials * MatchingBeta.RequiredLaw.QuantileAt(tail);

        protected override double Invert(double tail) =>
            d.Trials < TabulatedBelow ? Table.IndexReaching(tail) : base.Invert(tail);
    }
}
