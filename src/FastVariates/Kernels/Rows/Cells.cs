namespace FastVariates.Kernels;

/// <summary>Gives each cell of some rows a value.</summary>
internal interface ICellSampler
{
    /// <summary>Writes a value for each of a run of cells, the first of which is in <paramref name="column"/>.</summary>
    void Draw(in Draws cells, int column, Span<double> destination);
}

/// <summary>
/// Gives each position a row of cells, which a kernel sees as positions of their own. The cells are numbered row after
/// row, so one long row is as cheap as many short ones.
/// </summary>
/// <remarks>
/// Each width has its own path, or rows of different widths would overlap. A cell's number is about its row's position times
/// the width, which could overflow 64 bits. So the positions are cut into stretches of 2^40, and each stretch numbers its
/// cells from 0 on a path of its own.
/// </remarks>
internal static class Cells
{
    public const int MostColumns = 1 << 23;

    /// <summary>The most cells that a sampler is handed at once.</summary>
    public const int LongestRun = 8 * Plane.BlockLength;

    /// <summary>A stretch holds 2 to this power of positions.</summary>
    public const int StretchBits = 40;

    /// <summary>
    /// How many rows to draw together: enough that the partly used blocks of words at the two ends cost little.
    /// </summary>
    public static int BatchRows(int width) => Math.Max(2 * LongestRun / width, 1);

    /// <summary>Writes a row of <paramref name="width"/> values for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<TSampler>(scoped TSampler sampler, in Draws rows, int width, Span<double> destination)
        where TSampler : ICellSampler, allows ref struct
    {
        int together = rows.IsRun ? rows.Count : 1;
        for (int row = 0; row < rows.Count; row += together)
        {
            int stretch = (int)(rows[row] >> StretchBits);
            ulong cell = (rows[row] & ((1UL << StretchBits) - 1)) * (ulong)width;
            Span<double> values = destination.Slice(row * width, together * width);
            for (int done = 0, count; done < values.Length; done += count, cell += (ulong)count)
            {
                // A stretch holds a whole number of the longest runs, so no run crosses into the next stretch.
                if (cell == (ulong)width << StretchBits)
                {
                    (stretch, cell) = (stretch + 1, 0);
                }

                count = Math.Min(LongestRun - (int)(cell % LongestRun), values.Length - done);
                sampler.Draw(rows.Cells(width, stretch, cell, count), done % width, values.Slice(done, count));
            }
        }
    }

    /// <summary>Writes the same values as <see cref="Fill"/>, but column after column.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillColumns<TSampler>(TSampler sampler, in Draws rows, int width, Span<double> columns)
        where TSampler : ICellSampler
    {
        using var scratch = Scratch.Open();
        Span<double> byRow = scratch.Take<double>(rows.Count * width);
        Fill(sampler, rows, width, byRow);
        Transposition.Run(byRow, rows.Count, columns);
    }

    /// <summary>Writes the parameter of each of a run of cells, from those of one row.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Repeat(ReadOnlySpan<double> row, int column, Span<double> destination)
    {
        int head = Math.Min(row.Length - column, destination.Length);
        int done = Math.Min(row.Length, destination.Length);
        row.Slice(column, head).CopyTo(destination);
        row[..(done - head)].CopyTo(destination[head..]);
        for (; done < destination.Length; done *= 2)
        {
            destination[..Math.Min(done, destination.Length - done)].CopyTo(destination[done..]);
        }
    }
}

/// <summary>A standard normal in each cell.</summary>
internal readonly struct NormalCells : ICellSampler
{
    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws cells, int column, Span<double> destination) => Standard.Normal(cells, destination);
}

/// <summary>A standard gamma in each cell, or its logarithm, with a shape for each column.</summary>
internal readonly struct GammaCells(double[] shapes, bool logarithms = false) : ICellSampler
{
    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws cells, int column, Span<double> destination)
    {
        Cells.Repeat(shapes, column, destination);
        if (logarithms)
        {
            StandardGamma.FillLog(cells, destination, destination);
        }
        else
        {
            StandardGamma.Fill(cells, destination, destination);
        }
    }
}
