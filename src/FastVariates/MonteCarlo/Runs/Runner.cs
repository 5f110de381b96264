using System.Diagnostics;
using System.Numerics;
using System.Runtime.ExceptionServices;

namespace FastVariates.Estimation;

/// <summary>
/// Works through a shard in rounds. Threads share a round's subtrees; between rounds the calling thread reports,
/// saves and tests the target. The clock sizes the rounds, which <see cref="BlockTree{T}"/> keeps out of the result.
/// </summary>
internal sealed class Runner(Evaluator evaluator, PartialResult result, ResultFile? file, MonteCarloOptions options)
{
    private const int FirstBlocksPerThread = 4, PiecesPerThread = 32, MostThreads = 4096, MostGrowth = 16;
    private const double RoundSeconds = 0.05;

    private readonly int _threads =
        Math.Min(options.Threads == 0 ? Environment.ProcessorCount : options.Threads, MostThreads);

    public Estimate Run(CancellationToken cancellation)
    {
        long fewest = _threads * FirstBlocksPerThread, blocks = fewest, saved = Stopwatch.GetTimestamp();
        try
        {
            while (!result.IsFinished)
            {
                long start = Stopwatch.GetTimestamp();
                long done = Round(blocks);
                double growth = Math.Min(RoundSeconds / Stopwatch.GetElapsedTime(start).TotalSeconds, MostGrowth);
                blocks = Math.Max((long)(done * growth), fewest);

                Estimate estimate = result.Estimate();
                if (result.IsFinished || Stopwatch.GetElapsedTime(saved) >= options.CheckpointInterval)
                {
                    file?.Save(result);
                    saved = Stopwatch.GetTimestamp();
                }

                options.Progress?.Invoke(estimate);
            }
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            file?.Save(result);
            throw;
        }

        return result.Estimate();
    }

    /// <summary>Adds up to <paramref name="blocks"/> blocks to the result, and returns how many.</summary>
    private long Round(long blocks)
    {
        long first = result.Tree.End;
        List<(long First, long Blocks)> pieces = Pieces(first, first + Math.Min(blocks, result.EndBlock - first));
        var measured = new Moments[pieces.Count];
        ExceptionDispatchInfo? failure = null;
        try
        {
            Workers.Run(pieces.Count, _threads, i =>
                measured[i] = evaluator.Measure(result.Plan, pieces[(int)i].First, pieces[(int)i].Blocks));
        }
        catch (Exception error)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        // One thread would not have come to a draw beyond the target, so a failure there does not count.
        Keep(pieces, measured);
        if (!result.IsFinished)
        {
            failure?.Throw();
        }

        return result.Tree.End - first;
    }

    private List<(long First, long Blocks)> Pieces(long first, long end)
    {
        bool hasTarget = result.Plan.TargetError is not null;
        if (hasTarget)
        {
            // Work past the next test may be wasted, so only threads that would be idle do any.
            end = Math.Min(end, Math.Max(RunPlan.NextStop(first), first + _threads));
        }

        // One thread has no load to balance.
        long largest = Math.Max((end - first) / (_threads == 1 ? 1 : _threads * PiecesPerThread), 1);
        List<(long First, long Blocks)> pieces = [];
        for (long block = first; block < end; block += pieces[^1].Blocks)
        {
            long room = Math.Min(largest, (hasTarget ? Math.Min(end, RunPlan.NextStop(block)) : end) - block);
            pieces.Add((block, 1L << Math.Min(BitOperations.Log2((ulong)room), BitOperations.TrailingZeroCount(block))));
        }

        return pieces;
    }

    /// <summary>Adds the pieces in order, as far as the target or the first that was not measured.</summary>
    private void Keep(List<(long First, long Blocks)> pieces, Moments[] measured)
    {
        for (int i = 0; i < measured.Length && measured[i].Count > 0 && !result.IsFinished; i++)
        {
            result.Tree.Add(measured[i], pieces[i].Blocks);
        }
    }
}
