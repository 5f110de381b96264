using System.Collections.Concurrent;

namespace FastVariates.Estimation;

/// <summary>The bins of a run's outputs. Each thread fills a set of its own, and the sets are added when asked for.</summary>
internal sealed class RunBins(RunPlan plan)
{
    private readonly ConcurrentBag<Bins?[]> _sets = [];

    // Blocks are dealt to the groups in turn, as they are to replicates.
    private readonly int _groups = plan.IsPaired ? BinFormat.MostGroups : Math.Min(plan.Replicates, BinFormat.MostGroups);

    /// <summary>Adds a block of finite values. Any thread may call it.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Add(BlockValues values, long block)
    {
        Bins?[] set = _sets.TryTake(out Bins?[]? free) ? free : NewSet();
        int group = (int)((plan.IsPaired ? block : block % plan.Replicates) % _groups);
        for (int k = 0; k < set.Length; k++)
        {
            if (plan.Outputs.WeightColumn(k) is int weights and >= 0)
            {
                set[k]?.Add(values[k], values[weights], group);
            }
            else
            {
                set[k]?.Add(values[k], group);
            }
        }

        _sets.Add(set);
    }

    /// <summary>
    /// The settled bins of each output, or null for one that keeps no distribution. They may be the live bins, which later
    /// blocks change.
    /// </summary>
    public Bins?[] Total()
    {
        Bins?[][] sets = [.. _sets];
        Bins?[] total = sets is [Bins?[] only] ? only : NewSet();
        foreach (Bins?[] set in sets.Where(set => set != total))
        {
            Add(total, set);
        }

        Array.ForEach(total, bins => bins?.Settle());
        return total;
    }

    /// <summary>Moves the bins of another shard into these.</summary>
    public void TakeAll(RunBins other)
    {
        Bins?[] total = _sets.TryTake(out Bins?[]? free) ? free : NewSet();
        while (other._sets.TryTake(out Bins?[]? set))
        {
            Add(total, set);
        }

        _sets.Add(total);
    }

    /// <summary>
    /// Adds the stored bins of the outputs that have them, which must each hold <paramref name="count"/> values.
    /// </summary>
    /// <exception cref="FormatException">They do not.</exception>
    public void Load(string[] texts, long count)
    {
        int next = 0;
        Bins?[] set = Array.ConvertAll(NewSet(), empty =>
            empty is null ? null : BinText.Read(texts.ElementAtOrDefault(next++) ?? "", empty.Format, count));
        _sets.Add(set);
    }

    private static void Add(Bins?[] total, Bins?[] set)
    {
        for (int k = 0; k < total.Length; k++)
        {
            total[k]?.Add(set[k]!);
        }
    }

    private Bins?[] NewSet() =>
        [.. plan.Outputs.All.Select(
            output => output.HasDistribution ? new Bins(new BinFormat(output.HasWeights, _groups)) : null)];
}
