using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using FastVariates.Cli.Output;
using FastVariates.Cli.Sample;
using FastVariates.Estimation;

namespace FastVariates.Cli.Summary;

/// <summary>Summarises draws without keeping them. Chunks are cut and merged by position, whatever the threads.</summary>
internal static class Summarizer
{
    // A block stays in the processor's nearest caches while it is drawn, measured and counted.
    private const int BlockValues = 4096;
    private const int BlocksPerChunk = 512;
    private const int PilotBlocks = 8;
    private const int MostThreads = 256;

    public static SampleSummary Run<T>(SampleRequest request, DrawPlan plan, ChunkSource<T> source, ProgressLine progress)
        where T : unmanaged, INumber<T>
    {
        bool wholeNumbers = default(T) is long or int;
        int blockRows = Math.Max(BlockValues / plan.Columns, 32);
        T[] pilot = Pilot(request, plan, source, (int)Math.Min(request.Count, PilotBlocks * blockRows), progress);
        var firstColumn = new double[pilot.Length / plan.Columns];
        long? origin = typeof(T) == typeof(long) && plan.VectorLength is null
            ? LongFrame.OriginOf((long[])(object)pilot)
            : null;
        LongFrame? NewFrame() => origin is long value ? new LongFrame(value) : null;
        Bins bins = Bins.Fit(Column<T>(pilot, 0, plan.Columns, NewFrame(), firstColumn).ToArray(), wholeNumbers);

        BlockTree<Shape>[] total = Trees(plan.Columns);
        List<Worker<T>> workers = [];
        long start = Stopwatch.GetTimestamp();
        var pipeline = new OrderedPipeline(request, blockRows * BlocksPerChunk, progress.Report);
        pipeline.Run(source.CanSeek ? MostThreads : 1, () =>
        {
            workers.Add(
                new Worker<T>(source.Open(request.Stream.Open()), blockRows, new Histogram(bins), NewFrame(), total));
            return workers[^1];
        });

        return new SampleSummary(
            $"{(wholeNumbers ? 'i' : 'f')}{8 * Marshal.SizeOf<T>()}",
            [.. total.Select(column => column.Total())],
            bins,
            workers.Select(worker => worker.Histogram.Counts()).Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]),
            workers.Count,
            Stopwatch.GetElapsedTime(start),
            Stopwatch.GetElapsedTime(0, workers.Sum(worker => worker.DrawingTicks)))
        {
            Origin = origin ?? 0,
            ExactRange = origin is null
                ? null
                : (workers.Min(worker => worker.Frame!.Minimum), workers.Max(worker => worker.Frame!.Maximum)),
        };
    }

    /// <summary>
    /// The draws that choose the bins. They are the first ones, unless a series may wander far from its start; then they are
    /// spread along the whole of it.
    /// </summary>
    private static T[] Pilot<T>(
        SampleRequest request, DrawPlan plan, ChunkSource<T> source, int rows, ProgressLine progress)
    {
        ChunkReader<T> read = source.Open(request.Stream.Open());
        var pilot = new T[rows * plan.Columns];
        if (!plan.Wanders || rows == request.Count)
        {
            read(request.Skip, pilot);
            return pilot;
        }

        for (int i = 0; i < rows; i++)
        {
            long row = (long)((Int128)i * (request.Count - 1) / (rows - 1));
            read(request.Skip + row, pilot.AsSpan(i, 1));
            progress.Report(row);
        }

        return pilot;
    }

    private static BlockTree<Shape>[] Trees(int columns) =>
        [.. Enumerable.Range(0, columns).Select(_ => new BlockTree<Shape>())];

    private static ReadOnlySpan<double> Column<T>(
        ReadOnlySpan<T> rows, int column, int columns, LongFrame? frame, Span<double> scratch)
        where T : unmanaged, INumber<T>
    {
        if (frame is not null)
        {
            return frame.Measure(MemoryMarshal.Cast<T, long>(rows), scratch);
        }

        if (columns == 1 && typeof(T) == typeof(double))
        {
            return MemoryMarshal.Cast<T, double>(rows);
        }

        scratch = scratch[..(rows.Length / columns)];
        int done = 0;
        if (columns == 1 && typeof(T) == typeof(float))
        {
            Span<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(scratch);
            foreach (Vector<float> narrow in MemoryMarshal.Cast<T, Vector<float>>(rows))
            {
                Vector.Widen(narrow, out wide[done], out wide[done + 1]);
                done += 2;
            }
        }

        for (int row = done * Vector<double>.Count; row < scratch.Length; row++)
        {
            scratch[row] = double.CreateTruncating(rows[row * columns + column]);
        }

        return scratch;
    }

    private sealed class Worker<T>(
        ChunkReader<T> read, int blockRows, Histogram histogram, LongFrame? frame, BlockTree<Shape>[] total)
        : IChunkWorker
        where T : unmanaged, INumber<T>
    {
        private readonly T[] _block = new T[blockRows * total.Length];
        private readonly double[] _scratch = new double[blockRows];
        private readonly BlockTree<Shape>[] _chunk = Trees(total.Length);
        private long _firstRow;
        private int _rows;

        public Histogram Histogram => histogram;

        public LongFrame? Frame => frame;

        public long DrawingTicks { get; private set; }

        public void Take(long firstRow, int rows) => (_firstRow, _rows) = (firstRow, rows);

        public void Work()
        {
            // A chunk has a power of two of blocks, so its blocks merge in the same pattern wherever it starts.
            Array.ForEach(_chunk, tree => tree.Clear());
            for (int done = 0; done < _rows; done += blockRows)
            {
                Span<T> block = _block.AsSpan(0, Math.Min(blockRows, _rows - done) * _chunk.Length);
                long start = Stopwatch.GetTimestamp();
                read(_firstRow + done, block);
                DrawingTicks += Stopwatch.GetTimestamp() - start;
                for (int column = 0; column < _chunk.Length; column++)
                {
                    ReadOnlySpan<double> values = Column<T>(block, column, _chunk.Length, frame, _scratch);
                    _chunk[column].Add(Shape.Of(values));
                    if (column == 0)
                    {
                        histogram.Add(values);
                    }
                }
            }
        }

        public void Deliver()
        {
            for (int column = 0; column < total.Length; column++)
            {
                total[column].Add(_chunk[column]);
            }
        }
    }
}
