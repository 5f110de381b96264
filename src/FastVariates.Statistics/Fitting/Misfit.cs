namespace FastVariates.Statistics;

/// <summary>
/// Anderson and Darling's statistic, n ∫ (Fₙ − F)² / (F (1 − F)) dF. The values of a rounded or counted cell are spread
/// evenly over its probability, so that a coarse grid is not itself a misfit.
/// </summary>
internal static class Misfit
{
    private const double LeastTail = 1e-300;

    /// <summary>The nodes of two-point Gauss-Legendre quadrature on the unit interval.</summary>
    private static ReadOnlySpan<double> Nodes => [0.5 - 0.28867513459481287, 0.5 + 0.28867513459481287];

    public static double Of(Cells cells, ProbabilityLaw law)
    {
        double sum = 0, lastEdge = double.NaN, each = 1.0 / cells.Total;
        int below = 0;
        var last = new Tails(0, 1);
        for (int i = 0; i < cells.Length; below += cells.CountAt(i++))
        {
            if (cells.Intervals is null)
            {
                // A fitted end of the support lies on a value, whose tail of 0 would make the statistic infinite.
                double x = cells.Values[i];
                Tails at = x == law.Minimum ? Tails.FromLower(each / 2)
                    : x == law.Maximum ? Tails.FromUpper(each / 2)
                    : law.TailsAt(x);
                (sum, last) = (sum + OverGap(last, at, below * each), at);
                continue;
            }

            (double lower, double upper) = cells.Intervals[i];
            Tails from = lower == lastEdge ? last : law.TailsAt(lower), to = law.TailsAt(upper);
            sum += OverGap(last, from, below * each) + OverCell(from, to, below * each, cells.CountAt(i) * each);
            (last, lastEdge) = (to, upper);
        }

        return cells.Total * (sum + OverGap(last, new Tails(1, 0), 1));
    }

    /// <summary>The integral between two values, where the sample's share stays the same.</summary>
    private static double OverGap(Tails from, Tails to, double share) => from == to ? 0
        : (share * share * LogRatio(to.Lower, from.Lower)) + ((1 - share) * (1 - share) * LogRatio(from.Upper, to.Upper)) -
            (to.Lower - from.Lower);

    private static double OverCell(Tails from, Tails to, double shareBelow, double shareInside)
    {
        double width = Likelihood.Between(from, to), sum = 0;
        foreach (double node in Nodes)
        {
            double lower = from.Lower + (node * width), upper = to.Upper + ((1 - node) * width);
            double gap = shareBelow + (node * shareInside) - lower;
            sum += gap * gap * width / Math.Max(lower * upper, LeastTail);
        }

        return sum / Nodes.Length;
    }

    private static double LogRatio(double a, double b) => PortableMath.Log(Math.Max(a, LeastTail) / Math.Max(b, LeastTail));
}
