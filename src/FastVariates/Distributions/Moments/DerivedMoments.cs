namespace FastVariates;

/// <summary>
/// Moments that follow from other moments. Where the variance is infinite, the skewness and the kurtosis are NaN.
/// </summary>
internal static class DerivedMoments
{
    /// <summary>From the expectations of the first four powers of X − origin, for an origin near the law.</summary>
    public static MomentSet FromPowers(double origin, double first, double second, double third, double fourth) =>
        double.IsInfinity(second) ? WithoutVariance(origin + first) : MomentSet.FromCentral(
            origin + first,
            second - (first * first),
            third - (first * ((3 * second) - (2 * first * first))),
            double.IsInfinity(fourth)
                ? fourth
                : fourth - (first * ((4 * third) - (first * ((6 * second) - (3 * first * first))))));

    /// <summary>The moments of X W, where X has all four, and W is positive and independent of X.</summary>
    public static MomentSet OfProduct(MomentSet x, MomentSet w)
    {
        if (double.IsInfinity(w.Deviation))
        {
            return WithoutVariance(x.Mean * w.Mean);
        }

        // The product less its mean is (X − mean) W + mean D, with D = W − m. In powers of that, nothing cancels.
        (double mean, double x2, double x3, double x4) = Central(x);
        (double m, double d2, double d3, double d4) = Central(w);
        double w2 = (m * m) + d2, w2d = (2 * m * d2) + d3, w3 = (m * w2) + w2d;
        double w2d2 = (m * m * d2) + (2 * m * d3) + d4, w3d = (m * w2d) + w2d2, w4 = (m * w3) + w3d;
        return MomentSet.FromCentral(
            mean * m,
            (x2 * w2) + (mean * mean * d2),
            double.IsInfinity(d3) ? d3 : (x3 * w3) + (mean * ((3 * x2 * w2d) + (mean * mean * d3))),
            double.IsInfinity(d4)
                ? d4
                : (x4 * w4) + (mean * ((4 * x3 * w3d) + (mean * ((6 * x2 * w2d2) + (mean * mean * d4))))));
    }

    public static MomentSet WithoutVariance(double mean) => new(mean, double.PositiveInfinity, double.NaN, double.NaN);

    private static (double Mean, double Second, double Third, double Fourth) Central(MomentSet moments)
    {
        double variance = moments.Deviation * moments.Deviation;
        double third = moments.Skewness * moments.Deviation * variance;
        return (moments.Mean, variance, third, (moments.ExcessKurtosis + 3) * variance * variance);
    }
}
