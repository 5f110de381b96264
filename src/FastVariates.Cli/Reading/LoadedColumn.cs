using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>The values of one column, and sentences on what was skipped or assumed in reading them.</summary>
internal sealed record LoadedColumn(double[] Values, string? Name, IReadOnlyList<string> Notes)
{
    /// <summary>Whether the values come from a frequency table, so that their order means nothing.</summary>
    public bool IsCounted { get; init; }

    /// <summary>Says in a title how many values there are, and where they came from.</summary>
    public string Describe(string source) =>
        $"{Values.Length:N0} values from {SafeText.Of(source)}{(Name is null ? "" : $", column {SafeText.Quote(Name)}")}";
}
