namespace FastVariates.Reference.Oracle;

/// <summary>Edition 2's gammas of scale 1. It has no squeeze, and gives every candidate the full test.</summary>
internal static class LeanGammaOracle
{
    /// <summary>Whether this method draws the site's doubles or, if <paramref name="single"/>, has floats of its own.</summary>
    public static bool Takes(Site site, bool single, double shape, double scale = 1) => single
        ? SingleOracle.TakesPower(site, shape, scale)
        : site.Edition == 2 && shape is >= 1 and <= 1e12 && scale is >= 1e-200 and <= 1e200;

    /// <summary>A value, and how many times it magnifies a relative error in its normal, or null if edition 1 draws it.</summary>
    public static (double Value, double Magnification)? Draw(Site site, bool single, double shape, double scale) =>
        Takes(site, single, shape, scale) ? Accept(site, single, shape, scale)
        : single ? Draw(site, single: false, shape, scale)
        : null;

    /// <summary>The same for the ratio of two gammas, from parts 0 and 1.</summary>
    public static (double Value, double Magnification)? Ratio(Site site, bool single, double a, double b)
    {
        if (Math.Min(a, b) < 0.25 || !Takes(site, single, a) || !Takes(site, single, b))
        {
            return single ? Ratio(site, single: false, a, b) : null;
        }

        (double x, double first) = Accept(site.Part(0), single, a, 1);
        (double y, double second) = Accept(site.Part(1), single, b, 1);
        return (x / y, first + second);
    }

    private static (double Value, double Magnification) Accept(Site site, bool single, double shape, double scale)
    {
        double d = shape < 1 ? shape + (2.0 / 3) : shape - (1.0 / 3);
        double drop = shape < 1 ? SingleOracle.Exponential(site.Part(2)) / shape : 0;
        for (int number = 0; number < Site.MostAttempts; number++)
        {
            (double z, double u) = number == 0
                ? (single ? SingleOracle.Normal(site.Part(0)) : StandardOracle.Normal(site.Part(0)),
                    (65535 - site.Part(1).Quarter() + site.Attempt(1).Open(2)) / 65536)
                : (ProbitOracle.Quantile(site.Attempt(number).Open(0)), site.Attempt(number).Open(1));
            double t = 1.0 / 3 / Math.Sqrt(d) * z;
            if (StandardGammaOracle.Accepts(t, u, d))
            {
                return (scale * d * Math.Pow(1 + t, 3) * Math.Exp(-drop), 1 + (3 * Math.Abs(t) / (1 + t)));
            }
        }

        return (scale * d * Math.Exp(-drop), 1);
    }
}
