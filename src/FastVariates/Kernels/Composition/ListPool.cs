namespace FastVariates.Kernels;

/// <summary>Makes each position's value from the entry that it chose.</summary>
internal delegate void EntryKernel(in Draws draws, ReadOnlySpan<long> entries, Span<double> destination);

/// <summary>
/// A pool of distributions that each start by choosing an entry from a list of their own, as a histogram chooses a bin. The
/// lists are laid end to end, so one number names any entry.
/// </summary>
/// <param name="indexes">Chooses within each member's list.</param>
/// <param name="lengths">The lengths of the lists.</param>
/// <param name="kernel">Makes the values from the chosen entries.</param>
/// <param name="hasParts">
/// Whether the choice takes part 0 and the kernel part 1. If not, the choice takes the draws themselves.
/// </param>
/// <param name="isWhole">Whether the kernel writes integers.</param>
internal sealed class ListPool(
    Pool indexes, IEnumerable<int> lengths, EntryKernel kernel, bool hasParts = true, bool isWhole = false)
    : Pool(isWhole)
{
    private readonly double[] _starts = Starts(lengths);

    [MethodImpl(AggressiveOptimization)]
    protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> entries = scratch.Take<double>(draws.Count);
        indexes.Draw(hasParts ? draws.Part(0) : draws, members, entries, whole: true);
        Lookup.Fill(_starts, members, destination);
        Pass.Map(default(IntegerSum), entries, destination, entries);
        kernel(draws.Part(1), MemoryMarshal.Cast<double, long>(entries), destination);
    }

    private static double[] Starts(IEnumerable<int> lengths)
    {
        long end = 0;
        return [.. lengths.Select(length => ParameterTable.AsEntry((end += length) - length))];
    }
}
