namespace FastVariates;

/// <summary>
/// Values drawn ahead for the distributions that a stream is asked for a few at a time, so that single values and short
/// fills run at vector speed. It draws further ahead the longer a distribution is used, and takes memory only as it needs
/// it, so that a program can keep a million streams.
/// </summary>
internal struct Lookahead
{
    public const int LongestServed = 128;

    private const int MostWindows = 8;

    // Two uses of a distribution still count as consecutive if others take up to this many positions between them.
    private const int LongestGap = 32;

    // Windows form a ring; this is the one used last.
    private Window? _recent;
    private long _clock;

    [MethodImpl(AggressiveInlining)]
    public readonly bool TryPeek<T>(long position, ISampler<T> sampler, out T value)
        where T : unmanaged
    {
        Window? window = _recent;
        if (window is not null && window.Serves(sampler))
        {
            ulong offset = (ulong)(position - window.Start);
            if (offset < (uint)window.Count)
            {
                value = Unsafe.Add(ref window.First<T>(), (nuint)offset);
                return true;
            }
        }

        value = default;
        return false;
    }

    /// <summary>Makes the sampler's window the one that <see cref="TryPeek"/> looks in.</summary>
    [MethodImpl(AggressiveInlining)]
    public Window TurnTo<T>(ISampler<T> sampler)
        where T : unmanaged => _recent is Window window && window.Serves(sampler) ? window : _recent = Find(sampler);

    [MethodImpl(AggressiveOptimization | NoInlining)]
    public void Fill<T>(Key key, long position, ISampler<T> sampler, Span<T> destination)
        where T : unmanaged
    {
        Window window = TurnTo(sampler);
        ulong offset = (ulong)(position - window.Start);
        if (offset < (uint)window.Count && (int)offset + destination.Length <= window.Count)
        {
            window.Values<T>().Slice((int)offset, destination.Length).CopyTo(destination);
        }
        else
        {
            Refill(window, key, position, sampler, destination);
        }
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private void Refill<T>(Window window, Key key, long position, ISampler<T> sampler, Span<T> destination)
        where T : unmanaged
    {
        long ahead = position - window.Start;
        bool continues = window.Stride > 0 && ahead >= 0 && ahead <= window.Stride + LongestGap;
        if (!continues || !sampler.CanDrawAhead)
        {
            (window.Start, window.Count, window.Stride) = (position, 0, destination.Length);
            Chunks.Fill(key, position, sampler, destination);
            return;
        }

        if (ahead < window.Count)
        {
            ReadOnlySpan<T> held = window.Values<T>()[(int)ahead..window.Count];
            held.CopyTo(destination);
            position += held.Length;
            destination = destination[held.Length..];
        }

        // Ending on a multiple of 16 makes the next window whole vectors and whole pairs.
        int count = Math.Min(Math.Max(4 * window.Stride, destination.Length + 16), Window.MostValues);
        count = (int)Math.Min(count - ((position + count) & 15), long.MaxValue - position);
        window.Count = 0;
        if (Math.Max(count, 1) > window.Capacity)
        {
            _recent = window = window.Enlarge(count, MostWindows);
        }

        Span<T> values = window.Values<T>()[..count];
        Chunks.Fill(key, position, sampler, values);
        (window.Start, window.Count, window.Stride) = (position, count, count);
        values[..destination.Length].CopyTo(destination);
    }

    /// <summary>The sampler's window: the one it had, else a new one, else the one unused for longest.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private Window Find<T>(ISampler<T> sampler)
        where T : unmanaged
    {
        Window? first = _recent, oldest = first;
        int windows = 0;
        for (Window? window = first?.Next; window is not null && windows < MostWindows; window = window.Next)
        {
            windows++;
            if (window.Serves(sampler))
            {
                window.LastUse = ++_clock;
                return window;
            }

            oldest = window.LastUse < oldest!.LastUse ? window : oldest;
            if (window == first)
            {
                break;
            }
        }

        Window chosen = windows < MostWindows ? new Window(first) : oldest!;
        (chosen.Sampler, chosen.Element, chosen.Count, chosen.Stride) = (sampler, Window.Tag<T>(), 0, 0);
        chosen.LastUse = ++_clock;
        return chosen;
    }
}
