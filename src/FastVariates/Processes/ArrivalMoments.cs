namespace FastVariates;

/// <summary>
/// The mean and variance of the time of arrival n under a repeating rate. The expected count at that time is a gamma
/// variate of shape n, and the time is a piecewise linear function of it, so each piece is integrated on its own.
/// </summary>
internal static class ArrivalMoments
{
    // Below this many arrivals in a cycle, even the first falls anywhere in it, to a relative error of about 1e-7.
    private const double LeastTotal = 1e-3;

    private static readonly (double Point, double Weight)[] Rule = new GaussLegendre(6).Nodes();

    public static (double Mean, double Variance) Of(RateCycle cycle, long n)
    {
        // A late arrival is equally likely at any point of a cycle's count. The gamma's characteristic function, at the
        // frequency of the cycle, measures how far from that it still is.
        double turn = Math.Tau / cycle.Total;
        bool isPhaseUniform = cycle.Total < LeastTotal || n * PortableMath.LogP1(turn * turn) > 60;
        (double mean, double variance) = isPhaseUniform ? WithUniformPhase(cycle, n) : ByQuadrature(cycle, n);
        return (cycle.Start + (cycle.Period * mean), cycle.Period * cycle.Period * variance);
    }

    /// <summary>In cycles, the time is the count's share plus a periodic lag, which is then independent of it.</summary>
    private static (double, double) WithUniformPhase(RateCycle cycle, long n)
    {
        double lag = 0, square = 0;
        foreach (RateCycle.Bin bin in cycle.Bins)
        {
            (double first, double last, double share) = (bin.Start - bin.Share, bin.End - bin.EndShare, bin.EndShare - bin.Share);
            lag += share * (first + last) / 2;
            square += share * ((first * first) + (first * last) + (last * last)) / 3;
        }

        return ((n / cycle.Total) + lag, (n / cycle.Total / cycle.Total) + square - (lag * lag));
    }

    private static (double, double) ByQuadrature(RateCycle cycle, long n)
    {
        double spread = Math.Sqrt(n), least = Math.Max(n - (9 * spread), 0), most = n + (9 * spread) + 32;
        double mass = 0, mean = 0, squares = 0;
        for (double whole = Math.Floor(least / cycle.Total); whole * cycle.Total < most; whole++)
        {
            foreach (RateCycle.Bin bin in cycle.Bins)
            {
                double start = (whole + bin.Share) * cycle.Total, end = Math.Min((whole + bin.EndShare) * cycle.Total, most);
                for (double from = Math.Max(start, least); from < end; from += spread / 2)
                {
                    double width = Math.Min(spread / 2, end - from);
                    foreach ((double node, double weight) in Rule)
                    {
                        double count = from + (width * node);
                        double time = whole + bin.Start + ((count - start) / cycle.Total * bin.Slope), shift = time - mean;
                        double share = weight * width * PortableMath.Exp(((n - 1) * PortableMath.Log(count / n)) - (count - n));
                        if (share > 0)
                        {
                            mass += share;
                            mean += shift * share / mass;
                            squares += share * shift * (time - mean);
                        }
                    }
                }
            }
        }

        return (mean, squares / mass);
    }
}
