using System.Text.RegularExpressions;

namespace FastVariates.Cli.Check.Reading;

/// <summary>Tells what kind of thing a cell holds.</summary>
internal static partial class Cells
{
    public static bool IsNumber(string cell) =>
        NumberReader.TryParse(cell, '.', out _) || NumberReader.TryParse(cell, ',', out _);

    /// <summary>Whether a cell is a name, and not a number, a mistyped number or a mark for a missing one.</summary>
    public static bool IsName(string cell) => cell.Length > 0 && !IsNumber(cell) && !FailedValue().IsMatch(cell);

    public static bool EndsInDecimal(string cell) =>
        cell.Split(' ') is [_, .., var last] && last.AsSpan().ContainsAny('.', ',') && IsNumber(last);

    /// <summary>
    /// A comment, or the fence around a Markdown block. <c>#N/A</c> is a cell, and so is a lone <c>#</c> in a header.
    /// </summary>
    public static bool IsComment(ReadOnlySpan<char> line) => line is "#" or ['#', ' ', ..] or ['`', '`', '`', ..];

    /// <summary>A unit in brackets, as stands under a column's name.</summary>
    public static bool IsUnit(string cell) => cell is ['(', .., ')'] or ['[', .., ']'] && !char.IsAsciiDigit(cell[1]);

    /// <summary>The columns in which most of the cells are numbers.</summary>
    public static int[] NumericColumns(IReadOnlyList<PreviewRow> rows)
    {
        // Names above the table are left out of the vote.
        var numbers = new List<int>();
        var others = new List<int>();
        foreach (PreviewRow row in rows.SkipWhile(row => !row.Cells.Any(IsNumber)))
        {
            foreach ((int column, string cell) in row.Cells.Index())
            {
                if (column == numbers.Count)
                {
                    numbers.Add(0);
                    others.Add(0);
                }

                numbers[column] += IsNumber(cell) ? 1 : 0;
                others[column] += IsName(cell) || (cell is [>= '0' and <= '9', ..] && !IsNumber(cell)) ? 1 : 0;
            }
        }

        return [.. Enumerable.Range(0, numbers.Count).Where(column => numbers[column] > others[column])];
    }

    [GeneratedRegex(
        @"^(?:[-+−]?(?:nan|inf|infinity|∞)|n/?a|null|none|missing|#[a-z/0]+[!?]?|[-–?.]+" +
        @"|[-+−－.,(<>≤≥≈\p{Sc}]{0,2}\d\S*(?: \S{1,2})?)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex FailedValue();
}
