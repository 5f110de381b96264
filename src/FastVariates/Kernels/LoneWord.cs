namespace FastVariates.Kernels;

/// <summary>Reads a further word for one position, for branches too rare to be worth listing their positions.</summary>
internal static class LoneWord
{
    /// <summary>Word 0 of an attempt, from 1, at element <paramref name="i"/>.</summary>
    [MethodImpl(NoInlining)]
    public static ulong Of(in Draws draws, int i, int attempt)
    {
        ulong position = draws[i];
        double word = 0;
        draws.Attempt(attempt, new ReadOnlySpan<ulong>(in position)).Read(new Span<double>(ref word));
        return BitConverter.DoubleToUInt64Bits(word);
    }
}
