namespace FastVariates.Estimation;

/// <summary>Fills whole draws from a position of a stream.</summary>
internal delegate void DrawRows(Key key, long position, Span<double> rows);

/// <summary>What a function is given at each draw: a row of <paramref name="Width"/> numbers.</summary>
/// <param name="Width">The numbers in a draw.</param>
/// <param name="Describe">Gives the text that result files record.</param>
/// <param name="Draw">Draws rows, one a position.</param>
internal sealed record Inputs(int Width, Func<string> Describe, DrawRows Draw)
{
    // Keeps the streams of several inputs away from the children that users number from 0.
    private const ulong InputsChild = 1UL << 63;

    /// <summary>The values that a fill of the distribution gives.</summary>
    public static Inputs Of(Distribution distribution, string name = "distribution") => distribution switch
    {
        null => throw new ArgumentNullException(name),
        UnivariateDistribution d => new Inputs(1, d.ToString, (key, position, rows) => Chunks.Fill(key, position, d, rows)),
        VectorDistribution d => new Inputs(d.Dimension, d.ToString, (key, position, rows) =>
            d.Draw(new Draws(key, (ulong)position, rows.Length / d.Dimension), rows)),
        _ => throw new ArgumentException(
            $"The values of {distribution.GetType().Name} depend on each other; "
            + $"draw whole paths of it with a {nameof(PathDistribution)}.",
            name),
    };

    public static Inputs Of(IReadOnlyList<Distribution> distributions)
    {
        ArgumentNullException.ThrowIfNull(distributions);
        return Join([.. distributions.Select(part => Of(part, nameof(distributions)))], nameof(distributions));
    }

    /// <summary>The parts side by side, each from a stream of its own if there are several.</summary>
    public static Inputs Join(Inputs[] parts, string name)
    {
        if (parts.Length < 2)
        {
            return parts is [Inputs only] ? only : throw new ArgumentException($"The {name} must not be empty.", name);
        }

        int width = parts.Sum(part => part.Width), widest = parts.Max(part => part.Width);
        return new Inputs(width, () => string.Join("; ", parts.Select(part => part.Describe())), (key, position, rows) =>
        {
            int count = rows.Length / width, column = 0;
            using var scratch = Scratch.Open();
            Span<double> drawn = scratch.Take<double>(count * widest);
            Key parent = key.Child(InputsChild);
            for (int i = 0; i < parts.Length; i++)
            {
                Span<double> part = drawn[..(count * parts[i].Width)];
                parts[i].Draw(parent.Child((ulong)i), position, part);
                Spread(part, parts[i].Width, rows[column..], width);
                column += parts[i].Width;
            }
        });
    }

    [MethodImpl(AggressiveOptimization)]
    private static void Spread(ReadOnlySpan<double> source, int width, Span<double> destination, int stride)
    {
        for (int column = 0; column < width; column++)
        {
            for (int from = column, to = column; from < source.Length; from += width, to += stride)
            {
                destination[to] = source[from];
            }
        }
    }
}
