using System.Runtime.ExceptionServices;

namespace FastVariates;

/// <summary>Shares numbered pieces of work among threads.</summary>
internal static class Workers
{
    /// <summary>Shares a fill of rows among threads, a few batches at a time.</summary>
    /// <param name="rows">How many rows there are.</param>
    /// <param name="batchRows">How many of them are best drawn together.</param>
    /// <param name="threads">The most threads to use, or 0 for one a processor.</param>
    /// <param name="draw">Draws some rows, given the first of them and their number.</param>
    public static void RunRows(int rows, int batchRows, int threads, Action<int, int> draw)
    {
        const long BatchesAPiece = 4;
        long pieceRows = BatchesAPiece * batchRows;
        Run((rows + pieceRows - 1) / pieceRows, threads, piece =>
        {
            int first = (int)(piece * pieceRows);
            draw(first, (int)Math.Min(pieceRows, rows - first));
        });
    }

    /// <summary>Does every piece, or throws what the earliest failing piece threw, as a single thread would.</summary>
    /// <param name="pieces">How many there are.</param>
    /// <param name="threads">The most threads to use, or 0 for one a processor.</param>
    /// <param name="work">Does one piece.</param>
    public static void Run(long pieces, int threads, Action<long> work)
    {
        Require.Between(threads, 0, int.MaxValue);
        int workers = (int)Math.Min(threads == 0 ? Environment.ProcessorCount : threads, pieces);
        long taken = -1, failedPiece = pieces;
        ExceptionDispatchInfo? failure = null;
        var gate = new Lock();
        if (workers > 1)
        {
            Parallel.For(0, workers, _ => TakePieces());
        }
        else
        {
            TakePieces();
        }

        failure?.Throw();

        void TakePieces()
        {
            for (long piece; (piece = Interlocked.Increment(ref taken)) < Volatile.Read(ref failedPiece);)
            {
                try
                {
                    work(piece);
                }
                catch (Exception exception)
                {
                    lock (gate)
                    {
                        if (piece < failedPiece)
                        {
                            (failedPiece, failure) = (piece, ExceptionDispatchInfo.Capture(exception));
                        }
                    }
                }
            }
        }
    }
}
