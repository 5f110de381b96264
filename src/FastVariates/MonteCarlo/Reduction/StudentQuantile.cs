namespace FastVariates.Estimation;

/// <summary>The multiples of the standard error that bound a confidence interval, the same on every platform.</summary>
/// <remarks>The last bits of these are in released results, so the quantile of the t distribution cannot replace them.</remarks>
internal static class StudentQuantile
{
    private const int MostExactDegrees = 1000;

    /// <summary>The z with P(|Z| ≤ z) = level.</summary>
    public static double OfNormal(double level)
    {
        OneLane<double> tail = (1 - level) / 2;
        return -Probit.Of(tail, Probit.Depth(tail)).Value;
    }

    /// <summary>The t with P(|T| ≤ t) = level, for one degree of freedom or more.</summary>
    public static double Of(double level, long degrees)
    {
        double z = OfNormal(level);
        if (degrees > MostExactDegrees)
        {
            // Fisher's expansion: Abramowitz and Stegun, 26.7.5.
            double s = z * z, n = degrees;
            double g1 = (s + 1) / 4, g2 = ((((5 * s) + 16) * s) + 3) / 96;
            double g3 = ((((((3 * s) + 19) * s) + 17) * s) - 15) / 384;
            return z * (1 + ((g1 + ((g2 + (g3 / n)) / n)) / n));
        }

        // The beta function B(ν/2, 1/2) is built up by its recurrence from ν = 1 or 2.
        double beta = degrees % 2 == 1 ? Math.PI : 2;
        for (long n = 2 - (degrees % 2); n < degrees; n += 2)
        {
            beta *= n / (n + 1.0);
        }

        double low = z, high = 2 * z;
        while (high > 0 && Tails(high, degrees, beta) > 1 - level)
        {
            (low, high) = (high, 2 * high);
        }

        for (int i = 0; i < 53; i++)
        {
            double middle = (low + high) / 2;
            (low, high) = Tails(middle, degrees, beta) > 1 - level ? (middle, high) : (low, middle);
        }

        return high;
    }

    // P(|T| > t) is the incomplete beta ratio I_x(ν/2, 1/2), at x = ν / (ν + t²).
    private static double Tails(double t, double degrees, double beta)
    {
        double a = degrees / 2, x = degrees / (degrees + (t * t)), y = t * t / (degrees + (t * t));
        double front = PortableMath.Exp(-a * PortableMath.LogP1(t * t / degrees)) * Math.Sqrt(y) / beta;
        return t > 3 ? front * Series(a, 0.5, x) : 1 - (front * Series(0.5, a, y));
    }

    // I_x(a, b) over x^a (1 − x)^b / B(a, b): a hypergeometric series of positive terms.
    private static double Series(double a, double b, double x)
    {
        double sum = 0, term = 1 / a;
        for (int n = 0; sum + term > sum; n++)
        {
            sum += term;
            term *= x * (a + b + n) / (a + 1 + n);
        }

        return sum;
    }
}
