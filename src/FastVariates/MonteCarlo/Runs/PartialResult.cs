namespace FastVariates.Estimation;

/// <summary>What one shard of a run has summed so far.</summary>
internal sealed class PartialResult
{
    private (long Blocks, bool IsMet) _lastTest;

    public PartialResult(RunPlan plan, Shard shard)
    {
        (Plan, Shard, Grid, Reducer) = (plan, shard, plan.Grid, new Reducer(plan));
        (FirstBlock, EndBlock) = (Grid.FirstBlock(shard.Index, shard.Count), Grid.FirstBlock(shard.Index + 1, shard.Count));
        Tree = new BlockTree<Sums>(FirstBlock);
        Bins = plan.Outputs.HasDistributions ? new RunBins(plan) : null;
    }

    public RunPlan Plan { get; }

    public Shard Shard { get; }

    public BlockGrid Grid { get; }

    public Reducer Reducer { get; }

    public long FirstBlock { get; }

    /// <summary>Where the work ends, unless the target is met before.</summary>
    public long EndBlock { get; set; }

    public BlockTree<Sums> Tree { get; }

    /// <summary>The values of the tree's blocks, for the outputs that keep their distribution.</summary>
    public RunBins? Bins { get; init; }

    /// <summary>The first values of the next block, column after column, while a slow function is partway through it.</summary>
    public double[] Pending { get; set; } = [];

    public int PendingCount => Pending.Length / Plan.Outputs.Columns;

    /// <summary>The evidence that tells this run's function from another. It is null in a file of release 1.0.</summary>
    public Probe? Probe { get; set; }

    /// <summary>The number of the next draw.</summary>
    public long NextDraw => Grid.DrawsBefore(Tree.End) + PendingCount;

    /// <summary>The draws that this shard has to make.</summary>
    public long Share => Grid.DrawsBefore(EndBlock) - Grid.DrawsBefore(FirstBlock);

    public bool IsFinished => Tree.End == EndBlock || HasMetTarget;

    public bool HasMetTarget
    {
        get
        {
            if (Plan.Target is { } target && _lastTest.Blocks != Tree.End)
            {
                bool isStop = Target.NextStop(Tree.End - 1, Plan.Replicates) == Tree.End;
                _lastTest = (Tree.End, isStop && target.IsMet(Summary(withPending: false), Plan.TargetOutput));
            }

            return _lastTest.IsMet;
        }
    }

    /// <exception cref="OverflowException">The values are finite, but their mean or their variance is not.</exception>
    public Summary Summary(bool withPending = true)
    {
        Sums total = Tree.Total();
        int count = !withPending ? 0 : Plan.IsPaired ? PendingCount & ~1 : PendingCount;
        if (count > 0)
        {
            Sums rest = Reducer.Measure(new BlockValues(Pending, PendingCount, count), Tree.End);
            total = total.Count > 0 ? total.Merge(rest) : rest;
        }

        return new Summary(Plan, total.Count > 0 ? total : new Sums(Reducer, 0, new double[Reducer.Length]));
    }

    /// <summary>The mean of the target output so far.</summary>
    public Estimate Estimate() => Summary().Estimate(Plan.TargetOutput);
}
