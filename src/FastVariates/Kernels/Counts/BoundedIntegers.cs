namespace FastVariates.Kernels;

/// <summary>
/// Unbiased integers below a bound, by Lemire's (2019) method: the top half of word × bound, drawn again when the
/// bottom half falls below 2^64 mod bound.
/// </summary>
internal static class BoundedIntegers
{
    /// <summary>Writes <paramref name="origin"/> plus an integer in [0, <paramref name="bound"/>) for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, long origin, ulong bound, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> words = scratch.Take<double>(Simd.WholeVectors(draws.Count));
        Span<int> storage = scratch.Take<int>(words.Length + 1);
        draws.Read(words);
        var multiply = new Multiply(words, origin, bound, MemoryMarshal.Cast<long, double>(destination[..draws.Count]));
        Span<int> rejected = LaneList.Of<Multiply, double>(multiply, draws.Count, storage);
        if (rejected.IsEmpty)
        {
            return;
        }

        Span<ulong> positions = scratch.Take<ulong>(Simd.WholeVectors(rejected.Length));
        ulong least = (0 - bound) % bound;
        for (int attempt = 1; !rejected.IsEmpty && attempt < Rejection.MostAttempts; attempt++)
        {
            draws.Attempt(attempt, Rejection.ListPositions(draws, rejected, positions)).Read(words);
            int left = 0;
            for (int j = 0; j < rejected.Length; j++)
            {
                // Written either way, so that a value stands even if degenerate bits use up the attempts.
                int i = rejected[left] = rejected[j];
                destination[i] = origin + (long)Math.BigMul(BitConverter.DoubleToUInt64Bits(words[j]), bound, out ulong low);
                left += low < least ? 1 : 0;
            }

            rejected = rejected[..left];
        }
    }

    private readonly ref struct Multiply(
        ReadOnlySpan<double> words, long origin, ulong bound, Span<double> destination) : ISieve<double>
    {
        private const ulong Sign = 1UL << 63, LowHalf = uint.MaxValue;

        private readonly ReadOnlySpan<double> _words = words;
        private readonly Span<double> _destination = destination;
        private readonly ulong _signedLeast = ((0 - bound) % bound) ^ Sign;

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_words, i), upper = word >>> 32;
            V bottom = V.MultiplyHalfBits(word, V.FromBits(bound));
            V middle = V.AddBits(V.MultiplyHalfBits(upper, V.FromBits(bound)), bottom >>> 32);
            V high = middle >>> 32;
            if (bound > LowHalf)
            {
                V boundUpper = V.FromBits(bound >> 32);
                middle = V.AddBits(V.MultiplyHalfBits(word, boundUpper), middle & V.FromBits(LowHalf));
                high = V.AddBits(V.AddBits(high, middle >>> 32), V.MultiplyHalfBits(upper, boundUpper));
            }

            V low = (middle << 32) | (bottom & V.FromBits(LowHalf));
            V.Store(V.AddBits(high, V.FromBits((ulong)origin)), _destination, i);
            return V.TopBits(V.LessBits(low ^ V.FromBits(Sign), V.FromBits(_signedLeast)));
        }
    }
}
