namespace FastVariates.Reference.Oracle;

/// <summary>A vector distribution's stream, one row at a time, named as a <see cref="ContinuousOracle"/> is.</summary>
internal abstract class VectorOracle
{
    public abstract double[] Draw(Site site);

    /// <summary>The site of one cell in a position's row of some width.</summary>
    public static Site Cell(Site row, int width, int column)
    {
        const ulong RowsPerStretch = 1UL << 40;
        Site cells = row.Step(7, width).Step(7, (int)(row.Position / RowsPerStretch));
        return cells with { Position = (row.Position % RowsPerStretch * (ulong)width) + (ulong)column, Listed = false };
    }
}
