namespace FastVariates.Statistics;

/// <summary>Decides, once for all the families, whether a sample's values are taken as exact or as intervals.</summary>
internal static class Recording
{
    /// <summary>From this size a double has so few decimals that a whole value is no sign of a count.</summary>
    public const double LargestWhole = 1e13;

    /// <summary>Whole numbers, which are the only values that a family of counts can give.</summary>
    public static readonly Resolution Whole = new(1, 0, false);

    /// <summary>The rounding that the likelihood must allow for; or null if there is none that matters.</summary>
    /// <param name="sample">The values.</param>
    /// <param name="areCounts">Whether only families of counts are wanted, so that no coarser grid is looked for.</param>
    public static Resolution? Of(Observations sample, bool areCounts)
    {
        bool isWhole = IsWhole(sample);
        Resolution found = Resolution.Of(sample, double.PositiveInfinity) with { IsSingle = false };
        if (sample.RoundingStep is double given)
        {
            return given == 0 ? null : isWhole && given == 1 ? Whole : found;
        }

        // A few values may share a factor by chance. Likewise one value of 100 among smaller ones has few significant digits
        // by chance.
        double coarseFrom = found.Step * PortableMath.Pow(10, found.Digits);
        found = DistinctFrom(sample, coarseFrom) < 4 ? found with { Digits = 0 } : found;
        if (isWhole)
        {
            bool isCoarser = found.Digits > 0 || PortableMath.Pow(found.Step, DistinctFrom(sample, 1)) > 1000;
            return isCoarser && !areCounts ? found : Whole;
        }

        // Rounding matters once it makes ties, or puts a value on an end of some family's support.
        bool matters = sample.Ties.Repeats > 0.02 * sample.Count || sample.Minimum == 0 || sample.Maximum == 1;
        return matters && (found.Step > 0 || (found.Digits > 0 && !sample.Sorted.Contains(0))) ? found : null;
    }

    public static bool IsWhole(Observations sample)
    {
        foreach (double value in sample.Sorted)
        {
            if (!double.IsInteger(value) || Math.Abs(value) >= LargestWhole)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>How many different values are at least this large in size.</summary>
    private static int DistinctFrom(Observations sample, double size)
    {
        ReadOnlySpan<double> sorted = sample.Sorted;
        int count = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            count += Math.Abs(sorted[i]) >= size && (i == 0 || sorted[i] != sorted[i - 1]) ? 1 : 0;
        }

        return count;
    }
}
