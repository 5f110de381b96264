namespace FastVariates.Special;

/// <summary>
/// Finds where a monotone condition starts to hold. It halves the count of doubles in the interval, not its length,
/// so 64 steps reach the last bit at any magnitude.
/// </summary>
internal static class Bisection
{
    /// <summary>The first double in [low, high] that meets the condition, or high if none does.</summary>
    public static double First(double low, double high, Func<double, bool> holds) => First(low, high, holds, (test, x) => test(x));

    /// <summary>The same for a condition that is handed its state, so that a search inside a fill allocates nothing.</summary>
    public static double First<T>(double low, double high, T state, Func<T, double, bool> holds)
    {
        long first = Rank(low);
        long last = Rank(high);
        while (first < last)
        {
            long middle = first + (long)((ulong)(last - first) / 2);
            if (holds(state, Unrank(middle)))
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

    /// <summary>The same as <see cref="First"/>, in fewer steps the closer a guess is. A guess of NaN is ignored.</summary>
    public static double FirstNear<T>(double guess, double low, double high, T state, Func<T, double, bool> holds)
    {
        // Beyond this many doubles from the guess, widening the bracket saves less than it costs.
        const long MostStride = 1 << 12;
        long first = Rank(low), last = Rank(high);
        long probe = double.IsNaN(guess) ? last : Math.Clamp(Rank(guess), first, last);
        for (long stride = 1; stride <= MostStride && probe >= first && probe < last; stride *= 2)
        {
            (first, last, probe) =
                holds(state, Unrank(probe)) ? (first, probe, probe - stride) : (probe + 1, last, probe + stride);
        }

        return First(Unrank(first), Unrank(last), state, holds);
    }

    /// <summary>The first whole number in [low, high] that meets the condition, or high if none does.</summary>
    /// <remarks>It takes about twice the binary logarithm of its distance from the guess, in steps.</remarks>
    public static double FirstWhole(double guess, double low, double high, Func<double, bool> holds) =>
        FirstWhole(guess, low, high, holds, (test, k) => test(k));

    /// <summary>The same for a condition that is handed its state.</summary>
    public static double FirstWhole<T>(double guess, double low, double high, T state, Func<T, double, bool> holds)
    {
        // The answer is above the first of these, and at most the second.
        double failed = Math.Min(low - 1, Math.BitDecrement(low)), held = high;
        double probe =
            Math.Max(low, Math.Min(double.IsFinite(guess) ? Math.Round(guess) : 0, Math.Floor(Math.BitDecrement(high))));
        for (double stride = Math.Max(1, Math.Floor(Math.Abs(probe) * 3e-16)); probe > failed && probe < held; stride *= 2)
        {
            (failed, held, probe) = holds(state, probe) ? (failed, probe, probe - stride) : (probe, held, probe + stride);
        }

        while ((probe = Math.Floor((failed / 2) + (held / 2))) > failed && probe < held)
        {
            (failed, held) = holds(state, probe) ? (failed, probe) : (probe, held);
        }

        return held;
    }

    /// <summary>
    /// A point that halves a bracket: by length if it is finite and holds 0, and otherwise by its count of doubles.
    /// </summary>
    public static double Middle(double low, double high) => low <= 0 && high >= 0 && double.IsFinite(high - low)
        ? (low / 2) + (high / 2)
        : Unrank(Rank(low) + (long)((ulong)(Rank(high) - Rank(low)) / 2));

    /// <summary>How many of the sorted values are at most x.</summary>
    public static int CountUpTo(ReadOnlySpan<double> sorted, double x) => ~sorted.BinarySearch(new JustAbove(x));

    /// <summary>The place of x in the order of all doubles, counted from 0 with its sign.</summary>
    public static long Rank(double x) => Math.Sign(x) * BitConverter.DoubleToInt64Bits(Math.Abs(x));

    /// <summary>The double at a <see cref="Rank"/>.</summary>
    public static double Unrank(long rank) => Math.Sign(rank) * BitConverter.Int64BitsToDouble(Math.Abs(rank));

    // This never compares as equal, so the search lands after a run of ties.
    private readonly struct JustAbove(double x) : IComparable<double>
    {
        public int CompareTo(double other) => x < other ? -1 : 1;
    }
}
