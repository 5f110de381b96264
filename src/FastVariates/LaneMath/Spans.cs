namespace FastVariates.LaneMath;

/// <summary>Checks the spans that a user gives to a function which writes one result for each input.</summary>
internal static class Spans
{
    /// <summary>Refuses a destination of another length than the source, or one that overlaps it without being it.</summary>
    public static void RequireMatching(
        ReadOnlySpan<double> source,
        ReadOnlySpan<double> destination,
        [CallerArgumentExpression(nameof(source))] string sourceName = "")
    {
        if (source.Length != destination.Length)
        {
            throw new ArgumentException(
                $"The destination must be as long as {sourceName}, but has {destination.Length} elements "
                    + $"where {sourceName} has {source.Length}.",
                nameof(destination));
        }

        if (source != destination && source.Overlaps(destination))
        {
            throw new ArgumentException(
                $"The destination partly overlaps {sourceName}. It must be the same span, or share no element with it.",
                nameof(destination));
        }
    }

    /// <summary>Refuses a value below 0 or above 1, and names the first. A NaN passes if it is allowed.</summary>
    public static void RequireProbabilities(
        ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "", bool allowNaN = true)
    {
        var search = new FindOutOfRange(values);
        Pass.Run<FindOutOfRange, double>(ref search, values.Length);
        for (int i = 0; search.Found != 0 && i < values.Length; i++)
        {
            if (values[i] is < 0 or > 1 || (double.IsNaN(values[i]) && !allowNaN))
            {
                string which = values.Length > 1 ? $"{name}[{i}]" : name;
                throw new ArgumentOutOfRangeException(
                    name, FormattableString.Invariant($"The probability {which} must be from 0 to 1, but is {values[i]}."));
            }
        }
    }

    /// <summary>Checks the spans with <see cref="RequireMatching"/>, then maps one into the other.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Map<TMap>(
        TMap map,
        ReadOnlySpan<double> source,
        Span<double> destination,
        [CallerArgumentExpression(nameof(source))] string sourceName = "")
        where TMap : struct, IMap<double>
    {
        RequireMatching(source, destination, sourceName);
        Pass.Map(map, source, destination);
    }

    /// <summary>
    /// The same as <see cref="Map"/>, for a function in two halves: the second gets each input, and the first's result.
    /// A processor overlaps more vectors when each has a shorter chain of dependent operations.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void MapInTwoPasses<THalves>(
        THalves halves,
        ReadOnlySpan<double> source,
        Span<double> destination,
        [CallerArgumentExpression(nameof(source))] string sourceName = "")
        where THalves : struct, IMap<double>, IMap2<double>
    {
        const int Chunk = 512;
        RequireMatching(source, destination, sourceName);
        using var scratch = Scratch.Open();
        Span<double> halfway = scratch.Take<double>(Chunk);
        while (!source.IsEmpty)
        {
            int count = Math.Min(Chunk, source.Length);
            Pass.Map(halves, source, halfway[..count]);
            Pass.Map(halves, source, halfway, destination[..count]);
            source = source[count..];
            destination = destination[count..];
        }
    }

    private ref struct FindOutOfRange(ReadOnlySpan<double> values) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values;

        public uint Found { get; private set; }

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V value = V.Load(_values, i);
            Found |= V.TopBits(~((value >= 0.0) & (value <= 1.0)));
        }
    }
}
