using System.Numerics;

namespace FastVariates.Estimation;

/// <summary>When a run stops before its count.</summary>
/// <param name="Error">A standard error that is small enough.</param>
/// <param name="RelativeError">A standard error that is small enough, as a share of the mean's size.</param>
/// <param name="MinimumCount">The fewest draws that the user allows.</param>
/// <param name="NeedsGoodVariance">
/// Whether the variance must be well estimated before the run stops. It is false only for a run that release 1.0 began.
/// </param>
internal sealed record Target(double? Error, double? RelativeError, long MinimumCount, bool NeedsGoodVariance = true)
{
    private const int FewestDraws = 1024, StopBits = 5;

    // The variance counts as well estimated once it rests on four times as many draws as the kurtosis, within bounds. A
    // sample from a heavy tail looks tame just when its mean is too low, so a high kurtosis calls for more evidence.
    private const double PerKurtosis = 4, FewestEffective = 40, EnoughEffective = 400;

    /// <summary>Stops a run as soon as its variance is well estimated.</summary>
    public static Target AnyError { get; } = new(double.MaxValue, null, 0);

    public static Target? Of(MonteCarloOptions options) => options is { TargetError: null, RelativeTargetError: null }
        ? null
        : new Target(options.TargetError, options.RelativeTargetError, options.MinimumCount);

    /// <summary>The next count of blocks at which the target is tested: one of at most five significant bits.</summary>
    /// <remarks>Replicates are tested each time that they have doubled, which is when Sobol points are balanced.</remarks>
    public static long NextStop(long blocks, int replicates) => replicates > 1
        ? replicates * (long)BitOperations.RoundUpToPowerOf2((ulong)(blocks / replicates) + 1)
        : (blocks | ((1L << Math.Max(BitOperations.Log2((ulong)blocks) + 1 - StopBits, 0)) - 1)) + 1;

    public bool IsMet(Summary summary, int output)
    {
        Estimate estimate = summary.Estimate(output);
        double error = summary.CautiousError(output);
        return estimate.Count >= Math.Max(FewestDraws, MinimumCount)
            && (!NeedsGoodVariance || HasGoodVariance(summary, output))
            && error > 0 && (error <= Error || error <= RelativeError * Math.Abs(estimate.Mean));
    }

    private static bool HasGoodVariance(Summary summary, int output)
    {
        double effective = summary.EffectiveDraws(output), kurtosis = summary.Pooled(output).Count / effective;

        // Values that are only 0 or 1 cannot hide a heavy tail, so they need the least evidence.
        double wanted = summary.CountsHits ? FewestEffective : PerKurtosis * kurtosis;
        return effective >= Math.Clamp(wanted, FewestEffective, EnoughEffective);
    }
}
