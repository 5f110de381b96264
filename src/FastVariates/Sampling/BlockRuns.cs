namespace FastVariates.Sampling;

/// <summary>Cuts the positions of an operation into runs that each lie in one block.</summary>
internal struct BlockRuns(Key key, long position, int count)
{
    private int _start, _length;

    public readonly BlockRun Current
    {
        [MethodImpl(AggressiveInlining)]
        get => new(_start, new Draws(key, (ulong)(position + _start), _length));
    }

    [MethodImpl(AggressiveInlining)]
    public readonly BlockRuns GetEnumerator() => this;

    [MethodImpl(AggressiveInlining)]
    public bool MoveNext()
    {
        _start += _length;
        _length = Math.Min(Plane.BlockLength - (int)((position + _start) & (Plane.BlockLength - 1)), count - _start);
        return _length > 0;
    }
}

/// <summary>Neighbouring positions, the first of which is <see cref="Start"/> past the operation's first.</summary>
[method: MethodImpl(AggressiveInlining)]
internal readonly ref struct BlockRun(int start, Draws draws)
{
    public readonly int Start = start;
    public readonly Draws Draws = draws;
}
