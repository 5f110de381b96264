namespace FastVariates.Kernels;

/// <summary>
/// Beta and F variates from two gammas, each in the form body × e^−drop of <see cref="StandardGamma"/>. Only the difference
/// of the two drops, the lead, enters the ratio. So shapes whose gammas would both underflow still give the right ratio.
/// </summary>
internal static class GammaRatio
{
    /// <summary>Writes X / (X + Y) for gammas of shapes a and b, stretched over an interval of finite width.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Beta(in Draws draws, double a, double b, Interval interval, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> x = destination[..draws.Count], y = scratch.Take<double>(draws.Count);
        FillBodies(draws, a, b, x, y);
        if (a < 1 || b < 1)
        {
            var step = new LowerOne(x, y, Leads(draws, a, b, scratch));
            Pass.Run<LowerOne, double>(ref step, draws.Count);
        }

        Pass.Map(new Share(interval.Minimum, interval.Maximum), x, y, x);
    }

    /// <summary>
    /// Writes (X / a) / (Y / b) for gammas of shapes a and b, or the largest double if it is beyond that.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void F(in Draws draws, double a, double b, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> x = destination[..draws.Count], y = scratch.Take<double>(draws.Count);
        FillBodies(draws, a, b, x, y);
        Pass.Map(new Quotient(1 / Math.Max(a, 1), 1 / Math.Max(b, 1)), x, y, x);
        if (a < 1 || b < 1)
        {
            Pass.Map(new Raised(Shift(a, b)), x, Leads(draws, a, b, scratch), x);
        }
    }

    /// <summary><see cref="Beta"/> in a pool.</summary>
    public static PooledForm PooledBeta(double a, double b, Interval interval) =>
        new(Betas, a, b, interval.Minimum, interval.Maximum);

    /// <summary><see cref="F"/> in a pool.</summary>
    public static PooledForm PooledF(double a, double b) =>
        new(Fs, a, b, 1 / Math.Max(a, 1), 1 / Math.Max(b, 1), Shift(a, b));

    // A shape below 1 is divided out as a logarithm, which is added to the lead. A direct quotient could overflow.
    private static double Shift(double a, double b) => PortableMath.Log(Math.Min(b, 1)) - PortableMath.Log(Math.Min(a, 1));

    [MethodImpl(AggressiveOptimization)]
    private static void Betas(in Draws draws, Parameters p, Span<double> x)
    {
        using var scratch = Scratch.Open();
        Span<double> y = scratch.Take<double>(draws.Count), leads = FillBodies(draws, p, x, y, scratch);
        if (!leads.IsEmpty)
        {
            var step = new LowerOne(x, y, leads);
            Pass.Run<LowerOne, double>(ref step, draws.Count);
        }

        p.Map<Share>(x, y, x);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Fs(in Draws draws, Parameters p, Span<double> x)
    {
        using var scratch = Scratch.Open();
        Span<double> y = scratch.Take<double>(draws.Count), leads = FillBodies(draws, p, x, y, scratch);
        p.Map<Quotient>(x, y, x);
        if (!leads.IsEmpty)
        {
            Pass.Map(default(Raised), x, leads, p[4], x);
        }
    }

    /// <summary>Writes the bodies, by edition 2's kernel if the draws are in that edition and it has both shapes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void FillBodies(in Draws draws, double a, double b, Span<double> x, Span<double> y)
    {
        if (draws.Edition == 2 && LeanGamma.Suits(a) && LeanGamma.Suits(b))
        {
            LeanGamma.Fill(draws.Part(0), a, 1, x);
            LeanGamma.Fill(draws.Part(1), b, 1, y);
        }
        else
        {
            StandardGamma.FillBodies(draws.Part(0), a, x);
            StandardGamma.FillBodies(draws.Part(1), b, y);
        }
    }

    /// <summary>Writes the bodies of the shapes in the first two columns. Gives their leads, or none if all are 0.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Span<double> FillBodies(
        scoped in Draws draws, scoped Parameters p, Span<double> x, Span<double> y, Scratch scratch)
    {
        Span<double> first = scratch.Take<double>(draws.Count), second = scratch.Take<double>(draws.Count);
        bool firstDropped = StandardGamma.FillBodiesAndDrops(draws.Part(0), p[0], x, first);
        bool secondDropped = StandardGamma.FillBodiesAndDrops(draws.Part(1), p[1], y, second);
        if (!firstDropped && !secondDropped)
        {
            return default;
        }

        (!firstDropped ? first : !secondDropped ? second : default).Clear();
        Pass.Map(default(Difference), second, first, first);
        return first;
    }

    /// <summary>Y's drop less X's: ln of the factor by which the drops raise X / Y.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Span<double> Leads(in Draws draws, double a, double b, Scratch scratch)
    {
        Span<double> first = scratch.Take<double>(draws.Count), second = scratch.Take<double>(draws.Count);
        StandardGamma.FillDrops(draws.Part(0), a, first);
        StandardGamma.FillDrops(draws.Part(1), b, second);
        Pass.Map(default(Difference), second, first, first);
        return first;
    }

    /// <summary>
    /// Applies the lead by multiplying one gamma by e^−|lead|: X if the lead is negative, and otherwise Y. So nothing
    /// overflows.
    /// </summary>
    private readonly ref struct LowerOne(Span<double> x, Span<double> y, ReadOnlySpan<double> leads) : IStep<double>
    {
        private readonly Span<double> _x = x, _y = y;
        private readonly ReadOnlySpan<double> _leads = leads;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V lead = V.Load(_leads, i);
            V factor = Exponential.Of(lead | -0.0);
            V.Store(V.Load(_x, i) * V.Select(lead < 0.0, factor, 1.0), _x, i);
            V.Store(V.Load(_y, i) * V.Select(lead < 0.0, 1.0, factor), _y, i);
        }
    }

    private readonly struct Share(double minimum, double maximum) : IMap2<double>, IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => Of<V>(x, y, minimum, maximum);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => Of(x, y, p.Get<V>(2), p.Get<V>(3));

        [MethodImpl(AggressiveInlining)]
        private static V Of<V>(V x, V y, V minimum, V maximum)
            where V : struct, ILanes<V, double>
        {
            // Measured from the nearer end, so both ends are as precise as doubles allow and neither is passed.
            V distance = V.Min(x, y) / (x + y) * (maximum - minimum);
            return V.Select(x < y, minimum + distance, maximum - distance);
        }
    }

    private readonly struct Quotient(double xScale, double yScale) : IMap2<double>, IFormula
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => x * xScale / (y * yScale);

        [MethodImpl(AggressiveInlining)]
        public static V Apply<V>(V x, V y, Parameters.Cursor p)
            where V : struct, ILanes<V, double> => x * p.Get<V>(2) / (y * p.Get<V>(3));
    }

    private readonly struct Raised(double shift) : IMap2<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V ratio, V lead)
            where V : struct, ILanes<V, double> => Apply<V>(ratio, lead, shift);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V ratio, V lead, V shift)
            where V : struct, ILanes<V, double>
        {
            V half = Exponential.Of((lead + shift) * 0.5);
            return V.Min(ratio * half * half, double.MaxValue);
        }
    }
}
