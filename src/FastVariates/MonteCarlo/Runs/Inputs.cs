namespace FastVariates.Estimation;

/// <summary>Fills whole draws from a position of one stream. Threads share it.</summary>
internal delegate void DrawRows(long position, Span<double> rows);

/// <summary>Writes the draws of some points, in a column for each number of a draw.</summary>
/// <returns>How many coordinates that took.</returns>
internal delegate int InvertColumns(in PointRun points, Span<double> columns);

/// <summary>What a function is given at each draw: a row of <paramref name="Width"/> numbers.</summary>
/// <param name="Width">The numbers in a draw.</param>
/// <param name="Describe">Gives the text that result files record.</param>
/// <param name="Open">Prepares to draw rows from a stream, one a position.</param>
/// <param name="Invert">
/// Draws on points. It throws <see cref="ArgumentException"/> if a distribution cannot be inverted.
/// </param>
internal sealed record Inputs(int Width, Func<string> Describe, Func<Key, DrawRows> Open, InvertColumns Invert)
{
    // Keeps the streams of several inputs away from the children that users number from 0.
    private const ulong InputsChild = 1UL << 63;

    /// <summary>
    /// Whether it is harmless to make draws that the run may never need. It is not if a distribution calls the user's code.
    /// </summary>
    public bool CanDrawAhead { get; private init; } = true;

    /// <summary>The values that a fill of the distribution gives.</summary>
    public static Inputs Of(Distribution distribution, string name = "distribution") => distribution switch
    {
        null => throw new ArgumentNullException(name),
        UnivariateDistribution d => OfSingleValues(d, d.ToString, Inversion(d)),
        VectorDistribution d => new Inputs(
            d.Dimension,
            d.ToString,
            key => (position, rows) => d.Draw(new Draws(key, (ulong)position, rows.Length / d.Dimension), rows),
            Inversion(d)),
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

    public static Inputs OfSingleValues(ISampler<double> sampler, Func<string> describe, InvertColumns invert) =>
        new(1, describe, key => (position, rows) => Chunks.Fill(key, position, sampler, rows), invert)
        {
            CanDrawAhead = sampler.CanDrawAhead,
        };

    /// <summary>The parts side by side, each from a stream of its own if there are several.</summary>
    public static Inputs Join(Inputs[] parts, string name)
    {
        if (parts.Length < 2)
        {
            return parts is [Inputs only] ? only : throw new ArgumentException($"The {name} must not be empty.", name);
        }

        int width = parts.Sum(part => part.Width);
        return new Inputs(width, () => string.Join("; ", parts.Select(part => part.Describe())), OpenAll, InvertAll)
        {
            CanDrawAhead = parts.All(part => part.CanDrawAhead),
        };

        DrawRows OpenAll(Key key)
        {
            Key parent = key.Child(InputsChild);
            (int, DrawRows)[] opened = [.. parts.Select((part, i) => (part.Width, part.Open(parent.Child((ulong)i))))];
            return (position, rows) => DrawTogether(opened, width, position, rows);
        }

        int InvertAll(in PointRun points, Span<double> columns)
        {
            int coordinates = 0;
            foreach (Inputs part in parts)
            {
                coordinates += part.Invert(points.After(coordinates), columns[..(part.Width * points.Count)]);
                columns = columns[(part.Width * points.Count)..];
            }

            return coordinates;
        }
    }

    private static InvertColumns Inversion(Distribution distribution) => (in points, columns) =>
    {
        int coordinates = distribution.CoordinatesNeeded;
        distribution.Invert(points, columns);
        return coordinates;
    };

    // Parts are fastest drawn a column at a time, and one transposition turns the columns into rows.
    [MethodImpl(AggressiveOptimization)]
    private static void DrawTogether((int Width, DrawRows Draw)[] parts, int width, long position, Span<double> rows)
    {
        int count = rows.Length / width, done = 0;
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(rows.Length);
        foreach ((int partWidth, DrawRows draw) in parts)
        {
            Span<double> partColumns = columns.Slice(done, count * partWidth);
            done += partColumns.Length;
            if (partWidth == 1)
            {
                draw(position, partColumns);
            }
            else
            {
                draw(position, rows[..partColumns.Length]);
                Transposition.Run(rows[..partColumns.Length], count, partColumns);
            }
        }

        Transposition.Run(columns, width, rows);
    }
}
