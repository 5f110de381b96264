using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Unbiased integers below a bound, by Lemire's (2019) method: the top half of word × bound, drawn again when the
/// bottom half falls below 2^64 mod bound.
/// </summary>
/// <remarks>Values are <see cref="long"/>, or <see cref="int"/> if the caller knows that all of them fit.</remarks>
internal static class BoundedIntegers
{
    private const ulong MostShortBound = uint.MaxValue;

    /// <summary>Writes <paramref name="origin"/> plus an integer in [0, <paramref name="bound"/>) for each position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(in Draws draws, long origin, ulong bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (bound > MostShortBound)
        {
            FillFromWholeProducts(draws, origin, bound, destination);
            return;
        }

        // The product is taken inside the generator's loop. A rejected word has zeros in bits 32 to 63 of its product, so
        // only such words need the full test.
        using var scratch = Scratch.Open();
        Span<double> products = scratch.Take<double>(draws.Count);
        draws.Read(new ShortProduct(bound), products);
        var split = new SplitProduct<T>(products, origin, destination[..draws.Count]);
        foreach (int i in LaneList.Of<SplitProduct<T>, double>(split, draws.Count, scratch.Take<int>(draws.Count + 1)))
        {
            FillFromWholeProducts(draws.Slice(i, 1), origin, bound, destination.Slice(i, 1));
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FillFromWholeProducts<T>(in Draws draws, long origin, ulong bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        Span<double> words = scratch.Take<double>(draws.Count);
        Span<int> storage = scratch.Take<int>(words.Length + 1);
        draws.Read(words);
        var multiply = new MultiplyWords<T>(words, origin, bound, destination[..draws.Count]);
        Retry(draws, LaneList.Of<MultiplyWords<T>, double>(multiply, draws.Count, storage), origin, bound, destination);
    }

    /// <summary>How many bits edition 2 tries first: the fewest of 16, 32 and 64 that are seldom rejected.</summary>
    public static int FirstBits(ulong bound) =>
        bound < 1 << 16 && (1 << 16) % bound < 1 << 8 ? 16
        : bound <= MostShortBound && (1L << 32) % bound < 1 << 20 ? 32
        : 64;

    /// <summary>The same, but the first try multiplies <paramref name="firstBits"/> bits. Later tries take words.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Fill<T>(in Draws draws, long origin, ulong bound, int firstBits, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (firstBits == 16)
        {
            FillFromQuarters(draws, origin, (uint)bound, destination);
        }
        else if (firstBits == 32)
        {
            FillFromHalves(draws, origin, (uint)bound, destination);
        }
        else
        {
            Fill(draws, origin, bound, destination);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FillFromQuarters<T>(in Draws draws, long origin, uint bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ushort> quarters = draws.ReadQuarters(scratch);
        Span<int> rejected = QuarterPass.Run(new MultiplyQuarters(bound), quarters, origin, destination, scratch);
        Retry(draws, rejected, origin, bound, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private static void FillFromHalves<T>(in Draws draws, long origin, uint bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        bool narrow = typeof(T) == typeof(int);
        Span<float> halves = scratch.Take<float>(draws.Count);
        Span<int> storage = scratch.Take<int>(halves.Length + 1);
        draws.ReadHalves(default(RawBits), halves);
        Span<float> values = narrow ? MemoryMarshal.Cast<T, float>(destination)[..halves.Length] : halves;
        var multiply = new MultiplyHalves(halves, narrow ? (int)origin : 0, bound, values);
        Span<int> rejected = LaneList.Of<MultiplyHalves, float>(multiply, halves.Length, storage);
        if (!narrow)
        {
            Widening.ToLongs(MemoryMarshal.Cast<float, int>(halves), MemoryMarshal.Cast<T, long>(destination), origin);
        }

        Retry(draws, rejected, origin, bound, destination);
    }

    [MethodImpl(AggressiveInlining)]
    private static void Retry<T>(in Draws draws, Span<int> rejected, long origin, ulong bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (!rejected.IsEmpty)
        {
            RetryWithWords(draws, rejected, origin, bound, destination);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void RetryWithWords<T>(in Draws draws, Span<int> rejected, long origin, ulong bound, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        Span<ulong> positions = scratch.Take<ulong>(Simd.WholeVectors(rejected.Length));
        Span<double> words = scratch.Take<double>(positions.Length);
        ulong least = (0 - bound) % bound;
        for (int attempt = 1; !rejected.IsEmpty && attempt < Rejection.MostAttempts; attempt++)
        {
            draws.Attempt(attempt, Rejection.ListPositions(draws, rejected, positions)).Read(words);
            int left = 0;
            for (int j = 0; j < rejected.Length; j++)
            {
                // A rejected value is stored too, so that there is a value even if degenerate bits use up the attempts.
                int i = rejected[left] = rejected[j];
                ulong high = Math.BigMul(BitConverter.DoubleToUInt64Bits(words[j]), bound, out ulong low);
                destination[i] = T.CreateTruncating(origin + (long)high);
                left += low < least ? 1 : 0;
            }

            rejected = rejected[..left];
        }
    }

    /// <summary>The product of a word and a bound below 2^32, without its low 32 bits.</summary>
    private readonly struct ShortProduct(ulong bound) : IMap<double>
    {
        private readonly double _bound = BitConverter.UInt64BitsToDouble(bound);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> =>
            V.AddBits(V.MultiplyHalfBits(word >>> 32, _bound), V.MultiplyHalfBits(word, _bound) >>> 32);
    }

    /// <summary>Stores the high half of each <see cref="ShortProduct"/>, and flags those whose low half is 0.</summary>
    private readonly ref struct SplitProduct<T>(ReadOnlySpan<double> products, long origin, Span<T> destination) : ISieve<double>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<double> _products = products;
        private readonly Span<T> _destination = destination;
        private readonly double _origin = BitConverter.Int64BitsToDouble(origin);

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V product = V.Load(_products, i);
            Narrowing.Store(V.AddBits(product >>> 32, _origin), _destination, i);
            return V.TopBits(V.SubtractBits(product & V.FromBits(uint.MaxValue), V.FromBits(1)));
        }
    }

    private readonly ref struct MultiplyWords<T>(ReadOnlySpan<double> words, long origin, ulong bound, Span<T> destination)
        : ISieve<double>
        where T : unmanaged
    {
        private const ulong Sign = 1UL << 63, LowHalf = uint.MaxValue;

        private readonly ReadOnlySpan<double> _words = words;
        private readonly Span<T> _destination = destination;
        private readonly ulong _signedLeast = ((0 - bound) % bound) ^ Sign;

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_words, i), upper = word >>> 32;
            V bottom = V.MultiplyHalfBits(word, V.FromBits(bound));
            V middle = V.AddBits(V.MultiplyHalfBits(upper, V.FromBits(bound)), bottom >>> 32);
            V high = middle >>> 32, boundUpper = V.FromBits(bound >> 32);
            middle = V.AddBits(V.MultiplyHalfBits(word, boundUpper), middle & V.FromBits(LowHalf));
            high = V.AddBits(V.AddBits(high, middle >>> 32), V.MultiplyHalfBits(upper, boundUpper));

            V low = (middle << 32) | (bottom & V.FromBits(LowHalf));
            Narrowing.Store(V.AddBits(high, V.FromBits((ulong)origin)), _destination, i);
            return V.TopBits(V.LessBits(low ^ V.FromBits(Sign), V.FromBits(_signedLeast)));
        }
    }

    private readonly ref struct MultiplyHalves(ReadOnlySpan<float> halves, int origin, uint bound, Span<float> destination)
        : ISieve<float>
    {
        private readonly ReadOnlySpan<float> _halves = halves;
        private readonly Span<float> _destination = destination;

        // These hold the bits of integers. As floats, the JIT keeps them in vector registers.
        private readonly float _origin = BitConverter.Int32BitsToSingle(origin);
        private readonly float _bound = BitConverter.UInt32BitsToSingle(bound);
        private readonly float _least = BitConverter.UInt32BitsToSingle((0 - bound) % bound);

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V half = V.Load(_halves, i), low = V.MultiplyLowBits(half, _bound);
            V.Store(V.AddBits(V.MultiplyHighBits(half, _bound), _origin), _destination, i);

            // This tests low < least, unsigned. The least is below 2^31, so that holds exactly where the subtraction sets a
            // top bit that was clear.
            return V.TopBits(V.SubtractBits(low, _least) & ~low);
        }
    }

    private readonly struct MultiplyQuarters(uint bound) : IQuarterMap
    {
        private readonly QuarterConstant _bound = new((int)bound), _least = new((int)((1 << 16) % bound) + short.MinValue);

        [MethodImpl(AggressiveInlining)]
        public Q Apply<Q>(Q quarters, out ulong unsure)
            where Q : struct, IQuarters<Q>
        {
            unsure = Q.LanesBelow((quarters * _bound) + QuarterConstant.Least, _least);
            return Q.MultiplyHigh(quarters, _bound);
        }
    }
}
