namespace FastVariates.Reference.Textbook;

/// <summary>
/// Feeds the textbook methods from any generator, and counts what they use. The formulas take logarithms and assume
/// 0 &lt; u &lt; 1, so an exact 0 or 1 is skipped. A source belongs to one thread.
/// </summary>
/// <remarks>
/// In the textbook methods, a note such as "Naylor 4-30" is the number of a formula in chapter 4 of Naylor and others
/// (1966). Every method throws an <see cref="ArgumentException"/> for a parameter outside its range. One that loops until a
/// value is accepted throws an <see cref="InvalidOperationException"/> after a million attempts.
/// </remarks>
/// <param name="generator">Returns numbers in [0, 1], as <see cref="Random.NextDouble"/> does.</param>
public sealed class UniformSource(Func<double> generator)
{
    private readonly Func<double> _generator = generator ?? throw new ArgumentNullException(nameof(generator));

    /// <summary>How many uniforms <see cref="Next"/> has returned.</summary>
    public long Count { get; private set; }

    /// <summary>A source that returns the given numbers in order, such as a printed table, and then throws.</summary>
    public static UniformSource Replay(params IEnumerable<double> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var remaining = new Queue<double>(values);
        int length = remaining.Count;
        return new UniformSource(() => remaining.TryDequeue(out double value)
            ? value
            : throw new InvalidOperationException($"The method needs more than the {length} uniforms to replay."));
    }

    /// <summary>The next uniform, strictly between 0 and 1.</summary>
    /// <exception cref="InvalidOperationException">The generator left [0, 1], or is stuck on an endpoint.</exception>
    public double Next()
    {
        for (int attempt = 0; attempt < Attempts.Limit; attempt++)
        {
            double u = _generator();
            if (u is > 0 and < 1)
            {
                Count++;
                return u;
            }

            if (u is not (0 or 1))
            {
                throw new InvalidOperationException($"The generator returned {u}, which is outside [0, 1].");
            }
        }

        throw Attempts.Exhausted();
    }
}
