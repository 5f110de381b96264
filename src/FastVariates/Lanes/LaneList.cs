using System.Numerics;

namespace FastVariates.Lanes;

/// <summary>Collects the indexes of the lanes that a pass flags, with no branch that depends on them.</summary>
internal static class LaneList
{
    public const int MostElements = (1 << 15) - 1;

    /// <summary>The indexes of the NaNs of <paramref name="values"/>, in no particular order.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Span<int> OfNaNs(ReadOnlySpan<double> values, Span<int> storage) =>
        Of<FindNaNs, double>(new FindNaNs(values), values.Length, storage);

    /// <summary>Steps over <paramref name="count"/> elements, and gives the flagged indexes in no particular order.</summary>
    /// <param name="sieve">The step, whose spans must be that long.</param>
    /// <param name="count">At most <see cref="MostElements"/>.</param>
    /// <param name="storage">Room for one more index than there are elements.</param>
    [MethodImpl(AggressiveInlining)]
    public static Span<int> Of<TSieve, T>(scoped in TSieve sieve, int count, Span<int> storage)
        where TSieve : struct, ISieve<T>, allows ref struct
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostElements);
        ref int entries = ref MemoryMarshal.GetReference(storage[..(count + 1)]);
        nuint whole = (nuint)Simd.InWholeVectors<T>(count), listed = 0;
        if (whole > 0)
        {
            listed = Simd.Uses512 ? Loop<TSieve, Lanes512<T>, T>(sieve, 0, whole, ref entries)
                : Simd.Uses256 ? Loop<TSieve, Lanes256<T>, T>(sieve, 0, whole, ref entries)
                : Loop<TSieve, Lanes128<T>, T>(sieve, 0, whole, ref entries);
        }

        if (whole < (nuint)count)
        {
            listed += Loop<TSieve, OneLane<T>, T>(sieve, whole, (nuint)count, ref Unsafe.Add(ref entries, listed));
        }

        return Indexes(storage, (int)listed);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nuint Loop<TSieve, V, T>(scoped in TSieve sieve, nuint i, nuint end, ref int entries)
        where TSieve : struct, ISieve<T>, allows ref struct
        where V : struct, ILanes<V, T>
        where T : unmanaged
    {
        // A local copy lets the JIT keep the step's fields in registers.
        TSieve local = sieve;
        nuint width = (nuint)V.Count, listed = 0;
        if (TSieve.IsShort && V.Count > 1 && V.Count < 16)
        {
            for (nuint last = end - width; i < last; i += 2 * width)
            {
                Add(ref entries, ref listed, i, local.Step<V>(i) + (local.Step<V>(i + width) << V.Count));
            }
        }

        for (; i < end; i += width)
        {
            Add(ref entries, ref listed, i, local.Step<V>(i));
        }

        return listed;
    }

    // An entry is the step's index above its flags. One with no flags is overwritten by the next.
    [MethodImpl(AggressiveInlining)]
    private static void Add(ref int entries, ref nuint listed, nuint i, uint lanes)
    {
        Unsafe.Add(ref entries, listed) = (int)(((uint)i << 16) + lanes);
        listed += (lanes + (nuint)0xFFFF) >> 16;
    }

    /// <summary>Replaces the entries with their indexes.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static Span<int> Indexes(Span<int> queue, int count)
    {
        // An entry gives up its lowest lane and, if it has more, goes to the back of the queue.
        for (int next = 0; next < count; next++)
        {
            int entry = queue[next];
            queue[next] = (entry >> 16) + BitOperations.TrailingZeroCount(entry);
            entry &= entry - 1;
            queue[count] = entry;
            count += (entry & 0xFFFF) != 0 ? 1 : 0;
        }

        return queue[..count];
    }

    private readonly ref struct FindNaNs(ReadOnlySpan<double> values) : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _values = values;

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double> => V.TopBits(V.IsNaN(V.Load(_values, i)));
    }
}
