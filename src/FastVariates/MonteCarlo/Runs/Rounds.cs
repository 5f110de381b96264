using System.Diagnostics;
using System.Numerics;
using System.Runtime.ExceptionServices;

namespace FastVariates.Estimation;

/// <summary>
/// Advances a result in rounds of work that threads share. The size of a round depends on the clock, but the result does
/// not, because <see cref="BlockTree{T}"/> always merges blocks in the same order.
/// </summary>
/// <remarks>
/// If blocks are quick, each thread reduces whole subtrees of them. If they are slow, threads only compute values, and the
/// calling thread reduces those. A round can then end, or be cancelled, in the middle of a block and lose nothing.
/// </remarks>
internal sealed class Rounds(Evaluator evaluator, PartialResult result, MonteCarloOptions options)
{
    public const double UsualSeconds = 0.05;

    private const int FewestPerThread = 4, PiecesPerThread = 32, MostThreads = 4096, MostGrowth = 16, MostValues = 1 << 22;
    private const double SlowBlockSeconds = 0.005, ReportedSeconds = 0.25, LongestSeconds = 2.5;

    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.5);

    private readonly BlockGrid _grid = result.Grid;
    private readonly int _threads =
        Math.Min(options.Threads == 0 ? Environment.ProcessorCount : options.Threads, MostThreads);

    // Threads wait for each other at the end of a round, so a slow function gets rounds as long as the progress reports and
    // the checkpoints allow.
    private readonly double _slowSeconds = Math.Clamp(
        options.ResultFile is null ? LongestSeconds : options.CheckpointInterval.TotalSeconds / 4,
        UsualSeconds,
        options.Progress is null ? LongestSeconds : ReportedSeconds);

    // A function is taken to be slow until it has been timed.
    private bool _isSlow = true;
    private long _draws;

    public PartialResult Result => result;

    /// <summary>
    /// Whether an interrupted round left values in the bins that are not in the sums. The result must then not be saved.
    /// </summary>
    public bool HasStrayBins { get; private set; }

    private int TasksWanted => _threads * PiecesPerThread;

    public void Finish(CancellationToken cancellation)
    {
        while (!result.IsFinished)
        {
            Next(cancellation);
        }
    }

    /// <summary>Does one round, and sizes the next by the time that it took.</summary>
    public void Next(CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        long first = result.NextDraw, start = Stopwatch.GetTimestamp();
        int tasks = _isSlow ? RunSlices(_draws, cancellation)
            : result.PendingCount > 0 ? RunSlices(_grid.BlockLength - result.PendingCount, cancellation)
            : RunSubtrees(Math.Max(_draws / _grid.BlockLength, _threads * FewestPerThread), cancellation);

        double seconds = Stopwatch.GetElapsedTime(start).TotalSeconds, done = result.NextDraw - first;
        int busy = Math.Min(Math.Min(tasks, _threads), Environment.ProcessorCount);
        _isSlow = seconds * busy * _grid.BlockLength > SlowBlockSeconds * done;
        _draws = (long)(done * Math.Min((_isSlow ? _slowSeconds : UsualSeconds) / seconds, MostGrowth));
    }

    /// <summary>Computes about so many draws, adds the blocks that they complete, and leaves the rest pending.</summary>
    /// <returns>How many tasks the threads shared.</returns>
    private int RunSlices(long draws, CancellationToken cancellation)
    {
        List<(long Block, int Start, int Count)> slices = CutSlices(draws);
        int length = _grid.BlockLength, columns = result.Plan.Outputs.Columns, pending = result.PendingCount;
        long firstBlock = result.Tree.End;
        var values = new double[(slices[^1].Block + 1 - firstBlock) * columns * length];
        BlockValues Of(long block, int count) =>
            new(values.AsSpan((int)(block - firstBlock) * columns * length), length, count);
        Copy(new BlockValues(result.Pending, pending, pending), Of(firstBlock, pending));

        var isDone = new bool[slices.Count];
        ExceptionDispatchInfo? failure = TryAll(slices.Count, i =>
        {
            (long block, int start, int count) = slices[(int)i];
            evaluator.EvaluateAlone(_grid.DrawsBefore(block) + start, Of(block, start + count).Slice(start, count));
            isDone[i] = true;
        });

        for (int i = 0; i < slices.Count && isDone[i] && !result.IsFinished; i++)
        {
            long block = slices[i].Block;
            pending = slices[i].Start + slices[i].Count;
            if (pending == _grid.LengthOf(block))
            {
                result.Tree.Add(result.Reducer.Measure(Of(block, pending), block));
                result.Bins?.Add(Of(block, pending), block);
                pending = 0;
            }
        }

        result.Pending = new double[pending * columns];
        Copy(Of(pending > 0 ? result.Tree.End : firstBlock, pending), new BlockValues(result.Pending, pending, pending));
        ThrowUnlessFinished(failure, cancellation);
        return slices.Count;
    }

    /// <summary>Cuts about so many of the next draws into slices, each of which lies within one block.</summary>
    private List<(long Block, int Start, int Count)> CutSlices(long draws)
    {
        int length = _grid.BlockLength, unit = evaluator.TakesSlices ? 1 : length;
        long first = result.NextDraw, fewest = (long)_threads * unit;
        draws = Math.Max(draws, options.ResultFile is null ? FewestPerThread * fewest : 0);
        draws = Math.Max(Math.Min(draws, MostValues / result.Plan.Outputs.Columns), fewest);
        if (result.Plan.Target is not null)
        {
            draws = Math.Min(draws, Math.Max(_grid.DrawsBefore(NextStop(result.Tree.End)) - first, fewest));
        }

        long longest = evaluator.TakesSlices ? Math.Max(draws / TasksWanted, 1) : length;
        List<(long Block, int Start, int Count)> slices = [];
        int start = result.PendingCount;
        for (long block = result.Tree.End; draws > 0 && block < result.EndBlock;)
        {
            int room = _grid.LengthOf(block) - start;
            int count = evaluator.TakesSlices ? (int)Math.Min(Math.Min(longest, draws), room) : room;
            slices.Add((block, start, count));
            draws -= count;
            (block, start) = count == room ? (block + 1, 0) : (block, start + count);
        }

        return slices;
    }

    /// <summary>Adds up to <paramref name="blocks"/> blocks to the result.</summary>
    /// <returns>How many tasks the threads shared.</returns>
    private int RunSubtrees(long blocks, CancellationToken cancellation)
    {
        long first = result.Tree.End;
        List<(long First, long Blocks)> pieces = CutSubtrees(first, first + Math.Min(blocks, result.EndBlock - first));
        var measured = new Sums[pieces.Count];

        // Values cannot be taken back out of bins, so a cancelled round is given a moment to end by itself.
        using CancellationTokenSource? patient = result.Bins is null ? null : new CancellationTokenSource();
        using CancellationTokenRegistration link =
            patient is null ? default : cancellation.Register(() => patient.CancelAfter(Grace));
        CancellationToken stop = patient?.Token ?? cancellation;
        ExceptionDispatchInfo? failure =
            TryAll(pieces.Count, i => measured[i] = Measure(pieces[(int)i].First, pieces[(int)i].Blocks, stop));
        HasStrayBins = failure is not null && result.Bins is not null;
        for (int i = 0; i < measured.Length && measured[i].Count > 0 && !result.IsFinished; i++)
        {
            result.Tree.Add(measured[i], pieces[i].Blocks);
        }

        ThrowUnlessFinished(failure, cancellation);
        return pieces.Count;
    }

    /// <summary>Cuts a range of blocks into whole subtrees, none of which crosses a test of the target.</summary>
    private List<(long First, long Blocks)> CutSubtrees(long first, long end)
    {
        bool hasTarget = result.Plan.Target is not null;
        if (hasTarget)
        {
            // Work past the next test of the target may be wasted, so only threads that would be idle do any. With bins none
            // does, since values cannot be taken back out of them.
            end = Math.Min(end, Math.Max(NextStop(first), result.Bins is null ? first + _threads : 0));
        }

        // One thread has no load to balance.
        long largest = Math.Max((end - first) / (_threads == 1 ? 1 : TasksWanted), 1);
        List<(long First, long Blocks)> pieces = [];
        for (long block = first; block < end; block += pieces[^1].Blocks)
        {
            long room = Math.Min(largest, (hasTarget ? Math.Min(end, NextStop(block)) : end) - block);
            pieces.Add((block, 1L << Math.Min(BitOperations.Log2((ulong)room), BitOperations.TrailingZeroCount(block))));
        }

        return pieces;
    }

    /// <summary>Measures a whole subtree of blocks, and allocates only its total.</summary>
    [MethodImpl(AggressiveOptimization)]
    private Sums Measure(long firstBlock, long blocks, CancellationToken stop)
    {
        Reducer reducer = result.Reducer;
        int size = reducer.Length, levels = BitOperations.Log2((ulong)blocks) + 1, depth = 0;
        using var scratch = Scratch.Open();
        var ahead = new ReadAhead(scratch.Take<double>(evaluator.AheadLength), _grid.DrawsBefore(firstBlock + blocks));
        Span<double> columns = scratch.Take<double>(result.Plan.Outputs.Columns * _grid.BlockLength);
        Span<double> stack = scratch.Take<double>(levels * size);
        Span<long> counts = scratch.Take<long>(levels);
        for (long i = 0; i < blocks; i++, depth++)
        {
            long block = firstBlock + i, first = _grid.DrawsBefore(block);
            var values = new BlockValues(columns, _grid.BlockLength, (int)(_grid.DrawsBefore(block + 1) - first));
            evaluator.Evaluate(first, values, ref ahead, stop);

            // A value that is not finite spoils the sums, so good blocks need no search.
            if (!reducer.Measure(values, block, stack.Slice(depth * size, size)))
            {
                evaluator.RequireFinite(first, values);
            }

            result.Bins?.Add(values, block);
            counts[depth] = values.Count;

            // The stack merges equal subtrees as a binary counter carries, which is the order of a BlockTree.
            for (long carry = i; (carry & 1) == 1; carry >>= 1, depth--)
            {
                reducer.Merge(stack[((depth - 1) * size)..], counts[depth - 1], stack[(depth * size)..], counts[depth]);
                counts[depth - 1] += counts[depth];
            }
        }

        return new Sums(reducer, counts[0], stack[..size].ToArray());
    }

    private long NextStop(long block) => Target.NextStop(block, _grid.Replicates);

    private void Copy(BlockValues from, BlockValues to)
    {
        for (int column = 0; column < result.Plan.Outputs.Columns; column++)
        {
            from[column].CopyTo(to[column]);
        }
    }

    private ExceptionDispatchInfo? TryAll(int tasks, Action<long> work)
    {
        try
        {
            Workers.Run(tasks, _threads, work);
            return null;
        }
        catch (Exception error)
        {
            return ExceptionDispatchInfo.Capture(error);
        }
    }

    // A failure past the point where the target was met does not count, since a single thread would never have reached it.
    private void ThrowUnlessFinished(ExceptionDispatchInfo? failure, CancellationToken cancellation)
    {
        if (failure is not null && !result.IsFinished)
        {
            // The caller expects its own token in the exception.
            if (failure.SourceException is OperationCanceledException)
            {
                cancellation.ThrowIfCancellationRequested();
            }

            failure.Throw();
        }
    }
}
