using static System.FormattableString;

namespace FastVariates;

/// <summary>Says when a run of points is not spread as well as its kind promises, and which counts would be.</summary>
internal static class PointBalance
{
    /// <summary>
    /// The warning for <paramref name="count"/> points from number <paramref name="first"/>, or null if they are balanced.
    /// </summary>
    public static string? Warning(PointKind kind, long count, long first = 0)
    {
        if (count == 0)
        {
            return null;
        }

        ulong below = 1UL << (int)long.Log2(count);
        bool isSobol = kind is PointKind.Sobol or PointKind.PlainSobol;
        return kind switch
        {
            _ when isSobol && !long.IsPow2(count) => Invariant(
                $"Sobol points are balanced only in powers of two; the nearest counts to {count} are {below} and {2 * below}."),
            _ when isSobol && first % count != 0 => Invariant(
                $"Sobol points are balanced only after a multiple of {count}, such as {first & -count}, not after {first}."),
            PointKind.Antithetic when count % 2 != 0 => Invariant(
                $"Antithetic points come in pairs, so a count of {count} leaves one alone; {(ulong)count + 1} would not."),
            PointKind.Antithetic when first % 2 != 0 => Invariant(
                $"Antithetic points come in pairs, so starting after {first} leaves two alone."),
            _ => null,
        };
    }
}
