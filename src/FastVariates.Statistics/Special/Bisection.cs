namespace FastVariates.Statistics;

/// <summary>
/// Finds where a monotone condition starts to hold. It halves the count of doubles in the interval, not its length,
/// so 64 steps reach the last bit at any magnitude.
/// </summary>
internal static class Bisection
{
    /// <summary>The first double in [low, high] that meets the condition, or high if none does.</summary>
    public static double First(double low, double high, Func<double, bool> holds)
    {
        long first = Rank(low);
        long last = Rank(high);
        while (first < last)
        {
            long middle = first + (long)((ulong)(last - first) / 2);
            if (holds(Unrank(middle)))
            {
                last = middle;
            }
            else
            {
                first = middle + 1;
            }
        }

        return Unrank(first);
    }

    /// <summary>The first whole number in [low, high] that meets the condition, or high if none does.</summary>
    public static double FirstWhole(double low, double high, Func<double, bool> holds)
    {
        // The last steps all fall on the same two integers, so remember the bracket and do not ask again.
        double failed = double.NegativeInfinity;
        double held = double.PositiveInfinity;
        return First(low, high, x =>
        {
            double k = Math.Floor(x);
            if (k > failed && k < held)
            {
                (failed, held) = holds(k) ? (failed, k) : (k, held);
            }

            return k >= held;
        });
    }

    /// <summary>How many of the sorted values are at most x.</summary>
    public static int CountUpTo(ReadOnlySpan<double> sorted, double x) => ~sorted.BinarySearch(new JustAbove(x));

    private static long Rank(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));

    private static double Unrank(long rank) => Math.Sign(rank) * BitConverter.Int64BitsToDouble(Math.Abs(rank));

    // Never equal, so the search lands after a run of ties.
    private readonly struct JustAbove(double x) : IComparable<double>
    {
        public int CompareTo(double other) => x < other ? -1 : 1;
    }
}
