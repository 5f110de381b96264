using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Collects the indexes of the lanes that a pass flags, with no branch that depends on them.</summary>
internal static class LaneList
{
    /// <summary>The most elements in one pass, since an entry holds an index in 15 bits.</summary>
    public const int MostElements = (1 << 15) - 1;

    /// <summary>The indexes of the NaNs of <paramref name="values"/>, in no particular order.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Span<int> OfNaNs(ReadOnlySpan<double> values, Span<int> storage) =>
        Of<FindNaNs, double>(new FindNaNs(values), values.Length, storage);

    /// <summary>Steps over <paramref name="count"/> elements, and gives the flagged indexes in no particular order.</summary>
    /// <param name="sieve">The step, whose spans must be that long.</param>
    /// <param name="count">At most <see cref="MostElements"/>.</param>
    /// <param name="storage">Room for one more index than there are elements.</param>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static Span<int> Of<TSieve, T>(scoped in TSieve sieve, int count, Span<int> storage)
        where TSieve : struct, ISieve<T>, allows ref struct
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, MostElements);
        ref int entries = ref MemoryMarshal.GetReference(storage[..(count + 1)]);
        nuint whole = (nuint)Simd.InWholeVectors<T>(count);
        nuint listed = Vector512.IsHardwareAccelerated && Avx512F.IsSupported
            ? Vectors<TSieve, Lanes512<T>, T>(sieve, whole, ref entries)
            : Vector256.IsHardwareAccelerated && Avx2.IsSupported
            ? Vectors<TSieve, Lanes256<T>, T>(sieve, whole, ref entries)
            : Vectors<TSieve, Lanes128<T>, T>(sieve, whole, ref entries);
        if (whole < (nuint)count)
        {
            listed += Loop<TSieve, OneLane<T>, T>(sieve, whole, (nuint)count, ref Unsafe.Add(ref entries, listed));
        }

        return Indexes(storage, (int)listed);
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint Vectors<TSieve, V, T>(scoped in TSieve sieve, nuint end, ref int entries)
        where TSieve : struct, ISieve<T>, allows ref struct
        where V : struct, ILanes<V, T>
        where T : unmanaged
    {
        nuint unrolled = TSieve.IsShort && V.Count < 16 ? end & ~(nuint)15 : 0;
        nuint listed = unrolled > 0 ? UnrolledLoop<TSieve, V, T>(sieve, unrolled, ref entries) : 0;
        return unrolled < end ? listed + Loop<TSieve, V, T>(sieve, unrolled, end, ref Unsafe.Add(ref entries, listed)) : listed;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nuint Loop<TSieve, V, T>(scoped in TSieve sieve, nuint i, nuint end, ref int entries)
        where TSieve : struct, ISieve<T>, allows ref struct
        where V : struct, ILanes<V, T>
        where T : unmanaged
    {
        // A local copy lets the JIT keep the step's fields in registers. The JIT moves their broadcasts out of a do loop,
        // but not out of other loops.
        TSieve local = sieve;
        nuint listed = 0;
        do
        {
            Add(ref entries, ref listed, i, local.Step<V>(i));
            i += (nuint)V.Count;
        }
        while (i < end);

        return listed;
    }

    /// <summary>The same as the plain loop, but two or four steps share each turn and each entry.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static nuint UnrolledLoop<TSieve, V, T>(scoped in TSieve sieve, nuint end, ref int entries)
        where TSieve : struct, ISieve<T>, allows ref struct
        where V : struct, ILanes<V, T>
        where T : unmanaged
    {
        TSieve local = sieve;
        nuint width = (nuint)V.Count, listed = 0, i = 0, turn = (V.Count < 8 ? 4u : 2u) * width;
        uint older = 0, newer = 0;
        do
        {
            uint lanes = local.Step<V>(i) + (local.Step<V>(i + width) << V.Count);

            // The JIT knows a size, unlike V.Count, early enough to skip a dead branch without spending its inlining budget.
            if (Unsafe.SizeOf<V>() < 8 * Unsafe.SizeOf<T>())
            {
                lanes += (local.Step<V>(i + (2 * width)) << (2 * V.Count)) + (local.Step<V>(i + (3 * width)) << (3 * V.Count));
            }

            // The place of an entry depends on the flags before it, and later loads wait until that place is known. A turn
            // of AVX-512 is so quick that the wait would show, so it adds each entry two turns late.
            if (Unsafe.SizeOf<V>() == 64)
            {
                Add(ref entries, ref listed, i - (2 * turn), older);
                (older, newer) = (newer, lanes);
            }
            else
            {
                Add(ref entries, ref listed, i, lanes);
            }

            i += turn;
        }
        while (i < end);

        Add(ref entries, ref listed, i - (2 * turn), older);
        Add(ref entries, ref listed, i - turn, newer);
        return listed;
    }

    // An entry has the step's index in its high half and the flags in its low half. An entry with no flags is not counted,
    // so the next overwrites it.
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
        // Each entry is replaced by the index of its lowest flag. If it has more flags, they join the back of the queue.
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
