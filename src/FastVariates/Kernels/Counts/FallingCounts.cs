using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Counts from 1 whose mass falls as k^−s e^(−rate k), by rejection from a staircase. An alias table picks a step, random bits
/// pick a count on it, and that count is kept in proportion to its mass. So every bit of a huge count is exact.
/// </summary>
/// <remarks>Each count below 32 is a step of its own, and each octave from there has 16 steps.</remarks>
internal sealed class FallingCounts
{
    private const int StepBits = 4;

    // The staircase ends at the first step that weighs less than this, where the count 1 weighs 1. Less than 2^-90 of the
    // mass lies beyond.
    private const double LeastWeight = 3e-30;

    private const ulong Bit62 = 1UL << 62;

    private readonly double _exponent, _rate;
    private readonly long _maximum;
    private readonly long[] _starts, _masks;
    private readonly AliasTable _steps;

    /// <param name="exponent">s, at least 0.</param>
    /// <param name="rate">At least 0.</param>
    /// <param name="maximum">The largest count. Without one, the counts beyond 64 bits are given as the largest long.</param>
    public FallingCounts(double exponent, double rate, long? maximum)
    {
        (_exponent, _rate, _maximum) = (exponent, rate, maximum ?? long.MaxValue);
        List<(long Start, long Mask, double Weight)> steps = [];
        ulong start = 1;
        while (start <= (ulong)_maximum)
        {
            long width = 1L << Math.Max(0, BitOperations.Log2(start) - StepBits);
            double weight = PortableMath.Pow(start, -exponent) * PortableMath.Exp(-rate * (start - 1)) * width;
            if (weight < LeastWeight)
            {
                break;
            }

            steps.Add(((long)start, width - 1, weight));
            start += (ulong)width;
        }

        if (start > long.MaxValue && maximum is null)
        {
            steps.Add((long.MaxValue, 0, PortableMath.Pow(start, 1 - exponent) / (exponent - 1)));
        }

        FitsInt32 = Math.Min(start - 1, (ulong)_maximum) <= int.MaxValue;
        (_starts, _masks) = ([.. steps.Select(step => step.Start)], [.. steps.Select(step => step.Mask)]);
        _steps = new AliasTable([.. steps.Select(step => step.Weight)]);
    }

    /// <summary>Whether every count that can be drawn fits in an <see cref="int"/>.</summary>
    public bool FitsInt32 { get; }

    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<long> destination)
    {
        Span<double> values = MemoryMarshal.Cast<long, double>(destination[..draws.Count]);
        Rejection.Run(new Attempt(this), draws, fallback: BitConverter.Int64BitsToDouble(1), values);
        if (!FitsInt32)
        {
            Pass.Map(default(RestoreBit62), values, values);
        }
    }

    private readonly struct Attempt(FallingCounts counts) : IAttempt
    {
        [MethodImpl(AggressiveOptimization)]
        public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
        {
            using var scratch = Scratch.Open();
            Span<long> indexes = MemoryMarshal.Cast<double, long>(candidates);
            counts._steps.Fill(draws.Part(0), indexes);
            if (!indexes.ContainsAnyExceptInRange(0, (2 << StepBits) - 2))
            {
                // Steps of one count need no test, so a short law skips the other ingredients.
                Pass.Map(default(Successor), candidates, candidates);
                return;
            }

            Span<double> words = scratch.Take<double>(draws.Count), exponentials = scratch.Take<double>(draws.Count);
            draws.Part(1).Read(words);
            Standard.Exponential(draws.Part(2), exponentials);
            var place = new Place(counts, candidates, words);
            Pass.Run<Place, double>(ref place, draws.Count);
            Pass.Map(
                new CountOrNaN(counts._exponent, counts._rate, counts._maximum), candidates, words, exponentials, candidates);
        }
    }

    private readonly struct Successor : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V index)
            where V : struct, ILanes<V, double> => V.AddBits(index, V.FromBits(1));
    }

    /// <summary>Replaces each index by its step's start, and each word by an offset on that step.</summary>
    private readonly ref struct Place(FallingCounts counts, Span<double> indexes, Span<double> words) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _starts = MemoryMarshal.Cast<long, double>(counts._starts);
        private readonly ReadOnlySpan<double> _masks = MemoryMarshal.Cast<long, double>(counts._masks);
        private readonly Span<double> _indexes = indexes, _words = words;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V.Store(V.Load(_words, i) & V.GatherByTopBits(_masks, _indexes, i, 0), _words, i);
            V.Store(V.GatherByTopBits(_starts, _indexes, i, 0), _indexes, i);
        }
    }

    /// <summary>
    /// Gives the count, or NaN if it is rejected. A count has its bit 62 moved to bit 63, so that its bits never read as a
    /// NaN.
    /// </summary>
    private readonly struct CountOrNaN(double exponent, double rate, long maximum) : IMap3<double>
    {
        private readonly double _maximum = BitConverter.Int64BitsToDouble(maximum);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V start, V offset, V exponential)
            where V : struct, ILanes<V, double>
        {
            V count = V.AddBits(start, offset), distance = V.FromSignedBits(offset);
            V fall = V.Fma(Logarithm.Of((distance / V.FromSignedBits(start)) + 1.0), exponent, distance * rate);
            V rejected = (exponential < fall) | V.LessBits(_maximum, count);
            return V.Select(rejected, double.NaN, V.AddBits(count, count & V.FromBits(Bit62)));
        }
    }

    private readonly struct RestoreBit62 : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V moved)
            where V : struct, ILanes<V, double> => V.SubtractBits(moved, (moved >>> 1) & V.FromBits(Bit62));
    }
}
