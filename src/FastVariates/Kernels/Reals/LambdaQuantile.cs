namespace FastVariates.Kernels;

/// <summary>Values of location + scale (u^left − (1 − u)^right) from one uniform each, kept within two finite bounds.</summary>
internal readonly struct LambdaQuantile(double location, double scale, double left, double right, double least, double most)
{
    /// <summary>The same in a pool.</summary>
    public PooledForm PooledForm => new(FillPool, -left, -right, location, scale, least, most);

    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> a = scratch.Take<double>(draws.Count), b = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, b);
        Pass.Map(new LogPower(left), b, a);
        Pass.Map(new LogPowerOfRest(right), b, b);
        Pass.Map(default(Gap), a, b, destination);
        Pass.Map(new Place(location, scale, least, most), a, b, destination, destination);
    }

    /// <summary>The value for one u in (0, 1).</summary>
    public double At(double u)
    {
        OneLane<double> a = new LogPower(left).Apply<OneLane<double>>(u);
        OneLane<double> b = new LogPowerOfRest(right).Apply<OneLane<double>>(u);
        return new Place(location, scale, least, most).Apply(a, b, default(Gap).Apply(a, b)).Value;
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FillPool(in Draws draws, Parameters p, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> a = scratch.Take<double>(draws.Count), b = scratch.Take<double>(draws.Count);
        Standard.Uniform(draws, b);
        p.Map<LogPower>(b, b, a);
        p.Map<LogPowerOfRest>(b);
        Pass.Map(default(Gap), a, b, destination);
        Pass.Map(default(Larger), a, b, a);
        p.Map<Place>(destination, a, destination);
    }

    private readonly struct Larger : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V a, V b)
            where V : struct, ILanes<V, double> => V.Max(a, b);
    }

    private readonly struct LogPower(double exponent) : IMap<double>, IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => Logarithm.Negated(u) * -exponent;

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V u, V unused, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => Logarithm.Negated(u) * p.Get<V>(0);
    }

    private readonly struct LogPowerOfRest(double exponent) : IMap<double>, IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => Logarithm.Negated(1.0 - u) * -exponent;

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V u, V unused, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => Logarithm.Negated(1.0 - u) * p.Get<V>(1);
    }

    /// <summary>
    /// (e^a − e^b) divided by the larger of the two. This form keeps its digits when both are near 1, and when both are
    /// tiny.
    /// </summary>
    private readonly struct Gap : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V a, V b)
            where V : struct, ILanes<V, double> => V.Abs(NearOne.ExpM1((a - b) | -0.0)) | ((a - b) & -0.0);
    }

    private readonly struct Place(double location, double scale, double least, double most) : IMap3<double>, IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V a, V b, V gap)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(location + Saturation.TimesExp(gap * scale, V.Max(a, b)), least, most);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V gap, V larger, Parameters.Cursor p)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(p.Get<V>(2) + Saturation.TimesExp(gap * p.Get<V>(3), larger), p.Get<V>(4), p.Get<V>(5));
    }
}
