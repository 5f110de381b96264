using System.Numerics;

namespace FastVariates.Sampling;

/// <summary>
/// The first k indexes of a shuffle of 0 to n − 1, in time and memory in proportion to k. It shuffles the destination, a
/// full list or a hash table, whichever suits k and n, and all three give the same indexes.
/// </summary>
internal static class DistinctIndexes
{
    /// <summary>Up to this many indexes for each one wanted, listing them all takes no more memory than a table.</summary>
    public const int MostListed = 8;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(Key key, long position, long population, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (population == destination.Length)
        {
            Ramp.Fill(destination);
            FisherYates.Shuffle(key, position, destination, destination.Length);
        }
        else if (population <= Math.Min((long)MostListed * destination.Length, Array.MaxLength))
        {
            using var all = new Rented<T>((int)population);
            Ramp.Fill(all.Span);
            FisherYates.Shuffle(key, position, all.Span, destination.Length);
            all.Span[..destination.Length].CopyTo(destination);
        }
        else
        {
            FillSparse(key, position, population, destination);
        }
    }

    /// <summary>The first k places are the destination. Of the others, only those that a swap touched are kept.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void FillSparse<T>(Key key, long position, long population, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        // Each step takes at most one slot, so a search always ends.
        int count = destination.Length;
        using var table = new Rented<Slot<T>>(Math.Max(count, (int)Math.Min(4L * count, Array.MaxLength)));
        using var scratch = Scratch.Open();
        Span<long> storage = scratch.Take<long>(Plane.BlockLength);
        table.Span.Clear();
        Ramp.Fill(destination);
        foreach (BlockRun run in new BlockRuns(key, position, count))
        {
            int step = run.Start;
            foreach (long place in SwapIndexes.Draw(run, population, storage))
            {
                ref T here = ref destination[step++];
                ref T there = ref place < count ? ref destination[(int)place] : ref At(table.Span, place);
                (here, there) = (there, here);
            }
        }
    }

    /// <summary>The index at a place above 0, found by Fibonacci hashing and linear probing.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ref T At<T>(Span<Slot<T>> table, long place)
        where T : unmanaged, IBinaryInteger<T>
    {
        T wanted = T.CreateTruncating(place);
        int i = (int)(((((ulong)place * 0x9E3779B97F4A7C15) >> 32) * (uint)table.Length) >> 32);
        for (; table[i].Place != T.Zero; i = i + 1 < table.Length ? i + 1 : 0)
        {
            if (table[i].Place == wanted)
            {
                return ref table[i].Index;
            }
        }

        table[i] = new Slot<T> { Place = wanted, Index = wanted };
        return ref table[i].Index;
    }

    /// <summary>A place, or 0 if the slot is free, and the index that now stands there.</summary>
    private struct Slot<T>
        where T : unmanaged
    {
        public T Place, Index;
    }
}
