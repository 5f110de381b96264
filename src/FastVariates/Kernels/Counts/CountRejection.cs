namespace FastVariates.Kernels;

/// <summary>
/// Hörmann's (1993) transformed rejection, for counts whose mass is a product of Poisson masses. Each factor is called a
/// cell: the Poisson has one, the binomial two (successes and failures) and the hypergeometric four (its two-by-two table).
/// When the first cell's count is x above its mean, the second's is x below its own, and so on in turn.
/// </summary>
/// <param name="fractions">For each element, the first cell's mean less a whole origin. Values are offsets from it.</param>
/// <param name="deviations">For each element, (Σ 1 / mean)^−½; or 0, which skips it and gives 0.</param>
/// <param name="means">The cells' means, one column after another. None is below <see cref="LeastMean"/>.</param>
internal readonly ref struct CountRejection(
    ReadOnlySpan<double> fractions, ReadOnlySpan<double> deviations, ReadOnlySpan<double> means) : IAttempt
{
    public const double LeastMean = 16;

    /// <summary>Long enough that the few retries of a chunk fill vectors.</summary>
    public const int ChunkLength = 2 * Plane.BlockLength;

    private readonly ReadOnlySpan<double> _fractions = fractions, _deviations = deviations, _means = means;

    /// <summary>Whether every count of this mean fits in 32 bits. None is accepted beyond 12 deviations.</summary>
    public static bool FitsInt32(double mean) => mean <= 2.1e9;

    /// <summary>Writes each position's offset.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Fill(in Draws draws, Span<double> offsets) => Rejection.Run(this, draws, 0, offsets[..draws.Count]);

    [MethodImpl(AggressiveOptimization)]
    public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
    {
        using var scratch = Scratch.Open();
        int count = draws.Count;
        Span<double> heights = scratch.Take<double>(count);
        Span<int> storage = scratch.Take<int>(Simd.WholeVectors(count) + 1);
        draws.Read(candidates, heights);
        var step = new Propose(
            Columns.Select(_fractions, elements, scratch)[..count], Columns.Select(_deviations, elements, scratch)[..count],
            candidates[..count], heights);
        Span<int> undecided = LaneList.Of<Propose, double>(step, count, storage);
        if (!undecided.IsEmpty)
        {
            storage[undecided.Length..Simd.WholeVectors(undecided.Length)].Fill(undecided[0]);
            Settle(storage[..Simd.WholeVectors(undecided.Length)], elements, heights, candidates);
        }
    }

    /// <summary>Tests against the mass itself the candidates that the squeeze, a cheap first test, could not accept.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Settle(Span<int> undecided, ReadOnlySpan<int> elements, ReadOnlySpan<double> heights, Span<double> candidates)
    {
        using var scratch = Scratch.Open();
        int count = undecided.Length, length = _fractions.Length;
        Span<int> owners = scratch.Take<int>(count);
        Span<double> offsets = scratch.Take<double>(count), excesses = scratch.Take<double>(count);
        Span<double> exponents = scratch.Take<double>(count), ratios = scratch.Take<double>(count);
        for (int j = 0; j < undecided.Length; j++)
        {
            int i = undecided[j], owner = owners[j] = elements.IsEmpty ? i : elements[i];
            excesses[j] = (offsets[j] = candidates[i]) - _fractions[owner];
            ratios[j] = heights[i];
        }

        exponents.Clear();
        for (int cell = 0; cell * length < _means.Length; cell++)
        {
            var step = new AddCell(
                Columns.Select(_means.Slice(cell * length, length), owners, scratch), excesses, cell % 2 == 0 ? 1 : -1,
                exponents, ratios, scratch.Take<double>(8));
            Pass.Run<AddCell, double>(ref step, count);
        }

        Pass.Map(default(Decide), exponents, ratios, offsets, offsets);
        for (int j = 0; j < undecided.Length; j++)
        {
            candidates[undecided[j]] = offsets[j];
        }
    }

    /// <summary>
    /// The hat, a curve above the mass from which candidates are drawn. It is Hörmann's for the binomial in the limit of
    /// small p. His lies above the mass divided by the mode's mass. This one lies above the mass itself, so the mode's mass
    /// is never needed.
    /// </summary>
    internal readonly struct Hat<V>
        where V : struct, ILanes<V, double>
    {
        private readonly V _a, _b;

        [MethodImpl(AggressiveInlining)]
        public Hat(V deviation)
        {
            _b = 1.15 + (2.53 * deviation);
            _a = (0.0248 * _b) - 0.0873;
        }

        /// <summary>The distance from the mean that u in (−½, ½) proposes.</summary>
        [MethodImpl(AggressiveInlining)]
        public V Excess(V u) => (((_a + _a) / (0.5 - V.Abs(u))) + _b) * u;

        /// <summary>The hat over that proposal: (1.13 + 2.1 / b) over the slope of <see cref="Excess"/>.</summary>
        [MethodImpl(AggressiveInlining)]
        public V Height(V u)
        {
            V margin = 0.5 - V.Abs(u), square = margin * margin;
            return ((1.13 * _b) + 2.1) * square / (_b * (_a + (_b * square)));
        }

        /// <summary>Whether the share v of the hat is surely under the mass.</summary>
        [MethodImpl(AggressiveInlining)]
        public V Squeezes(V u, V v) => (V.Abs(u) <= 0.43) & (((0.92 - v) * _b) >= 4.2);
    }

    /// <summary>Turns each pair of words into an offset, and a height in units of the normal curve's peak.</summary>
    private readonly ref struct Propose(
        ReadOnlySpan<double> fractions, ReadOnlySpan<double> deviations, Span<double> offsets, Span<double> heights)
        : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _fractions = fractions, _deviations = deviations;
        private readonly Span<double> _offsets = offsets, _heights = heights;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V u = Unit.Open(V.Load(_offsets, i)) - 0.5, v = Unit.Open(V.Load(_heights, i));
            V deviation = V.Load(_deviations, i), wanted = deviation > 0.0;
            var hat = new Hat<V>(deviation);
            V.Store(V.Floor(hat.Excess(u) + (V.Load(_fractions, i) + 0.5)) & wanted, _offsets, i);
            V.Store(v * hat.Height(u) * (deviation * Constants.RootTwoPi), _heights, i);
            return V.TopBits(~hat.Squeezes(u, v) & wanted);
        }
    }

    /// <summary>
    /// Adds one cell's mass, in units of its normal curve's peak, to the test. Its exponential factor joins the exponent,
    /// and its other factor divides the height.
    /// </summary>
    private readonly ref struct AddCell(
        ReadOnlySpan<double> means, ReadOnlySpan<double> excesses, double sign, Span<double> exponents, Span<double> ratios,
        Span<double> indexes) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _means = means, _excesses = excesses;
        private readonly Span<double> _exponents = exponents, _ratios = ratios, _indexes = indexes;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V mean = V.Load(_means, i), excess = (sign * V.Load(_excesses, i)) + 1.0;

            // A negative count has z = 0, which makes the ratio infinite, so it is rejected whatever the exponent.
            V z = V.Max(V.Floor(mean + excess + 0.5), default);
            V remainder = PoissonMass.AnyRemainder(z, _indexes);
            V.Store(V.Load(_exponents, i) - (PoissonMass.Deviance(z, mean, excess) + remainder), _exponents, i);
            V.Store(V.Load(_ratios, i) * V.Sqrt(mean / z), _ratios, i);
        }
    }

    private readonly struct Decide : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponent, V ratio, V offset)
            where V : struct, ILanes<V, double> =>
            V.Select(ratio < Exponential.OfModerate(V.Min(700.0, V.Max(-700.0, exponent))), offset, double.NaN);
    }
}
