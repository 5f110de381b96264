namespace FastVariates.Kernels;

/// <summary>Draws one value a position, each with its own two shape parameters.</summary>
internal delegate void FamilyKernel(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination);

/// <summary>A distribution as location + scale × a value of its family with shapes A and B.</summary>
internal readonly record struct Member(Family Family, double Location = 0, double Scale = 1, double A = 0, double B = 0);

/// <summary>
/// Distributions that one call can draw together, so that a mixture of many of them costs no more than one of few.
/// Which ones those are is part of the format.
/// </summary>
internal sealed class Family
{
    // Beyond this in both shapes, the rounding of two logarithms of gammas starts to show in their difference.
    private const double MostBetaShape = 1e15;

    private static readonly Family Normal = new(new NormalDistribution()), Exponential = new(new ExponentialDistribution());
    private static readonly Family Uniform = new(new UniformDistribution()), Cauchy = new(new CauchyDistribution());
    private static readonly Family Laplace = new(new LaplaceDistribution()), Logistic = new(new LogisticDistribution());
    private static readonly Family Gumbel = new(new GumbelDistribution()), HalfNormal = new(new HalfNormalDistribution());
    private static readonly Family Rayleigh = new(new RayleighDistribution());

    private static readonly Family Gamma = new(Gammas), Beta = new(Betas);
    private static readonly Family StudentT = new(StudentTs), Triangular = new(Triangulars);
    private static readonly Family Poisson = new(Poissons) { IsWhole = true }, Binomial = new(Binomials) { IsWhole = true };
    private static readonly Family Lognormal = new(PowersOf(Normal)), Weibull = new(PowersOf(Gumbel));
    private static readonly Family Pareto = new(PowersOf(Exponential));

    private Family(ContinuousDistribution standard) => Standard = standard;

    private Family(FamilyKernel kernel) => Kernel = kernel;

    /// <summary>The one distribution of a family without shapes.</summary>
    public ContinuousDistribution? Standard { get; }

    /// <summary>The sampler of a family with shapes.</summary>
    public FamilyKernel? Kernel { get; }

    /// <summary>Whether the kernel writes integers.</summary>
    public bool IsWhole { get; private init; }

    /// <summary>Fewer members than this are faster drawn one by one.</summary>
    public int LeastMembers => Standard is null ? 6 : 2;

    public static Member? Of(UnivariateDistribution distribution) => distribution switch
    {
        NormalDistribution { Method: NormalMethod.Default } d => new(Normal, d.Mean, d.StandardDeviation),
        ExponentialDistribution { Method: ExponentialMethod.Default } d => new(Exponential, d.Location, 1 / d.Rate),
        UniformDistribution d => new(Uniform, d.Minimum, Math.BitDecrement(d.Maximum) - d.Minimum),
        CauchyDistribution d => new(Cauchy, d.Location, d.Scale),
        LaplaceDistribution d => new(Laplace, d.Location, d.Scale),
        LogisticDistribution d => new(Logistic, d.Location, d.Scale),
        GumbelDistribution d => new(Gumbel, d.Location, d.Scale),
        HalfNormalDistribution d => new(HalfNormal, 0, d.Scale),
        RayleighDistribution d => new(Rayleigh, 0, d.Scale),
        GammaDistribution d => new(Gamma, A: d.Shape, B: d.Scale),
        ErlangDistribution d => new(Gamma, A: d.Shape, B: 1 / d.Rate),
        ChiSquareDistribution d => new(Gamma, A: d.DegreesOfFreedom / 2, B: 2),
        BetaDistribution d when Math.Min(d.Alpha, d.Beta) <= MostBetaShape => new(Beta, A: d.Alpha, B: d.Beta),
        LognormalDistribution d => new(Lognormal, A: d.Sigma, B: Scalar.Exp(d.Mu)),
        WeibullDistribution d => new(Weibull, d.Location, A: -1 / d.Shape, B: d.Scale),
        ParetoDistribution d => new(Pareto, A: 1 / d.Shape, B: d.Scale),
        StudentTDistribution d => new(StudentT, A: d.DegreesOfFreedom),
        TriangularDistribution d =>
            new(Triangular, d.Minimum, d.Maximum - d.Minimum, (d.Mode - d.Minimum) / (d.Maximum - d.Minimum)),
        PoissonDistribution d => new(Poisson, A: d.Mean),
        BinomialDistribution d => new(Binomial, A: BitConverter.Int64BitsToDouble(d.Trials), B: d.Probability),
        LocationScaleDistribution { Distribution: ContinuousDistribution and not IComposite } d
            when Of(d.Distribution) is { } inner =>
            inner with { Location = d.Location + (d.Scale * inner.Location), Scale = d.Scale * inner.Scale },
        _ => null,
    };

    private static void Gammas(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        StandardGamma.Fill(draws, a, destination, b);

    private static void Poissons(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        PoissonCounts.Fill(draws, a, MemoryMarshal.Cast<double, long>(destination));

    private static void Binomials(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        BinomialCounts.Fill(draws, MemoryMarshal.Cast<double, long>(a), b, MemoryMarshal.Cast<double, long>(destination));

    private static void StudentTs(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination) =>
        Bailey.Fill(draws, a, destination);

    [MethodImpl(AggressiveOptimization)]
    private static void Triangulars(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> second = scratch.Take<double>(draws.Count);
        draws.Read(destination, second);
        Pass.Map(default(UnitTriangle), destination, second, a, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Betas(in Draws draws, ReadOnlySpan<double> a, ReadOnlySpan<double> b, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> other = scratch.Take<double>(draws.Count);
        StandardGamma.FillLog(draws.Part(0), a, destination);
        StandardGamma.FillLog(draws.Part(1), b, other);
        Pass.Map(default(FirstShare), destination, other, destination);
    }

    // b × e^(a z), for z of a family without shapes.
    private static FamilyKernel PowersOf(Family exponents) => (in draws, a, b, destination) =>
    {
        exponents.Standard!.Draw(draws, destination);
        Pass.Map(default(Power), destination, a, b, destination);
    };

    private readonly struct Power : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z, V rate, V factor)
            where V : struct, ILanes<V, double> => V.Min(double.MaxValue, Saturation.TimesExp(factor, z * rate));
    }

    private readonly struct UnitTriangle : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V first, V second, V mode)
            where V : struct, ILanes<V, double>
        {
            V u = Unit.Open(first), v = Unit.Open(second);
            return V.Min(u, v) + (mode * V.Abs(u - v));
        }
    }

    // x / (x + y) from their logarithms, measured from the nearer end.
    private readonly struct FirstShare : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logX, V logY)
            where V : struct, ILanes<V, double>
        {
            V odds = LaneMath.Exponential.Of((logX - logY) | -0.0), distance = odds / (1.0 + odds);
            return V.Select(logX < logY, distance, 1.0 - distance);
        }
    }
}
