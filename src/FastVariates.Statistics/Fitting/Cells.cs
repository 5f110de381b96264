namespace FastVariates.Statistics;

/// <summary>
/// A sample as a likelihood sees it: ascending values, how often each occurs, and the interval that each stands for.
/// </summary>
internal sealed class Cells
{
    private const int MostUnthinned = 4000;

    private readonly double[] _values;
    private readonly int[]? _counts;

    /// <param name="values">Ascending values, which are distinct if they are rounded.</param>
    /// <param name="counts">How often each occurs; null for once.</param>
    /// <param name="rounding">How they were rounded; null if they are exact.</param>
    public Cells(double[] values, int[]? counts, Resolution? rounding)
    {
        (_values, _counts, Rounding) = (values, counts, rounding);
        Total = counts?.Sum() ?? values.Length;
        Intervals = rounding is { } resolution ? Array.ConvertAll(values, resolution.Cell) : null;
        Narrow = FindNarrow();
    }

    public ReadOnlySpan<double> Values => _values;

    public Resolution? Rounding { get; }

    /// <summary>The true values that each one stands for; null if the values are exact.</summary>
    public (double Lower, double Upper)[]? Intervals { get; }

    /// <summary>A run of cells so narrow that the density in the middle of each is as good as its average.</summary>
    public (int Start, int End) Narrow { get; }

    /// <summary>The number of cells.</summary>
    public int Length => _values.Length;

    /// <summary>The number of values in all the cells.</summary>
    public int Total { get; }

    public double Minimum => _values[0];

    public double Maximum => _values[^1];

    public double Median => Quantile(0.5);

    public double Mean => Minimum + Average(x => (x - Minimum) / Range) * Range;

    /// <summary>The standard deviation with divisor n, which is the one of greatest likelihood.</summary>
    public double Deviation => RootMeanSquare(Mean);

    /// <summary>Half the distance between the quartiles, or a stand-in where ties make that 0.</summary>
    public double Spread => (Quantile(0.75) - Quantile(0.25)) / 2 is > 0 and var half ? half : Deviation;

    private double Range => Maximum - Minimum;

    public static Cells Of(ReadOnlySpan<double> sorted, Resolution? rounding)
    {
        if (rounding is null)
        {
            return new Cells(sorted.ToArray(), null, null);
        }

        List<double> values = [];
        List<int> counts = [];
        foreach (double value in sorted)
        {
            if (values.Count > 0 && values[^1] == value)
            {
                counts[^1]++;
            }
            else
            {
                values.Add(value);
                counts.Add(1);
            }
        }

        return new Cells([.. values], [.. counts], rounding);
    }

    public int CountAt(int index) => _counts?[index] ?? 1;

    /// <summary>The number of different values, counted no further than <paramref name="enough"/>.</summary>
    public int Distinct(int enough) => _values.Distinct().Take(enough).Count();

    /// <summary>
    /// The first value that brings the share of the sample to p, or the midpoint where it is reached exactly.
    /// </summary>
    public double Quantile(double p)
    {
        int index = 0, reached = CountAt(0);
        while (reached < p * Total)
        {
            reached += CountAt(++index);
        }

        return reached == p * Total && index + 1 < Length ? (_values[index] / 2) + (_values[index + 1] / 2) : _values[index];
    }

    public double Average(Func<double, double> function)
    {
        var sum = default(CompensatedTotal);
        for (int i = 0; i < _values.Length; i++)
        {
            sum.Add(CountAt(i) * function(_values[i]));
        }

        return sum.Value / Total;
    }

    public double RootMeanSquare(double centre)
    {
        // Dividing by the furthest distance keeps the squares in range.
        double unit = Math.Max(Maximum - centre, centre - Minimum);
        return unit * Math.Sqrt(Average(x => (x - centre) / unit * ((x - centre) / unit)));
    }

    /// <summary>
    /// The values through an increasing function, taken as exact. It serves for closed forms and first guesses.
    /// </summary>
    public Cells Map(Func<double, double> function) => new([.. _values.Select(function)], _counts, null);

    /// <summary>The values with a rounded 0 moved into its interval, so that each has a logarithm.</summary>
    public Cells AboveZero() => Minimum == 0 && Intervals is [var first, ..] ? Map(x => Math.Max(x, first.Upper / 2)) : this;

    public Cells Logarithms() => AboveZero().Map(PortableMath.Log);

    /// <summary>
    /// A few thousand cells with nearly the same likelihood. Each run of cells is replaced by its median, and the runs
    /// shorten towards the ends, where single values weigh most.
    /// </summary>
    public Cells Thinned()
    {
        if (Length <= MostUnthinned)
        {
            return this;
        }

        List<double> values = [];
        List<int> counts = [];
        for (int start = 0, length; start < Length; start += length)
        {
            length = Math.Clamp(Math.Min(start, Length - start) / 20, 1, 2 * Length / MostUnthinned);
            int count = Enumerable.Range(start, length).Sum(CountAt), middle = start;
            for (long reached = CountAt(start); 2 * reached < count;)
            {
                reached += CountAt(++middle);
            }

            values.Add(_values[middle]);
            counts.Add(count);
        }

        return new Cells([.. values], [.. counts], Rounding);
    }

    // A density changes over distances like the sample's spread, and faster near an end of its support. That end lies
    // outside the sample, so the distance to the sample's own ends is a safe bound.
    private (int Start, int End) FindNarrow()
    {
        if (Intervals is not { } intervals)
        {
            return (0, Length);
        }

        double spread = Quantile(0.75) - Quantile(0.25);
        bool IsNarrow(int i) =>
            100 * (intervals[i].Upper - intervals[i].Lower) <
                Math.Min(spread, Math.Min(_values[i] - Minimum, Maximum - _values[i]));
        int start = Enumerable.Range(0, Length).FirstOrDefault(IsNarrow);
        return (start, start + Enumerable.Range(start, Length - start).TakeWhile(IsNarrow).Count());
    }
}
