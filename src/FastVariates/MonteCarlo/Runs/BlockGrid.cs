using System.Numerics;

namespace FastVariates.Estimation;

/// <summary>
/// How a run's draws are cut into blocks. Draws are numbered here in the order of their blocks. With several replicates, the
/// blocks are dealt to them in turn, so that all advance together.
/// </summary>
internal readonly struct BlockGrid
{
    public const int LongestBlock = 1024;

    private const int FewestBlocks = 256;

    private readonly long _count, _fullBlocks;

    // The last turn deals out what is left: each replicate gets _share draws, and the first _spare get one more.
    private readonly int _share, _spare;

    public BlockGrid(long count, int shortestBlock, int replicates)
    {
        // A short run may have a slow function, so it gets short blocks, to have enough of them for the threads.
        BlockLength = 1 << BitOperations.Log2((ulong)Math.Clamp(count / FewestBlocks, shortestBlock, LongestBlock));
        (long turns, long rest) = Math.DivRem(count, replicates * BlockLength);
        (_count, _fullBlocks, Replicates) = (count, turns * replicates, replicates);
        (_share, _spare) = Math.DivRem((int)rest, replicates);
        Blocks = _fullBlocks + Math.Min(rest, replicates);
    }

    public int BlockLength { get; }

    public long Blocks { get; }

    public int Replicates { get; }

    /// <summary>Where shard <paramref name="index"/> starts, which is where the one before it ends.</summary>
    public long FirstBlock(int index, int shards) => (long)((Int128)Blocks * index / shards);

    [MethodImpl(AggressiveInlining)]
    public long DrawsBefore(long block) =>
        block <= _fullBlocks ? block * BlockLength
        : block >= Blocks ? _count
        : (_fullBlocks * BlockLength) + ((block - _fullBlocks) * _share) + Math.Min(block - _fullBlocks, _spare);

    public int LengthOf(long block) => (int)(DrawsBefore(block + 1) - DrawsBefore(block));

    /// <summary>The replicate that a draw belongs to, and its number within it.</summary>
    public (int Replicate, long Point) Locate(long draw)
    {
        if (Replicates == 1)
        {
            return (0, draw);
        }

        long block = Math.Min(draw / BlockLength, _fullBlocks);
        while (DrawsBefore(block + 1) <= draw)
        {
            block++;
        }

        return ((int)(block % Replicates), (block / Replicates * BlockLength) + (draw - DrawsBefore(block)));
    }
}
