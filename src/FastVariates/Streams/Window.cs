namespace FastVariates;

/// <summary>
/// One link in the ring of a <see cref="Lookahead"/>: the values that one sampler has at some neighbouring positions.
/// </summary>
/// <remarks>
/// A new window has no room for values, and a larger one takes its place when it needs some. The values are held in the
/// object itself, because reaching them through an array would make a single value a tenth slower.
/// </remarks>
internal class Window
{
    public const int MostValues = 256;

    private const int FewValues = 32;

    public readonly int Capacity;
    public Window Next;
    public object? Sampler;
    public long Start, LastUse;
    public int Element;

    /// <summary>How many values it holds. This is never above the capacity, even if threads share a stream by mistake.</summary>
    public int Count;

    /// <summary>How many values were drawn from <see cref="Start"/>, kept or not.</summary>
    public int Stride;

    public Window(Window? previous, int capacity = 0)
    {
        Capacity = capacity;
        Next = previous?.Next ?? this;
        previous?.Next = this;
    }

    [MethodImpl(AggressiveInlining)]
    public static int Tag<T>()
        where T : unmanaged => typeof(T) == typeof(double) ? 0 : Unsafe.SizeOf<T>();

    [MethodImpl(AggressiveInlining)]
    public bool Serves<T>(ISampler<T> sampler)
        where T : unmanaged => ReferenceEquals(Sampler, sampler) && Element == Tag<T>();

    /// <summary>The first value of a window that has room. The room of either size starts at the same place.</summary>
    [MethodImpl(AggressiveInlining)]
    public ref T First<T>()
        where T : unmanaged
    {
        Bounds.Assert(Capacity > 0, "A window without room has no values.");
        return ref Unsafe.As<Few, T>(ref Unsafe.As<WithRoom<Few>>(this).Room);
    }

    /// <summary>All the room of a window that has some.</summary>
    [MethodImpl(AggressiveInlining)]
    public Span<T> Values<T>()
        where T : unmanaged => MemoryMarshal.CreateSpan(ref First<T>(), Capacity);

    /// <summary>Puts an empty window with room for <paramref name="count"/> values in this one's place in the ring.</summary>
    public Window Enlarge(int count, int mostWindows)
    {
        Window larger = count <= FewValues ? new WithRoom<Few>(this, FewValues) : new WithRoom<Most>(this, MostValues);
        (larger.Sampler, larger.Element, larger.LastUse) = (Sampler, Element, LastUse);

        // The bound ends the search in a ring that threads have broken by mistake.
        Window previous = larger;
        for (int steps = 0; previous.Next != this && steps < mostWindows; steps++)
        {
            previous = previous.Next;
        }

        previous.Next = larger;
        return larger;
    }

    private sealed class WithRoom<TRoom>(Window previous, int capacity) : Window(previous, capacity)
        where TRoom : struct
    {
        public TRoom Room;
    }

    [InlineArray(FewValues)]
    private struct Few
    {
        private long _element;
    }

    [InlineArray(MostValues)]
    private struct Most
    {
        private long _element;
    }
}
