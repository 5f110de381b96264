namespace FastVariates.Reference.Oracle;

/// <summary>The alias method, in whole units of 2^-127.</summary>
internal sealed class CategoricalOracle : DiscreteOracle
{
    private readonly int columnBits = 1;
    private readonly UInt128[] units;
    private readonly int[] aliases;

    public CategoricalOracle(double[] weights)
    {
        while (1 << columnBits < weights.Length)
        {
            columnBits++;
        }

        units = new UInt128[1 << columnBits];
        double scale = double.IsFinite(Sum(weights, 1)) ? 1 : Math.ScaleB(1, -32), sum = Sum(weights, scale);
        for (int i = 0; i < weights.Length; i++)
        {
            units[i] = weights[i] == 0 ? 0 : UInt128.Max(1, (UInt128)Math.ScaleB(weights[i] * scale / sum, 127));
        }

        UInt128 total = units.Aggregate((x, y) => x + y), capacity = UInt128.One << (127 - columnBits);
        units[Array.IndexOf(weights, weights.Max())] += (UInt128.One << 127) - total;

        aliases = [.. Enumerable.Range(0, units.Length)];
        Stack<int> light = new(aliases.Where(i => units[i] < capacity)), heavy = new(aliases.Where(i => units[i] >= capacity));
        while (light.TryPop(out int column))
        {
            int alias = aliases[column] = heavy.Peek();
            units[alias] -= capacity - units[column];
            if (units[alias] < capacity)
            {
                light.Push(heavy.Pop());
            }
        }
    }

    public override long Draw(Site site)
    {
        uint half = site.Half(), place = half >> (columnBits + 1);
        int column = (int)(half % (uint)units.Length);
        UInt128 rest = place == units[column] >> 96 ? new UInt128(site.Attempt(1).Word(0), site.Attempt(1).Word(1)) : 0;
        return ((UInt128)place << 96) + (rest >> 32) < units[column] ? column : aliases[column];
    }

    /// <summary>A chain's step, which one word decides: a tie goes to the alias.</summary>
    public long Step(ulong word)
    {
        int column = (int)(word % (ulong)units.Length);
        return word >> (columnBits + 1) < units[column] >> 64 ? column : aliases[column];
    }

    private static double Sum(double[] weights, double scale)
    {
        double sum = 0, compensation = 0;
        foreach (double weight in weights)
        {
            double term = (weight * scale) - compensation;
            (sum, compensation) = (sum + term, sum + term - sum - term);
        }

        return sum;
    }
}
