namespace FastVariates.Kernels;

/// <summary>
/// Several distributions, its members, that one call draws together. Each position names a member, and gets exactly the bits
/// that this member would give it alone. So adding or removing a pool changes no value.
/// </summary>
/// <remarks>
/// Integers are passed in spans of <see cref="double"/> as their bits, and no floating-point arithmetic touches them.
/// </remarks>
internal abstract class Pool(bool isWhole)
{
    /// <summary>Whether the members are discrete.</summary>
    protected bool IsWhole => isWhole;

    /// <summary>Writes reals, or if <paramref name="whole"/> the integers of discrete members.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination, bool whole)
    {
        Draw(draws, members, destination);
        if (isWhole && !whole)
        {
            Pass.Map(default(ToReal), destination, destination);
        }
    }

    /// <summary>Writes integers if the members are discrete, and reals if not. Both spans are as long as the draws.</summary>
    protected abstract void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination);
}
