namespace FastVariates.Cli.Check.Reading;

/// <summary>Collects values in blocks, so that growing copies nothing, up to a limit.</summary>
internal sealed class ValueBuffer(int limit)
{
    private const int BlockLength = 1 << 16;

    private readonly List<double[]> _blocks = [];

    public int Count { get; private set; }

    public static InvalidDataException TooMany(int limit) =>
        new($"The input has more than the limit of {limit:N0} values; check a part of it.");

    public void Add(double value)
    {
        if (Count == limit)
        {
            throw TooMany(limit);
        }

        if (Count % BlockLength == 0)
        {
            _blocks.Add(GC.AllocateUninitializedArray<double>(BlockLength));
        }

        _blocks[^1][Count++ % BlockLength] = value;
    }

    /// <summary>The first <paramref name="count"/> values.</summary>
    public double[] ToArray(int count)
    {
        double[] values = GC.AllocateUninitializedArray<double>(count);
        for (int start = 0; start < count; start += BlockLength)
        {
            _blocks[start / BlockLength].AsSpan(0, Math.Min(BlockLength, count - start)).CopyTo(values.AsSpan(start));
        }

        return values;
    }
}
