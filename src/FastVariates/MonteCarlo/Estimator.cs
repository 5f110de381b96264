using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// A quantity to estimate, made by <see cref="MonteCarlo"/>. It is immutable and can be run many times.
/// </summary>
public sealed class Estimator
{
    private readonly Inputs _inputs;
    private readonly Integrand _function;
    private readonly RunPlan _outline;

    internal Estimator(Inputs inputs, Integrand function, double scale = 1, bool countsHits = false) =>
        (_inputs, _function, _outline) = (inputs, function, new RunPlan { Scale = scale, CountsHits = countsHits });

    internal Estimator(Box box, Integrand function, bool countsHits = false)
        : this(box.Points, function, box.Volume, countsHits)
    {
    }

    /// <summary>Estimates from the stream's next draws, with the same bits on any number of threads or shards.</summary>
    /// <remarks>
    /// The stream moves past the draws of the whole run, those of other shards included. If the call throws,
    /// it does not move. What a distribution throws, such as one made from a function, is passed on as it is.
    /// </remarks>
    /// <param name="stream">Where the draws come from.</param>
    /// <param name="count">The number of draws in all shards together, at least 1. With a target error, the most.</param>
    /// <param name="options">Threads, points, a target error, a shard, a result file and progress.</param>
    /// <param name="cancellationToken">Stops the run after saving a checkpoint.</param>
    /// <returns>The estimate from this shard's draws.</returns>
    /// <exception cref="ArgumentException">
    /// The count is out of range, the options do not fit together, or the points cannot draw a distribution.
    /// </exception>
    /// <exception cref="MonteCarloException">The function threw, or gave NaN or an infinity.</exception>
    /// <exception cref="OverflowException">The position or the sums would overflow.</exception>
    /// <exception cref="InvalidDataException">The result file exists, and is damaged or from another run.</exception>
    /// <exception cref="IOException">The result file cannot be read or written.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public Estimate Run(
        RandomStream stream, long count, MonteCarloOptions? options = null, CancellationToken cancellationToken = default)
    {
        Evaluator Open(RunPlan plan) =>
            new FunctionEvaluator(_inputs, _function, plan, stream.Key, stream.Position, cancellationToken);
        return Runner.Run(_outline, Open, stream, count, options ?? new MonteCarloOptions(), cancellationToken).Estimate();
    }
}
