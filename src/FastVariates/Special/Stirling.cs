using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>
/// The pieces of Loader's saddle-point form of a mass or density. Logarithms of factorials near 1e16 would cancel to
/// nothing, so the large parts are cancelled algebraically and only the small ones are computed.
/// </summary>
internal static class Stirling
{
    private const double SeriesFrom = 15;

    /// <summary>B(2j) / (2j (2j − 1)) for the Bernoulli numbers B: the coefficients of Stirling's series.</summary>
    private static ReadOnlySpan<double> Series =>
        [1.0 / 12, -1.0 / 360, 1.0 / 1260, -1.0 / 1680, 1.0 / 1188, -691.0 / 360360];

    /// <summary>ln n! − (n ln n − n) for real n ≥ 0, which is about ln √(2πn).</summary>
    public static double Remainder(double n)
    {
        if (n >= SeriesFrom)
        {
            return Gaussian.LogRootTwoPi + 0.5 * Log(n) + Error(n);
        }

        if (double.IsInteger(n))
        {
            return n == 0 ? 0 : Gaussian.LogRootTwoPi + 0.5 * Log(n) + PoissonMass.SmallRemainders[(int)n];
        }

        // Climb to where the series holds. Each factor is measured against the top one, so that the logarithms stay small.
        double steps = Math.Ceiling(SeriesFrom - n), top = n + steps, product = 1, power = 1;
        for (int i = 1; i <= steps; i++)
        {
            (product, power) = (product * (n + i), power * top);
        }

        return Remainder(top) + (Log(power / product) + n * LogRatio(top, n) - steps);
    }

    /// <summary>ln n!, which is ln Γ(1 + n), for real n ≥ 0.</summary>
    public static double LogFactorial(double n) => n is 0 or 1 ? 0 : Remainder(n) + n * (Log(n) - 1);

    /// <summary>ln n! less Stirling's approximation, for n ≥ 15.</summary>
    public static double Error(double n)
    {
        double inverseSquare = 1 / (n * n);
        double sum = 0;
        for (int j = Series.Length - 1; j >= 0; j--)
        {
            sum = sum * inverseSquare + Series[j];
        }

        return sum / n;
    }

    /// <summary>
    /// count ln(count / expected) + expected − count. The caller gives the excess, count − expected, because it can
    /// often compute it more exactly than a subtraction would.
    /// </summary>
    public static double Deviance(double count, double expected, double excess)
    {
        if (count == 0 || double.IsPositiveInfinity(expected))
        {
            return expected;
        }

        double v = 0.5 * excess / (0.5 * count + 0.5 * expected);
        if (Math.Abs(v) >= 0.1)
        {
            return count * LogRatio(count, expected) - excess;
        }

        // ln(count / expected) = 2 atanh v, whose first term joins the excess.
        double square = v * v;
        double series = 0;
        for (int odd = 17; odd >= 3; odd -= 2)
        {
            series = (series + 1.0 / odd) * square;
        }

        return v * (excess + 2 * series * count);
    }

    /// <summary>ln Γ(x + step) − ln Γ(x) for a step in (0, 1], with an error proportional to the step.</summary>
    public static double LogGammaStep(double x, double step)
    {
        double result = 0;
        for (; x < SeriesFrom; x++)
        {
            result -= Log1P(step / x);
        }

        double growth = Log1P(step / x);
        double power = 1 / x;
        for (int j = 0; j < Series.Length; j++, power /= x * x)
        {
            result += Series[j] * power * ExpM1(-(2 * j + 1) * growth);
        }

        return result + step * Log(x + step) - 0.5 * growth - Deviance(x, x + step, -step);
    }
}
