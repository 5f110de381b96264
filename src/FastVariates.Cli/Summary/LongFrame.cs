namespace FastVariates.Cli.Summary;

/// <summary>
/// Summarises 64-bit integers, which may have more digits than a double holds. It measures them from an origin near them,
/// and keeps their extremes as integers.
/// </summary>
internal sealed class LongFrame(long origin)
{
    /// <summary>
    /// Values nearer to zero than this need no origin: a double holds them and their mean with digits to spare.
    /// </summary>
    private const long Far = 1_000_000_000_000;

    public long Minimum { get; private set; } = long.MaxValue;

    public long Maximum { get; private set; } = long.MinValue;

    /// <summary>
    /// An origin near the first values. It is a multiple of a large power of ten, so that round distances from it are round
    /// numbers too.
    /// </summary>
    public static long OriginOf(long[] pilot)
    {
        Int128 range = (Int128)pilot.Max() - pilot.Min(), unit = 1;
        while (unit < 10 * range)
        {
            unit *= 10;
        }

        return pilot[0] is > -Far and < Far ? 0 : (long)(pilot[0] / unit * unit);
    }

    /// <summary>Notes the extremes of the values, and writes their distances from the origin.</summary>
    public ReadOnlySpan<double> Measure(ReadOnlySpan<long> values, Span<double> distances)
    {
        (long least, long most) = (Minimum, Maximum);
        for (int i = 0; i < values.Length; i++)
        {
            long value = values[i];
            (least, most) = (Math.Min(least, value), Math.Max(most, value));

            // Only across zero can the difference overflow, and there it is too large for its last digits to matter.
            distances[i] = (value ^ origin) < 0 ? (double)value - origin : value - origin;
        }

        (Minimum, Maximum) = (least, most);
        return distances[..values.Length];
    }
}
