namespace FastVariates.Kernels;

/// <summary>One try of a rejection method at every position of some draws.</summary>
internal interface IAttempt
{
    /// <summary>Writes each position's candidate, or NaN where it is rejected.</summary>
    /// <param name="draws">Words that no other attempt sees.</param>
    /// <param name="elements">
    /// For each position, its index in the first attempt, by which a method finds per-element parameters. It is empty in the
    /// first attempt.
    /// </param>
    /// <param name="candidates">
    /// One value for each position. A method that makes several writes them column after column, and marks a rejection in
    /// the first column.
    /// </param>
    void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates);
}

/// <summary>Repeats an attempt, vectorised over the positions still rejected, until each has a value.</summary>
internal static class Rejection
{
    /// <summary>
    /// Bounds the time on degenerate bits. A method that accepts 30% or more gets this far with probability below 2^-65.
    /// </summary>
    public const int MostAttempts = 128;

    /// <summary>Fills <paramref name="values"/>, whose length is a multiple of the number of positions.</summary>
    /// <param name="attempt">The method.</param>
    /// <param name="draws">The positions.</param>
    /// <param name="fallback">What a position gets when every attempt is rejected.</param>
    /// <param name="values">The accepted candidates, in the attempt's layout.</param>
    [MethodImpl(AggressiveOptimization)]
    public static void Run<TAttempt>(scoped TAttempt attempt, in Draws draws, double fallback, Span<double> values)
        where TAttempt : IAttempt, allows ref struct
    {
        int count = draws.Count;
        attempt.Try(draws.FirstAttempt(), default, values);
        using var scratch = Scratch.Open();
        Span<int> storage = scratch.Take<int>(Simd.WholeVectors(count) + 1);
        Span<int> rejected = LaneList.OfNaNs(values[..count], storage);
        if (rejected.IsEmpty)
        {
            return;
        }

        int columns = values.Length / count;
        Span<ulong> positions = scratch.Take<ulong>(Simd.WholeVectors(rejected.Length));
        Span<double> candidates = scratch.Take<double>(positions.Length * columns);
        for (int number = 1; !rejected.IsEmpty && number < MostAttempts; number++)
        {
            Draws again = draws.Attempt(number, ListPositions(draws, rejected, positions));
            storage[rejected.Length..again.Count].Fill(rejected[0]);
            attempt.Try(again, storage[..again.Count], candidates[..(again.Count * columns)]);
            for (int column = 1; column < columns; column++)
            {
                Scatter(candidates[(column * again.Count)..], rejected, values[(column * count)..]);
            }

            rejected = StoreRetries(candidates, rejected, values);
        }

        foreach (int i in rejected)
        {
            for (int column = 0; column < columns; column++)
            {
                values[(column * count) + i] = fallback;
            }
        }
    }

    /// <summary>Stores a new candidate for each rejected element, and shortens the list to those that are NaN again.</summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<int> StoreRetries(ReadOnlySpan<double> candidates, Span<int> rejected, Span<double> values)
    {
        int left = 0;
        for (int j = 0; j < rejected.Length; j++)
        {
            int i = rejected[left] = rejected[j];
            left += double.IsNaN(values[i] = candidates[j]) ? 1 : 0;
        }

        return rejected[..left];
    }

    /// <summary>The positions of some elements, with the first repeated to fill the last vector.</summary>
    [MethodImpl(AggressiveInlining)]
    public static ReadOnlySpan<ulong> ListPositions(in Draws draws, ReadOnlySpan<int> elements, Span<ulong> storage)
    {
        // A whole vector costs less than a remainder taken lane by lane.
        Span<ulong> positions = storage[..Simd.WholeVectors(elements.Length)];
        for (int j = 0; j < positions.Length; j++)
        {
            positions[j] = draws[elements[j < elements.Length ? j : 0]];
        }

        return positions;
    }

    [MethodImpl(AggressiveInlining)]
    private static void Scatter(ReadOnlySpan<double> source, ReadOnlySpan<int> elements, Span<double> destination)
    {
        for (int j = 0; j < elements.Length; j++)
        {
            destination[elements[j]] = source[j];
        }
    }
}
