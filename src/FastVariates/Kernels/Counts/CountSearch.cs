using static FastVariates.LaneMath.Constants;

namespace FastVariates.Kernels;

/// <summary>
/// Inversion by search from 0, for Poisson and binomial counts with a mean of their own below 16. The mass at k is the
/// one before times odds × remaining / k, where a binomial's remaining trials fall by one each step.
/// </summary>
/// <param name="firstMasses">For each element, the mass at 0; or <see cref="Skip"/>, with odds of 0, which gives 0.</param>
/// <param name="odds">For each element, p / (1 − p), or the Poisson mean.</param>
/// <param name="trials">For each element, the binomial's trials. Empty for the Poisson.</param>
internal readonly ref struct CountSearch(
    ReadOnlySpan<double> firstMasses, ReadOnlySpan<double> odds, ReadOnlySpan<double> trials) : IAttempt
{
    /// <summary>
    /// The first mass of an element that is not searched. It exceeds every uniform, so the search ends at once.
    /// </summary>
    public const double Skip = 2;

    // The counts from here on have a mass below 2^-96 in all.
    private const int MostSteps = 80;

    private static readonly double[] Reciprocals = [.. Enumerable.Range(1, MostSteps).Select(k => 1.0 / k)];

    private readonly ReadOnlySpan<double> _firstMasses = firstMasses, _odds = odds, _trials = trials;

    /// <summary>Writes each position's count.</summary>
    [MethodImpl(AggressiveInlining)]
    public void Fill(in Draws draws, Span<double> counts) => Rejection.Run(this, draws, 0, counts[..draws.Count]);

    [MethodImpl(AggressiveOptimization)]
    public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
    {
        using var scratch = Scratch.Open();
        int count = draws.Count;
        Span<double> uniforms = scratch.Take<double>(count);
        Standard.Uniform(draws, uniforms);
        int third = Math.Min(Simd.WholeVectors((count + 2) / 3), count);
        var step = new Search(
            uniforms, Columns.Select(_firstMasses, elements, scratch)[..count],
            Columns.Select(_odds, elements, scratch)[..count],
            _trials.IsEmpty ? default : Columns.Select(_trials, elements, scratch)[..count], third, candidates[..count]);
        Pass.Run<Search, double>(ref step, third);
    }

    /// <summary>
    /// Takes one step. A lane's search has ended once its u is negative, and <paramref name="idle"/> counts its steps from
    /// then on.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static void Advance<V>(ref V u, ref V idle, ref V mass, V ratio)
        where V : struct, ILanes<V, double>
    {
        u -= mass;
        idle = V.AddBits(idle, u >>> 63);
        mass *= ratio;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool GoesOn<V>(V u, int steps)
        where V : struct, ILanes<V, double> => V.TopBits(u) != (1u << V.Count) - 1 && steps < MostSteps;

    /// <summary>The count, or NaN where the search has not ended.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Result<V>(V u, V idle, int steps)
        where V : struct, ILanes<V, double> => V.Select(u < 0.0, (TwoTo52 + steps) - (idle | TwoTo52), double.NaN);

    /// <summary>
    /// Each step of a search needs the one before, so three vectors are searched side by side, one from each third of the
    /// elements. The thirds may overlap.
    /// </summary>
    private readonly ref struct Search(
        ReadOnlySpan<double> uniforms, ReadOnlySpan<double> firstMasses, ReadOnlySpan<double> odds, ReadOnlySpan<double> trials,
        int third, Span<double> values) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _uniforms = uniforms, _firstMasses = firstMasses, _odds = odds, _trials = trials;
        private readonly ReadOnlySpan<double> _reciprocals = Reciprocals;
        private readonly Span<double> _values = values;
        private readonly nuint _middle = (nuint)Math.Min(third, values.Length - third), _last = (nuint)(values.Length - third);

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            nuint j = i + _middle, l = i + _last;
            Searcher<V> a = Start<V>(i), b = Start<V>(j), c = Start<V>(l);
            int k = 0;
            if (_trials.IsEmpty)
            {
                do
                {
                    V reciprocal = _reciprocals[k], next = _reciprocals[k + 1];
                    a.AdvanceTwice(a.Odds * reciprocal, a.Odds * next);
                    b.AdvanceTwice(b.Odds * reciprocal, b.Odds * next);
                    c.AdvanceTwice(c.Odds * reciprocal, c.Odds * next);
                }
                while (GoesOn(a.U & b.U & c.U, k += 2));
            }
            else
            {
                V aLeft = V.Load(_trials, i), bLeft = V.Load(_trials, j), cLeft = V.Load(_trials, l);
                do
                {
                    V reciprocal = _reciprocals[k], next = _reciprocals[k + 1];
                    a.AdvanceTwice(ref aLeft, reciprocal, next);
                    b.AdvanceTwice(ref bLeft, reciprocal, next);
                    c.AdvanceTwice(ref cLeft, reciprocal, next);
                }
                while (GoesOn(a.U & b.U & c.U, k += 2));
            }

            V.Store(a.Count(k), _values, i);
            V.Store(b.Count(k), _values, j);
            V.Store(c.Count(k), _values, l);
        }

        [MethodImpl(AggressiveInlining)]
        private Searcher<V> Start<V>(nuint i)
            where V : struct, ILanes<V, double> =>
            new(V.Load(_uniforms, i), V.Load(_firstMasses, i) * ModeInversion.Shrink, V.Load(_odds, i));
    }

    [method: MethodImpl(AggressiveInlining)]
    private struct Searcher<V>(V u, V mass, V odds)
        where V : struct, ILanes<V, double>
    {
        public readonly V Odds = odds;
        public V U = u;
        private V _mass = mass, _idle;

        [MethodImpl(AggressiveInlining)]
        public void AdvanceTwice(V ratio, V nextRatio)
        {
            Advance(ref U, ref _idle, ref _mass, ratio);
            Advance(ref U, ref _idle, ref _mass, nextRatio);
        }

        [MethodImpl(AggressiveInlining)]
        public void AdvanceTwice(ref V remaining, V reciprocal, V nextReciprocal)
        {
            V fewer = remaining - 1.0;
            AdvanceTwice(Odds * remaining * reciprocal, Odds * fewer * nextReciprocal);
            remaining = fewer - 1.0;
        }

        [MethodImpl(AggressiveInlining)]
        public readonly V Count(int steps) => Result(U, _idle, steps);
    }
}
