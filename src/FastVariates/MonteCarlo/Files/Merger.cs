namespace FastVariates.Estimation;

/// <summary>Joins the files of a run's shards, after making sure that every draw is in exactly one.</summary>
internal static class Merger
{
    private const int MostListed = 10;

    /// <summary>The result that the unsharded run gives.</summary>
    public static PartialResult Merge(IEnumerable<string> files)
    {
        ArgumentNullException.ThrowIfNull(files);
        List<(string Path, PartialResult Result)> found = [];
        foreach (string path in files)
        {
            // Bins are large and can be merged in any order, so each file's bins are moved into the first file's as it is
            // read.
            found.Add((path, ResultFile.Load(path)));
            if (found.Count > 1 && found[^1].Result is { Bins: { } bins } last && last.Plan == found[0].Result.Plan)
            {
                found[0].Result.Bins!.TakeAll(bins);
            }
        }

        if (found.Count == 0)
        {
            throw new InvalidDataException("Every shard is missing: there are no files to merge.");
        }

        // The majority of the files decides which run is meant, so that a stray file is blamed even if it comes first.
        (string usualPath, PartialResult usual) = found
            .GroupBy(file => (file.Result.Plan, file.Result.Shard.Count)).MaxBy(group => group.Count())!
            .GroupBy(file => file.Result.Probe?.RoundedText).MaxBy(group => group.Key is null ? 0 : group.Count())!.First();
        int count = usual.Shard.Count;
        SortedDictionary<int, (string Path, PartialResult Result)> shards = [];
        foreach ((string path, PartialResult result) in found)
        {
            string? difference = usual.Plan.Difference(result.Plan)
                ?? (result.Shard.Count == count ? null : $"it is one of {result.Shard.Count} shards, not of {count}")
                ?? (usual.Probe?.Allows(result.Probe) == false ? RunPlan.OtherValues : null);
            if (difference is not null)
            {
                throw new InvalidDataException(
                    $"'{path}' is foreign, from another run than '{usualPath}': {difference}.");
            }

            if (!shards.TryAdd(result.Shard.Index, (path, result)))
            {
                throw new InvalidDataException(
                    $"Shard {result.Shard} is repeated, in '{shards[result.Shard.Index].Path}' and '{path}'.");
            }
        }

        if (shards.Count < count)
        {
            int missing = count - shards.Count;
            string listed =
                string.Join(", ", Enumerable.Range(0, count).Where(i => !shards.ContainsKey(i)).Take(MostListed));
            throw new InvalidDataException(missing == 1
                ? $"Shard {listed}/{count} is missing."
                : $"{missing} of {count} shards are missing: {listed}{(missing > MostListed ? " and more" : "")}.");
        }

        var whole = new PartialResult(usual.Plan, default) { Bins = found[0].Result.Bins };
        foreach ((string path, PartialResult result) in shards.Values)
        {
            if (!result.IsFinished)
            {
                throw new InvalidDataException(
                    $"Shard {result.Shard} in '{path}' is unfinished, "
                    + $"at {result.Estimate().Count} of {result.Share} draws; run it again to resume.");
            }

            whole.Tree.Add(result.Tree);
        }

        return whole;
    }
}
