namespace FastVariates;

/// <summary>
/// Correlated standard Brownian motions at any dates. A row is one path, date after date: with m motions, motion j at
/// date t is at index t × m + j.
/// </summary>
/// <remarks>Every motion starts from 0 at time 0. The law is exact, whatever the dates and the construction.</remarks>
public sealed class BrownianPathsDistribution : VectorDistribution
{
    private const double LeastGap = 1e-100, MostTime = 1e100;

    // Finding principal components takes time n³, which is a few seconds here.
    private const int MostPrincipal = 2048;

    // Longer paths go one at a time, which bounds the working memory.
    private const int LongestTogether = 1 << 16, MostLanes = 8;

    private readonly BrownianPlan _plan;

    // The first map correlates the normals of one date. The second turns one motion's principal components into its steps.
    private readonly AffineMap? _acrossMotions, _acrossDates;

    /// <summary>Creates the distribution.</summary>
    /// <param name="times">The dates, from 0 to 1e100, each at least 1e-100 after the one before.</param>
    /// <param name="correlations">
    /// A symmetric, positive semidefinite matrix with ones on its diagonal and a row for each motion, or null for one motion.
    /// </param>
    /// <param name="construction">How normals become a path. Principal components take up to 2,048 dates or motions.</param>
    /// <exception cref="ArgumentException">
    /// The dates do not rise, the matrix is no correlation matrix, or a row would have more than 2^23 numbers.
    /// </exception>
    public BrownianPathsDistribution(
        IEnumerable<double> times,
        IReadOnlyList<IReadOnlyList<double>>? correlations = null,
        BrownianConstruction construction = BrownianConstruction.Steps)
    {
        double[] dates = Lists.Copy(times, 0, MostTime);
        Lists.RequireRising(dates, LeastGap, nameof(times));
        double[][] matrix = Lists.Correlations(correlations ?? [[1]], nameof(correlations));
        Construction = Require.Defined(construction);
        RequireSize(dates.Length, matrix.Length, construction);
        (Times, Correlations, Dimension) = (dates.AsReadOnly(), Lists.ReadOnly(matrix), dates.Length * matrix.Length);
        Range = new(NormalDistribution.Reach * Math.Sqrt(dates[^1]));

        int motions = matrix.Length;
        List<double[]> factor = Cholesky.Columns(matrix, nameof(correlations));
        _plan = construction == BrownianConstruction.Bridge ? BrownianPlan.Bridge(dates) : BrownianPlan.Steps(dates);
        ColumnOrder = [.. _plan.DateOrder.SelectMany(date => Enumerable.Range(date * motions, motions))];
        if (construction == BrownianConstruction.Principal)
        {
            (double[] dateVariances, double[][] turn) = PrincipalComponents.OfSteps(dates);
            (double[] motionVariances, factor) = PrincipalComponents.OfFactor(factor);
            _acrossDates = new AffineMap(new double[dates.Length], turn);
            ColumnOrder = [.. ColumnOrder.OrderByDescending(
                column => dateVariances[column / motions] * motionVariances.ElementAtOrDefault(column % motions))];
        }

        _acrossMotions = motions > 1 ? new AffineMap(new double[motions], factor) : null;
    }

    /// <summary>Creates the distribution from a rectangular array.</summary>
    /// <param name="times">The dates, from 0 to 1e100, each at least 1e-100 after the one before.</param>
    /// <param name="correlations">A symmetric, positive semidefinite matrix with ones on its diagonal.</param>
    /// <param name="construction">How normals become a path.</param>
    /// <exception cref="ArgumentException">The other constructor would refuse the same dates and rows.</exception>
    [OverloadResolutionPriority(-1)] // A null matrix goes to the other constructor.
    public BrownianPathsDistribution(
        IEnumerable<double> times, double[,] correlations, BrownianConstruction construction = BrownianConstruction.Steps)
        : this(times, Lists.Rows(correlations), construction)
    {
    }

    /// <summary>The dates.</summary>
    public IReadOnlyList<double> Times { get; }

    /// <summary>The correlations of the motions, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Correlations { get; }

    /// <summary>How normals become a path.</summary>
    public BrownianConstruction Construction { get; }

    /// <inheritdoc/>
    public override int Dimension { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= Array.AsReadOnly(new double[Dimension]);

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance =>
        field ??= [.. Times.SelectMany(time => Enumerable.Repeat(time, Correlations.Count))];

    /// <summary>The columns that <see cref="FromNormals"/> takes, from the one that decides most of a path.</summary>
    internal int[] ColumnOrder { get; }

    internal override int CoordinatesNeeded => Dimension;

    internal override ValueRange Range { get; }

    internal override int BatchRows =>
        Dimension > LongestTogether ? 1 : Math.Max(Cells.BatchRows(Dimension) & -MostLanes, 4 * MostLanes);

    /// <summary>
    /// Replaces independent standard normals with paths. There is a column for each component, one after another, and each
    /// column has a value for every path.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    internal void FromNormals(Span<double> columns)
    {
        int motions = Correlations.Count, paths = columns.Length / Dimension, perDate = motions * paths;
        for (int motion = 0; _acrossDates is not null && motion < motions; motion++)
        {
            _acrossDates.ApplyToColumns(columns[(motion * paths)..], paths, stride: perDate);
        }

        for (int start = 0; _acrossMotions is not null && start < columns.Length; start += perDate)
        {
            _acrossMotions.ApplyToColumns(columns[start..], paths, stride: paths);
        }

        _plan.Run(columns, perDate);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        for (int k = 0; k < Dimension; k++)
        {
            points.After(k).ReadNormals(1, points.Column(columns, ColumnOrder[k]));
        }

        FromNormals(columns[..(Dimension * points.Count)]);
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(destination.Length);
        Cells.FillColumns(default(NormalCells), draws, Dimension, columns);
        FromNormals(columns);
        Transposition.Run(columns, Dimension, destination);
    }

    private static void RequireSize(int dates, int motions, BrownianConstruction construction)
    {
        if ((long)dates * motions > Cells.MostColumns)
        {
            throw Lists.Refusal("times", $"be at most {Cells.MostColumns / motions} for {motions} motions, but are {dates}");
        }

        if (construction == BrownianConstruction.Principal && Math.Max(dates, motions) > MostPrincipal)
        {
            throw Lists.Refusal(
                nameof(construction), $"be steps or bridge for more than {MostPrincipal} dates or motions, but is principal");
        }
    }
}
