namespace FastVariates.Estimation;

/// <summary>
/// Reads a run's total <see cref="Sums"/>. Errors come from the run's independent units, which are its draws, its
/// antithetic pairs or its replicates.
/// </summary>
internal sealed class Summary
{
    public const string NothingVaried = "Nothing varied, so the error is 0, but a rare event may have been missed.";
    public const string FewDecide =
        "A few values decide the variance, so the true error may be much larger. Use a larger count.";

    // An error gets a warning if its variance rests on fewer draws than this, and also on less than this share of all draws.
    private const double FewDraws = 20, FewShare = 1.0 / 30;

    // A target tends to stop a run when its replicates agree by chance. With this many, 93% of the 95% intervals still hold.
    private const int FewestReplicatesForTarget = 16;

    private readonly RunPlan _plan;
    private readonly Reducer _reducer;
    private readonly double[] _sums;

    // Where the sums of each replicate that has draws are.
    private readonly int[]? _replicates;

    /// <exception cref="OverflowException">The values are finite, but their mean or their variance is not.</exception>
    public Summary(RunPlan plan, Sums total)
    {
        (_plan, (_reducer, Count, _sums)) = (plan, total);
        _replicates = plan.Replicates == 1
            ? null
            : [.. Enumerable.Range(0, plan.Replicates).Select(_reducer.ReplicateAt).Where(at => _sums[at] > 0)];
        for (int k = 0; k < plan.Outputs.Count; k++)
        {
            if (!double.IsFinite(plan.Scale * _sums[k]) || !double.IsFinite(plan.Scale * Math.Sqrt(Pooled(k).Squares)))
            {
                string whose = plan.IsSimulation ? $"values of '{plan.Outputs[k].Name}'" : "function's values";
                throw new OverflowException($"The {whose} are so large that their sums overflow; scale them down.");
            }
        }
    }

    public long Count { get; }

    public bool CountsHits => _plan.CountsHits;

    public long Units => _replicates?.Length ?? Pooled(0).Count;

    /// <summary>The moments of an output's draws or pairs, whatever replicates they belong to.</summary>
    public Moments Pooled(int output) =>
        new(_plan.IsPaired ? Count / 2 : Count, _sums[output], _sums[_reducer.SquaresAt(output)]);

    /// <summary>The moments of an output's units.</summary>
    public Moments Moments(int output) =>
        _replicates is null or [] ? Pooled(output) : Estimation.Moments.Of(ReplicateMeans(output));

    /// <summary>The sum over the units of the products of two outputs' deviations, or null if it is not kept.</summary>
    public double? Products(int first, int second)
    {
        if (first == second)
        {
            return Moments(first).Squares;
        }

        if (_replicates is not null)
        {
            (double x, double y) = (Moments(first).Mean, Moments(second).Mean);
            return ReplicateMeans(first).Zip(ReplicateMeans(second)).Sum(pair => (pair.First - x) * (pair.Second - y));
        }

        (int later, int earlier) = (Math.Max(first, second), Math.Min(first, second));
        return later < Reducer.MostCrossed ? _sums[_reducer.ProductAt(later, earlier)] : null;
    }

    /// <summary>
    /// How many draws an output's variance rests on: (Σ d²)² / Σ d⁴ for the deviations d. That is the count over the
    /// kurtosis, so a third of the count for a normal, and the number of hits for a rare event.
    /// </summary>
    public double EffectiveDraws(int output)
    {
        double norm = _sums[_reducer.NormAt(output)], ratio = norm > 0 ? Pooled(output).Squares / norm : 0;
        return ratio * ratio;
    }

    public Estimate Estimate(int output) =>
        new(Moments(output), _plan.Scale, _plan.CountsHits && _plan.Points == PointKind.Random, Count, Warning(output));

    /// <summary>
    /// The error that a target is compared with. It is the standard error, unless the replicates all agree exactly while
    /// their draws vary. Then it is the change that one typical draw would make to one replicate's mean.
    /// </summary>
    public double CautiousError(int output)
    {
        double error = Estimate(output).StandardError;
        return error == 0 && _replicates is not null ? _plan.Scale * Math.Sqrt(Pooled(output).Variance) * Units / Count : error;
    }

    private string? Warning(int output)
    {
        // A target stops Sobol points only where they are balanced.
        string? doubt = Doubt(output), balance = _plan.Target is null || Count == _plan.Count ? _plan.BalanceWarning() : null;
        return doubt is null || balance is null ? doubt ?? balance : $"{doubt} {balance}";
    }

    /// <summary>Why an output's interval may not hold at its stated rate, or null if no reason is known.</summary>
    private string? Doubt(int output)
    {
        if (Count < 2 || (_plan.CountsHits && _plan.Points == PointKind.Random))
        {
            return null;
        }

        return Moments(output).Squares == 0 ? NothingVaried
            : _reducer.HasNorms && EffectiveDraws(output) < Math.Min(FewDraws, FewShare * Pooled(output).Count) ? FewDecide
            : _plan is { Target: not null, Replicates: > 1 and < FewestReplicatesForTarget } && Count < _plan.Count
                ? "A target tends to stop so few replicates when their error is low by chance. "
                    + $"Use {FewestReplicatesForTarget} or more."
                : null;
    }

    private double[] ReplicateMeans(int output) => Array.ConvertAll(_replicates!, at => _sums[at + 1 + output]);
}
