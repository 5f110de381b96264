namespace FastVariates.Statistics;

/// <summary>
/// The first four moments, by two passes over values scaled so that no power overflows or underflows.
/// </summary>
internal readonly record struct SampleMoments(
    double Mean, double StandardDeviation, double Skewness, double ExcessKurtosis, double Scale)
{
    public static SampleMoments Of(ReadOnlySpan<double> sorted)
    {
        double largest = Math.Max(Math.Abs(sorted[0]), Math.Abs(sorted[^1]));
        double scale = Math.ScaleB(1, -Math.Clamp(Math.ILogB(largest), -1000, 1000));
        double n = sorted.Length, median = sorted[sorted.Length / 2] * scale;
        CompensatedTotal total = default;
        foreach (double value in sorted)
        {
            total.Add((value * scale) - median);
        }

        double offset = total.Value / n, second = 0, third = 0, fourth = 0;
        foreach (double value in sorted)
        {
            double deviation = (value * scale) - median - offset, square = deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * square;
        }

        return new SampleMoments(
            (median + offset) / scale,
            Math.Sqrt(second / (n - 1)) / scale,
            third * Math.Sqrt(n) / Math.Pow(second, 1.5),
            (fourth * n / (second * second)) - 3,
            scale);
    }

    /// <summary>A value's distance from the mean, in units that are safe to multiply.</summary>
    public double Centre(double value) => (value * Scale) - (Mean * Scale);
}
