using System.Globalization;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Reads a process's shard from the variables that Slurm and MPI launchers set.</summary>
internal sealed class Schedulers(Func<string, string?> environment)
{
    public static Shard Detect(Func<string, string?> environment)
    {
        var schedulers = new Schedulers(environment);
        Shard task = schedulers.ArrayTask(), rank = schedulers.Rank();
        return (long)task.Count * rank.Count <= int.MaxValue
            ? new Shard((task.Index * rank.Count) + rank.Index, task.Count * rank.Count)
            : throw new FormatException($"{task.Count} array tasks of {rank.Count} processes each are too many shards.");
    }

    private Shard ArrayTask()
    {
        const string Prefix = "SLURM_ARRAY_TASK_";
        if (Number(Prefix + "ID") is not int id)
        {
            return default;
        }

        int count = Needed(Prefix + "COUNT", Prefix + "ID"), first = Number(Prefix + "MIN") ?? 0;
        int step = Math.Max(Number(Prefix + "STEP") ?? 1, 1);
        long last = first + ((count - 1L) * step);
        return id >= first && id <= last && (id - first) % step == 0 && (Number(Prefix + "MAX") ?? last) == last
            ? new Shard((id - first) / step, count)
            : throw new FormatException(
                $"Slurm task {id} is not one of {count} evenly spaced tasks from {first}; "
                + "submit a range such as --array=0-7.");
    }

    // Inside an allocation mpirun starts its helpers with srun, whose variables its ranks inherit, so MPI comes first.
    private Shard Rank() =>
        Pair("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE") ?? Pair("PMI_RANK", "PMI_SIZE") ?? SlurmRank() ?? default;

    private Shard? SlurmRank()
    {
        const string Rank = "SLURM_PROCID", StepTasks = "SLURM_STEP_NUM_TASKS";
        if (IsSet(StepTasks))
        {
            return Pair(Rank, StepTasks);
        }

        // A batch script is told that it is task 0 of all the tasks it asked for, though it runs alone.
        bool isBatchScript = IsSet("SLURM_JOB_ID") && !IsSet("SLURM_STEP_ID") && Number(Rank) == 0;
        return isBatchScript ? null : Pair(Rank, "SLURM_NTASKS");
    }

    private Shard? Pair(string indexName, string countName)
    {
        if (Number(indexName) is not int index)
        {
            return null;
        }

        int count = Needed(countName, indexName);
        return index < count
            ? new Shard(index, count)
            : throw new FormatException($"{indexName} is {index}, but must be below {countName}, which is {count}.");
    }

    private bool IsSet(string name) => !string.IsNullOrEmpty(environment(name));

    private int Needed(string name, string by) =>
        Number(name) ?? throw new FormatException($"{by} is set, but {name} is not.");

    private int? Number(string name) =>
        !IsSet(name) ? null
        : int.TryParse(environment(name), NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number
        : throw new FormatException($"{name} must be a whole number, not {SourceText.Quote(environment(name)!)}.");
}
