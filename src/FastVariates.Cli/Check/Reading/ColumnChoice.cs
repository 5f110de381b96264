using System.Globalization;

namespace FastVariates.Cli.Check.Reading;

/// <summary>Picks the column to check.</summary>
internal static class ColumnChoice
{
    private const int MostListed = 12;

    /// <param name="wanted">The value of <c>--column</c>: a name, or a position from 1.</param>
    /// <param name="names">The header, if there is one.</param>
    /// <param name="width">The number of columns.</param>
    /// <param name="numeric">The columns that hold numbers.</param>
    public static int Choose(string? wanted, string[]? names, int width, int[] numeric)
    {
        string all = List(names, Enumerable.Range(0, width));
        if (wanted is null)
        {
            // pandas and R write their row numbers first, under no name.
            int[] candidates =
                names is ["", _, ..] && numeric.Length > 1 ? [.. numeric.Where(column => column > 0)] : numeric;
            return (width, candidates) switch
            {
                (1, _) => 0,
                (_, [int only]) when only < width => only,

                // The rows are wider than the header, which the reader reports with its line.
                _ when candidates.Any(column => column >= width) => 0,
                (_, []) => throw new InvalidDataException(
                    $"No column holds mostly numbers; choose from {all} with --column to see why."),
                _ => throw new InvalidDataException(
                    $"Several columns hold numbers ({List(names, candidates)}); choose one with --column."),
            };
        }

        int[] matches = [.. Enumerable.Range(0, names?.Length ?? 0).Where(column => SameName(names![column], wanted))];
        string quoted = SafeText.Quote(wanted);
        bool isPosition = int.TryParse(wanted, CultureInfo.InvariantCulture, out int position);
        return matches switch
        {
            [int only] => only,
            [_, _, ..] => throw new InvalidDataException(
                $"Columns {List(null, matches)} are all named {quoted}; give --column the number of one."),
            _ when isPosition && position >= 1 && position <= width => position - 1,
            _ => throw new InvalidDataException(names is null
                ? $"There is no column {quoted}; no header fits the rows, so give --column a number from 1 to {width}."
                : $"There is no column {quoted}; give --column one of {all}, or a number from 1 to {width}."),
        };
    }

    public static bool SameName(string cell, string wanted) =>
        Tidy(cell).Equals(Tidy(wanted), StringComparison.OrdinalIgnoreCase);

    /// <summary>Makes any run of spaces, no-break spaces or line ends one space.</summary>
    private static string Tidy(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private static string List(string[]? names, IEnumerable<int> columns)
    {
        string Label(int column) => names?[column] is { Length: > 0 } name ? SafeText.Quote(name) : $"{column + 1}";
        string more = columns.Skip(MostListed).Any() ? ", ..." : "";
        return string.Join(", ", columns.Take(MostListed).Select(Label)) + more;
    }
}
