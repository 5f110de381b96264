namespace FastVariates;

/// <summary>
/// A running process: one path, or many side by side. It continues across fills and checkpoints with the same bits as
/// one long fill. <see cref="RandomStream.StartSeries"/> makes one.
/// </summary>
/// <remarks>A call that throws leaves it unchanged. It belongs to one thread at a time.</remarks>
public sealed class RandomSeries
{
    private const int StepsAhead = 256;

    private readonly Key _key;
    private readonly double[] _states;
    private long _steps;

    // A single path that is read one value at a time is drawn ahead in batches. _states and _steps then describe the end of
    // the batch, and not the position.
    private double[] _ahead = [];
    private double _stateBeforeAhead;
    private int _drawn, _taken;

    internal RandomSeries(Key key, RandomProcess process, int paths)
        : this(key, process, new double[paths], 0) => process.Begin(Noise, 0, _states);

    private RandomSeries(Key key, RandomProcess process, double[] states, long position) =>
        (_key, Process, _states, _steps) = (key, process, states, position);

    /// <summary>The law of each path.</summary>
    public RandomProcess Process { get; }

    /// <summary>How many paths run side by side, and so how many values a step has.</summary>
    public int Paths => _states.Length;

    /// <summary>How many steps have been made.</summary>
    public long Position => _steps - (_drawn - _taken);

    private Noise Noise => new(_key, Process, Paths);

    /// <summary>The series that <see cref="Checkpoint"/> described.</summary>
    /// <param name="checkpoint">The line of text.</param>
    /// <param name="process">The process that it was running.</param>
    /// <exception cref="FormatException">
    /// The text is no checkpoint of a series, is damaged, or is from a newer version.
    /// </exception>
    /// <exception cref="ArgumentException">The checkpoint is of another process, or of other parameters.</exception>
    public static RandomSeries Restore(string checkpoint, RandomProcess process)
    {
        ArgumentNullException.ThrowIfNull(checkpoint);
        ArgumentNullException.ThrowIfNull(process);
        (Key key, long position, uint checksum, double[] states) = CheckpointText.ReadSeries(checkpoint);
        if (checksum != process.Checksum)
        {
            throw new ArgumentException(
                "The checkpoint was made with another process, or other parameters.", nameof(process));
        }

        return states.Length <= Cells.MostColumns && states.All(process.IsState)
            ? new RandomSeries(key, process, states, position)
            : throw CheckpointText.Damaged("state");
    }

    /// <summary>
    /// The series as one line of versioned text, for <see cref="Restore"/>. It has 17 characters for each path.
    /// </summary>
    public string Checkpoint()
    {
        DropAhead();
        return CheckpointText.WriteSeries(_key, _steps, Process.Checksum, _states);
    }

    /// <summary>Makes as many steps as fill a span. Step t of path j goes to index t × <see cref="Paths"/> + j.</summary>
    /// <remarks>A float is the rounded double. Only a Markov chain fills integers.</remarks>
    /// <param name="destination">Where the values go. Its length is a multiple of the number of paths.</param>
    /// <exception cref="ArgumentException">
    /// The length is not whole steps, or the element type cannot hold the values.
    /// </exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void Fill(Span<double> destination) => Fill<double>(destination);

    /// <inheritdoc cref="Fill(Span{double})"/>
    public void Fill(Span<float> destination) => Fill<float>(destination);

    /// <inheritdoc cref="Fill(Span{double})"/>
    public void Fill(Span<long> destination) => Fill<long>(destination);

    /// <inheritdoc cref="Fill(Span{double})"/>
    public void Fill(Span<int> destination) => Fill<int>(destination);

    /// <summary>The next value of a single path: the same as a fill of one.</summary>
    /// <exception cref="InvalidOperationException">There are several paths.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    [MethodImpl(AggressiveInlining)]
    public double Next()
    {
        double value = Peek();
        _taken++;
        return value;
    }

