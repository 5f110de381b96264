using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>
/// A point X of [0, 1] with its complement Y. The smaller of the two is exact, and the logarithms go on where it
/// underflows: half of a beta law with tiny shapes can lie closer to 0 than any double.
/// </summary>
internal readonly record struct Proportion(double X, double Y, double LogX, double LogY)
{
    // This is not public, since the record's ToString would then recurse without end.
    internal Proportion Swapped => new(Y, X, LogY, LogX);

    public static Proportion Of(double x) => Of(x, 1 - x);

    public static Proportion Of(double x, double y)
    {
        var parts = new Tails(x, y);
        return new Proportion(x, y, parts.LogLower, parts.LogUpper);
    }

    /// <summary>The point with X / Y = odds. The logarithm serves where the odds are out of range.</summary>
    public static Proportion FromOdds(double odds, double logOdds) =>
        odds is > 1e-300 and < 1e300 ? Of(odds / (1 + odds), 1 / (1 + odds)) : FromLogOdds(logOdds);

    public static Proportion FromLogOdds(double logOdds)
    {
        double odds = Exp(-Math.Abs(logOdds));
        double logLarger = -Log1P(odds);
        var small = new Proportion(odds / (1 + odds), 1 / (1 + odds), logLarger - Math.Abs(logOdds), logLarger);
        return logOdds < 0 ? small : small.Swapped;
    }
}
