namespace FastVariates.Kernels;

/// <summary>
/// Fits cubics to one half of a quantile function and checks each against the distribution function. It works in the
/// tail probability v, which is u in the lower half and 1 − u in the upper.
/// </summary>
internal sealed class QuantileFitter(ICumulative cumulative, UserFunction source, double tolerance, bool upper)
{
    private const int MostCells = 1 << 19;

    // For a smooth function the error peaks at the second, the middle and the last but one of these. The others catch kinks.
    private static ReadOnlySpan<double> TestPoints => [1 / 64.0, 7 / 64.0, 0.375, 0.5, 0.625, 57 / 64.0, 63 / 64.0];

    /// <summary>One cell for each octave of v, from 2^-<paramref name="deepest"/> up to ½.</summary>
    public Cell[] Octaves(int deepest)
    {
        Knot low = KnotAt(cumulative.Range.Minimum), high = KnotAt(cumulative.Range.Maximum);
        Knot inner = Solve(0.5, 0.25, low, high);
        var cells = new Cell[deepest - 1];
        double v = 0.25;
        for (int i = cells.Length - 1; i >= 0; i--, v /= 2)
        {
            Knot outer = Solve(v, v, upper ? high : low, inner);
            cells[i] = Fit(v, v, outer, inner);
            inner = outer;
        }

        return cells;
    }

    public Cell[] Halves(Cell cell)
    {
        double half = cell.Width / 2;
        Knot middle = Solve(cell.Start + half, half, cell.Outer, cell.Inner);
        return [Fit(cell.Start, half, cell.Outer, middle), Fit(cell.Start + half, half, middle, cell.Inner)];
    }

    /// <summary>Halves a cell until every part is accurate, and adds the parts to a list in order.</summary>
    public void Refine(Cell cell, List<Cell> parts)
    {
        if (!cell.IsAccurate)
        {
            Array.ForEach(Halves(cell), half => Refine(half, parts));
            return;
        }

        parts.Add(cell);
        if (parts.Count > MostCells)
        {
            throw source.Refusal($"is too rough or noisy to invert in {MostCells} pieces; raise the tolerance");
        }
    }

    private Cell Fit(double start, double width, Knot outer, Knot inner)
    {
        Knot early = Solve(start + (width / 4), width, outer, inner);
        Knot late = Solve(start + (width * 0.75), width, early, inner);
        var cubic = Cubic.Through(outer.X, early.X, late.X, inner.X);
        bool accurate = IsAccurate(cubic, start, width);

        // A cell with so little mass is within the tolerance whatever its values. Giving it a single value keeps it out of a
        // gap in the support.
        return !accurate && width <= tolerance / 16
            ? new Cell(start, width, outer, inner, new Cubic(early.X, 0, 0, 0), true)
            : new Cell(start, width, outer, inner, cubic, accurate);
    }

    [MethodImpl(AggressiveOptimization)]
    private bool IsAccurate(Cubic cubic, double start, double width)
    {
        // Light cells are held to a share of their own mass, which keeps the shape of the tails.
        double allowed = Math.Clamp(width / 64, tolerance / 64, tolerance / 2);
        foreach (double t in TestPoints)
        {
            double x = cubic.At(t), u = Probability(start + (t * width)), error = cumulative.At(x) - u;
            int side = Math.Sign(error);

            // A value within three doubles of the quantile also passes, since one double may hold more mass than the
            // tolerance.
            if (side * error > allowed && side * (cumulative.At(x - (side * 3 * Spacing.At(x))) - u) > allowed)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// The quantile between two knots, by the Illinois variant of false position. Steps of bisection bound its time.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private Knot Solve(double v, double width, Knot one, Knot other)
    {
        (Knot low, Knot high) = one.X <= other.X ? (one, other) : (other, one);
        double u = Probability(v), close = Math.Min(tolerance, width) / 256, below = u - low.U, above = high.U - u;
        if (below <= close || above <= close)
        {
            return below <= close ? low : high;
        }

        for (int step = 0, lastSide = 0; Math.BitIncrement(low.X) < high.X; step++)
        {
            double x = low.X + ((high.X - low.X) * (below / (below + above)));
            Knot knot = KnotAt(x > low.X && x < high.X && (step < 8 || step % 2 == 1) ? x : Spacing.Middle(low.X, high.X));
            if (knot.U < low.U - tolerance || knot.U > high.U + tolerance)
            {
                (low, high) = knot.U < low.U ? (low, knot) : (knot, high);
                throw source.Refusal($"must not decrease, but does between {low.X} and {high.X}");
            }

            if (Math.Abs(knot.U - u) <= close)
            {
                return knot;
            }

            if (knot.U < u)
            {
                (low, below, above, lastSide) = (knot, u - knot.U, lastSide < 0 ? above / 2 : above, -1);
            }
            else
            {
                (high, above, below, lastSide) = (knot, knot.U - u, lastSide > 0 ? below / 2 : below, 1);
            }
        }

        return high;
    }

    private double Probability(double v) => upper ? 1 - v : v;

    private Knot KnotAt(double x) => new(x, cumulative.At(x));

    /// <summary>A point of the distribution function.</summary>
    internal readonly record struct Knot(double X, double U);

    /// <summary>A stretch of v, the quantiles at its ends, and the cubic that runs from the outer to the inner.</summary>
    internal sealed record Cell(double Start, double Width, Knot Outer, Knot Inner, Cubic Cubic, bool IsAccurate);
}
