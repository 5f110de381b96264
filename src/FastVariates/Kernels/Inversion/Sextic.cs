namespace FastVariates.Kernels;

/// <summary>A polynomial of degree 6 that rises from 0 to 1 as its argument does.</summary>
internal sealed class Sextic
{
    public const int Degree = 6;

    private readonly double[] _coefficients;

    private Sextic(double[] coefficients) => _coefficients = coefficients;

    public static Sextic Line { get; } = new([0, 1, 0, 0, 0, 0, 0]);

    /// <summary>The coefficient of a power.</summary>
    public double this[int power] => _coefficients[power];

    /// <summary>The polynomial through seven points from (0, 0) to (1, 1), or null unless it surely never falls.</summary>
    public static Sextic? Through(ReadOnlySpan<double> s, ReadOnlySpan<double> values)
    {
        double[] c = values.ToArray();
        Interpolation.ToCoefficients(s, c);
        return NeverFalls(c) ? new Sextic(c) : null;
    }

    public (double Value, double Slope) At(double s)
    {
        double value = 0, slope = 0;
        for (int power = Degree; power >= 0; power--)
        {
            (value, slope) = (_coefficients[power] + (s * value), value + (s * slope));
        }

        return (value, slope);
    }

    // The slope lies between the least and the greatest of its Bernstein coefficients.
    private static bool NeverFalls(double[] c)
    {
        Span<double> slope = [c[1], 2 * c[2] / 5, 3 * c[3] / 10, 4 * c[4] / 10, c[5], 6 * c[6]];
        for (int done = 0; done < Degree; done++)
        {
            if (!(slope[done] >= 0 && double.IsFinite(slope[done])))
            {
                return false;
            }

            for (int i = Degree - 1; i > done; i--)
            {
                slope[i] += slope[i - 1];
            }
        }

        return true;
    }
}
