namespace FastVariates.Reference.Oracle;

/// <summary>
/// Gammas of scale 1, as body × e^−drop. The body comes from Marsaglia and Tsang's method, and the drop is 0 unless the
/// shape is below 1.
/// </summary>
internal static class StandardGammaOracle
{
    public static double Draw(Site site, double shape, double scale = 1)
    {
        double half = Math.Exp(-Drop(site, shape) / 2);
        return scale * Body(site, shape) * half * half;
    }

    public static double DrawLog(Site site, double shape) => Math.Log(Body(site, shape)) - Drop(site, shape);

    public static double Body(Site site, double shape)
    {
        double d = shape < 1 ? shape + (2.0 / 3) : shape - (1.0 / 3);
        double c = 1.0 / 3 / Math.Sqrt(d);
        for (int number = 0; number < Site.MostAttempts; number++)
        {
            Site attempt = site.Part(0).Attempt(number);
            double t = c * StandardOracle.Normal(attempt.Part(0));
            if (Accepts(t, StandardOracle.Uniform(attempt.Part(1)), d))
            {
                return d * Math.Pow(1 + t, 3);
            }
        }

        return d;
    }

    public static bool Accepts(double t, double u, double d) => t > -1 && -Math.Log(u) > 3 * Remainder(t) * d;

    public static double Drop(Site site, double shape) =>
        shape < 1 ? StandardOracle.Exponential(site.Part(1)) / shape : 0;

    /// <summary>A value's error scale. An error in the drop is a relative error in the value.</summary>
    public static double ErrorScale(double value, double shape, double scale = 1) =>
        shape < 1 ? value * (2 + Math.Abs(Math.Log(Math.Max(value, double.Epsilon)) - Math.Log(scale))) : value;

    /// <summary>
    /// t − t²/2 + t³/3 − ln(1 + t), by the rest of the logarithm's series where the terms would cancel.
    /// </summary>
    private static double Remainder(double t)
    {
        if (Math.Abs(t) > 0.01)
        {
            return t - (t * t / 2) + (t * t * t / 3) - Math.Log(1 + t);
        }

        double sum = 0, power = t * t * t * t;
        for (int n = 4; n < 12; n++, power *= -t)
        {
            sum += power / n;
        }

        return sum;
    }
}
