using FastVariates.Cli.Output;
using FastVariates.Statistics;
using FastVariates.Text;
using OxyPlot.Axes;

namespace FastVariates.Cli.Report;

/// <summary>A range of values to plot, on a scale that its title names.</summary>
internal sealed class ValueAxis
{
    /// <param name="low">The smallest value.</param>
    /// <param name="high">The largest value.</param>
    /// <param name="log">A log scale; null for an even one.</param>
    public ValueAxis(double low, double high, ValueScale? log = null)
    {
        // The width is halved, since the whole of it may overflow.
        double half = Math.Max((high / 2) - (low / 2), Math.Max(1e-300, 1e-15 * Math.Abs(low)));
        (Low, High) = (low, Math.Max(high, Math.Min(low + half, double.MaxValue)));
        bool suitsLog = log is not null && (log.Unit > 0 || low > 0) && log.Place(High) - log.Place(Low) >= 1;
        Scale = suitsLog ? log! : ValueScale.Even(low, half);
    }

    public double Low { get; }

    public double High { get; }

    public ValueScale Scale { get; }

    /// <summary>The whole of a heavy-tailed sample on a log scale, or else its <see cref="Bulk"/>.</summary>
    public static ValueAxis Of(Observations sample) => Whole(sample) is { Scale.IsLog: true } log ? log : Bulk(sample);

    public static ValueAxis Whole(Observations sample) =>
        new(sample.Minimum, sample.Maximum, ValueScale.ForHeavyTails(sample));

    /// <summary>The sample's range on an even scale, short of far values that would squeeze the rest into a sliver.</summary>
    public static ValueAxis Bulk(Observations sample)
    {
        double low = sample.Quantile(0.1), high = sample.Quantile(0.9), reach = 2.5 * (high - low);
        return reach > 0
            ? new ValueAxis(Math.Max(sample.Minimum, low - reach), Math.Min(sample.Maximum, high + reach))
            : new ValueAxis(sample.Minimum, sample.Maximum);
    }

    /// <summary>Another range on the same kind of scale.</summary>
    public ValueAxis Spanning(double low, double high) => new(low, high, Scale.IsLog ? Scale : null);

    /// <summary>Values that cut the axis into equal lengths, with both of its ends.</summary>
    public double[] Steps(int lengths) =>
    [
        Low,
        .. Enumerable.Range(1, lengths - 1).Select(i => Scale.IsLog
            ? Scale.ValueAt(double.Lerp(Scale.Place(Low), Scale.Place(High), (double)i / lengths))
            : double.Lerp(Low, High, (double)i / lengths)),
        High,
    ];

    /// <summary>
    /// A value's coordinate. One far outside the range is brought near, where it is still out of sight.
    /// </summary>
    public double Place(double value)
    {
        double low = Scale.Place(Low), high = Scale.Place(High);
        return Math.Clamp(Scale.Place(value), low - (high - low), high + (high - low));
    }

    public LinearAxis Axis(AxisPosition position, string name)
    {
        (double origin, double low, double high) = (Scale.Origin, Scale.Place(Low), Scale.Place(High));
        string title = origin == 0 ? name : $"{name} {(origin < 0 ? '+' : '-')} {Numbers.Format(Math.Abs(origin))}";
        string scale =
            Scale.IsLog ? Scale.Unit == 0 ? ", log scale" : ", signed log scale"
            : Scale.Unit == 1 ? ""
            : $", in units of {Figure.Of(Scale.Unit, 3)}";
        LinearAxis axis = Chart.Axis(position, title + scale, low - (0.03 * (high - low)), high + (0.03 * (high - low)));
        if (Scale.IsLog)
        {
            // Whole coordinates are the powers of ten.
            axis.MajorStep = axis.MinorStep = Math.Ceiling((high - low) / 7);
            axis.LabelFormatter = place => Figure.Of(Scale.PowerAt(Math.Round(place)), 4);
        }

        return axis;
    }
}
