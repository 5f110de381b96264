namespace FastVariates.Kernels;

/// <summary>The parameters of a pool's members: a row for each, stored by column. An integer is stored as its bits.</summary>
internal sealed class ParameterTable
{
    // A column whose entries all agree is kept as one entry.
    private readonly double[][] _columns;

    public ParameterTable(IEnumerable<double[]> rows)
    {
        double[][] all = [.. rows];
        _columns = new double[all[0].Length][];
        for (int k = 0; k < _columns.Length; k++)
        {
            double[] column = Array.ConvertAll(all, row => row[k]);
            ReadOnlySpan<long> bits = MemoryMarshal.Cast<double, long>(column);
            _columns[k] = bits.ContainsAnyExcept(bits[0]) ? column : [column[0]];
        }
    }

    /// <summary>The double that has an integer's bits, which is how a table stores it.</summary>
    public static double AsEntry(long integer) => BitConverter.Int64BitsToDouble(integer);

    /// <summary>The parameters of the member that each position names.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Parameters Of(ReadOnlySpan<long> members, Scratch scratch)
    {
        Span<double> columns = scratch.Take<double>(_columns.Length * members.Length);
        for (int k = 0; k < _columns.Length; k++)
        {
            Fill(k, members, columns.Slice(k * members.Length, members.Length));
        }

        return new Parameters(columns, members.Length);
    }

    [MethodImpl(AggressiveOptimization)]
    public void Fill(int column, ReadOnlySpan<long> members, Span<double> destination)
    {
        if (_columns[column] is [double shared])
        {
            destination.Fill(shared);
        }
        else
        {
            Lookup.Fill(_columns[column], members, destination);
        }
    }
}
