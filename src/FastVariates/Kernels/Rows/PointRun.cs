namespace FastVariates.Kernels;

/// <summary>Numbered points of the unit cube, as a distribution sees them.</summary>
internal interface IPointColumns
{
    /// <summary>Writes one coordinate of the points from number <paramref name="first"/> on, as signed tails.</summary>
    void Column(int coordinate, long first, Span<double> tails);
}

/// <summary>Some consecutive points, from one of their coordinates on. A distribution inverts them into values.</summary>
internal readonly record struct PointRun(IPointColumns Source, int FirstCoordinate, long First, int Count)
{
    /// <summary>The same points without their first few coordinates.</summary>
    public PointRun After(int coordinates) => this with { FirstCoordinate = FirstCoordinate + coordinates };

    /// <summary>Column <paramref name="index"/> of some columns that each have a value for every point.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<double> Column(Span<double> columns, int index) => columns.Slice(index * Count, Count);

    /// <summary>
    /// Writes a coordinate of each point, as a signed tail of at least 2^-53 in size. Only the origin of plain Sobol points
    /// has a smaller tail, and is moved. The result tells whether the first point was that origin.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public bool Read(int coordinate, Span<double> tails)
    {
        Source.Column(FirstCoordinate + coordinate, First, tails[..Count]);
        bool isOrigin = tails[0] == 0;
        tails[0] = isOrigin ? Unit.LeastOpen : tails[0];
        return isOrigin;
    }

    /// <summary>Writes the standard normal quantiles of the first few coordinates, a column for each.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ReadNormals(int coordinates, Span<double> columns)
    {
        for (int k = 0; k < coordinates; k++)
        {
            Read(k, Column(columns, k));
            NormalInversion.FromTails(Column(columns, k));
        }
    }
}
