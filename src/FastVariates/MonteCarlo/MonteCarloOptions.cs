namespace FastVariates;

/// <summary>How an <see cref="Estimator"/> runs. A bad value is refused as it is set.</summary>
public sealed record MonteCarloOptions
{
    private const int LongestName = 1000;

    /// <summary>
    /// The most threads to use, or 0, the default, for one a processor. The result does not depend on it.
    /// </summary>
    public int Threads
    {
        get;
        init => field = value >= 0 ? value : throw OutOfRange("number of threads", value, "at least 0");
    }

    /// <summary>
    /// A standard error at which to stop before the count is reached. A run with one cannot be sharded.
    /// </summary>
    /// <remarks>
    /// It is tested at fixed counts from 1,024 on, so the stop is the same on any number of threads. A run goes on while
    /// all its values are equal, since a rare event may be yet to come.
    /// </remarks>
    public double? TargetError
    {
        get;
        init => field = value is null or (> 0 and <= double.MaxValue)
            ? value
            : throw OutOfRange("target error", value, "finite and above 0");
    }

    /// <summary>The part of the run to do. The default is all of it.</summary>
    public Shard Shard { get; init; }

    /// <summary>
    /// The file that holds the run's checkpoints and then its result. <c>{shard}</c> in it stands for the shard's index.
    /// </summary>
    /// <remarks>A run that finds its own file resumes from it. One that finds any other file refuses to start.</remarks>
    public string? ResultFile
    {
        get;
        init => field = value is null || !string.IsNullOrWhiteSpace(value)
            ? value
            : throw new ArgumentException("The name of the result file is empty.", nameof(ResultFile));
    }

    /// <summary>The time between checkpoints, 10 seconds by default.</summary>
    public TimeSpan CheckpointInterval
    {
        get;
        init => field = value >= TimeSpan.Zero ? value : throw OutOfRange("checkpoint interval", value, "at least 0");
    } = TimeSpan.FromSeconds(10);

    /// <summary>
    /// Names the function and its parameters in the result file. Runs of different names are never mixed.
    /// </summary>
    public string Name
    {
        get;
        init => field = value is { Length: <= LongestName }
            ? value
            : throw new ArgumentException($"The name must be text of at most {LongestName} characters.", nameof(Name));
    } = "";

    /// <summary>
    /// Is given the shard's estimate so far, on the calling thread: about every 50 ms of work.
    /// </summary>
    public Action<Estimate>? Progress { get; init; }

    private static ArgumentOutOfRangeException OutOfRange(
        string what, object value, string range, [CallerMemberName] string property = "") =>
        new(property, FormattableString.Invariant($"The {what} must be {range}, but is {value}."));
}
