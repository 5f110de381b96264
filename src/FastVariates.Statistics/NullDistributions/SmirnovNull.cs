using System.Collections;
using System.Numerics;
using MathNet.Numerics;

namespace FastVariates.Statistics;

/// <summary>The null distribution of the two-sample Kolmogorov-Smirnov distance.</summary>
internal static class SmirnovNull
{
    /// <summary>The most lattice points that the exact method visits: about a second's work.</summary>
    private const double MostPoints = 4e9;

    /// <summary>
    /// The most lattice points visited for tied samples, beyond what untied ones would take, and the size to which larger
    /// samples are scaled down.
    /// </summary>
    private const double MostTiedPoints = 2e8, MostTiedCount = 50_000;

    /// <summary>Stands for zero in the recurrence, which subnormal numbers would slow a hundredfold.</summary>
    private const double Negligible = 1e-290;

    /// <summary>The limit of <see cref="Overshoot"/> as one sample outgrows the other.</summary>
    private const double OneSampleOvershoot = 1.0 / 6;

    /// <summary>P(D ≥ gap / (n m)) for samples of n and m values.</summary>
    public static double TwoSided(int n, int m, long gap)
    {
        if (gap <= 0)
        {
            return 1;
        }

        return 2.0 * gap <= MostPoints ? Exact(Math.Min(n, m), Math.Max(n, m), gap) : Asymptotic(n, m, gap);
    }

    /// <summary>The same, given which places of the merged samples lie inside a tie, where no distance is taken.</summary>
    public static double TwoSided(int n, int m, long gap, BitArray insideTie)
    {
        if (gap <= 0 || !insideTie.HasAnySet())
        {
            return TwoSided(n, m, gap);
        }

        (n, m) = (Math.Min(n, m), Math.Max(n, m));
        double total = (double)n + m, score = gap / Math.Sqrt(total * n * m);
        if (Math.Min(2.0 * Reach(n, m, gap), total * n) <= Math.Max(MostTiedPoints, Math.Min(2.0 * gap, MostPoints)))
        {
            return Exact(n, m, gap, insideTie);
        }

        // Large samples follow a Brownian bridge that is seen only between the ties, and so do smaller ones with the
        // same shares of ties. Ties too short to show in those change nothing.
        int smallN = (int)Math.Min(n, MostTiedCount);
        int smallM = (int)Math.Clamp(MostTiedPoints / (10 * Math.Sqrt(smallN)), smallN, m), smallTotal = smallN + smallM;
        var smallTies = new BitArray(smallTotal + 1, true);
        for (int place = 0; place <= total; place++)
        {
            smallTies[(int)Math.Round(place * (smallTotal / total))] &= insideTie[place];
        }

        return smallTies.HasAnySet() && score < 20
            ? Exact(smallN, smallM, (long)Math.Ceiling(score * Math.Sqrt((double)smallTotal * smallN * smallM)), smallTies)
            : TwoSided(n, m, gap);
    }

    /// <summary>
    /// Merging the samples traces a lattice path from (0, 0) to (n, m). For each point of one diagonal i + j = k,
    /// this holds the chance that a path to it has touched |i m − j n| ≥ gap (Viehmann, 2021). Nothing is
    /// subtracted, so small p-values keep their digits.
    /// </summary>
    internal static double Exact(int n, int m, long gap, BitArray? insideTie = null)
    {
        long total = (long)n + m, reach = insideTie is null ? gap : Reach(n, m, gap);

        // Point i is stored at i + 1. Whatever lies outside the band holds 1.
        double[] touched = new double[n + 2];
        Array.Fill(touched, 1);
        touched[1] = Negligible;
        int previousLow = 0, previousHigh = 0;
        for (long k = 1; k <= total; k++)
        {
            long centre = k * n, limit = insideTie?[(int)k] == true ? reach : gap;
            int low = (int)Math.Max(Math.Max(previousLow, k - m), centre < limit ? 0 : ((centre - limit) / total) + 1);
            int high = (int)Math.Min(Math.Min(n, previousHigh + 1), (centre + limit - 1) / total);
            if (low > high)
            {
                return 1;
            }

            Advance(touched, low, high, k);
            touched.AsSpan(previousLow + 1, low - previousLow).Fill(1);
            touched.AsSpan(high + 2, Math.Max(0, previousHigh - high)).Fill(1);
            (previousLow, previousHigh) = (low, high);
        }

        return touched[n + 1] < 1e6 * Negligible ? 0 : Math.Min(1, touched[n + 1]);
    }

