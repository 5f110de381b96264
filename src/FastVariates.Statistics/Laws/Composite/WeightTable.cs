namespace FastVariates.Statistics;

/// <summary>Weights as probabilities, summed from each end so that both tails keep their digits.</summary>
internal sealed class WeightTable
{
    private readonly double[] weights;
    private readonly double[] before;
    private readonly double[] onward;

    /// <summary>Takes finite weights that are not negative, of which at least one is positive.</summary>
    public WeightTable(IEnumerable<double> weights)
    {
        this.weights = [.. weights];
        int count = this.weights.Length;
        First = Array.FindIndex(this.weights, weight => weight > 0);
        Last = Array.FindLastIndex(this.weights, weight => weight > 0);

        // Scaling by a power of two is exact, and keeps the sums from overflowing.
        int exponent = Math.ILogB(this.weights.Max());
        before = new double[count + 1];
        onward = new double[count + 1];
        for (int i = 0; i < count; i++)
        {
            this.weights[i] = Math.ScaleB(this.weights[i], -exponent);
            before[i + 1] = before[i] + this.weights[i];
        }

        for (int i = count - 1; i >= 0; i--)
        {
            onward[i] = onward[i + 1] + this.weights[i];
        }
    }

    /// <summary>The index of the first positive weight.</summary>
    public int First { get; }

    /// <summary>The index of the last positive weight.</summary>
    public int Last { get; }

    public double this[int index] => weights[index] / before[^1];

    /// <summary>The probability of the entries before the index, and of those from it on.</summary>
    public Tails SplitAt(int index) => new(before[index] / before[^1], onward[index] / onward[0]);
}
