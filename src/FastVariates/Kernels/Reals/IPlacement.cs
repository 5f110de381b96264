namespace FastVariates.Kernels;

/// <summary>Turns a standard variate into an element's value, by parameters that may differ between elements.</summary>
internal interface IPlacement<TSelf>
    where TSelf : struct, IPlacement<TSelf>, allows ref struct
{
    /// <summary>Whether <see cref="Apply"/> takes only a few lane operations, so that a pass with it can be unrolled.</summary>
    static virtual bool IsShort => true;

    /// <summary>The placement of some neighbouring elements.</summary>
    TSelf Slice(int start, int count);

    /// <summary>Places the elements from <paramref name="i"/>, without checking bounds.</summary>
    V Apply<V>(V x, nuint i)
        where V : struct, ILanes<V, double>;
}
