using System.Globalization;
using FastVariates.Statistics;

namespace FastVariates.Cli.Report;

/// <summary>How an axis turns values into coordinates.</summary>
/// <param name="Origin">The value at coordinate 0; unused on a plain log scale.</param>
/// <param name="Unit">The width of one step beside the origin; 0 on a plain log scale.</param>
/// <param name="IsLog">Whether each further step is a factor of ten.</param>
internal sealed record ValueScale(double Origin, double Unit, bool IsLog)
{
    /// <summary>
    /// A tail is heavy if its outer 1% starts more than this many interquartile ranges from the median. An exponential has
    /// 3.6, and the standard lognormal 6.4.
    /// </summary>
    private const double HeavyReach = 5;

    /// <summary>A log scale for a sample whose tails would squeeze its bulk into a sliver; else null.</summary>
    public static ValueScale? ForHeavyTails(Observations sample)
    {
        // The widths are halved, since they may overflow.
        double median = sample.Median, box = (sample.UpperQuartile / 2) - (sample.LowerQuartile / 2);
        double reach = Math.Max((sample.Quantile(0.99) / 2) - (median / 2), (median / 2) - (sample.Quantile(0.01) / 2));
        if (!(box > 1e-300 && box > 1e-13 * Math.Abs(median) && reach > HeavyReach * box))
        {
            return null;
        }

        // Zeros and negative values need a scale that is even across the bulk, and logarithmic on both sides of it.
        double origin = Math.Abs(median) < 20 * box ? 0 : Roundest(median, box);
        double decade = Math.Floor(Math.Log10(box) + (sample.Minimum < origin ? 1.2 : 0.5));
        return sample.Minimum > 0 && sample.Maximum > 10 * sample.Minimum
            ? new ValueScale(0, 0, IsLog: true)
            : new ValueScale(origin, double.Exp10(Math.Min(300, decade)), IsLog: true);
    }

    /// <summary>An even scale, which is shifted and scaled for values that are huge, tiny, or close together.</summary>
    public static ValueScale Even(double low, double halfWidth) => new(
        halfWidth < 1e-5 * Math.Abs(low) ? Roundest(Math.Min(low + halfWidth, double.MaxValue), 2 * halfWidth) : 0,
        halfWidth is < 1e-4 or > 1e6 ? double.Exp10(Math.Floor(Math.Log10(halfWidth))) : 1,
        IsLog: false);

    /// <summary>
    /// A value's coordinate. The signed log scale is an inverse sinh, whose steps are decades to within 1%.
    /// </summary>
    public double Place(double value)
    {
        double offset = value - Origin;
        return Unit == 0 ? Math.Log10(Math.Max(value, double.Epsilon))
            : !IsLog ? offset / Unit
            : Math.Abs(offset) / Unit < 1e8 ? Math.Asinh(5 * (offset / Unit)) / Math.Log(10)
            : Math.CopySign(1 + Math.Log10(Math.Abs(offset)) - Math.Log10(Unit), offset);
    }

    /// <summary>The value at a coordinate of a log scale.</summary>
    public double ValueAt(double place)
    {
        double offset = Unit == 0 || Math.Abs(place) > 9 ? PowerAt(place) : Unit * Math.Sinh(place * Math.Log(10)) / 5;
        return Math.Clamp(Origin + offset, double.MinValue, double.MaxValue);
    }

    /// <summary>The power of ten that labels a coordinate of a log scale.</summary>
    public double PowerAt(double place) =>
        Unit == 0 ? double.Exp10(place) : Math.Sign(place) * double.Exp10(Math.Abs(place) - 1 + Math.Log10(Unit));

    /// <summary>The number of fewest digits within <paramref name="reach"/> of a value.</summary>
    private static double Roundest(double value, double reach) =>
        Enumerable
            .Range(0, 17)
            .Select(digits => value.ToString($"E{digits}", CultureInfo.InvariantCulture))
            .Select(text => double.Parse(text, CultureInfo.InvariantCulture))
            .First(rounded => Math.Abs(rounded - value) <= reach);
}
