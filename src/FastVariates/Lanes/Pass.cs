using System.Numerics;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace FastVariates.Lanes;

/// <summary>
/// Runs a lane-wise function over spans: at the machine's width, then at one lane for the remainder.
/// A destination may be one of the inputs.
/// </summary>
internal static class Pass
{
    [MethodImpl(AggressiveInlining)]
    public static void Map<TMap, T>(TMap map, ReadOnlySpan<T> x, Span<T> destination)
        where TMap : struct, IMap<T>
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        var step = new MapStep<TMap, T>(map, x[..destination.Length], destination);
        Run<MapStep<TMap, T>, T>(ref step, destination.Length);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Map<TMap, T>(TMap map, ReadOnlySpan<T> x, ReadOnlySpan<T> y, Span<T> destination)
        where TMap : struct, IMap2<T>
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        int count = destination.Length;
        var step = new Map2Step<TMap, T>(map, x[..count], y[..count], destination);
        Run<Map2Step<TMap, T>, T>(ref step, count);
    }

    [MethodImpl(AggressiveInlining)]
    public static void Map<TMap, T>(
        TMap map, ReadOnlySpan<T> x, ReadOnlySpan<T> y, ReadOnlySpan<T> z, Span<T> destination)
        where TMap : struct, IMap3<T>
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        int count = destination.Length;
        var step = new Map3Step<TMap, T>(map, x[..count], y[..count], z[..count], destination);
        Run<Map3Step<TMap, T>, T>(ref step, count);
    }

    /// <summary>Steps over <paramref name="count"/> elements. The step's spans must be that long.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static void Run<TStep, T>(ref TStep step, int count)
        where TStep : struct, IStep<T>, allows ref struct
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        int whole = Simd.InWholeVectors<T>(count);
        if (whole > 0)
        {
            if (Vector512.IsHardwareAccelerated && Avx512F.IsSupported)
            {
                Loop<TStep, Lanes512<T>, T>(ref step, 0, (nuint)whole);
            }
            else if (Vector256.IsHardwareAccelerated && Avx2.IsSupported)
            {
                Loop<TStep, Lanes256<T>, T>(ref step, 0, (nuint)whole);
            }
            else
            {
                Loop<TStep, Lanes128<T>, T>(ref step, 0, (nuint)whole);
            }
        }

        if (whole < count)
        {
            Loop<TStep, OneLane<T>, T>(ref step, (nuint)whole, (nuint)count);
        }
    }

    // AggressiveOptimization skips tiered compilation, so that even the first values of a process come from optimised code.
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Loop<TStep, V, T>(ref TStep step, nuint start, nuint end)
        where TStep : struct, IStep<T>, allows ref struct
        where V : struct, ILanes<V, T>
        where T : unmanaged
    {
        // A local copy lets the JIT keep the step's fields in registers.
        TStep local = step;
        nuint i = start;
        do
        {
            local.Step<V>(i);
            i += (nuint)V.Count;
        }
        while (i < end);

        step = local;
    }

    private readonly ref struct MapStep<TMap, T>(TMap map, ReadOnlySpan<T> x, Span<T> destination) : IStep<T>
        where TMap : struct, IMap<T>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<T> _x = x;
        private readonly Span<T> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, T> => V.Store(map.Apply(V.Load(_x, i)), _destination, i);
    }

    private readonly ref struct Map2Step<TMap, T>(TMap map, ReadOnlySpan<T> x, ReadOnlySpan<T> y, Span<T> destination)
        : IStep<T>
        where TMap : struct, IMap2<T>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<T> _x = x, _y = y;
        private readonly Span<T> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, T> => V.Store(map.Apply(V.Load(_x, i), V.Load(_y, i)), _destination, i);
    }

    private readonly ref struct Map3Step<TMap, T>(
        TMap map, ReadOnlySpan<T> x, ReadOnlySpan<T> y, ReadOnlySpan<T> z, Span<T> destination) : IStep<T>
        where TMap : struct, IMap3<T>
        where T : unmanaged
    {
        private readonly ReadOnlySpan<T> _x = x, _y = y, _z = z;
        private readonly Span<T> _destination = destination;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, T> =>
            V.Store(map.Apply(V.Load(_x, i), V.Load(_y, i), V.Load(_z, i)), _destination, i);
    }
}
