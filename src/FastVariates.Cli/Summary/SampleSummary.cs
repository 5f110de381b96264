namespace FastVariates.Cli.Summary;

/// <summary>The moments of each column, the histogram of the first, and the time they took.</summary>
/// <remarks><c>Drawing</c> is the time spent in the engine's fills, summed over the threads.</remarks>
internal sealed record SampleSummary(
    string ElementType, Shape[] Columns, Bins Bins, long[] Counts, int Threads, TimeSpan Elapsed, TimeSpan Drawing)
{
    public bool WholeNumbers => ElementType[0] == 'i';

    /// <summary>
    /// What the shapes and the bins are measured from. Only a column of 64-bit integers may have another than 0.
    /// </summary>
    public long Origin { get; init; }

    /// <summary>The exact extremes, if the draws are one column of 64-bit integers.</summary>
    public (long Minimum, long Maximum)? ExactRange { get; init; }
}
