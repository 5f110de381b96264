namespace FastVariates.Kernels;

/// <summary>
/// Gamma variates of any shape above 0. A shape a below 1 takes a variate of shape a + 1, the body, times e^(−E / a)
/// for an exponential E; E / a is called the drop.
/// </summary>
/// <remarks>
/// Each method may use any word of its draws. A position has the same value whether all positions share one shape or each
/// has its own. A span of parameters may be the destination.
/// </remarks>
internal static class StandardGamma
{
    /// <summary>The range of shapes in which drops and sums of variates are finite.</summary>
    public const double LeastShape = 1e-300, MostShape = 1e300;

    /// <summary>No variate is beyond twice its shape plus this.</summary>
    public const double Margin = 200;

    public static double Reach(double shape) => (2 * shape) + Margin;

    /// <summary>
    /// Writes the variates times a scale whose product with the reach is finite. They may underflow to 0.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double shape, Span<double> destination, double scale = 1)
    {
        destination = destination[..draws.Count];
        FillBodies(draws, shape, destination);
        if (shape < 1)
        {
            using var scratch = Scratch.Open();
            Span<double> drops = scratch.Take<double>(draws.Count);
            FillDrops(draws, shape, drops);
            Pass.Map(new Lowered(scale), destination, drops, destination);
        }
        else if (scale != 1)
        {
            Pass.Map(new Scaled(scale), destination, destination);
        }
    }

    /// <summary>The same with a shape, and optionally a scale, for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(
        in Draws draws, ReadOnlySpan<double> shapes, Span<double> destination, ReadOnlySpan<double> scales = default)
    {
        using var scratch = Scratch.Open();
        destination = destination[..draws.Count];
        Span<double> bodies = scratch.Take<double>(draws.Count), drops = scratch.Take<double>(draws.Count);
        bool dropped = FillBodiesAndDrops(draws, shapes, bodies, drops);
        if (!scales.IsEmpty)
        {
            Pass.Map(default(Scaled), bodies, scales, dropped ? bodies : destination);
        }

        if (dropped)
        {
            Pass.Map(new Lowered(1), bodies, drops, destination);
        }
        else if (scales.IsEmpty)
        {
            bodies.CopyTo(destination);
        }
    }

    /// <summary>Writes ln of the variates, which is finite for a shape from <see cref="LeastShape"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillLog(in Draws draws, double shape, Span<double> destination, double scale = 1)
    {
        (double factor, double shift) = SplitScale(shape, scale);
        destination = destination[..draws.Count];
        FillBodies(draws, shape, destination);
        Pass.Map(new Logged(factor, shift), destination, destination);
        if (shape < 1)
        {
            using var scratch = Scratch.Open();
            Span<double> drops = scratch.Take<double>(draws.Count);
            FillDrops(draws, shape, drops);
            Pass.Map(default(Difference), destination, drops, destination);
        }
    }

    /// <summary>The same with a shape for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillLog(in Draws draws, ReadOnlySpan<double> shapes, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        destination = destination[..draws.Count];
        Span<double> bodies = scratch.Take<double>(draws.Count), drops = scratch.Take<double>(draws.Count);
        bool dropped = FillBodiesAndDrops(draws, shapes, bodies, drops);
        Pass.Map(new Logged(1, 0), bodies, destination);
        if (dropped)
        {
            Pass.Map(default(Difference), destination, drops, destination);
        }
    }

    /// <summary>The same in a pool.</summary>
    public static PooledForm PooledLog(double shape, double scale)
    {
        (double factor, double shift) = SplitScale(shape, scale);
        return new(FillLogPool, shape, factor, shift);
    }

    /// <summary>Writes the bodies, which are positive and normal. From shape 1 they are the variates.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void FillBodies(in Draws draws, double shape, Span<double> destination) =>
        MarsagliaTsang.Fill(draws.Part(0), MarsagliaTsang.Centre<OneLane<double>>(shape).Value, destination);

    /// <summary>Writes the drops that go with the bodies of the same draws. From shape 1 they are 0.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void FillDrops(in Draws draws, double shape, Span<double> destination)
    {
        destination = destination[..draws.Count];
        if (shape < 1)
        {
            Standard.Exponential(draws.Part(1), destination, 1 / shape);
        }
        else
        {
            destination.Clear();
        }
    }

    /// <summary>
    /// Writes the bodies and the drops, and tells whether any shape is below 1. If none is, the drops' span holds nothing of
    /// use.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static bool FillBodiesAndDrops(
        in Draws draws, ReadOnlySpan<double> shapes, Span<double> bodies, Span<double> drops)
    {
        var step = new Centres(shapes[..draws.Count], drops);
        Pass.Run<Centres, double>(ref step, draws.Count);
        MarsagliaTsang.Fill(draws.Part(0), drops, bodies);
        if (step.BelowOne == 0)
        {
            return false;
        }

        Standard.Exponential(draws.Part(1), drops);
        Pass.Map(default(Drop), drops, shapes, drops);
        return true;
    }

    // Scaling first avoids a difference of two large logarithms, but only a moderate product is sure to fit.
    private static (double Factor, double Shift) SplitScale(double shape, double scale) =>
        Math.Max(shape, 1) * scale is >= 1e-200 and <= 1e200 ? (scale, 0) : (1, PortableMath.Log(scale));

    [MethodImpl(AggressiveOptimization)]
    private static void FillLogPool(in Draws draws, Parameters p, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> drops = scratch.Take<double>(draws.Count);
        bool dropped = FillBodiesAndDrops(draws, p[0], destination, drops);
        Pass.Map(default(Logged), destination, p[1], p[2], destination);
        if (dropped)
        {
            Pass.Map(default(Difference), destination, drops, destination);
        }
    }

    private ref struct Centres(ReadOnlySpan<double> shapes, Span<double> centres) : IStep<double>
    {
        public uint BelowOne;
        private readonly ReadOnlySpan<double> _shapes = shapes;
        private readonly Span<double> _centres = centres;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V shape = V.Load(_shapes, i);
            V.Store(MarsagliaTsang.Centre(shape), _centres, i);
            BelowOne |= V.TopBits(shape < 1.0);
        }
    }

    private readonly struct Drop : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential, V shape)
            where V : struct, ILanes<V, double> => (exponential * (1.0 / shape)) & (shape < 1.0);
    }

    private readonly struct Lowered(double scale) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V body, V drop)
            where V : struct, ILanes<V, double>
        {
            // The factor e^−drop is applied in two halves. As one factor it could underflow even where a large scale keeps
            // the product in range.
            V half = Exponential.Of(drop * -0.5);
            return body * scale * half * half;
        }
    }

    private readonly struct Scaled(double scale) : IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => x * scale;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => x * y;
    }

    private readonly struct Logged(double scale, double shift) : IMap<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Apply<V>(x, scale, shift);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V scale, V shift)
            where V : struct, ILanes<V, double> => shift - Logarithm.Negated(x * scale);
    }
}
