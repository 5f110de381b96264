using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>A piecewise constant density: a bin is chosen by weight, then a point uniformly within it.</summary>
/// <remarks>A bin includes its left edge and excludes its right. Bins are chosen by the alias method.</remarks>
public sealed class HistogramDistribution : ContinuousDistribution
{
    private readonly double[] _edges;
    private readonly Lazy<(double[] Least, double[] Most)> _singleBounds;
    private readonly AliasTable _bins;
    private readonly Lazy<MomentSet> _moments;

    /// <summary>Creates the distribution.</summary>
    /// <param name="edges">At least two finite edges, each above the last by a finite amount.</param>
    /// <param name="weights">Each bin's mass, not its height: finite, none negative and not all 0; equal if null.</param>
    /// <exception cref="ArgumentException">A list is invalid; the message names the index at fault.</exception>
    public HistogramDistribution(IEnumerable<double> edges, IEnumerable<double>? weights = null)
    {
        double[] x = _edges = Parts.Finite(edges);
        if (x.Length < 2)
        {
            throw Lists.Refusal(nameof(edges), $"be at least two, but there is one");
        }

        for (int i = 1; i < x.Length; i++)
        {
            if (x[i] - x[i - 1] is not (> 0 and <= double.MaxValue))
            {
                throw Lists.Refusal(nameof(edges), $"rise by finite steps, but edges[{i}] is {x[i]} after {x[i - 1]}");
            }
        }

        double[] masses = Parts.Weights(weights, x.Length - 1, "bins between the edges");
        (Edges, Weights, _bins) = (x.AsReadOnly(), masses.AsReadOnly(), new AliasTable(masses));
        Support = new(x[Array.FindIndex(masses, w => w > 0)], x[Array.FindLastIndex(masses, w => w > 0) + 1]);
        _singleBounds = new(SingleBounds);
        _moments = new(() => CombinedMoments.Mix(
            masses.Select((_, i) => new MomentSet(0.5, 1 / Math.Sqrt(12), 0, -1.2).Placed(x[i], x[i + 1] - x[i])), masses));
    }

    /// <summary>The edges of the bins, in rising order.</summary>
    public IReadOnlyList<double> Edges { get; }

    /// <summary>The weights, as they were given.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <inheritdoc/>
    public override Interval Support { get; }

    internal override MomentSet JointMoments => _moments.Value;

    internal override double Magnitude => Math.Max(-Support.Minimum, Support.Maximum);

    internal static Pool Pool(UnivariateDistribution[] members)
    {
        HistogramDistribution[] all = [.. members.Cast<HistogramDistribution>()];
        double[] edges = [.. all.SelectMany(d => d._edges)];
        return new ListPool(
            new AliasPool(all.Select(d => d._bins)),
            all.Select(d => d._edges.Length),
            (in draws, bins, destination) => DrawWithin(draws, edges, bins, destination));
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Draw(draws, scratch.Take<long>(draws.Count), destination);
    }

    // Plain rounding could carry a value onto its bin's right edge, and so into an empty bin or out of the support.
    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        (float least, float most) = Singles.Within(this, Support.Minimum, Support.Maximum);
        using var scratch = Scratch.Open();
        Span<long> bins = scratch.Take<long>(draws.Count);
        Span<double> values = scratch.Take<double>(draws.Count);
        Span<double> lows = scratch.Take<double>(draws.Count), highs = scratch.Take<double>(draws.Count);
        Draw(draws, bins, values);
        Lookup.Fill(_singleBounds.Value.Least, bins, lows);
        Lookup.Fill(_singleBounds.Value.Most, bins, highs);
        Pass.Map(default(Singles.Clamp), values, lows, highs, values);
        Narrowing.ToSingles(values, least, most, destination);
    }

    private protected override ProbabilityLaw CreateLaw() => new HistogramLaw(_edges, new WeightTable(Weights), Support);

    [MethodImpl(AggressiveOptimization)]
    private void Draw(in Draws draws, Span<long> bins, Span<double> values)
    {
        _bins.Fill(draws.Part(0), bins);
        DrawWithin(draws.Part(1), _edges, bins, values);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void DrawWithin(in Draws draws, double[] edges, ReadOnlySpan<long> bins, Span<double> values)
    {
        draws.Read(values);
        var step = new WithinBin(edges, MemoryMarshal.Cast<long, double>(bins), values);
        Pass.Run<WithinBin, double>(ref step, draws.Count);
    }

    private (double[], double[]) SingleBounds() => (
        Array.ConvertAll(_edges, left => (double)Singles.AtLeast(left)),
        Array.ConvertAll(_edges[1..], right => (double)MathF.BitDecrement((float)right)));

    private readonly ref struct WithinBin(ReadOnlySpan<double> edges, ReadOnlySpan<double> bins, Span<double> words)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _lefts = edges, _rights = edges[1..], _bins = bins;
        private readonly Span<double> _words = words;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V left = V.Gather(_lefts, _bins, i, uint.MaxValue), right = V.Gather(_rights, _bins, i, uint.MaxValue);
            V x = left + ((right - left) * Unit.HalfOpen(V.Load(_words, i)));
            V.Store(V.Select(x < right, x, left), _words, i);
        }
    }

    private sealed class HistogramLaw(double[] edges, WeightTable masses, Interval support) : DensityLaw(support)
    {
        public override bool HasGaps => true;

        public override IEnumerable<double> Corners => edges;

        protected override Tails Evaluate(double x)
        {
            int bin = BinOf(x);
            (Tails left, Tails right, double mass) = (masses.SplitAt(bin), masses.SplitAt(bin + 1), masses[bin].High);
            return x == edges[bin] ? left : new Tails(
                Math.Min(right.Lower, left.Lower + (mass * Fraction(x, edges[bin], edges[bin + 1]))),
                Math.Min(left.Upper, right.Upper + (mass * Fraction(x, edges[bin + 1], edges[bin]))));
        }

        protected override double DensityAt(double x) => masses[BinOf(x)].High / WidthOf(BinOf(x));

        protected override double LogDensityAt(double x) => masses.LogShare(BinOf(x)) - Log(WidthOf(BinOf(x)));

        protected override double Invert(double tail)
        {
            int bin = masses.IndexReaching(tail);
            (Tails left, Tails right) = (masses.SplitAt(bin), masses.SplitAt(bin + 1));
            double x = tail == right.Lower ? edges[bin + 1]
                : tail > 0 ? Between(edges[bin], edges[bin + 1], (tail - left.Lower) / (right.Lower - left.Lower))
                : Between(edges[bin + 1], edges[bin], (-tail - right.Upper) / (left.Upper - right.Upper));
            return Math.Clamp(x, edges[bin], edges[bin + 1]);
        }

        protected override double SumBetween(double low, double high, int lift)
        {
            double sum = 0;
            for (int bin = Math.Max(0, BinOf(low)); bin <= BinOf(high); bin++)
            {
                double covered = Math.Min(high, edges[bin + 1]) - Math.Max(low, edges[bin]);
                sum += covered > 0 ? Exp(masses.LogShare(bin) + LogRatio(covered, WidthOf(bin)) + (lift * Constants.Ln2)) : 0;
            }

            return sum;
        }

        private int BinOf(double x) => Math.Min(Bisection.CountUpTo(edges, x) - 1, masses.Last);

        private double WidthOf(int bin) => edges[bin + 1] - edges[bin];
    }
}
