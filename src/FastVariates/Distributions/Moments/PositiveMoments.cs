namespace FastVariates;

/// <summary>
/// The moments of distributions that are powers of an exponential, or like one: the Weibull, Burr and extreme value laws.
/// Their closed forms in gamma functions lose their digits where the distribution is narrow, so there they are integrated
/// instead.
/// </summary>
internal static class PositiveMoments
{
    /// <summary>The moments of a function of t = ln E, for a standard exponential E, by quadrature from −60 to 6.</summary>
    public static MomentSet OverExponential(Func<double, double> function) => MomentSet.OfNodes(
        264,
        i =>
        {
            double t = (i / 8.0) - 27;
            return (function(t), PortableMath.Exp(t - PortableMath.Exp(t)));
        });

    /// <summary>The logarithm of the mean of E^power, which is infinite where that diverges.</summary>
    public static double LogOfExponentialPower(double power) =>
        power >= 0 ? Stirling.LogFactorial(power)
        : power > -1 ? Stirling.LogFactorial(1 + power) - PortableMath.LogP1(power)
        : double.PositiveInfinity;

    /// <summary>The moments of scale × X, from the logarithm of each raw moment of a positive X.</summary>
    public static MomentSet FromLogs(Func<int, double> logMoment, double scale)
    {
        // Each central moment is taken relative to its largest term, which may overflow.
        double first = logMoment(1);
        double Relative(int order) => logMoment(order) - (order * first);
        double Scaled(double logarithm) => scale * PortableMath.Exp(logarithm / 2) * PortableMath.Exp(logarithm / 2);
        if (double.IsPositiveInfinity(logMoment(2)))
        {
            return new MomentSet(Scaled(first), double.PositiveInfinity, double.NaN, double.NaN);
        }

        (double second, double third, double fourth) = (Relative(2), Relative(3), Relative(4));
        double variance = -PortableMath.ExpM1(-second);
        double skew = 1 - (3 * PortableMath.Exp(second - third)) + (2 * PortableMath.Exp(-third));
        double tail = 1 - (4 * PortableMath.Exp(third - fourth)) + (6 * PortableMath.Exp(second - fourth))
            - (3 * PortableMath.Exp(-fourth));
        return new MomentSet(
            Scaled(first),
            Scaled(first + (second / 2)) * Math.Sqrt(variance),
            PortableMath.Exp(third - (1.5 * second)) * skew / variance / Math.Sqrt(variance),
            double.IsPositiveInfinity(fourth) ? fourth
                : (PortableMath.Exp(fourth - (2 * second)) * tail / variance / variance) - 3);
    }
}
