using System.Diagnostics;

namespace FastVariates.Estimation;

/// <summary>
/// Runs an estimator or a simulation: opens its file, works through its shard in <see cref="Rounds"/>, and between them
/// reports and saves on the calling thread.
/// </summary>
internal sealed class Runner
{
    private readonly Evaluator _evaluator;
    private readonly MonteCarloOptions _options;
    private readonly CancellationToken _cancellation;
    private readonly ResultFile? _file;

    // The run's first blocks, which are measured apart for the probe.
    private Rounds? _probing;
    private double[]? _extremes;

    private Runner(Evaluator evaluator, MonteCarloOptions options, CancellationToken cancellation)
    {
        (_evaluator, _options, _cancellation) = (evaluator, options, cancellation);
        _file = options.ResultFile is string path ? new ResultFile(path, options.Shard) : null;
    }

    /// <summary>Does the shard's part of a run, and then moves the stream past the whole run.</summary>
    /// <param name="outline">The parts of the plan that do not come from the other arguments.</param>
    /// <param name="open">Makes the evaluator of the completed plan.</param>
    /// <param name="stream">Where the draws come from.</param>
    /// <param name="count">The number of draws, or the most if there is a target.</param>
    /// <param name="options">How to run.</param>
    /// <param name="cancellation">Stops the run after saving a checkpoint.</param>
    public static PartialResult Run(
        RunPlan outline, Func<RunPlan, Evaluator> open, RandomStream stream, long count, MonteCarloOptions options,
        CancellationToken cancellation)
    {
        RunPlan plan = Complete(outline, stream, count, options);
        long origin = stream.Position, end = stream.PositionAfter(plan.Count);
        cancellation.ThrowIfCancellationRequested();
        var runner = new Runner(open(plan), options, cancellation);
        PartialResult result = runner.Start(plan, stream);
        runner.Finish(result);
        stream.Position = plan.Target is null ? end : origin + result.NextDraw;
        return result;
    }

    /// <exception cref="ArgumentException">The count is out of range, or the options do not fit together.</exception>
    public static RunPlan Complete(RunPlan outline, RandomStream stream, long count, MonteCarloOptions options)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Require.Between(count, 1, long.MaxValue);
        var target = Target.Of(options);
        if (target is not null && options.Shard.Count > 1)
        {
            throw new ArgumentException(
                "A sharded run cannot have a target error, since no shard sees the error of the whole.", nameof(options));
        }

        bool isPaired = options.Points == PointKind.Antithetic;
        int replicates = isPaired || options.Points == PointKind.Random ? 1 : options.Replicates;
        long most = replicates == 1 ? long.MaxValue : replicates * PointSource.MostPoints(options.Points);
        if (target is not null)
        {
            // The count is only a limit here, so long.MaxValue can stand for none at any position.
            count = Math.Clamp(Math.Min(long.MaxValue - stream.Position, most), 1, count);
            count -= isPaired && count > 1 ? count % 2 : 0;
        }

        if (isPaired && count % 2 == 1)
        {
            throw Require.Refusal(nameof(count), count, $"even for antithetic pairs, such as {(ulong)count + 1}");
        }

        return outline with
        {
            Count = Require.Between(count, 1, most),
            Points = options.Points,
            Replicates = replicates,
            Target = target,
            TargetOutput = options.TargetOutput is string name ? outline.Outputs.IndexOf(name, nameof(options)) : 0,
        };
    }

    /// <summary>
    /// The result to go on from: the file's checkpoint, or a new one. A new one is saved at once, so that a bad path fails
    /// before the work.
    /// </summary>
    private PartialResult Start(RunPlan plan, RandomStream stream)
    {
        if (_file is null)
        {
            return new PartialResult(plan, _options.Shard);
        }

        // Describing the run costs some draws, and only a file needs it.
        plan = plan with
        {
            Name = Digest.Storable(string.Join(": ", new[] { plan.Name, _options.Name }.Where(part => part.Length > 0))),
            Inputs = Digest.Storable(_evaluator.Describe()),
            Stream = stream.Checkpoint(),
            Fingerprint = _evaluator.Fingerprint(),
        };
        _probing = new Rounds(_evaluator, new PartialResult(plan with { Target = null }, default) { Bins = null }, _options);
        PartialResult? found = _file.Existing(plan);
        if (found?.Probe is Probe stored && !stored.Allows(MakeProbe(stored.Blocks)))
        {
            throw _file.Foreign(RunPlan.OtherValues);
        }

        PartialResult result = found switch
        {
            null => new PartialResult(plan, _options.Shard),
            { Plan.Target.NeedsGoodVariance: false } when found.Tree.End < found.EndBlock => RecheckVariance(found, plan),
            _ => found,
        };
        if (result != found)
        {
            result.Probe = MakeProbe(Probe.BlocksFor(result));
            _file.Save(result);
        }
        else if (result.IsFinished && UpdateProbe(result))
        {
            _file.Save(result);
        }

        return result;
    }

    /// <summary>
    /// Decides whether a checkpoint of release 1.0 with a target can be trusted. That release did not record how well the
    /// variance was estimated, so the run is repeated until the estimate is known to be good, which takes few draws for most
    /// functions. If it never is, the repeated run takes the old one's place.
    /// </summary>
    private PartialResult RecheckVariance(PartialResult old, RunPlan plan)
    {
        var again = new PartialResult(plan with { Target = Target.AnyError }, default) { EndBlock = old.Tree.End };
        new Rounds(_evaluator, again, _options).Finish(_cancellation);
        if (again.HasMetTarget)
        {
            return old;
        }

        var replacement = new PartialResult(plan, default);
        replacement.Tree.Add(again.Tree);
        return replacement;
    }

    private void Finish(PartialResult result)
    {
        var rounds = new Rounds(_evaluator, result, _options);
        long saved = Stopwatch.GetTimestamp(), reported = saved;
        try
        {
            while (!result.IsFinished)
            {
                long blocks = result.Tree.End;
                rounds.Next(_cancellation);
                if (result.Tree.End == blocks && Stopwatch.GetElapsedTime(reported).TotalSeconds < Rounds.UsualSeconds)
                {
                    continue;
                }

                Estimate estimate = result.Estimate();
                UpdateProbe(result);
                if (result.IsFinished || Stopwatch.GetElapsedTime(saved) >= _options.CheckpointInterval)
                {
                    _file?.Save(result);
                    saved = Stopwatch.GetTimestamp();
                }

                _options.Progress?.Invoke(estimate);
                reported = Stopwatch.GetTimestamp();
            }
        }
        catch (OperationCanceledException) when (_cancellation.IsCancellationRequested && !rounds.HasStrayBins)
        {
            _file?.Save(result);
            throw;
        }
    }

    /// <summary>Lengthens the result's probe in step with its work, and tells whether it grew.</summary>
    private bool UpdateProbe(PartialResult result)
    {
        if (result.Probe is null || Probe.BlocksFor(result) <= result.Probe.Blocks)
        {
            return false;
        }

        result.Probe = MakeProbe(Probe.BlocksFor(result));
        return true;
    }

    private Probe MakeProbe(long blocks)
    {
        _probing!.Result.EndBlock = blocks;
        _probing.Finish(_cancellation);
        return Probe.Of(_probing.Result, _extremes ??= _evaluator.Extremes());
    }
}
