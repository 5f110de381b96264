using System.Text;

namespace FastVariates;

/// <summary>
/// Declares a number that a simulation's model gives for each scenario. A string converts to an output of that name, of
/// which only the mean is estimated.
/// </summary>
public sealed record SimulationOutput
{
    private const int LongestName = 100;

    /// <summary>Creates an output whose mean is estimated.</summary>
    /// <param name="name">From 1 to 100 printable characters.</param>
    /// <exception cref="ArgumentException">The name is not such text.</exception>
    public SimulationOutput(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        Name = name.Length is > 0 and <= LongestName
            && !name.EnumerateRunes().Any(rune => Rune.IsControl(rune) || rune == Rune.ReplacementChar)
                ? name
                : throw new ArgumentException(
                    $"An output's name must be 1 to {LongestName} printable characters.", nameof(name));
    }

    private SimulationOutput() => Name = "";

    /// <summary>The name by which the model and the result know it.</summary>
    public string Name { get; }

    /// <summary>Whether to keep its distribution, for quantiles, shortfalls, exceedances and histograms.</summary>
    public bool HasDistribution { get; init; }

    /// <summary>
    /// Whether the model gives each value a weight, for importance sampling. The weight is the likelihood ratio: the density
    /// of the scenario's draws under the true law, over their density as they were drawn.
    /// </summary>
    public bool HasWeights { get; init; }

    internal static SimulationOutput Unnamed { get; } = new();

    /// <summary>An output of which only the mean is estimated.</summary>
    /// <param name="name">From 1 to 100 printable characters.</param>
    /// <exception cref="ArgumentException">The name is not such text.</exception>
    public static implicit operator SimulationOutput(string name) => new(name);

    /// <summary>The name, and what else is kept.</summary>
    public override string ToString() =>
        $"'{Name}'{(HasDistribution ? " with its distribution" : "")}{(HasWeights ? " with weights" : "")}";
}
