using System.Text.RegularExpressions;

namespace FastVariates.Cli.Reading;

/// <summary>Tells what kind of thing a cell holds.</summary>
internal static partial class CellText
{
    public static bool IsNumber(string cell) =>
        NumberReader.TryParse(cell, '.', out _) || NumberReader.TryParse(cell, ',', out _);

    public static bool HasNumeral(string cell) => cell.Any(char.IsNumber);

    /// <summary>Whether a cell is plainly a value, though not a bare number: an amount, a duration or a timestamp.</summary>
    public static bool IsWritten(string cell) =>
        HasNumeral(cell) && (WrittenValue.Parse(cell) is { IsEvident: true } || Timestamp.IsEvident(cell));

    /// <summary>Whether a cell is a name, and not a number, a mistyped number or a mark for a missing one.</summary>
    public static bool IsName(string cell) =>
        cell.Length > 0 && !IsNumber(cell) && !FailedValue().IsMatch(cell) && cell is not ("<NA>" or "\\N" or "—");

    /// <summary>Whether a cell is words and then a number with decimals, such as <c>about 1.5</c>.</summary>
    public static bool EndsInDecimal(string cell) =>
        cell.Split(' ') is [_, .., var last] && last.AsSpan().ContainsAny('.', ',') && IsNumber(last);

    /// <summary>
    /// Whether a line is a comment, or the fence around a Markdown block. <c>#N/A</c> is no comment, and nor is a header
    /// whose first column is named <c>#</c>.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line) => line is "#" or ['#', ' ', ..] or ['`', '`', '`', ..];

    /// <summary>Whether a cell is a unit in brackets, such as <c>(kg)</c> under a column's name.</summary>
    public static bool IsUnit(string cell) => cell is ['(', .., ')'] or ['[', .., ']'] && !char.IsAsciiDigit(cell[1]);

    [GeneratedRegex(
        @"^(?:[-+−]?(?:nan|inf|infinity|∞)|n/?a|null|none|missing|#[a-z/0]+[!?]?|[-–?.]+" +
        @"|[-+−－.,(<>≤≥≈\p{Sc}]{0,2}\d\S*(?: \S{1,2})?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex FailedValue();
}
