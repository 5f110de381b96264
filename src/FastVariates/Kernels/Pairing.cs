namespace FastVariates.Kernels;

/// <summary>
/// Lets a method that makes values in pairs serve any positions, including those that need only one value of a pair.
/// </summary>
internal readonly ref struct Pairing<T>
    where T : unmanaged
{
    /// <summary>The words of the pairs.</summary>
    public readonly Draws Pairs;

    /// <summary>Where the method writes both values of each pair, side by side.</summary>
    public readonly Span<T> Values;

    private readonly Draws _draws;
    private readonly Span<T> _destination;

    [MethodImpl(AggressiveInlining)]
    public Pairing(in Draws draws, PairMethod method, Span<T> destination, Scratch scratch)
    {
        _draws = draws;
        _destination = destination[..draws.Count];
        Pairs = draws.Pairs((int)method, scratch);
        Values = draws.IsRun && 2 * Pairs.Count == draws.Count ? _destination : scratch.Take<T>(2 * Pairs.Count);
    }

    /// <summary>
    /// Copies each position's value from its pair to the destination, unless the method has written it there.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public void Deliver()
    {
        if (!_draws.IsRun)
        {
            for (int i = 0; i < _destination.Length; i++)
            {
                _destination[i] = Values[(2 * i) + (int)(_draws[i] & 1)];
            }
        }
        else if (Values.Length != _destination.Length)
        {
            Values.Slice((int)(_draws[0] & 1), _destination.Length).CopyTo(_destination);
        }
    }
}

/// <summary>The methods that make pairs. The numbers are part of the stream's specification.</summary>
internal enum PairMethod
{
    BoxMuller = 0,
    BoxMullerSingle = 1,
    Polar = 2,
    BoxMullerTwins = 3,
}
