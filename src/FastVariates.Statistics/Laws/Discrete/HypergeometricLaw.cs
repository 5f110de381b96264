using MathNet.Numerics.Integration;

namespace FastVariates.Statistics;

/// <summary>The law of the successes among draws without replacement.</summary>
/// <remarks>
/// An outcome is a 2 × 2 table, drawn or left by success or failure, whose four cells all miss their expected counts
/// by the same amount. A tail is summed when its masses fall quickly, and integrated when they do not, so that no
/// call needs more than about a thousand terms.
/// </remarks>
internal sealed class HypergeometricLaw(long population, long successes, long draws)
    : DiscreteLaw(Math.Max(0, draws - (population - successes)), Math.Min(draws, successes))
{
    // A tail is integrated when each mass is within about 5% of the last, and the law is at least this wide.
    private const double GentleRatio = 0.95;
    private const double WideVariance = 2500;

    // The integral stops where the logarithm of the mass has fallen by this much.
    private const double LogFall = 45;

    private readonly double _logMargins = Stirling.Remainder(successes) + Stirling.Remainder(population - successes)
        + Stirling.Remainder(draws) + Stirling.Remainder(population - draws) - Stirling.Remainder(population);

    private protected override double MassAt(long k) => Minimum == Maximum ? 1 : Mass(TableAt(k), 0);

    private protected override Tails EvaluateWhole(double k)
    {
        Table table = TableAt((long)k);
        return table.Excess < -0.5
            ? Tails.FromLower(Tail(table.Reversed))
            : Tails.FromUpper(Tail(TableAt((long)k + 1)));
    }

    private Table TableAt(long k)
    {
        long failures = population - successes;
        long left = population - draws;
        return new Table(
            CellOf(k, draws, successes),
            CellOf(failures - (draws - k), left, failures),
            CellOf(successes - k, left, successes),
            CellOf(draws - k, draws, failures),
            (double)((Int128)k * population - (Int128)draws * successes) / population);
    }

    private Cell CellOf(long count, long row, long column) => new(count, (double)row * column / population);

    // The mass a real number of steps beyond the table.
    private double Mass(in Table table, double steps)
    {
        double excess = table.Excess + steps;
        return Math.Exp(_logMargins - table.Rising.Cost(steps, excess) - table.AlsoRising.Cost(steps, excess)
            - table.Falling.Cost(-steps, -excess) - table.AlsoFalling.Cost(-steps, -excess));
    }

    // The probability of the table and of all those beyond it.
    private double Tail(in Table table)
    {
        if (table.Variance > WideVariance && table.Ratio(0) > GentleRatio)
        {
            return Integral(table);
        }

        double sum = 1;
        double term = 1;
        for (int step = 0; term > Elementary.Negligible * sum; step++)
        {
            term *= table.Ratio(step);
            sum += term;
        }

        return sum * Mass(table, 0);
    }

    // The Euler-Maclaurin formula about the midpoint −1/2, with central differences for the derivatives.
    private double Integral(Table table)
    {
        double distance = Math.Max(table.Excess, 0);
        double reach = Math.Sqrt(distance * distance + 2 * LogFall * table.Variance) - distance;
        double first = Mass(table, 0) - Mass(table, -1);
        double wider = Mass(table, 1) - Mass(table, -2);
        double third = wider - 3 * first;
        double fifth = Mass(table, 2) - Mass(table, -3) - 5 * wider + 10 * first;
        return GaussLegendreRule.Integrate(steps => Mass(table, steps), -0.5, reach, 32)
            + first / 24 - third * 17 / 5760 + fifth * 367 / 967680;
    }

    private readonly record struct Cell(double Count, double Expected)
    {
        /// <summary>What the cell takes from the logarithm of the mass, once its count has changed.</summary>
        public double Cost(double change, double excess) =>
            Stirling.Deviance(Count + change, Expected, excess) + Stirling.Remainder(Count + change);
    }

    /// <summary>With each step outward, two cells gain one and two lose one.</summary>
    private readonly record struct Table(Cell Rising, Cell AlsoRising, Cell Falling, Cell AlsoFalling, double Excess)
    {
        // Not public, or the record's ToString would print it for ever.
        internal Table Reversed => new(Falling, AlsoFalling, Rising, AlsoRising, -Excess);

        public double Variance =>
            1 / (1 / Rising.Expected + 1 / AlsoRising.Expected + 1 / Falling.Expected + 1 / AlsoFalling.Expected);

        /// <summary>The mass one step further out, over the mass at this step.</summary>
        public double Ratio(int step) => (Falling.Count - step) * (AlsoFalling.Count - step)
            / ((Rising.Count + step + 1) * (AlsoRising.Count + step + 1));
    }
}
