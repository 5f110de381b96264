using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The logarithmic series distribution, with mass −p^k / (k ln(1 − p)) for k ≥ 1.</summary>
/// <remarks>Drawn by rejection from a staircase that lies above the masses, exactly to the last bit of any count.</remarks>
public sealed class LogSeriesDistribution : DiscreteDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="probability">p, above 0 and below 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public LogSeriesDistribution(double probability) => Probability = probability is > 0 and < 1
        ? probability
        : throw Require.Refusal(nameof(probability), probability, $"above 0 and below 1");

    /// <summary>p. The nearer it is to 1, the longer the tail.</summary>
    public double Probability { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(1);

    internal override MomentSet JointMoments
    {
        get
        {
            double p = Probability, q = 1 - p, mean = 1 / (Total * q);
            if (p > 0.5)
            {
                return DerivedMoments.FromPowers(
                    0, mean, mean / q, mean * (1 + p) / (q * q), mean * (1 + (p * (4 + p))) / (q * q * q));
            }

            // The formulas cancel where nearly every value is 1, and the sums are short there.
            double Moment(int order) =>
                Enumerable.Range(1, 100).Sum(j => MomentSet.Power(j, order) * PortableMath.Pow(p, j) / (j + 1)) / Total;
            return DerivedMoments.FromPowers(1, Moment(1), Moment(2), Moment(3), Moment(4));
        }
    }

    internal override int ChunkLength => Standard.ChunkLength;

    internal override bool AlwaysFitsInt32 => Counts.FitsInt32;

    /// <summary>Σ p^(k − 1) / k, which is 1 over the first mass.</summary>
    private double Total => -Log1P(-Probability) / Probability;

    // Threads may race, which only builds the table twice.
    private FallingCounts Counts => field ??= new(1, -Log(Probability), long.MaxValue);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) => Counts.Fill(draws, destination);

    private protected override CountLaw CreateLaw() => new LogSeriesLaw(Probability, Total);

    private sealed class LogSeriesLaw(double p, double total) : CountLaw(Interval.From(1))
    {
        private readonly double _rate = -Log(p);

        protected override double LogMassAt(long k) => 0 - ((k - 1) * _rate) - Log(k * total);

        // The first mass is at least 1 / 37, so the lower tail loses little as a complement.
        protected override Tails EvaluateWhole(double k) => Tails.FromUpper(PowerSums.OfLogSeries(p, k + 1) / total);

        // The sum beyond k is nearly E₁(z) with z = rate k, which is like −ln z near 0 and like e^−z / z far out.
        protected override double Guess(double tail)
        {
            double sum = Tails.FromSigned(tail).Upper * total * p, depth = -Log(sum);
            return (depth < 1 ? 0.56 / ExpM1(sum) : depth - Log(depth)) / _rate;
        }
    }
}
