using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Edition 2's way to draw an index among 17 to 32 weights. It inverts the same shares of 2^127 units that an
/// <see cref="AliasTable"/> gives the weights. A position's quarter is the top 16 bits of the unit that it draws, and the
/// other bits are drawn only if the quarter does not decide the index.
/// </summary>
internal sealed class CumulativeTable
{
    private const int LowBits = 127 - 16;

    private readonly UInt128[] _ends;
    private readonly SearchTree _tree;

    public CumulativeTable(AliasTable table, int count)
    {
        _ends = new UInt128[count];
        UInt128 capacity = (UInt128.One << 127) / (uint)table.Columns;
        for (int column = 0; column < table.Columns; column++)
        {
            // The columns past the last weight keep nothing.
            (UInt128 threshold, int alias) = table.Column(column);
            _ends[Math.Min(column, count - 1)] += threshold;
            _ends[alias] += capacity - threshold;
        }

        for (int i = 1; i < count; i++)
        {
            _ends[i] += _ends[i - 1];
        }

        _tree = new SearchTree(0, Array.ConvertAll(_ends, end => Math.Min((int)(end >> LowBits), ushort.MaxValue)));
    }

    /// <summary>Whether it is clearly faster than the alias table, which keeps up to 16 columns in registers.</summary>
    public static bool Serves(int count) => count is > 16 and <= 32;

    /// <summary>Writes an index for each position, as int or long.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill<T>(in Draws draws, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        using var scratch = Scratch.Open();
        ReadOnlySpan<ushort> quarters = draws.ReadQuarters(scratch);
        Span<int> ties = _tree.Find(quarters, 0, destination, scratch);
        if (ties.IsEmpty)
        {
            return;
        }

        ReadOnlySpan<UInt128> rests = TieBits.Read128(draws, ties, scratch);
        for (int j = 0; j < ties.Length; j++)
        {
            UInt128 unit = ((UInt128)quarters[ties[j]] << LowBits) + (rests[j] >> (128 - LowBits));

            // The tree gave the first index that ends within the quarter, so the one wanted is not before it.
            int index = int.CreateTruncating(destination[ties[j]]);
            while (_ends[index] <= unit)
            {
                index++;
            }

            destination[ties[j]] = T.CreateTruncating(index);
        }
    }
}
