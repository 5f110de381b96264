namespace FastVariates;

/// <summary>
/// The Wishart distribution of symmetric p × p matrices W, with density proportional to
/// det(W)^((ν − p − 1) / 2) exp(−trace(Σ⁻¹ W) / 2). For a whole ν, it is the sum of x xᵀ over ν independent normal vectors
/// x of mean 0 and covariance Σ. A row is the whole matrix, row after row, so the dimension is p².
/// </summary>
/// <remarks>
/// Drawn by Bartlett's (1933) decomposition, in a time that grows as p³ whatever ν is. Σ may be singular, as for a
/// <see cref="MultivariateNormalDistribution"/>. Every matrix is exactly symmetric.
/// </remarks>
public sealed class WishartDistribution : VectorDistribution
{
    private const int MostSide = 2048;

    private readonly int _side;
    private readonly AffineMap _map;

    // The gamma shape of each diagonal entry of Bartlett's triangle. A small whole ν has fewer than p.
    private readonly double[] _shapes;

    // All ones in the cells of that triangle that hold normals, and 0 in the rest of the square.
    private readonly double[] _mask;

    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">
    /// ν: any real above p − 1, from 1e-300 to 1e300, or a smaller whole number from 1, which gives matrices of rank ν.
    /// </param>
    /// <param name="scale">Σ, a symmetric, positive semidefinite matrix of at most 2,048 rows. The mean is ν Σ.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or the scale is not such a matrix.</exception>
    public WishartDistribution(double degreesOfFreedom, IReadOnlyList<IReadOnlyList<double>> scale)
    {
        double[][] rows = Lists.Square(scale, double.MinValue, double.MaxValue);
        _side = rows.Length <= MostSide
            ? rows.Length
            : throw Lists.Refusal(nameof(scale), $"have at most {MostSide} rows, but has {rows.Length}");
        DegreesOfFreedom = GammaFamily.Shape(degreesOfFreedom) > _side - 1 || double.IsInteger(degreesOfFreedom)
            ? degreesOfFreedom
            : throw Require.Refusal(
                nameof(degreesOfFreedom), degreesOfFreedom, $"whole, or above {_side - 1} for a scale of {_side} rows");
        _map = new AffineMap(new double[_side], Cholesky.Columns(rows, nameof(scale)));
        Scale = Lists.ReadOnly(rows);

        // No entry passes the largest variance times the sum of the triangle's squares.
        double largest = rows.Select((row, i) => row[i]).Max(), normalReach = NormalDistribution.Reach;
        double squares = _side * ((2 * StandardGamma.Reach(degreesOfFreedom / 2)) + (_side * normalReach * normalReach));
        Range = new(largest * squares);
        if (!double.IsFinite(Range.Magnitude))
        {
            throw Lists.Refusal(nameof(scale), $"be small enough that every value is finite, but has an entry of {largest}");
        }

        _shapes = [.. Enumerable.Range(0, _side).Select(k => (degreesOfFreedom - k) / 2).Where(shape => shape > 0)];
        _mask = new double[Dimension];
        for (int k = 0; k < _shapes.Length; k++)
        {
            _mask.AsSpan(k * _side, _side)[(k + 1)..].Fill(BitConverter.Int64BitsToDouble(-1));
        }
    }

    /// <inheritdoc cref="WishartDistribution(double, IReadOnlyList{IReadOnlyList{double}})"/>
    public WishartDistribution(double degreesOfFreedom, double[,] scale)
        : this(degreesOfFreedom, Lists.Rows(scale))
    {
    }

    /// <summary>ν, the degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>Σ, by rows.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Scale { get; }

    /// <inheritdoc/>
    public override int Dimension => _side * _side;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= [.. Scale.SelectMany(row => row).Select(s => DegreesOfFreedom * s)];

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => field ??=
    [
        .. Scale.SelectMany((row, i) => row.Select(
            (s, j) => (DegreesOfFreedom * s * s) + Math.Max(DegreesOfFreedom * row[i] * Scale[j][j], 0))),
    ];

    internal override ValueRange Range { get; }

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        int length = destination.Length;
        Span<double> factors = scratch.Take<double>(length + OuterProducts.Padding);
        Span<double> products = scratch.Take<double>(length + OuterProducts.Padding);
        FillTriangles(draws, factors[..length]);
        _map.Apply(factors[..length]);
        factors[length..].Clear();
        OuterProducts.Run(factors, _side, products);
        products[..length].CopyTo(destination);
    }

    /// <summary>Writes upper triangles with roots of chi-squares on the diagonal, and standard normals above it.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void FillTriangles(in Draws draws, Span<double> triangles)
    {
        using var scratch = Scratch.Open();
        Span<double> masks = scratch.Take<double>(triangles.Length);
        Cells.Fill(default(NormalCells), draws.Part(0), Dimension, triangles);
        Cells.Repeat(_mask, 0, masks);
        Pass.Map(default(Masked), triangles, masks, triangles);

        int rank = _shapes.Length, width = Dimension;
        Span<double> roots = scratch.Take<double>(draws.Count * rank);
        Cells.Fill(new GammaCells(_shapes), draws.Part(1), rank, roots);
        Pass.Map(default(RootOfTwice), roots, roots);
        for (int k = 0; k < rank; k++)
        {
            for (int root = k, cell = k * (_side + 1); root < roots.Length; root += rank, cell += width)
            {
                triangles[cell] = roots[root];
            }
        }
    }

    private readonly struct Masked : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V mask)
            where V : struct, ILanes<V, double> => x & mask;
    }

    private readonly struct RootOfTwice : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V gamma)
            where V : struct, ILanes<V, double> => V.Sqrt(gamma + gamma);
    }
}
