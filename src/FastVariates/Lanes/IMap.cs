namespace FastVariates.Lanes;

// Mark each Apply and Step with AggressiveInlining, and keep it under about 150 lane operations: past that the JIT
// stops inlining and the pass becomes many times slower. Two short passes are better than one long one.

/// <summary>A lane-wise function of one input.</summary>
internal interface IMap<T>
    where T : unmanaged
{
    V Apply<V>(V x)
        where V : struct, ILanes<V, T>;
}

/// <summary>A lane-wise function of two inputs.</summary>
internal interface IMap2<T>
    where T : unmanaged
{
    V Apply<V>(V x, V y)
        where V : struct, ILanes<V, T>;
}

/// <summary>A lane-wise function of three inputs.</summary>
internal interface IMap3<T>
    where T : unmanaged
{
    V Apply<V>(V x, V y, V z)
        where V : struct, ILanes<V, T>;
}

/// <summary>The body of a pass that loads and stores for itself, and may keep state between steps.</summary>
internal interface IStep<T>
    where T : unmanaged
{
    /// <summary>Handles the <c>V.Count</c> elements from <paramref name="i"/>.</summary>
    void Step<V>(nuint i)
        where V : struct, ILanes<V, T>;
}

/// <summary>The body of a pass that flags some of its elements, for <see cref="LaneList.Of"/>.</summary>
internal interface ISieve<T>
    where T : unmanaged
{
    /// <summary>Whether the step is short enough, about 30 lane operations, for its loop to be unrolled.</summary>
    static abstract bool IsShort { get; }

    /// <summary>Handles the <c>V.Count</c> elements from <paramref name="i"/>, and sets bit j to flag lane j.</summary>
    uint Step<V>(nuint i)
        where V : struct, ILanes<V, T>;
}
