using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Bits;

/// <summary>
/// One sequence of 64-bit words under a key, in blocks of 1,024. A block is 16 interleaved lanes of Doty-Humphrey's
/// SFC64, whose states come from Threefry, so any block can be reached in constant time.
/// </summary>
/// <remarks>Words are kept in spans of <see cref="double"/>, because that is what the lane types load.</remarks>
internal readonly record struct Plane(Key Key, ulong Path, int Word, CounterKind Kind)
{
    public const int BlockLength = 1024;

    // This count is part of the stream's specification. It does not depend on the processor's vector width.
    private const int LaneCount = 16;

    // Twelve counters give 48 words, which are three words of state for each of the 16 lanes.
    private const int CounterCount = 12;

    /// <summary>How many words it is fastest to read at once: AVX-512 makes two blocks side by side.</summary>
    public static int BestLength
    {
        [MethodImpl(AggressiveInlining)]
        get => Simd.Uses512 ? 2 * BlockLength : BlockLength;
    }

    private static ReadOnlySpan<ulong> Counters =>
        [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23];

    /// <summary>Writes the words from index <paramref name="start"/> on, each through <paramref name="map"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Read<TMap>(ulong start, TMap map, Span<double> destination)
        where TMap : struct, IMap<double>
    {
        while (!destination.IsEmpty)
        {
            int offset = (int)(start % BlockLength);
            int count = Math.Min(BlockLength - offset, destination.Length);
            if (count < BlockLength || Key.Script is not null)
            {
                Pass.Map(map, RecentBlocks.Get(this, start / BlockLength)[offset..], destination[..count]);
            }
            else if (Simd.Uses512 && destination.Length >= 2 * BlockLength)
            {
                count = 2 * BlockLength;
                GenerateTwo<Lanes512<double>, TMap>(start / BlockLength, map, destination);
            }
            else
            {
                Generate(start / BlockLength, map, destination);
            }

            start += (ulong)count;
            destination = destination[count..];
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Generate<TMap>(ulong block, TMap map, Span<double> destination)
        where TMap : struct, IMap<double>
    {
        destination = destination[..BlockLength];
        if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
        {
            Generate<Lanes512<double>, TMap>(block, map, destination);
        }
        else if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
        {
            Generate<Lanes256<double>, TMap>(block, map, destination);
        }
        else if (Simd.Uses128)
        {
            Generate<Lanes128<double>, TMap>(block, map, destination);
        }
        else
        {
            Generate<OneLane<double>, TMap>(block, map, destination);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Generate<V, TMap>(ulong block, TMap map, Span<double> destination)
        where V : struct, ILanes<V, double>
        where TMap : struct, IMap<double>
    {
        States states;
        Unsafe.SkipInit(out states);
        Span<double> state = states;
        var counter = new Counter(block * CounterCount, Path, (ulong)Word, Kind);
        Threefry.Encrypt(Key.Schedule, counter, Counters[..CounterCount], state, state[12..], state[24..], state[36..]);

        // Each step of a generator needs the one before, so several vectors take turns. Four still fit in sixteen registers.
        bool four = V.Count == 2 || V.Count == 4;
        nuint width = (nuint)V.Count;
        for (nuint lane = 0; lane < LaneCount; lane += (four ? 4u : 2u) * width)
        {
            Sfc64<V> first = new(state, lane), second = new(state, lane + width);
            Sfc64<V> third = four ? new(state, lane + (2 * width)) : default;
            Sfc64<V> fourth = four ? new(state, lane + (3 * width)) : default;
            V step = V.FromBits(1);
            for (nuint i = lane; i < BlockLength; i += LaneCount)
            {
                V.Store(map.Apply(first.Next(step)), destination, i);
                V.Store(map.Apply(second.Next(step)), destination, i + width);
                if (four)
                {
                    V.Store(map.Apply(third.Next(step)), destination, i + (2 * width));
                    V.Store(map.Apply(fourth.Next(step)), destination, i + (3 * width));
                }

                step = V.AddBits(step, V.FromBits(1));
            }
        }
    }

    /// <summary>
    /// Makes two blocks at once, for AVX-512. One block is only two such vectors, too few to keep the processor busy, and
    /// its twelve counters fill only half of Threefry's lanes.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void GenerateTwo<V, TMap>(ulong block, TMap map, Span<double> destination)
        where V : struct, ILanes<V, double>
        where TMap : struct, IMap<double>
    {
        Unsafe.SkipInit(out States early);
        Unsafe.SkipInit(out States late);
        SeedTwo(block, early, late);
        nuint width = (nuint)V.Count;
        Sfc64<V> first = new(early, 0), second = new(early, width), third = new(late, 0), fourth = new(late, width);
        V step = V.FromBits(1);
        for (nuint i = 0; i < BlockLength; i += LaneCount)
        {
            V.Store(map.Apply(first.Next(step)), destination, i);
            V.Store(map.Apply(second.Next(step)), destination, i + width);
            V.Store(map.Apply(third.Next(step)), destination, i + BlockLength);
            V.Store(map.Apply(fourth.Next(step)), destination, i + BlockLength + width);
            step = V.AddBits(step, V.FromBits(1));
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void SeedTwo(ulong block, Span<double> early, Span<double> late)
    {
        Unsafe.SkipInit(out States low);
        Unsafe.SkipInit(out States high);
        var counter = new Counter(block * CounterCount, Path, (ulong)Word, Kind);
        Threefry.Encrypt(Key.Schedule, counter, Counters, low, low[24..], high, high[24..]);

        // Each word of the cipher has twelve results for the early block, then twelve for the late one.
        low[..12].CopyTo(early);
        low[12..24].CopyTo(late);
        low[24..36].CopyTo(early[12..]);
        low[36..].CopyTo(late[12..]);
        high[..12].CopyTo(early[24..]);
        high[12..24].CopyTo(late[24..]);
        high[24..36].CopyTo(early[36..]);
        high[36..].CopyTo(late[36..]);
    }

    [InlineArray(3 * LaneCount)]
    private struct States
    {
        private double _word;
    }

    /// <summary>The generators of some lanes. Their counters run in step, so the caller keeps one for all.</summary>
    [method: MethodImpl(AggressiveInlining)]
    private struct Sfc64<V>(ReadOnlySpan<double> state, nuint lane)
        where V : struct, ILanes<V, double>
    {
        private V _a = V.Load(state, lane), _b = V.Load(state, lane + LaneCount), _c = V.Load(state, lane + (2 * LaneCount));

        [MethodImpl(AggressiveInlining)]
        public V Next(V counter)
        {
            V words = V.AddBits(V.AddBits(_a, counter), _b);
            _a = _b ^ (_b >>> 11);
            _b = V.AddBits(_c, _c << 3);
            _c = V.AddBits(V.RotateBits(_c, 24), words);
            return words;
        }
    }
}
