using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Hints to the processor's caches, which never change a value.</summary>
internal static class Cache
{
    /// <summary>The spare elements that <see cref="AwayFrom"/> needs.</summary>
    public const int Slack = 128;

    /// <summary>
    /// Chooses the part of <paramref name="room"/> that a pass should read while it writes <paramref name="destination"/>. A
    /// load waits for a recent store at the same offset of any 4 KiB page, which would cost the pass a tenth of its speed.
    /// The part avoids the offsets just behind the destination's.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static Span<double> AwayFrom<T>(Span<double> room, Span<T> destination)
    {
        nint lead = Unsafe.ByteOffset(
            ref Unsafe.As<double, byte>(ref MemoryMarshal.GetReference(room)),
            ref Unsafe.As<T, byte>(ref MemoryMarshal.GetReference(destination)));
        return room.Slice((lead & 4095) < Slack * sizeof(double) ? Slack : 0, destination.Length);
    }

    /// <summary>Starts to fetch an element, on processors where .NET offers that.</summary>
    [MethodImpl(AggressiveInlining)]
    public static unsafe void Prefetch<T>(ref T element)
    {
        // The element need not be pinned. If the collector moves it, a prefetch of the old address is merely wasted.
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref element));
        }
    }
}
