namespace FastVariates;

/// <summary>Fits a distribution's support to single precision.</summary>
internal static class Singles
{
    /// <summary>The least finite single at or above <paramref name="bound"/>.</summary>
    public static float AtLeast(double bound)
    {
        float nearest = (float)bound;
        return nearest < bound || float.IsNegativeInfinity(nearest) ? MathF.BitIncrement(nearest) : nearest;
    }

    /// <summary>The least and greatest finite singles in an interval, or the nearest to an interval of one point.</summary>
    public static (float Least, float Most) Within(Distribution distribution, double minimum, double maximum)
    {
        if (minimum == maximum)
        {
            return ((float)minimum, (float)minimum);
        }

        (float least, float most) = (AtLeast(minimum), -AtLeast(-maximum));
        return least <= most ? (least, most) : throw TooNarrow(distribution);
    }

    public static ArgumentException TooNarrow(Distribution distribution) =>
        new($"No float lies in the support of {distribution}, so it needs double precision.", nameof(distribution));

    public static ArgumentException OutOfRange(Distribution distribution) =>
        new($"The values of {distribution} do not fit in a float, so it needs double precision.", nameof(distribution));

    /// <summary>Keeps each value within bounds of its own. Where an interval holds no float, the lower bound wins.</summary>
    public readonly struct Clamp : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V least, V most)
            where V : struct, ILanes<V, double> => V.Max(least, V.Min(most, x));
    }
}
