namespace FastVariates.Kernels;

/// <summary>Brings together the positions of a mixture that chose the same group.</summary>
internal static class GroupSort
{
    /// <summary>The indexes of the elements still to be drawn, by group.</summary>
    /// <param name="groups">Each element's group number as bits, or NaN if it has its value.</param>
    /// <param name="groupCount">How many groups there are.</param>
    /// <param name="anyDone">Whether there may be a NaN.</param>
    /// <param name="scratch">Holds the result.</param>
    [MethodImpl(AggressiveOptimization)]
    public static Span<int> Order(ReadOnlySpan<double> groups, int groupCount, bool anyDone, Scratch scratch)
    {
        ReadOnlySpan<long> numbers = MemoryMarshal.Cast<double, long>(groups);
        Span<int> waiting = scratch.Take<int>(groups.Length + 1);
        if (anyDone)
        {
            waiting = LaneList.Of<FindWaiting, double>(new(groups), groups.Length, waiting);
        }
        else
        {
            waiting = waiting[..groups.Length];
            for (int i = 0; i < waiting.Length; i++)
            {
                waiting[i] = i;
            }
        }

        Span<int> order = scratch.Take<int>(waiting.Length);
        if (groupCount > 16 * waiting.Length)
        {
            // With so many groups for so few elements, a comparison sort is quicker than the counting sort below.
            for (int j = 0; j < waiting.Length; j++)
            {
                order[j] = (int)numbers[waiting[j]];
            }

            order.Sort(waiting);
            return waiting;
        }

        Span<int> ends = scratch.Take<int>(groupCount);
        ends.Clear();
        foreach (int i in waiting)
        {
            ends[(int)numbers[i]]++;
        }

        for (int group = 1; group < ends.Length; group++)
        {
            ends[group] += ends[group - 1];
        }

        foreach (int i in waiting)
        {
            order[--ends[(int)numbers[i]]] = i;
        }

        return order;
    }

    private readonly ref struct FindWaiting(ReadOnlySpan<double> groups) : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _groups = groups;

        public static bool IsShort => true;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double> => V.TopBits(~V.Load(_groups, i));
    }
}
