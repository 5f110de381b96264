using System.Numerics;

namespace FastVariates.Statistics;

/// <summary>Ordered classes that hold about equal shares of a sample. Equal values share a class.</summary>
internal sealed class ValueClasses
{
    /// <summary>Each class's largest value, padded with infinity to a power of two.</summary>
    private readonly double[] _tops;

    public ValueClasses(ReadOnlySpan<double> sorted, int most)
    {
        Count = Math.Min(most, sorted.Length);
        _tops = new double[BitOperations.RoundUpToPowerOf2((uint)Count)];
        Array.Fill(_tops, double.PositiveInfinity);
        for (int i = 1; i < Count; i++)
        {
            _tops[i - 1] = sorted[(int)((long)i * sorted.Length / Count) - 1];
        }
    }

    public int Count { get; }

    public ushort[] Classify(ReadOnlySpan<double> values)
    {
        // The binary searches of a batch advance together and without branches, so that their reads from memory overlap.
        const int Batch = 64;
        ushort[] classes = new ushort[values.Length];
        for (int start = 0; start < values.Length; start += Batch)
        {
            ReadOnlySpan<double> batch = values.Slice(start, Math.Min(Batch, values.Length - start));
            Span<ushort> found = classes.AsSpan(start, batch.Length);
            for (int step = _tops.Length / 2; step > 0; step /= 2)
            {
                for (int i = 0; i < batch.Length; i++)
                {
                    found[i] += (ushort)(step * (_tops[found[i] + step - 1] < batch[i] ? 1 : 0));
                }
            }
        }

        return classes;
    }
}
