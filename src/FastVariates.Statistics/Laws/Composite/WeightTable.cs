namespace FastVariates.Statistics;

/// <summary>Weights as probabilities, summed from each end so that both tails keep their digits.</summary>
internal sealed class WeightTable
{
    private readonly double[] _weights;
    private readonly double[] _before;
    private readonly double[] _onward;

    /// <summary>Takes finite weights that are not negative, of which at least one is positive.</summary>
    public WeightTable(IEnumerable<double> weights)
    {
        _weights = [.. weights];
        int count = _weights.Length;
        First = Array.FindIndex(_weights, weight => weight > 0);
        Last = Array.FindLastIndex(_weights, weight => weight > 0);

        // Scaling by a power of two is exact, and keeps the sums from overflowing.
        int exponent = Math.ILogB(_weights.Max());
        _before = new double[count + 1];
        _onward = new double[count + 1];
        for (int i = 0; i < count; i++)
        {
            _weights[i] = Math.ScaleB(_weights[i], -exponent);
            _before[i + 1] = _before[i] + _weights[i];
        }

        for (int i = count - 1; i >= 0; i--)
        {
            _onward[i] = _onward[i + 1] + _weights[i];
        }
    }

    /// <summary>The index of the first positive weight.</summary>
    public int First { get; }

    /// <summary>The index of the last positive weight.</summary>
    public int Last { get; }

    public double this[int index] => _weights[index] / _before[^1];

    /// <summary>The probability of the entries before the index, and of those from it on.</summary>
    public Tails SplitAt(int index) => new(_before[index] / _before[^1], _onward[index] / _onward[0]);
}
