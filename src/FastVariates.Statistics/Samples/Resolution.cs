using System.Globalization;
using MathNet.Numerics;

namespace FastVariates.Statistics;

/// <summary>How finely a sample was recorded, as read from its values.</summary>
/// <param name="Step">The spacing of a grid that every value lies on, such as 0.01; or 0.</param>
/// <param name="Digits">The significant digits that every value keeps; or 0 for all of them.</param>
/// <param name="IsSingle">Whether every value is a 32-bit float, or the shortest text of one.</param>
internal readonly record struct Resolution(double Step, int Digits, bool IsSingle)
{
    private const int MostProbes = 2000;
    private const int MostDigits = 12;

    /// <param name="sample">The values.</param>
    /// <param name="lawRange">
    /// The width of the law's bulk. A grid of fewer than four steps across it is not taken for rounding: zeros and
    /// ones are no sample of the unit interval.
    /// </param>
    public static Resolution Of(Observations sample, double lawRange)
    {
        double[] probes = Probes(sample.Sorted);
        bool isBinary = probes.All(value => (float)value == value);
        bool isSingle = isBinary || probes.All(value => AsShortestSingle(value) == value);
        double[] decimals =
            isBinary && probes.Any(value => Round(value, 9) != value) ? [.. probes.Select(AsShortestSingle)] : probes;
        double step = CommonStep(decimals);
        if (step > lawRange / 4)
        {
            return new Resolution(0, 0, isSingle);
        }

        int digits = Enumerable
            .Range(2, MostDigits - 1)
            .FirstOrDefault(kept => decimals.All(value => Round(value, kept) == value));
        return new Resolution(step, digits, isSingle);
    }

    /// <summary>The interval (lower, upper] of true values that would be recorded as x.</summary>
    public (double Lower, double Upper) Cell(double x)
    {
        double smallest = IsSingle ? Math.ScaleB(1, -126) : Math.ScaleB(1, -1022);
        double lower = Math.BitDecrement(x), upper = x;
        if (Math.Abs(x) <= smallest)
        {
            (lower, upper) = (Math.BitDecrement(-smallest), smallest);
        }
        else if (Math.Abs(x) == double.MaxValue)
        {
            // Samplers stop here instead of overflowing.
            return x > 0 ? (lower, double.PositiveInfinity) : (lower, upper);
        }
        else if (IsSingle)
        {
            float single = (float)x;
            lower = Math.Min(lower, ((double)single + MathF.BitDecrement(single)) / 2);
            upper = Math.Max(upper, ((double)single + MathF.BitIncrement(single)) / 2);
        }

        // The last digit is worth ten times less just inside a power of ten than just outside it.
        double nudge = 1e-13 * Math.Abs(x);
        return (Math.Min(lower, x - (Unit(x - nudge) / 2)), Math.Max(upper, x + (Unit(x + nudge) / 2)));
    }

    /// <summary>Records a true value as the sample's were recorded.</summary>
    public double Record(double x)
    {
        double unit = Unit(x);
        double rounded = unit > 0 ? Math.Clamp(Math.Round(x / unit) * unit, double.MinValue, double.MaxValue) : x;
        return IsSingle ? Math.Clamp((float)rounded, float.MinValue, float.MaxValue) : rounded;
    }

    public void Record(Span<double> values)
    {
        foreach (ref double value in values)
        {
            value = Record(value);
        }
    }

    private double Unit(double x) =>
        Digits == 0 ? Step : Math.Max(Step, double.Exp10(Math.Floor(Math.Log10(Math.Abs(x))) - Digits + 1));

    private static double[] Probes(ReadOnlySpan<double> sorted)
    {
        int count = Math.Min(MostProbes, sorted.Length);
        double[] probes = new double[count];
        for (int i = 0; i < count; i++)
        {
            probes[i] = sorted[(int)((long)i * (sorted.Length - 1) / (count - 1))];
        }

        return [.. probes.Distinct()];
    }

    private static double CommonStep(double[] values)
    {
        double largest = values.Max(Math.Abs);
        for (double scale = 1; scale <= 1e22 && largest * scale < 1e13; scale *= 10)
        {
            double[] scaled = Array.ConvertAll(values, value => value * scale);
            if (scaled.All(value => Math.Abs(value - Math.Round(value)) <= 1e-15 * Math.Abs(value)))
            {
                return scaled.Select(x => (long)Math.Round(x)).Aggregate(0L, Euclid.GreatestCommonDivisor) / scale;
            }
        }

        return 0;
    }

    private static double AsShortestSingle(double value) =>
        double.Parse(((float)value).ToString(CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);

    private static double Round(double value, int digits) =>
        double.Parse(value.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
