namespace FastVariates.Kernels;

/// <summary>
/// Marsaglia and Tsang's (2000) gamma variates for shapes from 1: d (1 + t)³, with d = shape − ⅓ and t = z / (3 √d)
/// for a normal z, kept if −ln u exceeds 3d R(t), where R(t) = t − t²/2 + t³/3 − ln(1 + t).
/// </summary>
/// <remarks>
/// This is the paper's test with its large terms cancelled algebraically, so it stays accurate at any shape. A cheaper test,
/// the squeeze, accepts most candidates first.
/// </remarks>
internal static class MarsagliaTsang
{
    /// <summary>The paper's d, here called the centre, which is shared by all elements or separate for each.</summary>
    private interface ICentres
    {
        double this[int i] { get; }

        /// <summary>The paper's d and c for the step at <paramref name="i"/>.</summary>
        void Load<V>(nuint i, out V d, out V c)
            where V : struct, ILanes<V, double>;
    }

    /// <summary>The paper's d for a shape, or for the shape plus 1 if it is below 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Centre<V>(V shape)
        where V : struct, ILanes<V, double> => shape + V.Select(shape < 1.0, 2.0 / 3, -1.0 / 3);

    /// <summary>The paper's c for its d.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Slope<V>(V d)
        where V : struct, ILanes<V, double> => (1.0 / 3) / V.Sqrt(d);

    /// <summary>The full test: the candidate at t, or NaN where u rejects it.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Test<V>(V t, V u, V d)
        where V : struct, ILanes<V, double>
    {
        V w = t + 1.0;

        // Both terms must see the same rounded w, or they would not cancel.
        V s = w - 1.0;
        V direct = V.Fma(s, V.Fma(s, V.Fma(s, 1.0 / 3, -0.5), 1.0), Logarithm.Negated(w));
        V series = V.Fma(t, V.Fma(t, V.Fma(t, -1.0 / 9, 1.0 / 8), -1.0 / 7), 1.0 / 6);
        series = V.Fma(t, V.Fma(t, series, -1.0 / 5), 1.0 / 4) * (t * t * (t * t));
        V rest = V.Select(V.Abs(t) < 1.0 / 256, series, direct);
        return V.Select((w > 0.0) & (Logarithm.Negated(u) > 3.0 * rest * d), Candidate(d, t, w), double.NaN);
    }

    /// <summary>Writes positive, normal, finite variates of shape <paramref name="centre"/> + ⅓.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Fill(in Draws draws, double centre, Span<double> destination) =>
        Run(new Shared(centre), draws, destination[..draws.Count]);

    /// <summary>The same with a centre for each position. The spans must not overlap.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Fill(in Draws draws, ReadOnlySpan<double> centres, Span<double> destination) =>
        Run(new Separate(centres[..draws.Count]), draws, destination[..draws.Count]);

    // This does not use Rejection.Run, which would search all the candidates for the few that the squeeze has already
    // listed.
    [MethodImpl(AggressiveOptimization)]
    private static void Run<TCentres>(scoped TCentres centres, in Draws draws, Span<double> destination)
        where TCentres : struct, ICentres, allows ref struct
    {
        using var scratch = Scratch.Open();
        Span<double> normals = scratch.Take<double>(draws.Count), uniforms = scratch.Take<double>(draws.Count);
        DrawIngredients(draws.FirstAttempt(), normals, uniforms);
        Span<int> undecided = LaneList.Of<Squeeze<TCentres>, double>(
            new(centres, normals, uniforms, destination), draws.Count, scratch.Take<int>(draws.Count + 1));
        if (!undecided.IsEmpty)
        {
            Settle(centres, draws, undecided, normals, uniforms, destination);
        }
    }

