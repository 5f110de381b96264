using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Trials that succeed with exactly the probability given: a uniform is compared with it digit by digit, and has more
/// digits drawn only while they tie. A digit has 52 bits, except the first of edition 2, which has 16.
/// </summary>
internal static class BernoulliTrials
{
    // A grain is the value of one unit of a digit.
    private const double WordGrain = 1.0 / (1L << 52), QuarterGrain = 1.0 / (1 << 16);

    /// <summary>Writes 1 or 0 for each position, as int or long, in the edition of the draws.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(in Draws draws, double probability, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        if (draws.Edition == 1)
        {
            Span<double> words = scratch.Take<double>(draws.Count);
            draws.Read(words);
            var step = new CompareWithOne<T>(words, probability, destination[..words.Length]);
            Pass.Run<CompareWithOne<T>, double>(ref step, words.Length);
            for (int i = 0; step.Ties != 0 && i < words.Length; i++)
            {
                destination[i] = Settle<T>(draws, i, probability - Digit(words[i]), WordGrain);
            }

            return;
        }

        ReadOnlySpan<ushort> quarters = draws.ReadQuarters(scratch);
        foreach (int i in QuarterPass.Run(new CompareQuarters(probability), quarters, 0, destination, scratch))
        {
            destination[i] = Settle<T>(draws, i, probability - (quarters[i] * QuarterGrain), QuarterGrain);
        }
    }

    /// <summary>The same with a probability for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(in Draws draws, ReadOnlySpan<double> probabilities, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ushort> quarters = draws.Edition == 1 ? default : draws.ReadQuarters(scratch);
        Span<double> words = quarters.IsEmpty ? scratch.Take<double>(draws.Count) : default;
        double grain = quarters.IsEmpty ? WordGrain : QuarterGrain;
        if (quarters.IsEmpty)
        {
            draws.Read(words);
        }

        var sieve = new CompareWithEach<T>(words, quarters, grain, probabilities[..draws.Count], destination[..draws.Count]);
        foreach (int i in LaneList.Of<CompareWithEach<T>, double>(sieve, draws.Count, scratch.Take<int>(draws.Count + 1)))
        {
            double digit = quarters.IsEmpty ? Digit(words[i]) : quarters[i] * grain;
            destination[i] = Settle<T>(draws, i, probabilities[i] - digit, grain);
        }
    }

    /// <summary>
    /// Finishes a trial whose probability is <paramref name="gap"/> above the uniform's first digit. The subtraction is
    /// exact wherever the gap is within a grain of 0. Each further tie uses up 52 bits of the probability, so there are at
    /// most 21.
    /// </summary>
    private static T Settle<T>(in Draws draws, int i, double gap, double grain)
        where T : IBinaryInteger<T>
    {
        for (int attempt = 1; gap > 0 && gap < grain; attempt++)
        {
            gap = (gap / grain) - Digit(BitConverter.UInt64BitsToDouble(LoneWord.Of(draws, i, attempt)));
            grain = WordGrain;
        }

        return gap > 0 ? T.One : T.Zero;
    }

    private static double Digit(double word) => (BitConverter.DoubleToUInt64Bits(word) >> 12) * WordGrain;

    /// <summary>
    /// Compares each first digit with the probability's, as integers. A smaller digit succeeds and a larger one fails. An
    /// equal one is a tie.
    /// </summary>
    private ref struct CompareWithOne<T>(ReadOnlySpan<double> words, double probability, Span<T> destination) : IStep<double>
        where T : unmanaged
    {
        public uint Ties;
        private readonly ReadOnlySpan<double> _words = words;
        private readonly Span<T> _destination = destination;
        private readonly double _digit = BitConverter.Int64BitsToDouble((long)(probability / WordGrain));

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V past = V.SubtractBits(V.Load(_words, i) >>> 12, _digit);
            Narrowing.Store(past >>> 63, _destination, i);
            Ties |= V.TopBits(past ^ V.SubtractBits(past, V.FromBits(1)));
        }
    }

    /// <summary>Takes its digits from the words, or if there are none from the quarters. Flags the ties.</summary>
    private readonly ref struct CompareWithEach<T>(
        ReadOnlySpan<double> words, ReadOnlySpan<ushort> quarters, double grain, ReadOnlySpan<double> probabilities,
        Span<T> destination) : ISieve<double>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<double> _words = words, _probabilities = probabilities;
        private readonly ReadOnlySpan<ushort> _quarters = quarters;
        private readonly Span<T> _destination = destination;

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V digit = _words.IsEmpty ? V.LoadLowQuarters(_quarters, i) << 36 : V.Load(_words, i) >>> 12;
            V gap = V.Load(_probabilities, i) - ((digit | 1.0) - 1.0);
            Narrowing.Store(~gap >>> 63, _destination, i);
            return V.LanesBelow(V.Abs(gap), grain);
        }
    }

    private readonly struct CompareQuarters(double probability) : IQuarterMap
    {
        private readonly QuarterConstant _digit =
            new(Math.Min((int)(probability / QuarterGrain), ushort.MaxValue) + short.MinValue);

        [MethodImpl(AggressiveInlining)]
        public Q Apply<Q>(Q quarters, out ulong unsure)
            where Q : struct, IQuarters<Q>
        {
            Q drawn = quarters + QuarterConstant.Least;
            unsure = Q.LanesEqual(drawn, _digit);
            return Q.SelectAbove(_digit, drawn, new QuarterConstant(1), default);
        }
    }
}
