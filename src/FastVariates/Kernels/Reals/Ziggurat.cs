namespace FastVariates.Kernels;

/// <summary>
/// The ziggurat of Marsaglia and Tsang (2000) with 1,024 layers for the normal and 2,048 for the others. A word's
/// low 11 bits choose the layer and the normal's sign, and the top 52 the place across the layer, so no bit serves twice.
/// </summary>
internal static class Ziggurat
{
    /// <summary>Writes location + scale z for standard normal z.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Normal(in Draws draws, double location, double scale, Span<double> destination) =>
        Fill<NormalCurve>(draws, location, scale, destination);

    /// <summary>Writes location + scale e for standard exponential e.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Exponential(in Draws draws, double location, double scale, Span<double> destination) =>
        Fill<ExponentialCurve>(draws, location, scale, destination);

    /// <summary>
    /// Writes a map of standard variates. The map runs while the processor waits for the table, so it costs less than a pass
    /// of its own.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Map<TCurve, TMap>(in Draws draws, TMap map, Span<double> destination)
        where TCurve : struct, ICurve
        where TMap : struct, IMap<double> => Fill<TCurve, Mapped<TMap>>(draws, new(map), destination);

    /// <summary>Writes standard variates through a placement, whose spans must not overlap the destination.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Fill<TCurve, TPlacement>(in Draws draws, scoped in TPlacement placement, Span<double> destination)
        where TCurve : struct, ICurve
        where TPlacement : struct, IPlacement<TPlacement>, allows ref struct
    {
        using var scratch = Scratch.Open();
        Span<double> room = scratch.Take<double>(Math.Min(draws.Count, Plane.BestLength) + Cache.Slack);
        Span<int> undecided = scratch.Take<int>(draws.Count + 1);
        Span<double> candidates = scratch.Take<double>(Simd.WholeVectors(draws.Count));

        // A block or two at a time keeps the words in the first-level cache; the few undecided are settled together.
        int found = 0;
        for (int start = 0, count; start < draws.Count; start += count)
        {
            int offset = draws.IsRun ? (int)(draws[start] % Plane.BlockLength) : 0;
            count = Math.Min(draws.Count - start, Plane.BestLength - offset);
            Span<double> values = destination.Slice(start, count), words = Cache.AwayFrom(room, values);
            draws.Slice(start, count).Read(words);
            var step = new FastStep<TCurve, TPlacement>(words, placement.Slice(start, count), values);
            Span<int> listed = LaneList.Of<FastStep<TCurve, TPlacement>, double>(step, count, undecided[found..]);
            for (int end = found + listed.Length; found < end; found++)
            {
                candidates[found] = words[undecided[found]];
                undecided[found] += start;
            }
        }

        if (found > 0)
        {
            Settle<TCurve>(draws, undecided[..found], candidates, destination);
            foreach (int i in undecided[..found])
            {
                destination[i] = placement.Apply<OneLane<double>>(destination[i], (nuint)i).Value;
            }
        }
    }

    /// <summary>Writes location + scale x for the curve's variates x.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Fill<TCurve>(in Draws draws, double location, double scale, Span<double> destination)
        where TCurve : struct, ICurve
    {
        if (location == 0 && scale == 1)
        {
            Fill<TCurve, Unplaced>(draws, default, destination);
        }
        else
        {
            Fill<TCurve, Affine>(draws, new(location, scale), destination);
        }
    }

    /// <summary>Runs the wedge and tail tests of the undecided candidates, and reorders their list.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Settle<TCurve>(in Draws draws, Span<int> undecided, Span<double> candidates, Span<double> destination)
        where TCurve : struct, ICurve
    {
        using var scratch = Scratch.Open();
        int room = Simd.WholeVectors(undecided.Length);
        Span<ulong> positions = scratch.Take<ulong>(room);
        Span<double> first = scratch.Take<double>(room), second = scratch.Take<double>(room), values = scratch.Take<double>(room);
        for (int attempt = 1; !undecided.IsEmpty; attempt++)
        {
            Draws again = draws.Attempt(attempt, Rejection.ListPositions(draws, undecided, positions));
            again.Read(first, second);
            candidates[undecided.Length..again.Count].Clear();
            var step = new WedgeStep<TCurve>(candidates, first, second, values);
            Pass.Run<WedgeStep<TCurve>, double>(ref step, again.Count);
            int left = 0;
            for (int j = 0; j < undecided.Length; j++)
            {
                double value = values[j];
                if (double.IsNaN(value))
                {
                    value = SettleRareOutcome<TCurve>(
                        ref candidates[j], first[j], second[j], attempt == Rejection.MostAttempts - 1);
                }

                destination[undecided[j]] = value;
                if (double.IsNaN(value))
                {
                    (undecided[left], undecided[j], candidates[left]) = (undecided[j], undecided[left], candidates[j]);
                    left++;
                }
            }

            undecided = undecided[..left];
        }
    }

