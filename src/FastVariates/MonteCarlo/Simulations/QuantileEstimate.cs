using FastVariates.Estimation;

namespace FastVariates;

/// <summary>A quantile of a simulation's output, with its interval and the expected shortfall beyond it.</summary>
public sealed class QuantileEstimate
{
    // With fewer scenarios than these beyond it, a quantile or a shortfall gets a warning.
    private const double FewForQuantile = 10, FewForShortfall = 100;

    // Keeps a product such as 0.07 × 100, which rounds to just above 7, from asking for the eighth value.
    private const double JustBelowOne = 1 - 1e-15;

    private readonly BinnedLaw _law;

    // The estimated share of the scenarios on the quantile's outer side, whose error sets the interval.
    private readonly Estimate _tail;

    internal QuantileEstimate(BinnedLaw law, double probability)
    {
        (_law, Probability) = (law, probability);
        double rank = probability * law.Count;
        (Value, BinningError) = law.AtRank(law.HasWeights ? rank : Math.Ceiling(rank * JustBelowOne), IsUpper);

        Estimate beyond = law.Beyond(Value, IsUpper, orAt: false), reached = law.Beyond(Value, IsUpper, orAt: true);
        _tail = beyond.StandardError > reached.StandardError ? beyond : reached;
        double outside = law.HasWeights ? Effective(beyond.Mean > 0 ? beyond : reached) : Math.Min(rank, law.Count - rank);
        Warning = law.HasWeights && law.Mass < (IsUpper ? law.Count - rank : rank) ? OutOfReach()
            : outside >= FewForQuantile * JustBelowOne ? null
            : TooFarOut("quantile", outside, FewForQuantile);

        // The shortfall is the quantile plus the mean excess over it, divided by the tail's probability. A small error in
        // the quantile moves those two terms in opposite ways, so it cancels.
        Estimate excess = law.Excess(Value);
        double tail = 1 - probability;
        double error = Reducer.Hypotenuse(excess.StandardError, law.BinningErrorOfExcess(Value)) / tail;
        double above = law.HasWeights && IsUpper ? outside : tail * law.Count;
        string? doubt = above < FewForShortfall - 0.5 ? TooFarOut("shortfall", above, FewForShortfall)
            : law.HasWeights ? Warning
            : null;
        ExpectedShortfall = Estimate.Of(Value + (excess.Mean / tail), error * error, excess.Degrees, law.Count, doubt);
    }

    /// <summary>The probability p of a value at or below the quantile.</summary>
    public double Probability { get; }

    /// <summary>
    /// The least value with at least the share <see cref="Probability"/> of the scenarios at or below it. It is NaN if there
    /// are no scenarios.
    /// </summary>
    public double Value { get; }

    /// <summary>
    /// How far <see cref="Value"/> may be from the one that sorting every scenario would give: 0 where it is exact, and
    /// otherwise a cautious estimate that is at most the width of its bin. The confidence interval includes it.
    /// </summary>
    public double BinningError { get; }

    /// <summary>
    /// The mean of the quantiles above <see cref="Probability"/>, also called the conditional value at risk.
    /// </summary>
    public Estimate ExpectedShortfall { get; }

    /// <summary>
    /// A sentence that says why the quantile is too far out for the count or the weights, or null if it is not.
    /// </summary>
    public string? Warning { get; }

    private bool IsUpper => Probability >= 0.5;

    /// <summary>An interval between two of the output's values, which assumes nothing about its distribution.</summary>
    /// <param name="level">The share of runs whose interval should hold the truth: above 0, at most 0.999999999.</param>
    /// <returns>The interval, which is unbounded on a side that has too few scenarios to tell.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The level is out of range.</exception>
    public Interval ConfidenceInterval(double level = 0.95)
    {
        Estimate.RequireLevel(level);
        double n = _law.Count, p = Probability, centre = n * p, reach;
        if (_tail.Degrees < 1 || (Warning is not null && !_law.IsPlain))
        {
            return Interval.Reals;
        }

        if (_law.IsPlain)
        {
            // The count below the true quantile is binomial, and Cornish and Fisher's expansion gives its quantiles.
            double z = StudentQuantile.OfNormal(level);
            (centre, reach) = (centre + (((z * z) - 1) * (1 - (2 * p)) / 6), z * Math.Sqrt(n * p * (1 - p)));
        }
        else
        {
            // This is Woodruff's interval, which maps the error of the tail's probability back through the distribution.
            reach = n * StudentQuantile.Of(level, _tail.Degrees) * _tail.StandardError;
        }

        (double lowest, double highest) = _law.HasWeights
            ? (centre - reach, centre + reach)
            : (Math.Floor(centre - reach + 0.5), Math.Ceiling(centre + reach + 0.5));
        return new Interval(
            lowest > 0 ? Bound(lowest, -1) : double.NegativeInfinity,
            highest <= n ? Bound(highest, 1) : double.PositiveInfinity);
    }

    /// <summary>The value and its 95% interval, for people to read.</summary>
    public override string ToString()
    {
        (double low, double high) = ConfidenceInterval();
        return FormattableString.Invariant($"{Value} (95% interval {low} to {high})");
    }

    // The number of hits at which an unweighted run would estimate a probability with the same relative error.
    private static double Effective(Estimate share) => share.StandardError > 0
        ? share.Mean / share.StandardError * (share.Mean / share.StandardError)
        : share.Mean * share.Count;

    private string OutOfReach() => FormattableString.Invariant(
        $"The quantile at {Probability} is too far out for the weights, whose mean is only {_law.Mass / _law.Count:G3}.");

    private string TooFarOut(string what, double scenarios, double needed) => FormattableString.Invariant(
        $"The {what} at {Probability} is too far out for a count of {_law.Count}: it rests on about {scenarios:0.##} scenarios")
        + FormattableString.Invariant($" in the tail, and needs {needed}.");

    private double Bound(double rank, int side)
    {
        (double bound, double error) = _law.AtRank(rank, IsUpper);
        error = Math.Max(error, BinningError);
        return error > 0 ? Value + (side * Reducer.Hypotenuse(Math.Abs(bound - Value), error)) : bound;
    }
}
