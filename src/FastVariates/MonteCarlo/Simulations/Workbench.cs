namespace FastVariates.Estimation;

/// <summary>What one thread needs to run a model on a batch. All of it is reused, so a warm batch allocates nothing.</summary>
internal sealed class Workbench(OutputList outputs)
{
    /// <summary>The most draws of a scenario, and the most numbers that it can hold at once in the run's buffers.</summary>
    public const int MostDraws = 1 << 20, MostHeld = 1 << 16;

    private const int LineBytes = 64;

    private readonly List<double[]> _buffers = [];
    private int _taken, _held;
    private BatchStreams? _streams;

    public OutputList Outputs => outputs;

    public ScenarioSource Source { get; private set; } = null!;

    /// <summary>The batch's first scenario, as <see cref="Source"/> numbers them.</summary>
    public long First { get; private set; }

    public int Count { get; private set; }

    public CancellationToken Stop { get; private set; }

    public ScenarioBatch Batch => field ??= new ScenarioBatch(this);

    public Scenario Scenario => field ??= new Scenario(this);

    public BatchStreams Streams => _streams ??= new BatchStreams(this);

    /// <summary>
    /// A part of an array that starts on a cache line, until the collector moves the array. An array that is too short is
    /// replaced.
    /// </summary>
    public static unsafe ArraySegment<double> Aligned(ref double[] array, int length)
    {
        const int Spare = LineBytes / sizeof(double);
        array = array?.Length >= length + Spare ? array : new double[length + Spare];
        return new(array, (int)(-(nint)Unsafe.AsPointer(ref array[0]) & (LineBytes - 1)) / sizeof(double), length);
    }

    /// <summary>Gives back the number of a draw, after checking it against the limit.</summary>
    /// <exception cref="InvalidOperationException">The scenario has made too many draws.</exception>
    public static int Numbered(int draw) => draw < MostDraws ? draw : throw new InvalidOperationException(
        $"A scenario can make at most {MostDraws} draws; take more from its own stream.");

    public void Begin(ScenarioSource source, long first, int count, CancellationToken stop)
    {
        (Source, First, Count, Stop) = (source, first, count, stop);
        ReleaseBuffers();
        _streams?.Rewind();
    }

    public void ReleaseBuffers() => (_taken, _held) = (0, 0);

    /// <summary>A buffer with so many numbers for each of so many scenarios, valid until the buffers are released.</summary>
    /// <exception cref="InvalidOperationException">The scenarios hold too many numbers.</exception>
    public ArraySegment<double> Take(int numbers, int scenarios)
    {
        if (numbers > MostHeld - _held)
        {
            throw new InvalidOperationException(
                $"A scenario can hold at most {MostHeld} drawn numbers at once; draw step by step into one buffer with Fill.");
        }

        if (_taken == _buffers.Count)
        {
            _buffers.Add([]);
        }

        _held += numbers;
        return Aligned(ref CollectionsMarshal.AsSpan(_buffers)[_taken++], numbers * scenarios);
    }
}
