using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Finds a quantile by Newton's method on the logarithm of its tail. The steps stay inside a bracket, and give way to
/// bisection where they gain too little, so the search ends within about 100 evaluations whatever the law.
/// </summary>
internal static class QuantileSearch
{
    private const int MostSteps = 40;

    /// <summary>The quantile of a signed tail other than 0, starting from any guess.</summary>
    public static double Find(DensityLaw law, double tail, double guess)
    {
        bool upper = tail < 0;
        double low = law.Minimum, high = law.Maximum, x = Inside(double.IsNaN(guess) ? 0 : guess, low, high);
        Step last = new(double.PositiveInfinity, double.NaN);
        for (int count = 0, undershoots = 0; count < MostSteps && x > low && x < high; count++)
        {
            Tails tails = law.TailsAt(x);
            (low, high) = tails.Reaches(tail) ? (low, x) : (x, high);
            double found = upper ? tails.Upper : tails.Lower, miss = LogRatio(Math.Abs(tail), found);
            var step = new Step(upper ? -miss : miss, Exp(Log(found) - law.LogDensity(x)));

            // Newton's method overshoots in a tail that falls exponentially or faster, so undershooting shows a heavy one.
            undershoots = miss < 0 ? undershoots + 1 : 0;
            double next = Advance(law, x, step.Length, upper, isHeavy: undershoots > 2);
            if (step.IsLastAfter(last))
            {
                return Math.Clamp(next, low, high);
            }

            if (Math.Abs(miss) < 2e-15 || next == x)
            {
                return Math.Abs(miss) < 1e-9 ? x : NearestReaching(law, tail, x, low, high);
            }

            bool isWithin = (next > low || low == law.Minimum) && (next < high || high == law.Maximum);
            bool gains = isWithin && double.IsFinite(step.Length) && Math.Abs(miss) < 0.9 * Math.Abs(last.Miss);
            (x, last) = gains
                ? (Inside(next, low, high), step)
                : (Bisection.Middle(low, high), new(double.PositiveInfinity, double.NaN));
        }

        return NearestReaching(law, tail, double.NaN, low, high);
    }

    private static double Inside(double x, double low, double high) =>
        Math.Min(Math.Max(x, Math.BitIncrement(low)), Math.BitDecrement(high));

    /// <summary>
    /// Takes a step in the logarithm of the distance from an end, which is exact where the tail is a power of it.
    /// </summary>
    private static double Advance(DensityLaw law, double x, double length, bool upper, bool isHeavy)
    {
        (double end, double otherEnd) = upper ? (law.Maximum, law.Minimum) : (law.Minimum, law.Maximum);
        double next = double.IsFinite(end) ? AdvanceFrom(end, x, length)
            : isHeavy && x * length > 0 ? AdvanceFrom(double.IsFinite(otherEnd) ? otherEnd : 0, x, length)
            : x + length;
        return double.IsFinite(otherEnd) && (upper ? next <= otherEnd : next >= otherEnd)
            ? AdvanceFrom(otherEnd, x, length)
            : next;
    }

    private static double AdvanceFrom(double origin, double x, double length)
    {
        double distance = x - origin, growth = length / distance;
        return Math.Abs(growth) < 1e-17 ? x + length
            : Math.Abs(growth) < 0.5 ? x + (distance * ExpM1(growth))
            : origin + (distance * Exp(growth));
    }

    private static double NearestReaching(DensityLaw law, double tail, double near, double low, double high) =>
        Bisection.FirstNear(
            near, Math.Min(Math.BitIncrement(low), high), high, ((ProbabilityLaw)law, tail), ProbabilityLaw.HasReached);

    /// <param name="Miss">By how much the logarithm of the tail is off; positive where x must rise.</param>
    /// <param name="Span">The tail over the density: how far x moves for each unit of that.</param>
    private readonly record struct Step(double Miss, double Span)
    {
        public double Length => Miss * Span;

        /// <summary>
        /// Whether this step can be the last. The curvature since the step before bounds its error, which must be below
        /// rounding.
        /// </summary>
        public bool IsLastAfter(Step last)
        {
            double bend = Math.Abs((Span / last.Span) - 1) + Math.Abs(last.Miss);
            return bend < 0.1 && Miss * Miss * bend < 5e-17 * Math.Abs(last.Miss);
        }
    }
}
