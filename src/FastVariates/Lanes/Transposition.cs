namespace FastVariates.Lanes;

/// <summary>Turns rows into columns, so that a kernel can work along many rows at once, one in each lane.</summary>
internal static class Transposition
{
    /// <summary>Writes the transpose of a matrix of <paramref name="rows"/> rows. The spans must not overlap.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Run(ReadOnlySpan<double> source, int rows, Span<double> destination)
    {
        int columns = source.Length / rows, side = Simd.Bits / 64;
        destination = destination[..source.Length];
        if (rows == 1 || columns == 1)
        {
            source.CopyTo(destination);
        }
        else if (rows < side || columns < side || side == 1)
        {
            MoveSingly(source, (nuint)rows, (nuint)columns, destination);
        }
        else
        {
            var step = new Tiles(source, (nuint)rows, (nuint)columns, destination);
            Pass.Run<Tiles, double>(ref step, Simd.WholeVectors(columns));
        }
    }

    // The inner loop runs along the longer side, since the other may have only two cells.
    [MethodImpl(AggressiveOptimization)]
    private static void MoveSingly(ReadOnlySpan<double> source, nuint rows, nuint columns, Span<double> destination)
    {
        bool isWide = rows <= columns;
        (nuint lines, nuint fromStep, nuint toStep) = isWide ? (rows, 1, rows) : (columns, columns, (nuint)1);
        for (nuint line = 0, cells = rows * columns; line < lines; line++)
        {
            (nuint from, nuint to) = isWide ? (line * columns, line) : (line, line * rows);
            for (; from < cells && to < cells; from += fromStep, to += toStep)
            {
                OneLane<double>.Store(OneLane<double>.Load(source, from), destination, to);
            }
        }
    }

    /// <summary>Moves squares as wide as a vector. The last in each direction overlaps the one before.</summary>
    private readonly ref struct Tiles(ReadOnlySpan<double> source, nuint rows, nuint columns, Span<double> destination)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _source = source;
        private readonly Span<double> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            nuint side = (nuint)V.Count, column = Math.Min(i, columns - side);
            for (nuint next = 0; next < rows; next += side)
            {
                nuint row = Math.Min(next, rows - side);
                Tile<V> tile = default;
                tile.Load(_source, (row * columns) + column, columns);
                tile.Transpose();
                tile.Store(_destination, (column * rows) + row, rows);
            }
        }
    }
}
