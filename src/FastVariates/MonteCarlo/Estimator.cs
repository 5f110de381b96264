using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// A quantity to estimate, made by <see cref="MonteCarlo"/>. It is immutable and can be run many times.
/// </summary>
public sealed class Estimator
{
    private readonly Inputs _inputs;
    private readonly BatchFunction _function;
    private readonly double _scale;
    private readonly bool _countsHits;

    internal Estimator(Inputs inputs, BatchFunction function, double scale = 1, bool countsHits = false)
    {
        ArgumentNullException.ThrowIfNull(function);
        (_inputs, _function, _scale, _countsHits) = (inputs, function, scale, countsHits);
    }

    internal Estimator(Box box, BatchFunction function, bool countsHits = false)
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
    /// <param name="options">Threads, a target error, a shard, a result file and progress.</param>
    /// <param name="cancellationToken">Stops the run after saving a checkpoint.</param>
    /// <returns>The estimate from this shard's draws.</returns>
    /// <exception cref="ArgumentException">The count is out of range, or a sharded run has a target error.</exception>
    /// <exception cref="MonteCarloException">The function threw, or gave NaN or an infinity.</exception>
    /// <exception cref="OverflowException">The position or the sums would overflow.</exception>
    /// <exception cref="InvalidDataException">The result file exists, and is damaged or from another run.</exception>
    /// <exception cref="IOException">The result file cannot be read or written.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public Estimate Run(
        RandomStream stream, long count, MonteCarloOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Require.Between(count, 1, long.MaxValue);
        options ??= new MonteCarloOptions();
        if (options.TargetError is not null)
        {
            if (options.Shard.Count > 1)
            {
                throw new ArgumentException(
                    "A sharded run cannot have a target error, since no shard sees the error of the whole.",
                    nameof(options));
            }

            // The count is only a limit here, so long.MaxValue can stand for none at any position.
            count = Math.Clamp(long.MaxValue - stream.Position, 1, count);
        }

        long origin = stream.Position, end = stream.PositionAfter(count);
        cancellationToken.ThrowIfCancellationRequested();
        var evaluator = new Evaluator(_inputs, _function, stream.Key, origin, cancellationToken);
        var plan = new RunPlan("", "", "", count, options.TargetError, _scale, _countsHits, "");
        ResultFile? file = options.ResultFile is string path ? new ResultFile(path, options.Shard) : null;

        // Only a file needs the run described.
        PartialResult result = file is null ? new PartialResult(plan, options.Shard) : file.Resume(plan with
        {
            Name = Digest.Storable(options.Name),
            Inputs = Digest.Storable(_inputs.Describe()),
            Stream = stream.Checkpoint(),
            Fingerprint = evaluator.Fingerprint(plan),
        });

        Estimate estimate = new Runner(evaluator, result, file, options).Run(cancellationToken);
        stream.Position = options.TargetError is null ? end : origin + estimate.Count;
        return estimate;
    }
}
