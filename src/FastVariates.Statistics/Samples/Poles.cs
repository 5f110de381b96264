namespace FastVariates.Statistics;

/// <summary>
/// The places inside a law's support where its density is too steep for doubles to follow. A gamma of shape 0.1 that
/// starts at 100 has 4% of its values round to 100 itself, where its distribution function has not yet risen. The
/// sample shows such a place by a tie, and the few hundred doubles around it then count as one cell.
/// </summary>
internal sealed class Poles
{
    /// <summary>The probability, in standard errors of a share, that a cell may miss without showing in a test.</summary>
    private const double Unseen = 0.005;

    private readonly List<(double Lower, double Upper)> _zones = [];

    public Poles(Observations sample, Law law, Resolution resolution)
    {
        ReadOnlySpan<double> sorted = sample.Sorted;
        double root = Math.Sqrt(sorted.Length), leastTie = Math.Max(2, Unseen * root);
        for (int start = 0, end; start < sorted.Length && sample.Ties.ModeCount >= leastTie; start = end)
        {
            end = start + 1;
            while (end < sorted.Length && sorted[end] == sorted[start])
            {
                end++;
            }

            if (end - start >= leastTie && Around(sorted[start]) is null)
            {
                Consider(sorted[start], end - start);
            }
        }

        void Consider(double x, int count)
        {
            double Mass((double Lower, double Upper) range) => law.Cdf(range.Upper) - law.Cdf(range.Lower);
            (double Lower, double Upper) cell = resolution.Cell(x), zone = Zone(x, x);
            if (cell.Upper > zone.Upper && cell.Lower < zone.Lower && x != 0)
            {
                return;
            }

            // Near zero, the doubles that matter are those of the sum that cancelled, which has the size of the law.
            double cellMass = Mass(cell);
            if (Math.Max(cellMass, Mass(zone)) * sample.Count < count / 4.0)
            {
                zone = Zone(x, Math.Max(Math.Abs(x), law.Quantile(0.75) - law.Quantile(0.25)));
            }

            if ((Mass(zone) - cellMass) * root > Unseen)
            {
                _zones.Add((_zones.Count == 0 ? zone.Lower : Math.Max(zone.Lower, _zones[^1].Upper), zone.Upper));
            }
        }
    }

    /// <summary>The cell (lower, upper] that holds x, if x lies at a pole.</summary>
    public (double Lower, double Upper)? Around(double x)
    {
        foreach ((double lower, double upper) in _zones)
        {
            if (x <= upper)
            {
                return x > lower ? (lower, upper) : null;
            }
        }

        return null;
    }

    private static (double Lower, double Upper) Zone(double x, double size) =>
        (x - Math.ScaleB(Math.Abs(size), -43), x + Math.ScaleB(Math.Abs(size), -43));
}
