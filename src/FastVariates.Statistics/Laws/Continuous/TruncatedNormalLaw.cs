namespace FastVariates.Statistics;

/// <summary>A normal law restricted to an interval, however narrow or far from the mean.</summary>
/// <remarks>
/// Areas are measured against the density at the peak, the point of the interval nearest the mean, so they do not
/// underflow on [100, 101]. Widths come from the unstandardised values, so narrow intervals keep their digits.
/// </remarks>
internal sealed class TruncatedNormalLaw : ContinuousLaw
{
    private readonly double _mean;
    private readonly double _standardDeviation;
    private readonly double _peak;
    private readonly double _total;

    public TruncatedNormalLaw(double mean, double standardDeviation, double minimum, double maximum)
        : this(mean, standardDeviation, Support(mean, standardDeviation, minimum, maximum))
    {
    }

    private TruncatedNormalLaw(double mean, double standardDeviation, (double Minimum, double Maximum) support)
        : base(support.Minimum, support.Maximum)
    {
        _mean = mean;
        _standardDeviation = standardDeviation;
        _peak = Math.Clamp(mean, Minimum, Maximum);
        _total = Area(_peak, Minimum) + Area(_peak, Maximum);
    }

    public static TruncatedNormalLaw HalfNormal(double standardDeviation = 1) =>
        new(0, standardDeviation, 0, double.PositiveInfinity);

    private protected override double DensityAt(double x) => Height(x) / _total;

    private protected override Tails Evaluate(double x)
    {
        (double end, double otherEnd) = x < _peak ? (Minimum, Maximum) : (Maximum, Minimum);
        double outer = Area(x, end) / _total * Height(x);
        double inner = outer < 0.9 ? 1 - outer : (Area(_peak, x) + Area(_peak, otherEnd)) / _total;
        return x < _peak ? new Tails(outer, inner) : new Tails(inner, outer);
    }

    // The law is one point when its spread, about sd² over the distance to the mean, is too small for a double.
    private static (double, double) Support(double mean, double standardDeviation, double minimum, double maximum)
    {
        double peak = Math.Clamp(mean, minimum, maximum);
        double spread = standardDeviation / Math.Max(1, Math.Abs(Elementary.Standardize(peak, mean, standardDeviation)));
        return spread > 0 ? (minimum, maximum) : (peak, peak);
    }

    private double Distance(double from, double to) => Math.Abs(Elementary.Standardize(to, from, _standardDeviation));

    private double Height(double x)
    {
        double distance = Distance(_peak, x);
        return Math.Exp(-distance * (Distance(_mean, _peak) + 0.5 * distance));
    }

    // The area under the density between two points on one side of the mean, over the density at the nearer.
    private double Area(double near, double far)
    {
        double z = Distance(_mean, near);
        double width = Distance(near, far);
        double fall = width * (z + 0.5 * width);
        if (near == far || double.IsInfinity(z))
        {
            return 0;
        }

        if (fall > 0.25)
        {
            return _standardDeviation * (StandardNormal.Mills(z) - Math.Exp(-fall) * StandardNormal.Mills(z + width));
        }

        // The two tails would cancel: integrate the Taylor series of exp(−zt − t²/2), a Hermite recurrence.
        double sum = 1;
        double term = 1;
        double previous = 0;
        for (int n = 1; Math.Abs(term) + Math.Abs(previous) > Elementary.Negligible; n++)
        {
            (previous, term) = (term, -width * (z * term + width * previous) / n);
            sum += term / (n + 1);
        }

        return Math.Abs(far - near) * sum;
    }
}
