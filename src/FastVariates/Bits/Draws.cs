namespace FastVariates.Bits;

/// <summary>
/// The random words of some positions, which is all that a kernel sees of a stream. Each position has four words on
/// every path. <see cref="Part(int)"/>, <see cref="Attempt"/> and the like step to independent paths, so a sampler can
/// be built from other samplers, and a value never depends on which other positions were asked for.
/// </summary>
/// <remarks>
/// The positions are a run of neighbours or a list. A run takes its words from the cheap blocks of a <see cref="Plane"/>,
/// and a list straight from <see cref="Threefry"/>. The two give different words, so the choice between them is part of the
/// stream's specification. The exception is a list made by <see cref="Pick"/>, which keeps the words of its run. A kernel's
/// list of positions, padded to whole vectors, must fit <see cref="LaneList.MostElements"/>.
/// </remarks>
internal readonly ref struct Draws
{
    /// <summary>
    /// How far apart the two positions of a pair of <see cref="Twins"/> are. The widest vector holds this many floats.
    /// </summary>
    public const int TwinGap = 16;

    private readonly Key _key;
    private readonly ulong _path, _first;
    private readonly ReadOnlySpan<ulong> _list;

    // For a list made by Pick, the length of the run that it was picked from, which starts at _first. Otherwise 0.
    private readonly int _pickedFrom;

    /// <summary>A run of positions on the root path.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws(Key key, ulong first, int count)
        : this(key, key.Edition, 0, first, default, count)
    {
    }

    [MethodImpl(AggressiveInlining)]
    private Draws(Key key, int edition, ulong path, ulong first, ReadOnlySpan<ulong> list, int count, int pickedFrom = 0)
    {
        _key = key;
        Edition = edition;
        _path = path;
        _first = first;
        _list = list;
        _pickedFrom = pickedFrom;
        Count = count;
    }

    /// <summary>The kinds of step from one path to another. The numbers are part of the stream's specification.</summary>
    private enum Branch
    {
        Part = 1,
        Attempt = 2,
        Pairs = 3,
        OwnSequence = 4,
        Cells = 7,
    }

    public int Count { get; }

    /// <summary>The edition whose kernel a distribution must choose. The draws derived from these keep it.</summary>
    public int Edition { get; }

    public bool IsRun => _list.IsEmpty;

    /// <summary>The position of element <paramref name="i"/>.</summary>
    public ulong this[int i]
    {
        [MethodImpl(AggressiveInlining)]
        get => IsRun ? _first + (ulong)i : _list[i];
    }

    /// <summary>The same positions and words, for a sampler that has the values of edition 1 in every edition.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws InFirstEdition() => new(_key, 1, _path, _first, _list, Count, _pickedFrom);

    /// <summary>Some neighbouring elements, with the words they have here.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Slice(int start, int count) => IsRun
        ? new(_key, Edition, _path, _first + (ulong)start, default, count)
        : new(_key, Edition, _path, _first, _list.Slice(start, count), count, _pickedFrom);

    /// <summary>Some of these positions, in any order, with the words they have here.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Pick(ReadOnlySpan<ulong> positions) =>
        new(_key, Edition, _path, _first, positions, positions.Length, IsRun ? Count : _pickedFrom);

    /// <summary>The same positions, with independent words for ingredient <paramref name="number"/> of a value.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Part(int number) => new(_key, Edition, Step(Branch.Part, number), _first, _list, Count, _pickedFrom);

    /// <summary>The same positions, with the words of a rejection method's first attempt.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws FirstAttempt() => new(_key, Edition, Step(Branch.Attempt, 0), _first, _list, Count, _pickedFrom);

    /// <summary>Listed positions, with the words of attempt <paramref name="number"/>, from 1.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Attempt(int number, ReadOnlySpan<ulong> positions) =>
        new(_key, Edition, Step(Branch.Attempt, number), 0, positions, positions.Length);

    /// <summary>
    /// The draws of a method that makes two values at once: pair j serves positions 2j and 2j + 1. Each such method needs a
    /// <paramref name="method"/> number of its own. Otherwise two methods, used at neighbouring positions, would share
    /// words.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Pairs(int method, Scratch scratch)
    {
        ulong path = Step(Branch.Pairs, method);
        if (IsRun)
        {
            return new(_key, Edition, path, _first / 2, default, PairsIn(Count));
        }

        Span<ulong> pairs = scratch.Take<ulong>(Count);
        for (int i = 0; i < pairs.Length; i++)
        {
            pairs[i] = _list[i] / 2;
        }

        return new(_key, Edition, path, _first / 2, pairs, Count, _pickedFrom == 0 ? 0 : PairsIn(_pickedFrom));
    }

    /// <summary>
    /// These positions and their twins, for a pair method whose two positions are <see cref="TwinGap"/> apart. They come in
    /// whole groups: 16 first twins, then their 16 second twins. For a list, pair j holds element j.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public Draws Twins(int method, Scratch scratch)
    {
        const int Group = 2 * TwinGap;
        ulong path = Step(Branch.Pairs, method);
        int lead = (int)(_first % Group), widened = (lead + (IsRun ? Count : _pickedFrom) + Group - 1) & -Group;
        if (IsRun)
        {
            return new(_key, Edition, path, _first - (ulong)lead, default, widened);
        }

        Span<ulong> twins = scratch.Take<ulong>(((2 * Count) + Group - 1) & -Group);
        for (int i = 0; i < twins.Length; i++)
        {
            int pair = (i / Group * TwinGap) + (i % TwinGap);
            twins[i] = (_list[Math.Min(pair, Count - 1)] & ~(ulong)TwinGap) | (uint)(i & TwinGap);
        }

        return new(_key, Edition, path, _first - (ulong)lead, twins, twins.Length, _pickedFrom == 0 ? 0 : widened);
    }

    /// <summary>A run of the cells of rows of one width. <see cref="Kernels.Cells"/> numbers the cells and stretches.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Cells(int width, int stretch, ulong first, int count) =>
        new(_key, Edition, Step(Step(Branch.Cells, width), Branch.Cells, stretch), first, default, count);

    /// <summary>
    /// A run of the sequence of words that belongs to element <paramref name="i"/> alone, for a value that needs many.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public Draws OwnSequence(int i, ulong first, int count)
    {
        ulong upper = Step(Branch.OwnSequence, (int)(this[i] >> 62));
        ulong middle = Step(upper, Branch.OwnSequence, (int)(this[i] >> 31) & int.MaxValue);
        return new(_key, Edition, Step(middle, Branch.OwnSequence, (int)this[i] & int.MaxValue), first, default, count);
    }

    /// <summary>Writes the first words of each position, as many as there are spans.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Read(Span<double> word0, Span<double> word1 = default, Span<double> word2 = default, Span<double> word3 = default)
    {
        if (!IsRun && _pickedFrom == 0 && _key.Script is null)
        {
            Threefry.Encrypt(_key.Schedule, new Counter(0, _path, 0, CounterKind.Direct), _list, word0, word1, word2, word3);
            return;
        }

        for (int word = 0; word < 4; word++)
        {
            Span<double> words = word switch { 0 => word0, 1 => word1, 2 => word2, _ => word3 };
            if (words.IsEmpty)
            {
                continue;
            }

            if (IsRun)
            {
                new Plane(_key, _path, word, CounterKind.Words).Read(_first, default(RawBits), words[..Count]);
            }
            else if (_pickedFrom > 0)
            {
                Gather(RecentRuns.Get(new Plane(_key, _path, word, CounterKind.Words), _first, _pickedFrom), words);
            }
            else
            {
                ReadScript(word, words);
            }
        }
    }

    /// <summary>
    /// Writes a map of each position's word 0. For a run the map is compiled into the generator's loop, so it must be short.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Read<TMap>(TMap map, Span<double> destination)
        where TMap : struct, IMap<double>
    {
        destination = destination[..Count];
        if (IsRun)
        {
            new Plane(_key, _path, 0, CounterKind.Words).Read(_first, map, destination);
        }
        else
        {
            Read(destination);
            Pass.Map(map, destination, destination);
        }
    }

    /// <summary>Writes 32 bits for each position through a short map. A run spends one word on two positions.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ReadHalves<TMap>(TMap map, Span<float> destination)
        where TMap : struct, IMap<float>
    {
        destination = destination[..Count];
        var plane = new Plane(_key, _path, 0, CounterKind.Halves);
        if (IsRun && ((_first | (uint)Count) & 1) == 0)
        {
            plane.Read(_first / 2, new OnHalves<TMap>(map), MemoryMarshal.Cast<float, double>(destination));
            return;
        }

        if (_pickedFrom > 0)
        {
            ReadOnlySpan<double> run = RecentRuns.Get(plane, _first / 2, PairsIn(_pickedFrom));
            Gather(MemoryMarshal.Cast<double, float>(run)[(int)(_first & 1)..], destination);
            Pass.Map(map, destination, destination);
            return;
        }

        using var scratch = Scratch.Open();
        Span<double> words = scratch.Take<double>(IsRun ? PairsIn(Count) : Count);
        if (IsRun)
        {
            plane.Read(_first / 2, default(RawBits), words);
            Pass.Map(map, MemoryMarshal.Cast<double, float>(words)[(int)(_first & 1)..], destination);
        }
        else
        {
            Read(words);
            Narrowing.ToLowHalves(MemoryMarshal.Cast<double, long>(words), MemoryMarshal.Cast<float, int>(destination));
            Pass.Map(map, destination, destination);
        }
    }

    /// <summary>16 bits for each position, in the scratch memory. A run spends one word on four positions.</summary>
    [MethodImpl(AggressiveOptimization)]
    public ReadOnlySpan<ushort> ReadQuarters(Scratch scratch)
    {
        var plane = new Plane(_key, _path, 0, CounterKind.Quarters);
        int lead = (int)(_first % 4);
        Span<double> words = scratch.Take<double>(IsRun ? (lead + Count + 3) / 4 : Count);
        Span<ushort> quarters = MemoryMarshal.Cast<double, ushort>(words);
        if (IsRun)
        {
            plane.Read(_first / 4, default(RawBits), words);
            return quarters.Slice(lead, Count);
        }

        if (_pickedFrom > 0)
        {
            ReadOnlySpan<double> run = RecentRuns.Get(plane, _first / 4, (lead + _pickedFrom + 3) / 4);
            Gather(MemoryMarshal.Cast<double, ushort>(run)[lead..], quarters);
            return quarters[..Count];
        }

        Read(words);
        for (int i = 0; i < Count; i++)
        {
            quarters[i] = quarters[4 * i];
        }

        return quarters[..Count];
    }

    /// <summary>Writes a byte for each position of a run, which spends one word on eight positions.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void ReadBytes(Span<byte> destination)
    {
        using var scratch = Scratch.Open();
        int lead = (int)(_first % 8);
        Span<double> words = scratch.Take<double>((lead + Count + 7) / 8);
        new Plane(_key, _path, 0, CounterKind.Bytes).Read(_first / 8, default(RawBits), words);
        MemoryMarshal.AsBytes(words).Slice(lead, Count).CopyTo(destination);
    }

    /// <summary>How many pairs of positions a run from the first one touches.</summary>
    [MethodImpl(AggressiveInlining)]
    private int PairsIn(int count) => ((int)(_first & 1) + count + 1) / 2;

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Gather<T>(ReadOnlySpan<T> run, Span<T> destination)
        where T : unmanaged
    {
        ReadOnlySpan<ulong> list = _list;
        ulong first = _first;
        for (int i = 0; i < list.Length; i++)
        {
            destination[i] = run[(int)(list[i] - first)];
        }
    }

    [MethodImpl(NoInlining)]
    private void ReadScript(int word, Span<double> words)
    {
        for (int i = 0; i < Count; i++)
        {
            words[i] = BitConverter.UInt64BitsToDouble(_key.Script!(CounterKind.Direct, _path, word, _list[i]));
        }
    }

    [MethodImpl(AggressiveInlining)]
    private ulong Step(Branch branch, int number) => Step(_path, branch, number);

    // SplitMix64's finaliser (Steele, Lea and Flood, 2014) spreads the labels of a path over 64 bits.
    [MethodImpl(AggressiveInlining)]
    private static ulong Step(ulong path, Branch branch, int number)
    {
        ulong z = path + ((((ulong)number * 8) + (ulong)branch) * 0x9E3779B97F4A7C15);
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private readonly struct OnHalves<TMap>(TMap map) : IMap<double>
        where TMap : struct, IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => V.MapHalves(map, x);
    }
}
