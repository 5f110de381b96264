namespace FastVariates.Lanes;

/// <summary>
/// Working memory for passes: a per-thread stack of uninitialised, cache-line aligned spans, given back on disposal.
/// It belongs to the thread and not to a stream, so a stream that threads share by mistake cannot corrupt it.
/// </summary>
/// <remarks>The checked build asserts that scopes nest, and fills each new span with set bits, which read as NaN.</remarks>
internal readonly ref struct Scratch
{
    private const int LineBytes = 64;

    [ThreadStatic]
    private static Arena? _threadArena;

    private readonly Arena _arena;
    private readonly int _mark;
#if CHECKED
    private readonly long _number, _outerNumber;
#endif

    [MethodImpl(AggressiveInlining)]
    private Scratch(Arena arena)
    {
        _arena = arena;
        _mark = arena.Used;
#if CHECKED
        _outerNumber = arena.Innermost;
        _number = arena.Innermost = ++arena.Opened;
#endif
    }

    [MethodImpl(AggressiveInlining)]
    public static Scratch Open() => new(_threadArena ??= new Arena());

    /// <summary>A span that stays valid until this scope, which must be the innermost open one, is disposed.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<T> Take<T>(int count)
        where T : unmanaged
    {
        Arena arena = _arena;
        int start = arena.Used;

        // A spare cache line follows each span. Without it, spans would often start a multiple of 4 KiB apart, and the
        // processor would make loads from one wait for stores to the other.
        long end = start + (((long)(uint)count * Unsafe.SizeOf<T>() + (2 * LineBytes) - 1) & -LineBytes);
        if (end > arena.Capacity)
        {
            arena.Grow(end);
        }

        arena.Used = (int)end;
        ref byte first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(arena.Memory), arena.Origin + start);
#if CHECKED
        Bounds.Assert(count >= 0, "A scratch span was given a negative length.");
        Bounds.Assert(arena.Innermost == _number, "A span was taken from a scratch scope that is not the innermost one.");
        arena.Memory.AsSpan(arena.Origin + start, count * Unsafe.SizeOf<T>()).Fill(byte.MaxValue);
#endif
        return MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref first), count);
    }

    [MethodImpl(AggressiveInlining)]
    public void Dispose()
    {
        _arena.Used = _mark;
#if CHECKED
        bool isInnermost = _arena.Innermost == _number;
        _arena.Innermost = _outerNumber;
        Bounds.Assert(isInnermost, "A scratch scope was disposed that is not the innermost one.");
#endif
    }

    private sealed class Arena
    {
        private const int FirstCapacity = 128 * 1024;

        public byte[] Memory = [];
        public int Origin, Capacity, Used;
#if CHECKED
        public long Opened, Innermost;
#endif

        // Spans already taken keep the old array alive, so nothing is copied.
        public unsafe void Grow(long needed)
        {
            int capacity = checked((int)Math.Max(needed + (needed / 2), FirstCapacity));
            Memory = GC.AllocateUninitializedArray<byte>(checked(capacity + LineBytes), pinned: true);
            Origin = (int)(-(nint)Unsafe.AsPointer(ref Memory[0]) & (LineBytes - 1));
            Capacity = capacity;
        }
    }
}
