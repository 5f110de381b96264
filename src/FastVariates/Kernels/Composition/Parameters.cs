namespace FastVariates.Kernels;

/// <summary>A lane-wise function of two inputs and each position's parameters.</summary>
internal interface IFormula
{
    static abstract V Apply<V>(V x, V y, Parameters.Cursor p)
        where V : struct, ILanes<V, double>;
}

/// <summary>Columns of parameters, one after another, each with an entry for every position.</summary>
internal readonly ref struct Parameters(ReadOnlySpan<double> columns, int count)
{
    private readonly ReadOnlySpan<double> _columns = columns;

    public ReadOnlySpan<double> this[int column]
    {
        [MethodImpl(AggressiveInlining)]
        get => _columns.Slice(column * count, count);
    }

    /// <summary>This column and all the later ones.</summary>
    [MethodImpl(AggressiveInlining)]
    public ReadOnlySpan<double> From(int column) => _columns[(column * count)..];

    /// <summary>The parameters of the elements that an <see cref="IAttempt"/> is given.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Parameters Select(ReadOnlySpan<int> elements, Scratch scratch)
    {
        if (elements.IsEmpty)
        {
            return this;
        }

        Span<double> selected = scratch.Take<double>(_columns.Length / count * elements.Length);
        for (int start = 0, next = 0; start < _columns.Length; start += count)
        {
            foreach (int i in elements)
            {
                selected[next++] = _columns[start + i];
            }
        }

        return new Parameters(selected, elements.Length);
    }

    /// <summary>Replaces each x by a formula that has no use for a second input.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Map<TFormula>(Span<double> x)
        where TFormula : struct, IFormula => Map<TFormula>(x, x, x);

    [MethodImpl(AggressiveInlining)]
    public void Map<TFormula>(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> destination)
        where TFormula : struct, IFormula
    {
        var step = new MapStep<TFormula>(_columns, x[..count], y[..count], destination[..count]);
        Pass.Run<MapStep<TFormula>, double>(ref step, count);
    }

    /// <summary>Loads the parameters of the elements that one step of a pass handles.</summary>
    internal readonly ref struct Cursor(ReadOnlySpan<double> columns, nuint stride, nuint offset)
    {
        private readonly ReadOnlySpan<double> _columns = columns;

        [MethodImpl(AggressiveInlining)]
        public V Get<V>(nuint column)
            where V : struct, ILanes<V, double> => V.Load(_columns, offset + (column * stride));
    }

    private readonly ref struct MapStep<TFormula>(
        ReadOnlySpan<double> columns, ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> destination)
        : IStep<double>
        where TFormula : struct, IFormula
    {
        private readonly ReadOnlySpan<double> _columns = columns, _x = x, _y = y;
        private readonly Span<double> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double> => V.Store(
                TFormula.Apply(V.Load(_x, i), V.Load(_y, i), new Cursor(_columns, (nuint)_x.Length, i)), _destination, i);
    }
}
