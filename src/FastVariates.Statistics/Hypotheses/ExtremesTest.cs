namespace FastVariates.Statistics;

/// <summary>Tests single values, which the tests of the whole sample cannot see in a large count.</summary>
internal static class ExtremesTest
{
    public const string Name = "extremes";
    public const string SupportName = "support";

    /// <summary>
    /// Whether the smallest or largest value lies too far out, given the tail from each of them outward.
    /// </summary>
    public static TestResult Run(Observations sample, double lowerTail, double upperTail)
    {
        bool isLow = lowerTail < upperTail;
        double value = isLow ? sample.Minimum : sample.Maximum, tail = Math.Min(lowerTail, upperTail);
        tail = tail <= Percentiles.SmallestTail ? 0 : tail;
        return new TestResult(
            Name,
            value,
            ClassicalNull.AnyOf(sample.Count, 2 * tail),
            $"The most extreme value is {Wording.Number(value, 6)}; a draw so {(isLow ? "low" : "high")} has a " +
                $"chance of {Wording.Number(tail, 2)}.");
    }

    /// <summary>The finding that some values cannot occur at all. It raises no false alarms.</summary>
    public static TestResult Impossible(int count, double example)
    {
        string shown = Wording.Number(example, 15);
        string values = count == 1 ? $"The value {shown}" : $"{Wording.Count(count)} values, such as {shown},";
        return new TestResult(SupportName, count, 0, $"{values} cannot occur under this distribution.");
    }
}
