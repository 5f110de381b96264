namespace FastVariates.Mixtures;

/// <summary>The <see cref="PooledForm"/> of each continuous distribution that has one.</summary>
internal static class PooledReals
{
    private static readonly PoolKernel Normal = Mapped<Shifted>(new NormalDistribution());
    private static readonly PoolKernel Exponential = Mapped<Shifted>(new ExponentialDistribution());
    private static readonly PoolKernel HalfNormal = Mapped<Shifted>(new HalfNormalDistribution());
    private static readonly PoolKernel Rayleigh = Mapped<Shifted>(new RayleighDistribution());
    private static readonly PoolKernel Uniform = Mapped<Capped>(new UniformDistribution());
    private static readonly PoolKernel Cauchy = Mapped<Fused>(new CauchyDistribution());
    private static readonly PoolKernel Laplace = Mapped<Fused>(new LaplaceDistribution());
    private static readonly PoolKernel Logistic = Mapped<Fused>(new LogisticDistribution());
    private static readonly PoolKernel Gumbels = Mapped<Fused>(new GumbelDistribution());
    private static readonly PoolKernel Lognormal = Mapped<Power>(new NormalDistribution());
    private static readonly PoolKernel Weibull = Mapped<Power>(new GumbelDistribution());
    private static readonly PoolKernel BirnbaumSaunders = Mapped<BirnbaumSaundersRoot>(new NormalDistribution());
    private static readonly PoolKernel Pareto = Mapped<Power>(new ExponentialDistribution());
    private static readonly PoolKernel Lomax = Mapped<PowerLessOne>(new ExponentialDistribution());

    private static readonly PoolKernel InvertedExponential =
        Mapped<Fused>(new ExponentialDistribution(method: ExponentialMethod.Inversion));

    // These methods end with one fused multiply-add. The two that are left out use the deviation earlier, and are not
    // pooled.
    private static readonly Dictionary<NormalMethod, PoolKernel> FusedNormals = new[]
    {
        NormalMethod.Polar, NormalMethod.Inversion, NormalMethod.Rejection, NormalMethod.SumOf12, NormalMethod.Teichroew,
    }.ToDictionary(method => method, method => Mapped<Fused>(new NormalDistribution(method: method)));

    /// <summary>Null for a distribution that has no pooled kernel, such as a power that can overflow.</summary>
    public static PooledForm? Of(UnivariateDistribution distribution) => distribution switch
    {
        NormalDistribution { Method: NormalMethod.Default or NormalMethod.Ziggurat } d =>
            new(Normal, d.Mean, d.StandardDeviation),
        NormalDistribution d when FusedNormals.TryGetValue(d.Method, out PoolKernel? kernel) =>
            new(kernel, d.Mean, d.StandardDeviation),
        ExponentialDistribution d =>
            new(d.Method == ExponentialMethod.Inversion ? InvertedExponential : Exponential, d.Location, 1 / d.Rate),
        HalfNormalDistribution d => new(HalfNormal, 0, d.Scale),
        RayleighDistribution d => new(Rayleigh, 0, d.Scale),
        UniformDistribution d when double.IsFinite(d.Maximum - d.Minimum) =>
            new(Uniform, d.Minimum, d.Maximum - d.Minimum, Math.BitDecrement(d.Maximum)),
        CauchyDistribution d => new(Cauchy, d.Location, d.Scale),
        LaplaceDistribution d => new(Laplace, d.Location, d.Scale),
        LogisticDistribution d => new(Logistic, d.Location, d.Scale),
        GumbelDistribution d => new(Gumbels, d.Location, d.Scale),
        LognormalDistribution { LastPass.IsModerate: true } d => new(Lognormal, d.LastPass.ParameterRow),
        WeibullDistribution { LastPass.IsModerate: true } d => new(Weibull, d.LastPass.ParameterRow),
        ParetoDistribution { LastPass.IsModerate: true } d => new(Pareto, d.LastPass.ParameterRow),
        LomaxDistribution d => new(Lomax, 0.5 / d.Shape, d.Scale),
        BirnbaumSaundersDistribution d => new(BirnbaumSaunders, d.Alpha / 2, d.Beta),
        InverseGaussianDistribution d => new(InverseGaussians, d.Variation / 2, d.Mean),
        TriangularDistribution d => new(Triangulars, d.Minimum, d.Mode, d.Maximum, Math.Clamp(0, d.Minimum, d.Maximum)),
        TruncatedNormalDistribution d => d.Kernel.PooledForm,
        GeneralizedLambdaDistribution d => d.Kernel.PooledForm,
        GammaDistribution d => new(Gammas, d.Shape, d.Scale),
        ErlangDistribution d => new(Gammas, d.Shape, 1 / d.Rate),
        ChiSquareDistribution d => new(Gammas, d.DegreesOfFreedom / 2, 2),
        LogGammaDistribution d => StandardGamma.PooledLog(d.Shape, d.Scale),
        BetaDistribution d => GammaRatio.PooledBeta(d.Alpha, d.Beta, d.Support),
        PertDistribution d => GammaRatio.PooledBeta(d.OnUnitInterval.Alpha, d.OnUnitInterval.Beta, d.Support),
        FDistribution d => GammaRatio.PooledF(d.NumeratorDegreesOfFreedom / 2, d.DenominatorDegreesOfFreedom / 2),
        StudentTDistribution d => Bailey.PooledForm(d.DegreesOfFreedom),
        _ => null,
    };

