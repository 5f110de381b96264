namespace FastVariates;

/// <summary>A mixture of exponentials, with density Σ pᵢ λᵢ exp(−λᵢ x) for x ≥ 0.</summary>
/// <remarks>
/// Each exponential is called a phase. An alias table chooses the phase, in the same time for any number of them. The
/// method is exact, and reaches 46.7 times the mean of the chosen phase.
/// </remarks>
public sealed class HyperexponentialDistribution : ContinuousDistribution
{
    // Beyond this the rare phase of a fit is too rare for the alias table to hold its probability to 16 digits.
    private const double MostRelativeVariance = 1e20;

    private readonly double[] _scales, _weights;
    private readonly double _largestScale;
    private readonly AliasTable _phases;

    /// <summary>Creates the distribution.</summary>
    /// <param name="rates">λᵢ, each from 1e-300 to 1e300.</param>
    /// <param name="weights">One for each rate: finite, none negative and not all 0. They need not sum to 1.</param>
    /// <exception cref="ArgumentException">A list is invalid, or their lengths differ.</exception>
    public HyperexponentialDistribution(IEnumerable<double> rates, IEnumerable<double> weights)
    {
        ArgumentNullException.ThrowIfNull(rates);
        Rates = Array.AsReadOnly<double>([.. rates]);
        _weights = WeightList.Copy(weights);
        Weights = _weights.AsReadOnly();
        if (_weights.Length != Rates.Count)
        {
            throw new ArgumentException(
                $"The weights must be as many as the rates, {Rates.Count}, but are {_weights.Length}.", nameof(weights));
        }

        _scales = new double[Rates.Count];
        for (int i = 0; i < _scales.Length; i++)
        {
            _scales[i] = Rates[i] is >= Limits.Least and <= Limits.Most
                ? 1 / Rates[i]
                : throw new ArgumentOutOfRangeException(nameof(rates), FormattableString.Invariant(
                    $"The rates must be from {Limits.Least} to {Limits.Most}, but rates[{i}] is {Rates[i]}."));
            _largestScale = _weights[i] > 0 ? Math.Max(_largestScale, _scales[i]) : _largestScale;
        }

        _phases = new AliasTable(_weights);
    }

    /// <summary>The rate of each phase.</summary>
    public IReadOnlyList<double> Rates { get; }

    /// <summary>The weight of each phase, as it was given.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => RawMoment(1, 1);

    /// <inheritdoc/>
    public override double StandardDeviation =>
        _largestScale * Math.Sqrt(RawMoment(2, _largestScale) - MomentSet.Power(Mean / _largestScale, 2));

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => RawMoment(3, StandardDeviation) - (Ratio * (3 + (Ratio * Ratio)));

    /// <inheritdoc/>
    public override double ExcessKurtosis =>
        RawMoment(4, StandardDeviation) - (Ratio * ((4 * Skewness) + (Ratio * (6 + (Ratio * Ratio))))) - 3;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => ExponentialDistribution.Reach * _largestScale;

    // This is at most 1, so little cancels when central moments are found from raw ones.
    private double Ratio => Mean / StandardDeviation;

    /// <summary>
    /// Naylor's balanced form: two phases that each give half the mean, with weights p and 1 − p and rates 2p / mean
    /// and 2(1 − p) / mean.
    /// </summary>
    /// <param name="mean">The mean, from 1e-150 to 1e150.</param>
    /// <param name="variance">The variance, from 1 to 1e20 times the squared mean.</param>
    /// <exception cref="ArgumentOutOfRangeException">A moment is out of range.</exception>
    public static HyperexponentialDistribution FromMoments(double mean, double variance)
    {
        double c = variance / Require.Between(mean, 1e-150, 1e150) / mean;

        // A variance written as the squared mean may round to just under it.
        if (c is not (>= 1 - 1e-15 and <= MostRelativeVariance))
        {
            throw Require.Refusal(
                nameof(variance), variance, $"from 1 to {MostRelativeVariance} times the squared mean, {mean * mean}");
        }

        // p is ½ − ½ √((c − 1) / (c + 1)), rewritten without the subtraction so that a small one keeps its digits.
        c = Math.Max(c, 1);
        double p = 1 / (c + 1) / (1 + Math.Sqrt((c - 1) / (c + 1)));
        return new HyperexponentialDistribution([2 * p / mean, 2 * (1 - p) / mean], [p, 1 - p]);
    }

    internal static Pool Pool(UnivariateDistribution[] members)
    {
        HyperexponentialDistribution[] all = [.. members.Cast<HyperexponentialDistribution>()];
        double[] scales = [.. all.SelectMany(d => d._scales)];
        return new ListPool(
            new AliasPool(all.Select(d => d._phases)),
            all.Select(d => d._scales.Length),
            (in draws, phases, destination) => DrawPhases(draws, scales, phases, destination));
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<long> phases = scratch.Take<long>(draws.Count);
        _phases.Fill(draws.Part(0), phases);
        DrawPhases(draws.Part(1), _scales, phases, destination);
    }

    private protected override ProbabilityLaw? CreateLaw() =>
        MixedLaws.Of([.. Rates.Select(rate => new ExponentialDistribution(rate))], Weights);

    [MethodImpl(AggressiveOptimization)]
    private static void DrawPhases(in Draws draws, double[] scales, ReadOnlySpan<long> phases, Span<double> destination)
    {
        Standard.Exponential(draws, destination);
        var step = new Stretch(scales, MemoryMarshal.Cast<long, double>(phases), destination[..draws.Count]);
        Pass.Run<Stretch, double>(ref step, draws.Count);
    }

    /// <summary>The expectation of (X / unit)^order.</summary>
    private double RawMoment(int order, double unit) => WeightList.Probabilities(_weights)
        .Select((p, i) => p == 0 ? 0 : Enumerable.Range(1, order).Aggregate(p, (term, k) => term * k * (_scales[i] / unit)))
        .Sum();

    private readonly ref struct Stretch(ReadOnlySpan<double> scales, ReadOnlySpan<double> phases, Span<double> values)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _scales = scales, _phases = phases;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double> =>
            V.Store(V.Load(_values, i) * V.Gather(_scales, _phases, i, uint.MaxValue), _values, i);
    }
}
