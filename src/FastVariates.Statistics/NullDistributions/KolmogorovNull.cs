using MathNet.Numerics;

namespace FastVariates.Statistics;

/// <summary>
/// The null distribution of the one-sample Kolmogorov-Smirnov distance at any sample size. The choice of method by
/// region follows Simard and L'Ecuyer (2011).
/// </summary>
internal static class KolmogorovNull
{
    private const int LargestMatrixCount = 400;
    private const int LargestSumCount = 10_000;

    /// <summary>P(D ≥ distance) for the two-sided distance of <paramref name="count"/> values.</summary>
    public static double TwoSided(long count, double distance)
    {
        if (distance <= 0.5 / count)
        {
            return 1;
        }

        // Out here a path practically never crosses both boundaries, and the one-sided sum keeps its digits.
        if (distance >= 0.5 || count * distance * distance >= 4)
        {
            return Math.Min(1, 2 * OneSided(count, distance));
        }

        double inside = count <= LargestMatrixCount ? Durbin((int)count, distance) : PelzGood(count, distance);
        return Math.Clamp(1 - inside, 0, 1);
    }

    /// <summary>P(D⁺ ≥ distance), by the sum of Birnbaum and Tingey or, for large counts, its expansion.</summary>
    public static double OneSided(long count, double distance)
    {
        if (distance is <= 0 or >= 1)
        {
            return distance <= 0 ? 1 : 0;
        }

        double n = count;
        if (count > LargestSumCount)
        {
            return Math.Exp(
                (n * Polynomial.Evaluate(distance * distance, 0, -2, -4.0 / 9, -32.0 / 135)) +
                    Polynomial.Evaluate(distance, 0, -2.0 / 3, 4.0 / 9, -88.0 / 405));
        }

        double sum = 0;
        for (int j = 0; j < n * (1 - distance); j++)
        {
            double reach = Math.Min(1, distance + (j / n));
            sum += Math.Exp(
                SpecialFunctions.BinomialLn((int)count, j) +
                    ((n - j) * Math.Log(1 - reach)) +
                    ((j - 1) * Math.Log(reach)));
        }

        return Math.Min(1, distance * sum);
    }

    /// <summary>P(D &lt; distance) as n!/nⁿ times the middle entry of the n-th power of Durbin's matrix.</summary>
    private static double Durbin(int n, double distance)
    {
        // 1/j! is below rounding error past this many terms, which makes the matrix a band.
        const int Band = 20;
        int k = (int)Math.Ceiling(n * distance);
        int size = (2 * k) - 1;
        double h = k - (n * distance);
        double[] inner = new double[size + 1];
        double[] edge = new double[size + 1];
        for (int j = 0; j <= size; j++)
        {
            inner[j] = 1 / SpecialFunctions.Factorial(j);
            edge[j] = (1 - Math.Pow(h, j)) * inner[j];
        }

        double corner = (1 - (2 * Math.Pow(h, size)) + Math.Pow(Math.Max(0, (2 * h) - 1), size)) * inner[size];
        double[] state = new double[size];
        double[] next = new double[size];
        state[k - 1] = 1;
        for (int step = 1; step <= n; step++)
        {
            for (int row = 0; row < size; row++)
            {
                bool last = row == size - 1;
                double[] weights = last ? edge : inner;
                double sum = (last ? corner : edge[row + 1]) * state[0];
                for (int column = Math.Max(1, row - Band); column <= Math.Min(row + 1, size - 1); column++)
                {
                    sum += weights[row - column + 1] * state[column];
                }

                next[row] = sum * step / n;
            }

            (state, next) = (next, state);
        }

        return state[k - 1];
    }

    /// <summary>P(D &lt; distance) by the series of Pelz and Good (1976), whose error falls as 1/n².</summary>
    private static double PelzGood(double n, double distance)
    {
        double root = Math.Sqrt(n);
        double z = root * distance;
        double z2 = z * z, z4 = z2 * z2, z6 = z4 * z2;
        double k0 = 0, k1 = 0, k2 = 0, k3 = 0;
        for (int k = 1; k <= 10; k++)
        {
            double half = Math.Pow(Math.PI * (k - 0.5), 2), whole = Math.Pow(Math.PI * k, 2);
            double halfWeight = Math.Exp(-half / (2 * z2)), wholeWeight = Math.Exp(-whole / (2 * z2));
            double second = Polynomial.Evaluate(half, (6 * z6) + (2 * z4), (2 * z4) - (5 * z2), 1 - (2 * z2));
            double third = Polynomial.Evaluate(
                half,
                -z6 * (30 + (90 * z2)),
                (135 * z4) - (96 * z6),
                (212 * z4) - (60 * z2),
                5 - (30 * z2));
            k0 += halfWeight;
            k1 += halfWeight * (half - z2) / (6 * z2 * z);
            k2 += (halfWeight * second / (72 * z6)) - (wholeWeight * whole / (36 * z2));
            k3 +=
                (halfWeight * third / (6480 * z6 * z2 * z)) +
                (wholeWeight * whole * ((3 * z2) - whole) / (216 * z4 * z));
        }

        return Constants.Sqrt2Pi / z * Polynomial.Evaluate(1 / root, k0, k1, k2, k3);
    }
}
