using FastVariates.Statistics;

namespace FastVariates.Cli.Report;

/// <summary>Chooses the bins of the report's histogram. A bin includes its upper edge.</summary>
internal static class HistogramEdges
{
    /// <summary>
    /// Bins of equal length on the axis. If the values lie on a grid, the edges fall midway between its points; otherwise
    /// bins would hold unequal numbers of points, and the bars would be jagged.
    /// </summary>
    public static double[] Of(Observations sample, ValueAxis view, bool isDiscrete)
    {
        int bins = (int)Math.Clamp(2 * Math.Cbrt(sample.Count), 5, 60);
        double grid = isDiscrete ? 1 : Grid(sample), range = view.High - view.Low, middle = sample.Sorted[sample.Count / 2];
        double Below(double x) => middle - (grid * (Math.Round((middle - x) / grid) + 0.5));
        if (view.Scale.IsLog && grid > 1e-12 * range && (view.Scale.Unit > 0 || Below(view.Low) > 0))
        {
            return [.. view.Steps(bins)[..^1].Select(Below).Append(Below(view.High) + grid).Distinct()];
        }

        if (view.Scale.IsLog || !(grid > 1e-4 * range && grid <= range && grid > 1e-12 * Math.Abs(view.Low)))
        {
            return [Math.Max(double.MinValue, Math.BitDecrement(view.Low)), .. view.Steps(bins)[1..]];
        }

        double width = grid * Math.Ceiling((range / grid / (isDiscrete ? Math.Max(bins, 30) : bins)) - 1e-9);
        double start = Below(view.Low);
        int count = (int)Math.Ceiling((view.High - start) / width) + 1;
        return [.. Enumerable.Range(0, count).Select(i => start + (i * width))];
    }

    /// <summary>
    /// The step of the grid that the values lie on, or 0. Unless the user gave it, it is the smallest gap among some central
    /// values, provided that those repeat.
    /// </summary>
    public static double Grid(Observations sample)
    {
        ReadOnlySpan<double> sorted = sample.Sorted;
        var gaps = new List<double>();
        int start = sorted.Length / 4, i = start + 1;
        for (; i < sorted.Length && gaps.Count < 21; i++)
        {
            if (sorted[i] > sorted[i - 1])
            {
                gaps.Add(sorted[i] - sorted[i - 1]);
            }
        }

        return sample.RoundingStep ?? (gaps.Count > 1 && i - start > 1.5 * gaps.Count ? gaps.Min() : 0);
    }
}
