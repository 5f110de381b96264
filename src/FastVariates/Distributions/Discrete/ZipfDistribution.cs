using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>Zipf's law, with mass proportional to k^−s for k from 1, up to a largest value or without end.</summary>
/// <remarks>
/// Drawn by rejection from a staircase, exactly to the last bit of any count. Without a largest value, a count beyond 64 bits
/// is given as <see cref="long.MaxValue"/>. That is 1.2% of the counts at s = 1.1, 2.5e-10 at 1.5, and 7e-20 at 2.
/// </remarks>
public sealed class ZipfDistribution : DiscreteDistribution
{
    private const double LeastEndlessExponent = 1.1;

    /// <summary>Creates the distribution without a largest value, which is also called the zeta distribution.</summary>
    /// <param name="exponent">s, from 1.1 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">The parameter is out of range.</exception>
    public ZipfDistribution(double exponent) => Exponent = exponent is >= LeastEndlessExponent and <= Limits.Most
        ? exponent
        : throw Require.Refusal(
            nameof(exponent), exponent, $"from {LeastEndlessExponent} to {Limits.Most} unless a maximum is given");

    /// <summary>Creates the distribution on the counts from 1 to a largest one.</summary>
    /// <param name="exponent">s, from 0 to 1e300.</param>
    /// <param name="maximum">The largest value, which is included. At least 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public ZipfDistribution(double exponent, long maximum)
    {
        Exponent = Require.Between(exponent, 0, Limits.Most);
        Maximum = Require.Between(maximum, 1, long.MaxValue);
    }

    /// <summary>s. Without a largest value, only moments of an order below s − 1 exist.</summary>
    public double Exponent { get; }

    /// <summary>The largest value, or null if there is none.</summary>
    public long? Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(1, CountAfter(0));

    internal override MomentSet JointMoments
    {
        get
        {
            double total = SumAfter(0, Exponent);
            return DerivedMoments.FromPowers(1, Moment(1) / total, Moment(2) / total, Moment(3) / total, Moment(4) / total);
        }
    }

    internal override int ChunkLength => Standard.ChunkLength;

    internal override bool AlwaysFitsInt32 => Counts.FitsInt32;

    // Threads may race, which only builds the table twice.
    private FallingCounts Counts => field ??= new(Exponent, 0, Maximum);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) => Counts.Fill(draws, destination);

    private protected override CountLaw CreateLaw() => new ZipfLaw(this);

    private double CountAfter(double k) => Maximum is long maximum ? Math.Max(maximum - (long)k, 0) : double.PositiveInfinity;

    private double SumAfter(double k, double exponent) => PowerSums.OfPowers(exponent, k + 1, CountAfter(k));

    /// <summary>Σ (k − 1)^order k^−s. The power is expanded only for large k, where its terms do not cancel.</summary>
    private double Moment(int order)
    {
        const int Head = 32;
        if (Maximum is null && Exponent <= order + 1)
        {
            return double.PositiveInfinity;
        }

        double sum = 0, coefficient = 1;
        for (int i = 0; i <= order; coefficient *= (i - order) / (i + 1.0), i++)
        {
            sum += coefficient * SumAfter(Head, Exponent - (order - i));
        }

        for (long k = Math.Min(Head, Maximum ?? Head); k > 1; k--)
        {
            sum += MomentSet.Power(k - 1, order) * PortableMath.Pow(k, -Exponent);
        }

        return sum;
    }

    private sealed class ZipfLaw(ZipfDistribution d) : CountLaw(d.Support)
    {
        private readonly double _total = d.SumAfter(0, d.Exponent);

        protected override bool Holds(long k) => k >= 1 && k <= (d.Maximum ?? k);

        protected override double MassAt(long k) => PortableMath.Pow(k, -d.Exponent) / _total;

        protected override double LogMassAt(long k) => 0 - (d.Exponent * Log(k)) - Log(_total);

        protected override Tails EvaluateWhole(double k)
        {
            double upper = d.SumAfter(k, d.Exponent) / _total;
            return upper < 0.5 ? Tails.FromUpper(upper) : new(PowerSums.OfPowers(d.Exponent, 1, k) / _total, upper);
        }

        // An endless law goes on beyond the longs. From 2^53 its sums are integrals, to rounding.
        protected override double SumBetween(double low, double high, int lift)
        {
            const double AllWhole = 1L << 53;
            if (d.Maximum is not null || high <= AllWhole)
            {
                return base.SumBetween(low, high, lift);
            }

            double start = Math.Max(low, AllWhole), power = d.Exponent - 1;
            double beyond = Exp((lift * Constants.Ln2) - (power * Log(start)) - Log(power * _total));
            return (low < start ? base.SumBetween(low, start, lift) : 0) - (beyond * ExpM1(-power * LogRatio(high, start)));
        }

        // The sum beyond k is nearly the integral from k + ½.
        protected override double Guess(double tail)
        {
            double power = 1 - d.Exponent, sum = Tails.FromSigned(tail).Upper * _total, end = Maximum + 0.5;
            return power == 0
                ? end * Exp(-sum)
                : Math.Min(PortableMath.Pow(PortableMath.Pow(end, power) - (power * sum), 1 / power), double.MaxValue);
        }
    }
}
