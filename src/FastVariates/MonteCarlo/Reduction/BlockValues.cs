namespace FastVariates.Estimation;

/// <summary>The values of neighbouring draws, in a column for each output and then for each list of weights.</summary>
internal readonly ref struct BlockValues(Span<double> columns, int stride, int count)
{
    private readonly Span<double> _columns = columns;

    public int Count => count;

    public Span<double> this[int column] => _columns.Slice(column * stride, count);

    public BlockValues Slice(int start, int length) => new(_columns[start..], stride, length);
}
