using System.Globalization;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Reads a process's shard from the variables that its user, Slurm or an MPI launcher has set.</summary>
/// <param name="environment">Gives the value of a variable.</param>
/// <param name="isShell">Tells whether the process of some id, a Slurm task, is a shell that a person types into.</param>
internal sealed class Schedulers(Func<string, string?> environment, Func<int, bool> isShell)
{
    private const string Chosen = "FASTVARIATES_SHARD", SlurmRankName = "SLURM_PROCID";

    /// <summary>
    /// Whether a process may be an interactive shell. It is not if it is this program, or if its input is known not to be a
    /// terminal.
    /// </summary>
    public static bool IsShell(int process) => process != Environment.ProcessId
        && new FileInfo(FormattableString.Invariant($"/proc/{process}/fd/0")).LinkTarget?
            .StartsWith("/dev/pts/", StringComparison.Ordinal) != false;

    public Shard Detect()
    {
        if (IsSet(Chosen))
        {
            try
            {
                return Shard.Parse(environment(Chosen)!);
            }
            catch (FormatException error)
            {
                throw new FormatException($"{Chosen} is malformed. {error.Message}", error);
            }
        }

        Shard task = ArrayTask(), rank = Rank();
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

        // Slurm reports a step of 1 for any list, such as 0,2,4,6, so the ends of the array tell the step better.
        int count = Needed(Prefix + "COUNT", Prefix + "ID"), first = Number(Prefix + "MIN") ?? 0;
        int? most = Number(Prefix + "MAX");
        int step = Math.Max((count > 1 ? (most - first) / (count - 1) : null) ?? Number(Prefix + "STEP") ?? 1, 1);
        long last = first + ((count - 1L) * step);
        return id >= first && id <= last && (id - first) % step == 0 && (most ?? last) == last
            ? new Shard((id - first) / step, count)
            : throw new FormatException(
                $"Slurm task {id} is not one of {count} evenly spaced tasks from {first}; "
                + "submit a range such as --array=0-7.");
    }

    // Inside an allocation mpirun starts its helpers with srun, whose variables its ranks inherit, so MPI comes first.
    private Shard Rank() => Pair("OMPI_COMM_WORLD_RANK", "OMPI_COMM_WORLD_SIZE") ?? PmiRank() ?? SlurmRank() ?? default;

    private Shard? PmiRank()
    {
        // Slurm's MPI plugins set a job id beside the rank and the size. Those are then Slurm's, and its step decides the
        // shard, unless MPICH's launcher has run since.
        bool isSlurms = IsSet("PMI_JOBID") && IsSet(SlurmRankName) && !IsSet("MPI_LOCALNRANKID");

        // A size of 1 is ignored, since it may be inherited from the process that called srun.
        return !isSlurms && Pair("PMI_RANK", "PMI_SIZE") is { Count: > 1 } rank ? rank : null;
    }

    private Shard? SlurmRank()
    {
        const string StepTasks = "SLURM_STEP_NUM_TASKS";
        return Number(SlurmRankName) == 0 && (IsOutsideSteps(IsSet(StepTasks)) || IsInTerminal())
            ? null
            : Pair(SlurmRankName, IsSet(StepTasks) ? StepTasks : "SLURM_NTASKS");
    }

    // A batch script or the shell of salloc is told that it is task 0 of all the tasks it asked for, though it runs alone.
    // It has no step id, or one of the highest 32-bit numbers, which Slurm writes with a sign or without.
    private bool IsOutsideSteps(bool hasStepSize) =>
        long.TryParse(environment("SLURM_STEP_ID"), CultureInfo.InvariantCulture, out long step)
            ? step is < 0 or > int.MaxValue
            : IsSet("SLURM_JOB_ID") && !hasStepSize;

    // Under srun --pty, task 0 is a shell that runs alone. The steps that it starts inherit the port's variable, but they
    // are not shells.
    private bool IsInTerminal() => IsSet("SLURM_PTY_PORT") && (Number("SLURM_TASK_PID") is not int task || isShell(task));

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
