namespace FastVariates;

/// <summary>Draws noncentral chi-square variates, and holds the limits that the noncentral distributions share.</summary>
/// <remarks>
/// From one degree of freedom, a variate is the square of a shifted normal plus a central chi-square. Below that it is a
/// central chi-square whose degrees grow by twice a Poisson count. Such a variate may underflow, so it comes in two parts,
/// as in <see cref="StandardGamma"/>: its value is body × e^−drop.
/// </remarks>
internal sealed class NoncentralSquares(double degrees, double noncentrality)
{
    /// <summary>
    /// The largest parameter. The laws sum over shapes that differ by 1, which doubles cannot tell apart much beyond this.
    /// </summary>
    public const double Most = 1e15;

    private const double LeastDegrees = 1e-6;

    private readonly PoissonDistribution? _counts = degrees < 1 ? new(noncentrality / 2) : null;

    public bool HasDrops => _counts is not null;

    public MomentSet Moments
    {
        get
        {
            double half = degrees + (2 * noncentrality), deviation = Math.Sqrt(2 * half);
            return new(
                degrees + noncentrality,
                deviation,
                4 * (half + noncentrality) / (half * deviation),
                12 * (half + (2 * noncentrality)) / (half * half));
        }
    }

    /// <summary>The shape of the gamma that has the same mean and variance, which gives a guess at a quantile.</summary>
    public double MatchingShape => (degrees + noncentrality) * (degrees + noncentrality) / (2 * (degrees + (2 * noncentrality)));

    public static double Degrees(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, LeastDegrees, Most, name);

    /// <summary>
    /// Writes the bodies, and the drops if <see cref="HasDrops"/>. Otherwise it overwrites the drops with working values.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> bodies, Span<double> drops)
    {
        if (_counts is null)
        {
            Standard.Normal(draws.Part(0), bodies);
            if (degrees > 1)
            {
                StandardGamma.Fill(draws.Part(1), (degrees - 1) / 2, drops);
            }
            else
            {
                drops.Clear();
            }

            Pass.Map(new PlusSquare(Math.Sqrt(noncentrality)), bodies, drops, bodies);
            return;
        }

        using var scratch = Scratch.Open();
        Span<double> shapes = scratch.Take<double>(draws.Count);
        _counts.Draw(draws.Part(0), shapes);
        Pass.Map(new Line(1, degrees / 2), shapes, shapes);
        if (!StandardGamma.FillBodiesAndDrops(draws.Part(1), shapes, bodies, drops))
        {
            drops.Clear();
        }

        Pass.Map(new Line(2, 0), bodies, bodies);
    }

    private readonly struct PlusSquare(double shift) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V normal, V gamma)
            where V : struct, ILanes<V, double> => V.Fma(normal + shift, normal + shift, gamma + gamma);
    }

    private readonly struct Line(double slope, double intercept) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => V.Fma(x, slope, intercept);
    }
}
