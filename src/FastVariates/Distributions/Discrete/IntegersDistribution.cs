using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The integers from a minimum up to but excluding a maximum, all exactly equally likely.</summary>
/// <remarks>Drawn by Lemire's (2019) multiplication with rejection. Edition 2 multiplies 16 or 32 bits where it can.</remarks>
public sealed class IntegersDistribution : DiscreteDistribution
{
    private readonly ulong _count;
    private readonly int _firstBits;

    /// <summary>Creates the distribution.</summary>
    /// <param name="minimum">The least value.</param>
    /// <param name="maximum">One more than the greatest value, so above the minimum.</param>
    /// <exception cref="ArgumentOutOfRangeException">The range is empty.</exception>
    public IntegersDistribution(long minimum, long maximum)
    {
        Minimum = minimum;
        Maximum = maximum > minimum
            ? maximum
            : throw Require.Refusal(nameof(maximum), maximum, $"above the minimum, {minimum}, since it is excluded");
        _count = (ulong)(maximum - minimum);
        _firstBits = BoundedIntegers.FirstBits(_count);
    }

    /// <summary>The least value.</summary>
    public long Minimum { get; }

    /// <summary>One more than the greatest value.</summary>
    public long Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum - 1);

    /// <inheritdoc/>
    public override double Mean => (double)((Int128)Minimum + Maximum - 1) / 2;

    /// <inheritdoc/>
    public override double Variance => (_count - 1.0) * (_count + 1.0) / 12;

    /// <inheritdoc/>
    public override double Skewness => _count == 1 ? double.NaN : 0;

    /// <inheritdoc/>
    public override double ExcessKurtosis => _count == 1 ? double.NaN : -1.2 - (0.2 / Variance);

    internal override MomentSet JointMoments =>
        new MomentSet(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis)
            .WithFullMean((DoubleDouble)(double)Minimum + ((_count - 1) / 2.0));

    private protected override bool SavesBitsInEdition2 => _firstBits < 64;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) =>
        BoundedIntegers.Fill(draws, Minimum, _count, draws.Edition == 1 ? 64 : _firstBits, destination);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<int> destination)
    {
        if (AlwaysFitsInt32)
        {
            BoundedIntegers.Fill(draws, Minimum, _count, draws.Edition == 1 ? 64 : _firstBits, destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override CountLaw CreateLaw() => new IntegersLaw(this);

    private sealed class IntegersLaw(IntegersDistribution d) : CountLaw(d.Support)
    {
        private readonly double _count = d._count;

        protected override bool Holds(long k) => k >= d.Minimum && k < d.Maximum;

        protected override double MassAt(long k) => 1 / _count;

        protected override double LogMassAt(long k) => 0 - Log(_count);

        protected override Tails EvaluateWhole(double k)
        {
            Int128 next = (Int128)k + 1;
            return new Tails((double)(next - d.Minimum) / _count, (double)(d.Maximum - next) / _count);
        }

        protected override double Guess(double tail) => Math.Floor((tail > 0 ? Minimum : d.Maximum) + (tail * _count));
    }
}
