using System.Numerics;

namespace FastVariates.Estimation;

/// <summary>Which of a scenario's draws one is, and the first coordinate that it takes in a quasi-random run.</summary>
internal readonly record struct DrawNumber(int Number, int Coordinate);

/// <summary>
/// The source of the draws for the scenarios of a random run, or of one replicate. Scenarios are numbered here from 0.
/// Threads share one source.
/// </summary>
/// <param name="key">The key whose children give the words.</param>
/// <param name="origin">The position of the first scenario's words.</param>
/// <param name="points">The replicate's points, or null for random draws.</param>
internal sealed class ScenarioSource(Key key, long origin, Replicate? points)
{
    // These keep a simulation's streams away from an estimator's inputs, and from the children that users number from 0.
    private const ulong DrawsChild = (1UL << 63) + 1, StreamsChild = DrawsChild + 1, ParentsChild = DrawsChild + 2;

    // Rows are turned into columns in groups of about this many numbers, which stay in the cache.
    private const int GroupNumbers = 1 << 14, FewestRows = 16;

    private readonly Key _draws = key.Child(DrawsChild), _parents = key.Child(ParentsChild);

    /// <summary>The key of every <see cref="ScenarioStream"/>.</summary>
    public Key StreamsKey { get; } = key.Child(StreamsChild);

    /// <summary>The index by which the user knows each scenario.</summary>
    public required Func<long, long> IndexOf { get; init; }

    /// <summary>How many coordinates a draw takes.</summary>
    /// <exception cref="ArgumentException">The run is quasi-random, and the distribution cannot be inverted.</exception>
    public int CoordinatesOf(Distribution distribution) => points is null ? 1 : distribution.CoordinatesNeeded;

    /// <summary>Where the words of a scenario are.</summary>
    public ulong PositionOf(long scenario) => (ulong)(origin + scenario);

    public Key ChildOf(long scenario, long index) => _parents.Child(PositionOf(scenario)).Child((ulong)index);

    /// <summary>The words of draw <paramref name="number"/> of some scenarios.</summary>
    [MethodImpl(AggressiveInlining)]
    public Draws Words(int number, long first, int count) => new Draws(_draws, PositionOf(first), count).Part(number);

    /// <summary>Writes one draw of each of the scenarios from <paramref name="first"/> on.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(UnivariateDistribution distribution, DrawNumber draw, long first, Span<double> values)
    {
        if (points is null)
        {
            distribution.Draw(Words(draw.Number, first, values.Length), values);
        }
        else
        {
            distribution.Invert(new PointRun(points, draw.Coordinate, first, values.Length), values);
        }
    }

    /// <summary>
    /// Writes one vector for each of those scenarios, as a column for each component, one straight after another.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Draw(VectorDistribution distribution, DrawNumber draw, long first, Span<double> columns)
    {
        int width = distribution.Dimension, scenarios = columns.Length / width;
        if (points is not null)
        {
            distribution.Invert(new PointRun(points, draw.Coordinate, first, scenarios), columns);
            return;
        }

        int group = Math.Min(1 << BitOperations.Log2((uint)Math.Max(GroupNumbers / width, FewestRows)), scenarios);
        if (group == 1)
        {
            distribution.Draw(Words(draw.Number, first, 1), columns);
            return;
        }

        using var scratch = Scratch.Open();
        Span<double> rows = scratch.Take<double>(group * width), turned = scratch.Take<double>(group * width);
        for (int done = 0, count; done < scenarios; done += count)
        {
            count = Math.Min(group, scenarios - done);
            distribution.Draw(Words(draw.Number, first + done, count), rows[..(count * width)]);
            Transposition.Run(rows[..(count * width)], count, turned);
            for (int column = 0; column < width; column++)
            {
                turned.Slice(column * count, count).CopyTo(columns[((column * scenarios) + done)..]);
            }
        }
    }
}