    /// <summary>
    /// The one-sample law at the effective count n m / (n + m), with its boundary moved by the difference between
    /// the two paths' mean overshoots (Siegmund, 1979). Kolmogorov's limit alone would be off by about 0.15 over that
    /// count, which can be small when one sample is huge. This form becomes exact as that sample grows.
    /// </summary>
    internal static double Asymptotic(int n, int m, long gap)
    {
        double total = (double)n + m;
        double latticeStep = Euclid.GreatestCommonDivisor(n, m);
        double boundary = gap - (latticeStep / 2) + (total * Overshoot(n / total));
        double count = Math.Max(1, Math.Round(n * (m / total)));
        double distance = (boundary / Math.Sqrt(total * n * m * count)) - (OneSampleOvershoot / count);
        return KolmogorovNull.TwoSided((long)count, distance);
    }

    /// <summary>
    /// How far a path is followed inside a tie. One that goes farther counts as extreme, which adds about e^−40 of the
    /// untied p-value.
    /// </summary>
    private static long Reach(int n, int m, long gap) =>
        (long)Math.Sqrt(((double)gap * gap) + (20.0 * n * m * ((double)n + m)));

    /// <summary>
    /// Moves to diagonal k in place, from the top down, so that each point still sees its old neighbour.
    /// </summary>
    private static void Advance(double[] touched, int low, int high, long k)
    {
        double reciprocal = 1.0 / k;
        int i = high + 1;
        for (; i - Vector<double>.Count >= low; i -= Vector<double>.Count)
        {
            int first = i - Vector<double>.Count;
            Vector<double> points = Vector<double>.Indices + new Vector<double>(first);
            Vector<double> mixed = (points * new Vector<double>(touched, first)) +
                ((new Vector<double>(k) - points) * new Vector<double>(touched, first + 1));
            (mixed * reciprocal).CopyTo(touched, first + 1);
        }

        for (i--; i >= low; i--)
        {
            touched[i + 1] = ((i * touched[i]) + ((k - i) * touched[i + 1])) * reciprocal;
        }
    }

    /// <summary>
    /// The overshoot, averaged over both directions, of a walk that steps 1 − p with chance p and −p otherwise:
    /// −(1/π) ∫ ln|2 (1 − φ(t)) / (σ² t²)| / t² dt over t > 0, for the step's characteristic function φ.
    /// </summary>
    private static double Overshoot(double p)
    {
        const double End = 2000, Step = 0.01;
        double q = 1 - p, sum = 0;
        for (double t = Step / 2; t < End; t += Step)
        {
            double real = 2 * ((p * Math.Pow(Math.Sin(q * t / 2), 2)) + (q * Math.Pow(Math.Sin(p * t / 2), 2)));
            double imaginary = (p * Math.Sin(q * t)) - (q * Math.Sin(p * t));
            sum += Step * Math.Log(2 * double.Hypot(real, imaginary) / (p * q * t * t)) / (t * t);
        }

        // Beyond the end, ln|1 − φ| averages zero unless its slow wave, ln|2 sin(p q t / 2)|, is still in its first
        // arch. That wave is integrated by its series.
        double phase = p * q * End;
        double wave = phase < 4
            ? Math.Log(phase) + Polynomial.Evaluate(phase, 1, -Math.PI / 4, 1.0 / 24, 0, 1.0 / 8640)
            : 0;
        double rest = (Math.Log(2 / (phase * End)) - 2 + wave) / End;
        return -(sum + rest) / Math.PI;
    }
}