    /// <summary>The kernel that draws a standard variate, and applies a formula of each position's parameters to it.</summary>
    private static PoolKernel Mapped<TFormula>(ContinuousDistribution standard)
        where TFormula : struct, IFormula => (in draws, p, destination) =>
        {
            standard.Draw(draws, destination);
            p.Map<TFormula>(destination);
        };

    private static void Gammas(in Draws draws, Parameters p, Span<double> destination) =>
        StandardGamma.Fill(draws, p[0], destination, p[1]);

    [MethodImpl(AggressiveOptimization)]
    private static void InverseGaussians(in Draws draws, Parameters p, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count);
        Standard.Normal(draws.Part(0), destination);
        Standard.Uniform(draws.Part(1), u);
        p.Map<InverseGaussianRoot>(destination, u, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Triangulars(in Draws draws, Parameters p, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> second = scratch.Take<double>(draws.Count);
        draws.Read(destination, second);
        p.Map<Triangle>(destination, second, destination);
    }

    /// <summary>location + scale x, rounded twice and kept finite.</summary>
    internal readonly struct Shifted : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(p.Get<V>(0) + (p.Get<V>(1) * x), double.MinValue, double.MaxValue);
    }

    private readonly struct Fused : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(V.Fma(x, p.Get<V>(1), p.Get<V>(0)), double.MinValue, double.MaxValue);
    }

    private readonly struct Capped : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => V.Min(p.Get<V>(0) + (p.Get<V>(1) * x), p.Get<V>(2));
    }

    private readonly struct Power : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => ScaledExp.Power(x, p.Get<V>(1), p.Get<V>(2)) + p.Get<V>(0);
    }

    private readonly struct PowerLessOne : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => LomaxDistribution.Growth.Of(x, p.Get<V>(0), p.Get<V>(1));
    }

    private readonly struct BirnbaumSaundersRoot : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => BirnbaumSaundersDistribution.Root.Of(p.Get<V>(0) * x, p.Get<V>(1));
    }

    private readonly struct InverseGaussianRoot : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => InverseGaussianDistribution.Root.Of(p.Get<V>(0) * x, y, p.Get<V>(1));
    }

    private readonly struct Triangle : IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            TriangularDistribution.Blend.Of(x, y, p.Get<V>(0), p.Get<V>(1), p.Get<V>(2), p.Get<V>(3));
    }
}
