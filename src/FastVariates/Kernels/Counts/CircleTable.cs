using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Speeds up edition 2's <see cref="ModeInversion"/> of a narrow law without changing its values. In that edition the mode
/// and the values above it take their places from 0 up, and the values below it from the last place down. Seen as a circle,
/// the places thus hold the values in their natural order, with the likely ones together. A <see cref="SearchTree"/> can
/// then find most values from the first 16 bits of a place.
/// </summary>
internal sealed class CircleTable
{
    /// <summary>The bits of a place that follow its quarter.</summary>
    public const int LowBits = 47;

    // The tree stops growing when at most this many of the 2^16 quarters lie outside it. Searching for those costs about as
    // much as another level of the tree would.
    private const int MostUncovered = 128;

    // The places at which one value gives way to the next, from the least value up. Those below the mode have 2^63
    // subtracted, which makes them negative and the whole list increasing.
    private readonly long[] _edges;
    private readonly int _leastOffset, _leastOffsetInTree;
    private readonly SearchTree _tree;

    public CircleTable(ModeInversion inversion)
    {
        using var scratch = Scratch.Open();
        Span<short> offsets = scratch.Take<short>(ModeInversion.MostRanks);
        Span<long> ends = scratch.Take<long>(ModeInversion.MostRanks);
        int count = inversion.Rank(offsets, ends);
        foreach (short offset in offsets[..count])
        {
            _leastOffset = Math.Min(_leastOffset, offset);
        }

        _edges = new long[count + 1];
        for (int rank = 0; rank < count; rank++)
        {
            long share = ends[rank] - (rank == 0 ? 0 : ends[rank - 1]);
            int i = offsets[rank] - _leastOffset;
            (int outer, long edge) = offsets[rank] < 0 ? (i, _edges[i + 1] - share) : (i + 1, _edges[i] + share);
            _edges[outer] = edge;
        }

        (int first, int last) = LikelyEdges();
        int start = (int)-(-_edges[first] >> LowBits);
        Span<int> treeEnds = scratch.Take<int>(last - first);
        for (int i = 0; i < treeEnds.Length; i++)
        {
            treeEnds[i] = (int)(_edges[first + i + 1] >> LowBits) - start;
        }

        (_tree, _leastOffsetInTree) = (new SearchTree(start, treeEnds), _leastOffset + first);
    }

    /// <summary>Writes the value of each quarter that settles it, and lists the others.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<int> Find<T>(ReadOnlySpan<ushort> quarters, long mode, Span<T> destination, Scratch scratch)
        where T : unmanaged => _tree.Find(quarters, mode + _leastOffsetInTree, destination, scratch);

    /// <summary>The offset from the mode of the value that owns a place, or <see cref="ModeInversion.LeftOver"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public int Search(long place)
    {
        long[] edges = _edges;
        place = place < edges[^1] ? place : place + long.MinValue;

        // This binary search has no branches, since the processor would mispredict half of them.
        int i = 0;
        for (int length = edges.Length - 1; length > 1; length -= length >> 1)
        {
            int half = length >> 1;
            i += half & ~(int)((place - edges[i + half]) >> 63);
        }

        return place < edges[0] ? ModeInversion.LeftOver : _leastOffset + i;
    }

    /// <summary>
    /// The first and last edges of the values that the tree holds. The range grows from the mode, each time by its likelier
    /// neighbour, until it fills a tree that covers enough, or no neighbour is as wide as a quarter.
    /// </summary>
    private (int First, int Last) LikelyEdges()
    {
        int first = -_leastOffset, last = first + 1;
        while (last - first < SearchTree.MostIntervals)
        {
            long below = first > 0 ? _edges[first] - _edges[first - 1] : 0;
            long above = last < _edges.Length - 1 ? _edges[last + 1] - _edges[last] : 0;
            long uncovered = (1 << 16) - ((_edges[last] - _edges[first]) >> LowBits);
            if (Math.Max(below, above) >> LowBits == 0 || (BitOperations.IsPow2(last - first) && uncovered <= MostUncovered))
            {
                break;
            }

            (first, last) = below > above ? (first - 1, last) : (first, last + 1);
        }

        return (first, last);
    }
}