    /// <summary>
    /// Handles the rare outcomes of an attempt: a candidate in the base layer, or a rejected one whose successor, the next
    /// candidate, is undecided too. Gives NaN if <paramref name="candidate"/> needs another attempt.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static double SettleRareOutcome<TCurve>(ref double candidate, double first, double second, bool isLastAttempt)
        where TCurve : struct, ICurve
    {
        bool isBase = Layer<TCurve>(candidate) == 0;
        candidate = isBase ? candidate : second;
        double x = Unit.Open<OneLane<double>>(candidate).Value * TCurve.Widths[Layer<TCurve>(candidate)];
        if (isBase && x >= TCurve.TailStart)
        {
            double excess = TCurve.TailExcess(
                Logarithm.Negated(Unit.Open<OneLane<double>>(first)).Value,
                Logarithm.Negated(Unit.Open<OneLane<double>>(second)).Value);
            x = TCurve.TailStart + (double.IsNaN(excess) && isLastAttempt ? 0 : excess);
        }
        else if (!isBase)
        {
            x = isLastAttempt ? Math.Min(x, Layer<TCurve>(candidate) == 0 ? TCurve.TailStart : x) : double.NaN;
        }

        return Signed<TCurve, OneLane<double>>(x, candidate).Value;
    }

    [MethodImpl(AggressiveInlining)]
    private static int Layer<TCurve>(double word)
        where TCurve : struct, ICurve => (int)(BitConverter.DoubleToUInt64Bits(word) & TCurve.LayerMask);

    // A width's low 32 bits double as the high 32 bits of its layer's threshold, so one load gives both. The fast test
    // accepts any u up to that threshold.
    [MethodImpl(AggressiveInlining)]
    private static V Threshold<V>(V width)
        where V : struct, ILanes<V, double> => width << 32;

    [MethodImpl(AggressiveInlining)]
    private static V Signed<TCurve, V>(V x, V word)
        where TCurve : struct, ICurve
        where V : struct, ILanes<V, double> => TCurve.IsSymmetric ? V.XorMasked(x, word << 53, -0.0) : x;

    private readonly struct Unplaced : IPlacement<Unplaced>
    {
        public Unplaced Slice(int start, int count) => this;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, nuint i)
            where V : struct, ILanes<V, double> => x;
    }

    private readonly struct Affine(double location, double scale) : IPlacement<Affine>
    {
        public Affine Slice(int start, int count) => this;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, nuint i)
            where V : struct, ILanes<V, double> => location + (scale * x);
    }

    private readonly struct Mapped<TMap>(TMap map) : IPlacement<Mapped<TMap>>
        where TMap : struct, IMap<double>
    {
        // With AVX-512 a loop is unrolled only twice, which leaves the JIT room to inline the map.
        public static bool IsShort => Simd.Uses512;

        public Mapped<TMap> Slice(int start, int count) => this;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, nuint i)
            where V : struct, ILanes<V, double> => map.Apply(x);
    }

    /// <summary>Places each word's candidate, and flags those that the fast test cannot accept.</summary>
    private readonly ref struct FastStep<TCurve, TPlacement>(
        ReadOnlySpan<double> words, TPlacement placement, Span<double> destination) : ISieve<double>
        where TCurve : struct, ICurve
        where TPlacement : struct, IPlacement<TPlacement>, allows ref struct
    {
        private readonly TPlacement _placement = placement;
        private readonly ReadOnlySpan<double> _words = words, _widths = TCurve.Widths;
        private readonly Span<double> _destination = destination;

        // This step's speed is limited by its loads. The JIT would load constants at each use, but keeps fields in
        // registers.
        private readonly double _one = 1, _underOne = 1 - Unit.LeastOpen, _signBit = -0.0;

        public static bool IsShort => TPlacement.IsShort;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_words, i);
            V width = V.Gather(_widths, _words, i, TCurve.LayerMask);
            V u = ((word >>> 12) | _one) - _underOne;
            V x = TCurve.IsSymmetric ? V.XorMasked(u * width, word << 53, _signBit) : u * width;
            V.Store(_placement.Apply(x, i), _destination, i);
            return V.LanesBelow(Threshold(width), u);
        }
    }

    /// <summary>
    /// The wedge test compares a point of the layer with the curve itself. This gives a candidate that passes it, else a
    /// successor that passes the fast test, else NaN.
    /// </summary>
    private readonly ref struct WedgeStep<TCurve>(
        ReadOnlySpan<double> candidates, ReadOnlySpan<double> heights, ReadOnlySpan<double> successors, Span<double> values)
        : IStep<double>
        where TCurve : struct, ICurve
    {
        private readonly ReadOnlySpan<double> _candidates = candidates, _heights = heights, _successors = successors;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_candidates, i), successor = V.Load(_successors, i);
            V ownWidth = V.Gather(TCurve.Widths, _candidates, i, TCurve.LayerMask), x = Unit.Open(word) * ownWidth;
            V low = V.Gather(TCurve.Heights, _candidates, i, TCurve.LayerMask);

            // Where two sides meet in the table, the next height is not this layer's top, so the area gives it instead.
            V rise = TCurve.IsTwoSided
                ? TCurve.Widths[0] * TCurve.Heights[1] / V.Abs(ownWidth)
                : V.Gather(TCurve.Heights[1..], _candidates, i, TCurve.LayerMask) - low;
            V accepted = low + (Unit.Open(V.Load(_heights, i)) * rise) < TCurve.Density(x);

            V width = V.Gather(TCurve.Widths, _successors, i, TCurve.LayerMask), u = Unit.Open(successor);
            V replacement = Signed<TCurve, V>(u * width, successor) | (Threshold(width) < u);
            V.Store(V.Select(accepted, Signed<TCurve, V>(x, word), replacement) | V.Equal(low, 0.0), _values, i);
        }
    }
}
