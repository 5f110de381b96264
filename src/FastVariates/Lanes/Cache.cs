using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>Hints to the processor's caches, which never change a value.</summary>
internal static class Cache
{
    /// <summary>The spare elements that <see cref="AwayFrom"/> needs.</summary>
    public const int Slack = 128;

    /// <summary>
    /// A part of <paramref name="room"/> for a pass to read while it writes <paramref name="destination"/>. A load waits
    /// for a recent store to the same place in any 4 KiB page, which would cost the pass a tenth of its speed.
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
        // No pinning: if the collector moves the element, a prefetch of the old address is merely wasted.
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(Unsafe.AsPointer(ref element));
        }
    }
}
