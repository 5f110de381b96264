namespace FastVariates;

/// <summary>The independent inputs of some paths: numbered rows with a cell for each path.</summary>
internal readonly ref struct Noise
{
    private readonly Key? _key;
    private readonly RandomProcess? _process;
    private readonly ReadOnlySpan<double> _rows;
    private readonly int _paths;

    /// <summary>Noise whose rows are drawn when they are asked for. A row's number is its position under the key.</summary>
    public Noise(Key key, RandomProcess process, int paths) => (_key, _process, _paths) = (key, process, paths);

    /// <summary>Noise whose rows have been drawn already.</summary>
    public Noise(ReadOnlySpan<double> rows, int paths)
    {
        _rows = rows;
        _paths = paths;
    }

    /// <summary>Writes whole rows, from number <paramref name="first"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Read(ulong first, Span<double> destination)
    {
        if (_key is null)
        {
            _rows.Slice((int)first * _paths, destination.Length).CopyTo(destination);
        }
        else
        {
            Cells.Fill(new Sampler(_process!), new Draws(_key, first, destination.Length / _paths), _paths, destination);
        }
    }

    public readonly struct Sampler(RandomProcess process) : ICellSampler
    {
        [MethodImpl(AggressiveInlining)]
        public void Draw(in Draws cells, int column, Span<double> destination) => process.DrawNoise(cells, destination);
    }
}
