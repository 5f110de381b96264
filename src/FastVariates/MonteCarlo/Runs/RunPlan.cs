namespace FastVariates.Estimation;

/// <summary>Everything that decides a run's result, and so must agree among its shards and its checkpoints.</summary>
internal sealed record RunPlan
{
    public const int MostReplicates = 256;
    public const string OtherValues = "its function gave other values";

    /// <summary>The user's name for the function or the model.</summary>
    public string Name { get; init; } = "";

    /// <summary>What an estimator draws, as text.</summary>
    public string Inputs { get; init; } = "";

    /// <summary>The stream's checkpoint at the first draw.</summary>
    public string Stream { get; init; } = "";

    /// <summary>The draws of all shards together, or the most if there is a target.</summary>
    public long Count { get; init; }

    public Target? Target { get; init; }

    /// <summary>What the mean is multiplied by: the volume of an integral's domain.</summary>
    public double Scale { get; init; } = 1;

    /// <summary>Whether every value is 0 or 1.</summary>
    public bool CountsHits { get; init; }

    /// <summary>A digest of the function's first values.</summary>
    public string Fingerprint { get; init; } = "";

    public OutputList Outputs { get; init; } = OutputList.Unnamed;

    /// <summary>The output that the target and the reports of progress are about.</summary>
    public int TargetOutput { get; init; }

    public PointKind Points { get; init; }

    /// <summary>How many independent sets of points share the draws. Random draws and pairs are one set.</summary>
    public int Replicates { get; init; } = 1;

    public bool IsSimulation => !ReferenceEquals(Outputs, OutputList.Unnamed);

    public bool IsPaired => Points == PointKind.Antithetic;

    public BlockGrid Grid => new(Count, IsSimulation ? ScenarioBatch.Multiple : IsPaired ? 2 : 1, Replicates);

    /// <summary>
    /// A sentence that names the nearest good counts if this one breaks the balance of Sobol points, or null.
    /// </summary>
    public string? BalanceWarning()
    {
        long below = Replicates * (1L << (int)long.Log2(Count / Replicates));
        return Points != PointKind.Sobol || Count == below ? null : FormattableString.Invariant(
            $"Sobol points are balanced only if each of the {Replicates} replicates has a power of two of them; the nearest ")
            + FormattableString.Invariant($"good counts to {Count} are {below} and {2 * below}.");
    }

    /// <summary>The index by which the user knows a draw, counted from the start of the run.</summary>
    public long IndexOf((int Replicate, long Point) place) => (place.Point * Replicates) + place.Replicate;

    /// <summary>How another run differs from this one, as a phrase, or null if it does not.</summary>
    public string? Difference(RunPlan other) =>
        Differ("name", $"'{other.Name}'", $"'{Name}'")
        ?? Differ("stream", Identity(other.Stream), Identity(Stream))
        ?? Differ("kind of points", other.Points, Points)
        ?? Differ("number of replicates", other.Replicates, Replicates)
        ?? Differ("count", other.Count, Count)
        ?? Differ("input", other.Inputs, Inputs)
        ?? Differ("list of outputs", other.Outputs, Outputs)
        ?? Differ("target error", other.Target?.Error, Target?.Error)
        ?? Differ("relative target error", other.Target?.RelativeError, Target?.RelativeError)
        ?? Differ("minimum count", other.Target?.MinimumCount, Target?.MinimumCount)
        ?? Differ("target output", $"'{other.Outputs[other.TargetOutput].Name}'", $"'{Outputs[TargetOutput].Name}'")
        ?? (other with { Target = Target } == this ? null : OtherValues);

    private static string? Differ(string what, object? found, object? expected) => Equals(found, expected)
        ? null
        : FormattableString.Invariant($"its {what} is {found ?? "none"}, not {expected ?? "none"}");

    // The fields that tell streams apart in a message: the seed, and any other that is not zero.
    private static string Identity(string checkpoint) => string.Join(' ', checkpoint.Split(' ').Where(field =>
        field.StartsWith("seed=", StringComparison.Ordinal)
        || (field.Split('=') is [not "check", string value] && value.Any(digit => digit != '0'))));
}
