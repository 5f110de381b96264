using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Weights as probabilities. They are summed from each end, so that both tails keep their digits, and in
/// <see cref="DoubleDouble"/>, so that each step is the double nearest to its exact value.
/// </summary>
internal sealed class WeightTable
{
    /// <summary>
    /// A count law with no more values than this keeps a table of them. It covers every power of ½ that a double holds.
    /// </summary>
    public const int MostCounts = 1100;

    private const int MostDecimals = 12;

    private readonly DoubleDouble[] _weights;
    private readonly Tails[] _splits;
    private readonly DoubleDouble _total;
    private readonly int _exponent;

    /// <summary>Takes finite weights that are not negative, of which at least one is positive.</summary>
    public WeightTable(IEnumerable<double> weights)
        : this(AsWritten([.. weights]))
    {
    }

    private WeightTable(DoubleDouble[] weights)
    {
        _weights = weights;
        First = Array.FindIndex(weights, weight => weight.High > 0);
        Last = Array.FindLastIndex(weights, weight => weight.High > 0);
        _exponent = Math.ILogB(weights.Max(weight => weight.High));
        for (int i = 0; i < weights.Length; i++)
        {
            _total += Scaled(i);
        }

        _splits = new Tails[weights.Length + 1];
        DoubleDouble before = 0, onward = 0;
        for (int i = 0, j = weights.Length - 1; j >= 0; i++, j--)
        {
            (before, onward) = (before + Scaled(i), onward + Scaled(j));
            _splits[i + 1] = _splits[i + 1] with { Lower = (before / _total).High };
            _splits[j] = _splits[j] with { Upper = (onward / _total).High };
        }
    }

    /// <summary>The index of the first positive weight.</summary>
    public int First { get; }

    /// <summary>The index of the last positive weight.</summary>
    public int Last { get; }

    /// <summary>The probability of an entry.</summary>
    public DoubleDouble this[int index] => Scaled(index) / _total;

    /// <summary>The table of a law with one mode, from the ratio of each mass to the one before.</summary>
    /// <param name="count">How many masses there are.</param>
    /// <param name="mode">The index of the largest mass, or of a neighbour.</param>
    /// <param name="ratio">Mass i + 1 over mass i, as a numerator and a denominator.</param>
    public static WeightTable FromRatios(int count, int mode, Func<int, (DoubleDouble Above, DoubleDouble Below)> ratio)
    {
        // The mode starts with a huge weight, so that masses near the least double keep every digit.
        var weights = new DoubleDouble[count];
        weights[mode] = Math.ScaleB(1, 500);
        for (int i = mode; i + 1 < count; i++)
        {
            (DoubleDouble above, DoubleDouble below) = ratio(i);
            weights[i + 1] = weights[i] * above / below;
        }

        for (int i = mode - 1; i >= 0; i--)
        {
            (DoubleDouble above, DoubleDouble below) = ratio(i);
            weights[i] = weights[i + 1] * below / above;
        }

        return new WeightTable(weights);
    }

    /// <summary>The table of the first masses of an endless law, and of one more entry for all the rest.</summary>
    /// <param name="first">The first mass.</param>
    /// <param name="count">How many masses to list.</param>
    /// <param name="ratio">Mass i + 1 over mass i.</param>
    /// <param name="rest">The probability of the rest, which serves where 1 less the listed masses has too few digits.</param>
    public static WeightTable OfHead(DoubleDouble first, int count, Func<int, DoubleDouble> ratio, double rest)
    {
        var weights = new DoubleDouble[count + 1];
        DoubleDouble mass = first, left = 1;
        for (int i = 0; i < count; mass *= ratio(i++))
        {
            (weights[i], left) = (mass, left - mass);
        }

        weights[count] = rest < 1e-12 ? rest : left;
        return new WeightTable(weights);
    }

    /// <summary>The logarithm of an entry's probability, which goes on where that underflows.</summary>
    public double LogShare(int index) => this[index].High is > 1e-300 and double share
        ? Log(share)
        : Log(_weights[index].High) - Log(_total.High) - ((_exponent - 100) * Constants.Ln2);

    /// <summary>The probability of the entries before the index, and of those from it on.</summary>
    public Tails SplitAt(int index) => _splits[index];

    /// <summary>The probability of the entries from one index to before another, times 2^lift.</summary>
    public double Sum(int from, int to, int lift)
    {
        double sum = 0;
        for (int i = Math.Max(from, First); i < Math.Min(to, Last + 1); i++)
        {
            sum += Math.ScaleB(_weights[i].High, lift - _exponent) / Math.ScaleB(_total.High, -100);
        }

        return sum;
    }

    /// <summary>The first entry with which the table reaches a signed tail other than 0.</summary>
    public int IndexReaching(double tail)
    {
        int first = First;
        for (int last = Last; first < last;)
        {
            int middle = (first + last) >>> 1;
            (first, last) = _splits[middle + 1].Reaches(tail) ? (first, middle) : (middle + 1, last);
        }

        return first;
    }

    // Weights such as 0.7, 0.1 and 0.2 mean a step at 0.8, which the doubles nearest to them would just miss.
    private static DoubleDouble[] AsWritten(double[] weights)
    {
        double unit = 1;
        for (int decimals = 0; decimals <= MostDecimals; decimals++, unit *= 10)
        {
            if (Array.TrueForAll(weights, weight => Math.Round(weight * unit) / unit == weight))
            {
                return Array.ConvertAll(weights, weight => (DoubleDouble)Math.Round(weight * unit));
            }
        }

        return Array.ConvertAll(weights, weight => (DoubleDouble)weight);
    }

    // Scaling the largest weight to about 2^100 is exact, and keeps sums from overflowing and small weights from fading.
    private DoubleDouble Scaled(int index) =>
        new(Math.ScaleB(_weights[index].High, 100 - _exponent), Math.ScaleB(_weights[index].Low, 100 - _exponent));
}
