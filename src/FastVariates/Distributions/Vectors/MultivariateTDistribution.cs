namespace FastVariates;

/// <summary>
/// The multivariate t distribution in d dimensions, with density proportional to
/// (1 + (x − μ)ᵀ Σ⁻¹ (x − μ) / ν)^(−(ν + d) / 2) on all rows.
/// </summary>
/// <remarks>
/// A row is μ plus a multivariate normal of covariance Σ, times √(ν / χ²) for one chi-square of ν degrees of freedom.
/// Σ may be singular, as for a <see cref="MultivariateNormalDistribution"/>. With a very small ν a value can pass the
/// type's range, and is then the largest finite one of its sign.
/// </remarks>
public sealed class MultivariateTDistribution : VectorDistribution
{
    private readonly double[] _location;
    private readonly AffineMap _map;

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">μ, which is finite. It is the mean if ν is above 1.</param>
    /// <param name="scale">
    /// Σ, a symmetric, positive semidefinite matrix with a row for each component. The covariance is Σ ν / (ν − 2).
    /// </param>
    /// <param name="degreesOfFreedom">ν, any real from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or the scale is not such a matrix.</exception>
    public MultivariateTDistribution(
        IEnumerable<double> location, IReadOnlyList<IReadOnlyList<double>> scale, double degreesOfFreedom)
    {
        _location = Lists.Copy(location, double.MinValue, double.MaxValue);
        double[][] rows = Lists.Square(scale, double.MinValue, double.MaxValue);
        Lists.RequireSize(rows.Length, Dimension, nameof(scale));
        DegreesOfFreedom = GammaFamily.Shape(degreesOfFreedom);
        _map = new AffineMap(new double[Dimension], Cholesky.Columns(rows, nameof(scale)));
        Location = Array.AsReadOnly(_location);
        Scale = Lists.ReadOnly(rows);

        // A component of scale 0 is a constant, which has moments whatever ν is.
        var standard = new StudentTDistribution(degreesOfFreedom);
        Mean = [.. rows.Select((row, i) => _location[i] + (row[i] > 0 ? standard.Mean : 0))];
        Variance = [.. rows.Select((row, i) => row[i] > 0 ? row[i] * standard.Variance : 0)];
        Range = new(rows.Select((row, i) => Math.Abs(_location[i]) + Math.Sqrt(Math.Max(row[i], 0))).Max());
    }

    /// <inheritdoc cref="MultivariateTDistribution(IEnumerable{double}, IReadOnlyList{IReadOnlyList{double}}, double)"/>
    public MultivariateTDistribution(IEnumerable<double> location, double[,] scale, double degreesOfFreedom)
        : this(location, Lists.Rows(scale), degreesOfFreedom)
    {
    }

    /// <summary>μ, the centre of each component.</summary>
    public IReadOnlyList<double> Location { get; }

    /// <summary>Σ, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Scale { get; }

    /// <summary>ν, the degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <inheritdoc/>
    public override int Dimension => _location.Length;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean { get; }

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance { get; }

    internal override ValueRange Range { get; }

    internal override int BatchRows => AffineMap.BatchRows(Dimension);

    internal override int CoordinatesNeeded => 1 + Dimension;

    private double Shape => Math.Max(DegreesOfFreedom / 2, StandardGamma.LeastShape);

    /// <summary>The law of ln(χ² / ν), which keeps the values that few degrees of freedom would underflow.</summary>
    private LogGammaDistribution LogDivisor => field ??= new(Shape, 1 / Shape);

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        using var scratch = Scratch.Open();
        Span<double> roots = scratch.Take<double>(points.Count), locations = scratch.Take<double>(points.Count);
        LogDivisor.Invert(points, roots);
        Pass.Map(default(RootOfLogDivisor), roots, roots);
        points.After(1).ReadNormals(Dimension, columns);
        _map.ApplyToColumns(columns, points.Count, stride: points.Count);
        for (int k = 0; k < Dimension; k++)
        {
            locations.Fill(_location[k]);
            Pass.Map(default(Placement), points.Column(columns, k), roots, locations, points.Column(columns, k));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        Cells.Fill(default(NormalCells), draws.Part(0), Dimension, destination);
        _map.Apply(destination);

        using var scratch = Scratch.Open();
        Span<double> roots = scratch.Take<double>(draws.Count);
        Cells.Fill(new FactorRoots(DegreesOfFreedom / 2), draws.Part(1), 1, roots);
        Span<double> cellRoots = scratch.Take<double>(destination.Length + Simd.WholeVectors(1));
        var spread = new SpreadOverRows(roots, (nuint)Dimension, cellRoots);
        Pass.Run<SpreadOverRows, double>(ref spread, Simd.WholeVectors(1));

        Span<double> locations = scratch.Take<double>(destination.Length);
        Cells.Repeat(_location, 0, locations);
        Pass.Map(default(Placement), destination, cellRoots, locations, destination);
    }

    /// <summary>
    /// The square root of each row's factor √(ν / χ²). The factor itself could overflow where its product with a small
    /// normal does not.
    /// </summary>
    private readonly struct FactorRoots(double shape) : ICellSampler, IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveOptimization)]
        public void Draw(in Draws cells, int column, Span<double> destination)
        {
            StandardGamma.FillBodies(cells, shape, destination);
            Pass.Map(this, destination, destination);
            if (shape < 1)
            {
                using var scratch = Scratch.Open();
                Span<double> drops = scratch.Take<double>(cells.Count);
                StandardGamma.FillDrops(cells, shape, drops);
                Pass.Map(this, destination, drops, destination);
            }
        }

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V body)
            where V : struct, ILanes<V, double> => V.Sqrt(V.Sqrt(shape / body));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V root, V drop)
            where V : struct, ILanes<V, double> => V.Min(root * Exponential.Of(drop * 0.25), double.MaxValue);
    }

    /// <summary>
    /// Copies each row's value to all of its cells. A whole vector may run past the end of a row, and the next row then
    /// overwrites the excess.
    /// </summary>
    private readonly ref struct SpreadOverRows(ReadOnlySpan<double> values, nuint width, Span<double> cells) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values;
        private readonly Span<double> _cells = cells;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            nuint start = 0;
            foreach (double value in _values)
            {
                for (nuint column = 0; column < width; column += (nuint)V.Count)
                {
                    V.Store(value, _cells, start + column);
                }

                start += width;
            }
        }
    }

    private readonly struct RootOfLogDivisor : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logDivisor)
            where V : struct, ILanes<V, double> => V.Min(Exponential.Of(logDivisor * -0.25), double.MaxValue);
    }

    private readonly struct Placement : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V normal, V root, V location)
            where V : struct, ILanes<V, double> =>
            Saturation.Within((normal * root * root) + location, double.MinValue, double.MaxValue);
    }
}
