namespace FastVariates;

/// <summary>The first steps of a process as a vector: each row is one whole path, and takes one position.</summary>
/// <remarks>
/// Paths fill, seek and run in parallel like any rows, and a path does not depend on how many others are drawn. It does
/// depend on the number of steps.
/// </remarks>
public sealed class PathDistribution : VectorDistribution
{
    private const int MostSteps = 1 << 22;

    // Longer paths go one at a time, which bounds the working memory.
    private const int LongestTogether = 1 << 16, MostLanes = 8;

    private readonly Lazy<(double Mean, double Variance)[]> _moments;

    /// <summary>Creates the distribution.</summary>
    /// <param name="process">The law of a path.</param>
    /// <param name="steps">How many values a path has, from 1 to 2^22.</param>
    /// <exception cref="ArgumentNullException">The process is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The number of steps is out of range.</exception>
    public PathDistribution(RandomProcess process, int steps)
    {
        ArgumentNullException.ThrowIfNull(process);
        Process = process;
        Steps = (int)Require.Between(steps, 1, MostSteps);
        _moments = new(() => [.. process.Moments().Take(steps)]);
    }

    /// <summary>The law of a path.</summary>
    public RandomProcess Process { get; }

    /// <summary>How many values a path has.</summary>
    public int Steps { get; }

    /// <inheritdoc/>
    public override int Dimension => Steps;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= [.. _moments.Value.Select(step => step.Mean)];

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => field ??= [.. _moments.Value.Select(step => step.Variance)];

    internal override ValueRange Range => Process.Range;

    internal override int BatchRows =>
        Width > LongestTogether ? 1 : Math.Max(Cells.BatchRows(Width) & -MostLanes, MostLanes);

    internal override int CoordinatesNeeded =>
        Process.NoiseLaw is null ? throw NotInvertible($"the steps of {Process.Name} have no method of inversion") : Width;

    private int Width => Process.Lead + Steps;

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        using var scratch = Scratch.Open();
        Span<double> cells = scratch.Take<double>(points.Count * Width), states = scratch.Take<double>(points.Count);
        for (int k = 0; k < Width; k++)
        {
            Process.NoiseLaw!.Invert(points.After(k), points.Column(cells, k));
        }

        var noise = new Noise(cells, points.Count);
        Process.Begin(noise, 0, states);
        Process.Advance(noise, 0, states, columns[..(points.Count * Steps)]);
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> noise = scratch.Take<double>(draws.Count * Width), states = scratch.Take<double>(draws.Count);
        Cells.Fill(new Noise.Sampler(Process), draws, Width, noise);
        states.Clear();
        Process.MakePaths(noise, states, destination);
    }
}