    /// <summary>
    /// Steps a single path until the span is full or the next value is above a level, such as a time horizon.
    /// </summary>
    /// <param name="destination">Where the values go. The part past them is left as it was.</param>
    /// <param name="level">The greatest value to take. The first one above it stays the series' next.</param>
    /// <returns>How many values were written. Fewer than the span holds means that the level was reached.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The level is NaN.</exception>
    /// <exception cref="InvalidOperationException">There are several paths.</exception>
    /// <exception cref="OverflowException">Filling the span would overflow the position.</exception>
    public int FillUntil(Span<double> destination, double level)
    {
        RequireOnePath();
        Require.Between(level, double.NegativeInfinity, double.PositiveInfinity);
        RequireRoom(destination.Length);
        int count = 0;
        while (count < destination.Length && Peek() <= level)
        {
            destination[count++] = _ahead[_taken++];
        }

        return count;
    }

    /// <summary>Moves to where the series is after some number of steps.</summary>
    /// <remarks>
    /// A moving sum jumps there at the cost of one window. Every other process replays the steps in between, and does so
    /// from its start if it has to go back.
    /// </remarks>
    /// <param name="position">The number of steps.</param>
    /// <exception cref="ArgumentOutOfRangeException">The position is negative.</exception>
    public void Seek(long position)
    {
        Require.Between(position, 0, long.MaxValue);
        DropAhead();
        if (position < Position || (Process.CanSeek && position - Position > Process.Lead))
        {
            _steps = Process.CanSeek ? position : 0;
            Process.Begin(Noise, Position, _states);
        }

        int batch = Cells.BatchRows(Paths);
        using var scratch = Scratch.Open();
        Span<double> buffer = scratch.Take<double>(batch * Paths);
        while (Position < position)
        {
            Advance(buffer[..((int)Math.Min(batch, position - Position) * Paths)]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal void Fill<T>(Span<T> destination)
        where T : unmanaged
    {
        RequireRoom(Process.Range.RowsIn<T>(destination, Paths, Process));
        DropAhead();
        int batch = Math.Min(Cells.BatchRows(Paths) * Paths, destination.Length);
        using var scratch = Scratch.Open();
        Span<double> buffer = ValueRange.Buffer<T>(scratch, batch);
        while (!destination.IsEmpty)
        {
            Span<T> rows = destination[..Math.Min(batch, destination.Length)];
            Span<double> reals = ValueRange.Reals(rows, buffer);
            Advance(reals);
            ValueRange.Convert(reals, rows);
            destination = destination[rows.Length..];
        }
    }

    [MethodImpl(AggressiveInlining)]
    private void Advance(Span<double> values)
    {
        Process.Advance(Noise, _steps, _states, values);
        _steps += values.Length / Paths;
    }

    [MethodImpl(AggressiveInlining)]
    private double Peek()
    {
        if (_taken >= _drawn)
        {
            DrawAhead();
        }

        return _ahead[_taken];
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void DrawAhead()
    {
        RequireOnePath();
        RequireRoom(1);
        _ahead = _ahead.Length > 0 ? _ahead : new double[StepsAhead];
        (_stateBeforeAhead, _drawn, _taken) = (_states[0], (int)Math.Min(StepsAhead, long.MaxValue - _steps), 0);
        Advance(_ahead.AsSpan(0, _drawn));
    }

    /// <summary>Brings the state back to the position, by replaying the values that were taken.</summary>
    private void DropAhead()
    {
        if (_taken < _drawn)
        {
            (_states[0], _steps) = (_stateBeforeAhead, _steps - _drawn);
            Advance(_ahead.AsSpan(0, _taken));
        }

        _drawn = _taken = 0;
    }

    private void RequireRoom(int steps)
    {
        if (steps > long.MaxValue - Position)
        {
            throw new OverflowException(
                $"Making {steps} more steps from step {Position} would pass the last, {long.MaxValue}.");
        }
    }

    private void RequireOnePath()
    {
        if (Paths != 1)
        {
            throw new InvalidOperationException($"This call needs a series of one path, but there are {Paths}; use Fill.");
        }
    }
}
