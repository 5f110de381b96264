using System.Globalization;

namespace FastVariates.Estimation;

/// <summary>
/// A record of what a function gave on draws that every shard of its run tries: the run's first blocks, and a few extreme
/// draws. It shows whether two files come from the same function. It holds numbers and not a digest, so that it can forgive
/// the last digits, in which math libraries differ.
/// </summary>
/// <param name="Blocks">How many of the first blocks were measured.</param>
/// <param name="Means">The mean of each output over those blocks.</param>
/// <param name="Deviations">The root mean square of each output's deviations there.</param>
/// <param name="Extremes">The values of <see cref="Evaluator.Extremes"/>.</param>
internal sealed record Probe(long Blocks, double[] Means, double[] Deviations, double[] Extremes)
{
    private const int Share = 32, FewestDraws = 32, MostDraws = 1 << 16;
    private const double Tolerance = 1e-9, MeanTolerance = 1e-13;

    /// <summary>
    /// The numbers rounded to a few digits, so that probes of one function nearly always have the same text.
    /// </summary>
    public string RoundedText =>
        string.Join(' ', Means.Concat(Extremes).Select(x => x.ToString("G7", CultureInfo.InvariantCulture)));

    /// <summary>
    /// How many blocks a result's probe should cover: a small share of the work done, so that it adds little time. All
    /// finished shards of a run get the same number.
    /// </summary>
    public static long BlocksFor(PartialResult result)
    {
        BlockGrid grid = result.Grid;
        long done = Math.Min(result.Tree.End - result.FirstBlock, grid.Blocks / result.Shard.Count);
        long fewest = FewestDraws / grid.BlockLength;
        fewest = result.IsFinished ? Math.Max(fewest, 1) : Math.Min(fewest, done);
        return Math.Min(Math.Max(done / Share, fewest), Math.Min(MostDraws / grid.BlockLength, grid.Blocks));
    }

    public static Probe Of(PartialResult firstBlocks, double[] extremes)
    {
        Summary summary = firstBlocks.Summary(withPending: false);
        Moments[] moments = [.. Enumerable.Range(0, firstBlocks.Plan.Outputs.Count).Select(summary.Pooled)];
        return new Probe(
            firstBlocks.Tree.End,
            Array.ConvertAll(moments, output => output.Mean),
            Array.ConvertAll(moments, output => Math.Sqrt(output.Squares / Math.Max(output.Count, 1))),
            extremes);
    }

    /// <summary>Whether the two may be of one function. A draw on which either function failed tells nothing.</summary>
    public bool Allows(Probe? other) => other is null
        || ((Blocks != other.Blocks || Means.Select((_, k) => HasMomentsOf(other, k)).All(same => same))
            && !Extremes.Zip(other.Extremes).Any(pair =>
                Math.Abs(pair.First - pair.Second) > Tolerance * Math.Abs(pair.First)));

    private bool HasMomentsOf(Probe other, int output)
    {
        double room = (Tolerance * Deviations[output]) + (MeanTolerance * Math.Abs(Means[output]));
        return Math.Abs(Means[output] - other.Means[output]) <= room
            && Math.Abs(Deviations[output] - other.Deviations[output]) <= room;
    }
}
