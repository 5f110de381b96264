using FastVariates.Estimation;

namespace FastVariates;

/// <summary>How an <see cref="Estimator"/> or a <see cref="Simulation"/> runs. A bad value is refused as it is set.</summary>
public sealed record MonteCarloOptions
{
    private const int LongestName = 1000;

    /// <summary>
    /// The most threads to use, or 0, the default, for one a processor. The result does not depend on it.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is negative.</exception>
    public int Threads
    {
        get;
        init => field = value >= 0 ? value : throw OutOfRange("number of threads", value, "at least 0");
    }

    /// <summary>
    /// A standard error at which to stop before the count is reached. A run with one cannot be sharded.
    /// </summary>
    /// <remarks>
    /// It is tested at fixed counts from 1,024 on, so the run stops at the same count on any number of threads. A run also
    /// goes on until its variance is well estimated. That takes dozens of hits of a rare event, and never happens if all
    /// values are equal.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The error is not a finite number above 0.</exception>
    public double? TargetError
    {
        get;
        init => field = Positive("target error", value);
    }

    /// <summary>
    /// A standard error at which to stop, as a share of the size of the mean, such as 0.01 for 1%. It otherwise works as
    /// <see cref="TargetError"/> does, and a run with both stops at whichever is met first.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The share is not a finite number above 0.</exception>
    public double? RelativeTargetError
    {
        get;
        init => field = Positive("relative target error", value);
    }

    /// <summary>
    /// The fewest draws at which a target may stop the run. Set it if the function has events too rare to show early.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The count is negative.</exception>
    public long MinimumCount
    {
        get;
        init => field = value >= 0 ? value : throw OutOfRange("minimum count", value, "at least 0");
    }

    /// <summary>
    /// The name of the simulation's output that the targets and the progress refer to. The default is the first output.
    /// </summary>
    public string? TargetOutput { get; init; }

    /// <summary>
    /// Makes the run quasi-random: each draw is taken from the next coordinates of a point, by inversion. The error then
    /// comes from <see cref="Replicates"/>, or from the antithetic pairs. The default is random draws.
    /// </summary>
    /// <remarks>Plain Sobol points are refused, since they have no randomness from which to estimate an error.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The kind is unknown, or is <see cref="PointKind.PlainSobol"/>.
    /// </exception>
    public PointKind Points
    {
        get;
        init => field = Enum.IsDefined(value) && value != PointKind.PlainSobol
            ? value
            : throw OutOfRange(
                "kind of points", value, "random, antithetic, a Latin hypercube or scrambled Sobol, to have an error");
    }

    /// <summary>
    /// How many independent sets of Sobol points or Latin hypercubes share the count: 2 to 256, and 16 by default.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The number is out of range.</exception>
    public int Replicates
    {
        get;
        init => field = value is >= 2 and <= RunPlan.MostReplicates
            ? value
            : throw OutOfRange("number of replicates", value, $"from 2 to {RunPlan.MostReplicates}");
    } = 16;

    /// <summary>The part of the run to do. The default is all of it.</summary>
    public Shard Shard { get; init; }

    /// <summary>
    /// The file that holds the run's checkpoints and then its result. <c>{shard}</c> in it stands for the shard's index.
    /// </summary>
    /// <remarks>A run that finds its own file resumes from it. One that finds any other file refuses to start.</remarks>
    /// <exception cref="ArgumentException">The name is empty or blank.</exception>
    public string? ResultFile
    {
        get;
        init => field = value is null || !string.IsNullOrWhiteSpace(value)
            ? value
            : throw new ArgumentException("The name of the result file is empty.", nameof(ResultFile));
    }

    /// <summary>The time between checkpoints, 10 seconds by default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The time is negative.</exception>
    public TimeSpan CheckpointInterval
    {
        get;
        init => field = value >= TimeSpan.Zero ? value : throw OutOfRange("checkpoint interval", value, "at least 0");
    } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Names the function and its parameters in the result file, in at most 1,000 characters. Runs of different names are
    /// never mixed. In a simulation it is added to the simulation's name.
    /// </summary>
    /// <exception cref="ArgumentException">The name is null or too long.</exception>
    public string Name
    {
        get;
        init => field = CheckedName(value, nameof(Name));
    } = "";

    /// <summary>
    /// A callback that gets the shard's estimate so far, on the calling thread. It is called about every 50 ms, or every 250
    /// ms if the function is slow.
    /// </summary>
    public Action<Estimate>? Progress { get; init; }

    internal static string CheckedName(string name, string parameter) => name is { Length: <= LongestName }
        ? name
        : throw new ArgumentException($"The name must be text of at most {LongestName} characters.", parameter);

    private static double? Positive(string what, double? value, [CallerMemberName] string property = "") =>
        value is null or (> 0 and <= double.MaxValue) ? value : throw OutOfRange(what, value, "finite and above 0", property);

    private static ArgumentOutOfRangeException OutOfRange(
        string what, object value, string range, [CallerMemberName] string property = "") =>
        new(property, FormattableString.Invariant($"The {what} must be {range}, but is {value}."));
}
