using System.Runtime.ExceptionServices;

namespace FastVariates.Cli.Sample;

/// <summary>One thread's part in an <see cref="OrderedPipeline"/>, with the buffers for one chunk.</summary>
internal interface IChunkWorker
{
    /// <summary>Accepts a chunk. Runs in the order of the chunks, one at a time.</summary>
    void Take(long firstRow, int rows);

    /// <summary>Runs beside the other workers.</summary>
    void Work();

    /// <summary>Hands over the result. Runs in the order of the chunks, one at a time.</summary>
    void Deliver();
}

/// <summary>
/// Works on chunks in parallel and delivers them in order. A worker holds one chunk until it is delivered, so memory
/// is constant, and neither the results nor the first error depend on the number of threads.
/// </summary>
internal sealed class OrderedPipeline(SampleRequest request, int chunkRows, Action<long> reportRowsDone)
{
    private readonly Lock _taking = new();
    private readonly object _delivering = new();
    private long _taken;
    private long _delivered;
    private ExceptionDispatchInfo? _failure;

    /// <summary>Runs on at most <paramref name="mostThreads"/> threads, and returns how many it used.</summary>
    public int Run(int mostThreads, Func<IChunkWorker> newWorker)
    {
        long chunks = (request.Count - 1) / chunkRows + 1;
        int threads = (int)Math.Clamp(chunks, 1, Math.Min(request.Threads, mostThreads));
        IChunkWorker[] workers = [.. Enumerable.Range(0, threads).Select(_ => newWorker())];
        List<Thread> others = [.. workers.Skip(1).Select(worker => new Thread(() => Loop(worker)))];
        others.ForEach(thread => thread.Start());
        Loop(workers[0]);
        others.ForEach(thread => thread.Join());
        _failure?.Throw();
        return threads;
    }

    private static ExceptionDispatchInfo? Attempt(Action step)
    {
        try
        {
            step();
            return null;
        }
        catch (Exception error)
        {
            return ExceptionDispatchInfo.Capture(error);
        }
    }

    private void Loop(IChunkWorker worker)
    {
        // The delegates are made once, so that a chunk allocates nothing.
        long first = 0;
        int rows = 0;
        Action take = () => worker.Take(request.Skip + first, rows);
        Action work = worker.Work;
        Action deliver = () =>
        {
            worker.Deliver();
            reportRowsDone(first + rows);
        };

        while (Volatile.Read(ref _failure) is null)
        {
            ExceptionDispatchInfo? failure;
            lock (_taking)
            {
                (first, rows) = (_taken, (int)Math.Min(chunkRows, request.Count - _taken));
                if (rows == 0)
                {
                    return;
                }

                _taken += rows;
                failure = Attempt(take);
            }

            failure ??= Attempt(work);
            lock (_delivering)
            {
                while (_delivered != first)
                {
                    Monitor.Wait(_delivering);
                }

                _failure ??= failure ?? Attempt(deliver);
                _delivered += rows;
                Monitor.PulseAll(_delivering);
            }
        }
    }
}
