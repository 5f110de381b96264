using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Finds which of up to 64 neighbouring intervals holds a 16-bit number, by a binary search in registers. The number is the
/// first 16 bits of a longer one. So the answer is unsure if an interval ends among the longer numbers that start with those
/// bits, or if they are past the last interval.
/// </summary>
/// <remarks>
/// Each node holds the end of the last interval under its first child. Level L lists the low bytes of its 2^L nodes and then
/// their high bytes. A lane at node n holds the two bytes n and 2^L + n, which are the indexes of that node's two bytes, so
/// one byte shuffle fetches the node.
/// </remarks>
internal sealed class SearchTree
{
    public const int MostIntervals = 64;

    private const int LeastDepth = 3;

    private readonly byte[] _levels;
    private readonly QuarterConstant _shift, _root, _lastEnd;
    private readonly int _depth;

    /// <param name="start">The first number that lies wholly in the intervals. They may wrap past 2^16.</param>
    /// <param name="ends">For each interval, the distance from the start to the number within which it ends.</param>
    public SearchTree(int start, ReadOnlySpan<int> ends)
    {
        _depth = Math.Max(BitOperations.Log2((2 * (uint)ends.Length) - 1), LeastDepth);
        _levels = new byte[FirstTable(_depth) * ByteTables.Stride];
        (_shift, _root, _lastEnd) = (new(Signed(-start)), new(Node(ends, 0, 0)), new(Signed(ends[^1])));
        for (int level = 1; level < _depth; level++)
        {
            for (int low = 0, high = 1 << level; low < 1 << level; low++, high++)
            {
                int end = Node(ends, level, low);
                ByteTables.Set(_levels, FirstTable(level) + (low / 16), low % 16, (byte)end);
                ByteTables.Set(_levels, FirstTable(level) + (high / 16), high % 16, (byte)(end >> 8));
            }
        }
    }

    /// <summary>Writes <paramref name="origin"/> plus the index of each quarter's interval, and lists the unsure.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<int> Find<T>(ReadOnlySpan<ushort> quarters, long origin, Span<T> destination, Scratch scratch)
        where T : unmanaged => QuarterPass.Run(new Descent(this), quarters, origin - (1 << _depth), destination, scratch);

    // Levels 1 to 3 have a table each, level 4 has two, and level 5 four.
    private static int FirstTable(int level) => level <= 4 ? level - 1 : (1 << (level - 3)) + 1;

    // Lanes compare as signed, so every number is moved down by 2^15.
    private static int Signed(int number) => number + short.MinValue;

    private int Node(ReadOnlySpan<int> ends, int level, int node) =>
        Signed(ends[Math.Min((((2 * node) + 1) << (_depth - 1 - level)) - 1, ends.Length - 1)]);

    /// <summary>Gives the interval's index plus 2^depth.</summary>
    private readonly ref struct Descent(SearchTree tree) : IQuarterMap
    {
        private readonly ReadOnlySpan<byte> _levels = tree._levels;
        private readonly QuarterConstant _shift = tree._shift, _root = tree._root, _lastEnd = tree._lastEnd;
        private readonly int _depth = tree._depth;

        [MethodImpl(AggressiveInlining)]
        public Q Apply<Q>(Q quarters, out ulong unsure)
            where Q : struct, IQuarters<Q>
        {
            // The ceiling is the least end so far that is not below the number. A number past the last end ties with it.
            Q ceiling = _lastEnd, x = Q.Min(quarters + _shift, ceiling), node = new QuarterConstant(0x0100);
            Descend(x, _root, ref node, ref ceiling);
            Descend(x, Q.LookUp(_levels, 0, node), ref node, ref ceiling);
            Descend(x, Q.LookUp(_levels, 1, node), ref node, ref ceiling);
            if (_depth > 3)
            {
                Descend(x, Q.LookUp(_levels, 2, node), ref node, ref ceiling);
            }

            if (_depth > 4)
            {
                Descend(x, LookUpAmongSixteen(3, 4, node), ref node, ref ceiling);
            }

            if (_depth > 5)
            {
                // This level has 32 nodes, in two sets of tables. A lane at node 15, the last of the first set, holds
                // 0x2F0F.
                Q end = Q.SelectAbove(
                    node, new QuarterConstant(0x2F0F), LookUpAmongSixteen(6, 8, node), LookUpAmongSixteen(5, 7, node));
                Descend(x, end, ref node, ref ceiling);
            }

            unsure = Q.LanesEqual(x, ceiling);
            return Q.HighByte(node);
        }

        [MethodImpl(AggressiveInlining)]
        private static void Descend<Q>(Q x, Q end, ref Q node, ref Q ceiling)
            where Q : struct, IQuarters<Q>
        {
            ceiling = Q.SelectAbove(x, end, ceiling, end);
            node = Q.Child(node, x, end);
        }

        [MethodImpl(AggressiveInlining)]
        private Q LookUpAmongSixteen<Q>(nuint lowBytes, nuint highBytes, Q node)
            where Q : struct, IQuarters<Q> => Q.Join(Q.LookUp(_levels, lowBytes, node), Q.LookUp(_levels, highBytes, node));
    }
}
