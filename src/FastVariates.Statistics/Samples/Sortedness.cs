using MathNet.Numerics;

namespace FastVariates.Statistics;

/// <summary>Notices values that were put in order, which hides the order in which they were observed.</summary>
internal static class Sortedness
{
    /// <summary>How the values are sorted, to follow "The values are"; null if they are not, or only by chance.</summary>
    public static string? Describe(Observations sample)
    {
        ReadOnlySpan<double> values = sample.Values;
        int rises = 0, falls = 0;

        // The loop ends early once there are too many rises and falls for the sample to be nearly sorted.
        for (int i = 1; i < values.Length && Math.Min(rises, falls) <= values.Length / 10; i++)
        {
            rises += values[i] > values[i - 1] ? 1 : 0;
            falls += values[i] < values[i - 1] ? 1 : 0;
        }

        int against = Math.Min(rises, falls);
        if (against > 0)
        {
            return rises + falls >= 20 && against <= (rises + falls) / 10 ? "nearly sorted, or sorted in groups" : null;
        }

        // A few values with many ties have so few orders that one of them may well be the sorted one.
        int others = sample.Count - sample.Ties.ModeCount;
        double logOrders = SpecialFunctions.BinomialLn(sample.Count, others) +
            SpecialFunctions.FactorialLn(rises + falls);
        return logOrders < Math.Log(1000) ? null : rises > 0 ? "sorted" : "sorted from the largest down";
    }
}
