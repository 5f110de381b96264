namespace FastVariates.Cli.Reading;

/// <summary>What a column of times stands for.</summary>
internal enum TimesMeaning
{
    /// <summary>Each is a value.</summary>
    Durations,

    /// <summary>Each is the moment of an event, and the values are the gaps between them.</summary>
    Gaps,
}

/// <summary>Which comes first in a date such as 01/02/2024.</summary>
internal enum DateOrder
{
    Dmy,
    Mdy,
}

/// <summary>What the user said about a file. Whatever is null is worked out from the file.</summary>
internal sealed record ReadOptions(
    string? Column = null,
    char? Delimiter = null,
    char? DecimalMark = null,
    int SkipLines = 0)
{
    /// <summary>The column of a frequency table that says how often each value occurs.</summary>
    public string? Counts { get; init; }

    public string? Sheet { get; init; }

    /// <summary>The unit to convert to, or <see cref="Reading.Unit.None"/>.</summary>
    public string? Unit { get; init; }

    /// <summary>A mark for a missing value, besides the usual ones.</summary>
    public string? Missing { get; init; }

    public TimesMeaning? Times { get; init; }

    public DateOrder? Dates { get; init; }

    /// <summary>Whether rows that look like totals and means are data.</summary>
    public bool KeepsTotals { get; init; }

    /// <summary>The most values read: about 5 GB of memory to check.</summary>
    public int MostValues { get; init; } = 200_000_000;
}
