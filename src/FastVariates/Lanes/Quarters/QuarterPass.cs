using System.Numerics;

namespace FastVariates.Lanes;

/// <summary>Runs an <see cref="IQuarterMap"/> over a span at the machine's width.</summary>
internal static class QuarterPass
{
    /// <summary>Writes <paramref name="origin"/> plus the map's count for each quarter, as int or long.</summary>
    /// <returns>The indexes that the map is unsure of, in the scratch memory. An index may be there twice.</returns>
    [MethodImpl(AggressiveInlining)]
    public static Span<int> Run<TMap, T>(
        scoped in TMap map, ReadOnlySpan<ushort> quarters, long origin, Span<T> destination, Scratch scratch)
        where TMap : struct, IQuarterMap, allows ref struct
        where T : unmanaged
    {
        destination = destination[..quarters.Length];
        return !Simd.Uses128 || quarters.Length < Simd.Bits / 8
            ? Loop<TMap, OneQuarter, T>(map, quarters, origin, destination, scratch)
            : Simd.Uses512 ? Loop<TMap, TwoVectors<Quarters512>, T>(map, quarters, origin, destination, scratch)
            : Simd.Uses256 ? Loop<TMap, TwoVectors<Quarters256>, T>(map, quarters, origin, destination, scratch)
            : Loop<TMap, TwoVectors<Quarters128>, T>(map, quarters, origin, destination, scratch);
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static Span<int> Loop<TMap, Q, T>(
        scoped in TMap map, ReadOnlySpan<ushort> quarters, long origin, Span<T> destination, Scratch scratch)
        where TMap : struct, IQuarterMap, allows ref struct
        where Q : struct, IQuarters<Q>
        where T : unmanaged
    {
        Span<(int Start, ulong Lanes)> flags = scratch.Take<(int, ulong)>((quarters.Length / Q.Count) + 1);
        ref (int Start, ulong Lanes) first = ref MemoryMarshal.GetReference(flags);

        // A local copy lets the JIT keep the map's fields in registers.
        TMap local = map;
        float narrowOrigin = BitConverter.Int32BitsToSingle((int)origin);
        double wideOrigin = BitConverter.Int64BitsToDouble(origin);
        nuint last = (nuint)(quarters.Length - Q.Count), listed = 0;
        for (nuint i = 0; ; i += (nuint)Q.Count)
        {
            // The last vector overlaps the one before, to leave no remainder.
            i = Math.Min(i, last);
            Q counts = local.Apply(Q.Load(quarters, i), out ulong unsure);
            if (typeof(T) == typeof(int))
            {
                Q.Store(counts, narrowOrigin, MemoryMarshal.Cast<T, int>(destination), i);
            }
            else
            {
                Q.Store(counts, wideOrigin, MemoryMarshal.Cast<T, long>(destination), i);
            }

            // An entry with no lanes is overwritten by the next, so that no branch depends on the bits.
            Bounds.Check<(int, ulong)>(flags, listed, 1);
            Unsafe.Add(ref first, listed) = ((int)i, unsure);
            listed += unsure != 0 ? 1u : 0u;
            if (i == last)
            {
                return listed == 0 ? default : Indexes(flags[..(int)listed], Q.Count, Q.BitsPerFlag, scratch);
            }
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static Span<int> Indexes(ReadOnlySpan<(int Start, ulong Lanes)> flags, int width, int bitsPerFlag, Scratch scratch)
    {
        Span<int> indexes = scratch.Take<int>(flags.Length * width);
        int count = 0;
        foreach ((int start, ulong lanes) in flags)
        {
            for (ulong left = bitsPerFlag == 1 ? lanes : lanes & 0x5555555555555555; left != 0; left &= left - 1)
            {
                indexes[count++] = start + (BitOperations.TrailingZeroCount(left) >> (bitsPerFlag - 1));
            }
        }

        return indexes[..count];
    }
}
