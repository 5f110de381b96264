using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>The logarithm of a density, or of the masses of the whole numbers.</summary>
internal interface ILogHeight
{
    static abstract bool IsWhole { get; }

    double At(double x);
}

/// <summary>
/// Integrates a density, or sums masses, from their logarithm. It serves where a difference of two tails would cancel or
/// underflow, so the function must be smooth, and no mode may hide between two points where it is negligible.
/// </summary>
internal struct SmoothSum<T>
    where T : struct, ILogHeight
{
    private const int MostPanels = 1024, MostDepth = 200;

    // A panel is not tried if the logarithm changes by more than this across it.
    private const double MostFall = 8;

    private readonly T _height;
    private readonly double _logFactor;
    private double _sum;
    private int _panels;

    private SmoothSum(T height, double logFactor) => (_height, _logFactor) = (height, logFactor);

    /// <summary>The integral over [low, high], or the sum over the whole numbers there, times 2^lift.</summary>
    public static double Of(T height, double low, double high, int lift)
    {
        var sum = new SmoothSum<T>(height, lift * Constants.Ln2);
        (low, high) = (Math.Max(low, double.MinValue / 2), Math.Min(high, double.MaxValue / 2));
        if (low <= high)
        {
            sum.Add(low, sum.LogAt(low), high, sum.LogAt(high), depth: 0);
        }

        return sum._sum;
    }

    private readonly double LogAt(double x) => _height.At(x) + _logFactor;

    private void Add(double from, double atFrom, double to, double atTo, int depth)
    {
        double width = to - from + (T.IsWhole ? 1 : 0), logWidth = Log(width);
        if (!(Exp(Math.Max(atFrom, atTo) + logWidth) > Negligible * _sum))
        {
            return;
        }

        // Over many octaves a density is integrated in ln |x|, where a power is as smooth as an exponential.
        double growth = !T.IsWhole && (from > 0 ? to > 4 * from : to < 0 && from < 4 * to)
            ? LogRatio(Math.Abs(to), Math.Abs(from)) : 0;
        double fall = atFrom - atTo - growth;
        double middle = T.IsWhole ? Math.Floor(Bisection.Middle(from, to))
            : from == 0 || to == 0 ? (from + to) / 1024
            : Bisection.Middle(from, to);
        bool isLast = ++_panels > MostPanels || depth == MostDepth || middle <= from || middle >= to || (T.IsWhole && width <= 32);
        if (isLast || Math.Abs(fall) <= MostFall)
        {
            double area = Area(from, to, logWidth, growth, isFine: true);

            // The fine and the coarse rule need agree only as closely as the rounding of their logarithms and points allows.
            double least = Math.Min(Math.Abs(from), Math.Abs(to)), ulp = (4e-16 * Math.Max(-from, to)) + (2 * double.Epsilon);
            double shift = growth == 0 ? ulp / width : 4e-16 + (double.Epsilon / least);
            double noise = (2e-15 * Math.Abs(logWidth)) + (Math.Abs(fall) * shift);
            if (isLast || Math.Abs(area - Area(from, to, logWidth, growth, isFine: false)) <= (4e-12 + noise) * (area + _sum))
            {
                _sum += double.IsFinite(area) ? area : 0;
                return;
            }
        }

        // The heavier half goes first, so that the lighter one may turn out negligible.
        double atMiddle = LogAt(middle), next = T.IsWhole ? middle + 1 : middle, atNext = T.IsWhole ? LogAt(next) : atMiddle;
        if (fall > 0)
        {
            Add(from, atFrom, middle, atMiddle, depth + 1);
            Add(next, atNext, to, atTo, depth + 1);
        }
        else
        {
            Add(next, atNext, to, atTo, depth + 1);
            Add(from, atFrom, middle, atMiddle, depth + 1);
        }
    }

    // The width goes inside each exponential, so that a height underflows only where the panel's share does.
    private readonly double Area(double from, double to, double logWidth, double growth, bool isFine)
    {
        Span<(double, double)> room = stackalloc (double, double)[T.IsWhole ? PanelRules.MostWholeNodes : 0];
        double area = 0, logFrom = growth == 0 ? 0 : Log(Math.Abs(from));
        foreach ((double point, double weight) in T.IsWhole ? PanelRules.Whole(from, to, isFine, room) : PanelRules.Real(isFine))
        {
            if (T.IsWhole)
            {
                area += weight / (to - from + 1) * Exp(LogAt(point) + logWidth);
            }
            else if (growth == 0)
            {
                area += weight * Exp(LogAt(Math.Min(to, from + (point * (to - from)))) + logWidth);
            }
            else
            {
                double size = Exp(logFrom + (point * growth));
                area += weight * Math.Abs(growth) * Exp(LogAt(Math.CopySign(size, from)) + Log(size));
            }
        }

        return area;
    }
}