    /// <summary>Gives the full test to what the squeeze could not accept, and then to new attempts.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Settle<TCentres>(
        scoped TCentres centres, in Draws draws, Span<int> undecided,
        ReadOnlySpan<double> normals, ReadOnlySpan<double> uniforms, Span<double> destination)
        where TCentres : struct, ICentres, allows ref struct
    {
        using var scratch = Scratch.Open();
        int room = Simd.WholeVectors(undecided.Length);
        Span<ulong> positions = scratch.Take<ulong>(room);
        Span<double> z = scratch.Take<double>(room), u = scratch.Take<double>(room), d = scratch.Take<double>(room);
        for (int j = 0; j < room; j++)
        {
            int i = undecided[Math.Min(j, undecided.Length - 1)];
            (z[j], u[j], d[j]) = (normals[i], uniforms[i], centres[i]);
        }

        for (int attempt = 1; ; attempt++)
        {
            Pass.Map(default(CandidateOrNaN), z, u, d, z[..room]);
            int left = 0;
            for (int j = 0; j < undecided.Length; j++)
            {
                int i = undecided[left] = undecided[j];
                d[left] = d[j];
                left += double.IsNaN(destination[i] = z[j]) ? 1 : 0;
            }

            undecided = undecided[..left];
            if (left == 0 || attempt == Rejection.MostAttempts)
            {
                break;
            }

            room = Simd.WholeVectors(left);
            DrawIngredients(
                draws.Attempt(attempt, Rejection.ListPositions(draws, undecided, positions)), z[..room], u[..room]);
        }

        foreach (int i in undecided)
        {
            destination[i] = centres[i];
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void DrawIngredients(in Draws attempt, Span<double> normals, Span<double> uniforms)
    {
        Standard.Normal(attempt.Part(0), normals);
        Standard.Uniform(attempt.Part(1), uniforms);
    }

    // The cube keeps small values precise; its expansion keeps the digits of a small t, which w = 1 + t drops.
    [MethodImpl(AggressiveInlining)]
    private static V Candidate<V>(V d, V t, V w)
        where V : struct, ILanes<V, double> =>
        V.Select(t < -0.25, d * w * (w * w), V.Fma(d * t, V.Fma(t, t + 3.0, 3.0), d));

    private readonly struct Shared(double centre) : ICentres
    {
        private readonly double _slope = Slope<OneLane<double>>(centre).Value;

        public double this[int i] => centre;

        [MethodImpl(AggressiveInlining)]
        public void Load<V>(nuint i, out V d, out V c)
            where V : struct, ILanes<V, double>
        {
            d = centre;
            c = _slope;
        }
    }

    private readonly ref struct Separate(ReadOnlySpan<double> centres) : ICentres
    {
        private readonly ReadOnlySpan<double> _centres = centres;

        public double this[int i] => _centres[i];

        [MethodImpl(AggressiveInlining)]
        public void Load<V>(nuint i, out V d, out V c)
            where V : struct, ILanes<V, double>
        {
            d = V.Load(_centres, i);
            c = Slope(d);
        }
    }

    /// <summary>Writes the candidates, and lists those that a test without logarithms cannot accept.</summary>
    private readonly ref struct Squeeze<TCentres>(
        TCentres centres, ReadOnlySpan<double> normals, ReadOnlySpan<double> uniforms, Span<double> candidates)
        : ISieve<double>
        where TCentres : struct, ICentres, allows ref struct
    {
        private readonly ReadOnlySpan<double> _normals = normals, _uniforms = uniforms;
        private readonly Span<double> _candidates = candidates;
        private readonly TCentres _centres = centres;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            _centres.Load(i, out V d, out V c);
            V z = V.Load(_normals, i);
            V t = z * c;
            V w = t + 1.0;
            V.Store(Candidate(d, t, w), _candidates, i);

            // R(t) is the integral of s³ / (1 + s), so a chord bounds it by t⁴ (5 + t) / 20w; and −ln u ≥ 1 − u.
            V zt = z * t;
            V negatedBound = zt * zt * (V.Fma(t, 1.0 / 60, 5.0 / 60) | -0.0);
            return V.TopBits(V.Fma(1.0 - V.Load(_uniforms, i), w, negatedBound));
        }
    }

    private readonly struct CandidateOrNaN : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z, V u, V d)
            where V : struct, ILanes<V, double> => Test(z * Slope(d), u, d);
    }
}
