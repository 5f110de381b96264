namespace FastVariates.Sampling;

/// <summary>
/// The place that each step of a shuffle swaps with. Step i draws from [i, population), exactly as
/// <see cref="BoundedIntegers"/> would at its position, but with a different bound in every lane.
/// </summary>
internal static class SwapIndexes
{
    private static ReadOnlySpan<long> LaneNumbers => [0, 1, 2, 3, 4, 5, 6, 7];

    /// <summary>The places for the steps of a run, in <paramref name="storage"/>, which is a block long.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static ReadOnlySpan<long> Draw(in BlockRun run, long population, Span<long> storage)
    {
        // The last vector is computed whole and its spare lanes are ignored, which is faster than finishing lane by lane.
        int count = run.Draws.Count, whole = Simd.WholeVectors(count);
        using var scratch = Scratch.Open();
        Span<double> words = scratch.Take<double>(whole), places = MemoryMarshal.Cast<long, double>(storage[..whole]);
        run.Draws.Read(words);
        var scale = new Scale(words, run.Start, population, places);
        foreach (int i in LaneList.Of<Scale, double>(scale, whole, scratch.Take<int>(whole + 1)))
        {
            long first = (long)run.Start + i;
            ulong bound = (ulong)(population - first);
            if (i < count && BitConverter.DoubleToUInt64Bits(words[i]) * bound < (0 - bound) % bound)
            {
                BoundedIntegers.Fill(run.Draws.Slice(i, 1), first, bound, storage.Slice(i, 1));
            }
        }

        return storage[..count];
    }

    /// <summary>
    /// Writes each step plus the top half of word × bound. Rejection needs the bottom half below 2^64 mod bound, so
    /// only the few lanes where it may be below the bound itself are noted for the division.
    /// </summary>
    private readonly ref struct Scale(
        ReadOnlySpan<double> words, long firstStep, long population, Span<double> places) : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _words = words;
        private readonly Span<double> _places = places;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V steps = V.AddBits(V.FromBits((ulong)firstStep + i), V.Load(MemoryMarshal.Cast<long, double>(LaneNumbers), 0));
            V bounds = V.SubtractBits(V.FromBits((ulong)population), steps), word = V.Load(_words, i);

            // Long multiplication in 32-bit digits, of which the least is not kept. A short bound needs two products.
            V second = V.AddBits(V.MultiplyHalfBits(word >>> 32, bounds), V.MultiplyHalfBits(word, bounds) >>> 32);
            V top = second >>> 32;
            if (population > uint.MaxValue)
            {
                second = V.AddBits(second & V.FromBits(uint.MaxValue), V.MultiplyHalfBits(word, bounds >>> 32));
                top = V.AddBits(V.AddBits(top, second >>> 32), V.MultiplyHalfBits(word >>> 32, bounds >>> 32));
            }

            // The bottom half is halved before the comparison, since lanes compare as signed.
            V.Store(V.AddBits(steps, top), _places, i);
            return V.TopBits(V.LessBits((second << 32) >>> 1, bounds));
        }
    }
}
