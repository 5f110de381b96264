using System.Globalization;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Picks the column to read.</summary>
/// <param name="names">The header, if there is one.</param>
/// <param name="width">The number of columns.</param>
internal sealed class ColumnChoice(string[]? names, int width)
{
    private const int MostListed = 12;

    /// <summary>The value of <c>--column</c> for values that are wrapped over several columns.</summary>
    private const string EveryCell = "all";

    public static bool SameName(string cell, string wanted) =>
        Tidy(cell).Equals(Tidy(wanted), StringComparison.OrdinalIgnoreCase);

    public static string List(IEnumerable<string> labels) =>
        string.Join(", ", labels.Take(MostListed)) + (labels.Skip(MostListed).Any() ? ", ..." : "");

    public bool MeansEveryCell(string? wanted) => wanted is not null && SameName(EveryCell, wanted) && Named(wanted) is [];

    /// <summary>The column that the user asked for, or else the only one that can be meant.</summary>
    /// <param name="wanted">The value of <c>--column</c>.</param>
    /// <param name="columns">What the columns hold.</param>
    /// <param name="counts">The column of counts, if there is one.</param>
    public int Choose(string? wanted, Columns columns, int? counts)
    {
        int[] candidates = wanted is null && width > 1 ? Candidates(columns, counts) : [];
        if (candidates is [int first, int second] && names?.Length > second && columns.MayBeFrequencies(first, second))
        {
            throw new InvalidDataException(
                $"Several columns hold numbers ({List(candidates)}); choose one with --column, " +
                "or name the second with --counts if it counts the first.");
        }

        int column = Among(candidates, wanted);
        return column != counts ? column : throw new InvalidDataException("--counts names the column of the values.");
    }

    /// <summary>The column that the user asked for, or else the only candidate.</summary>
    public int Among(int[] candidates, string? wanted) => (width, candidates) switch
    {
        _ when wanted is not null => Find(wanted, "--column"),
        (1, _) => 0,
        (_, [int only]) when only < width => only,

        // The rows are wider than the header, which the reader reports with its line.
        _ when names is not null && candidates.Any(column => column >= width) => 0,
        (_, []) => throw new InvalidDataException(
            $"No column holds mostly numbers; choose from {List(All)} with --column to see why."),
        _ => throw new InvalidDataException(
            $"Several columns hold numbers ({List(candidates)}); choose one with --column" +
            (names is null ? $", or say --column {EveryCell} if they are one list that is wrapped over the lines." : ".")),
    };

    /// <summary>A column by its name, or by its position from 1.</summary>
    public int Find(string wanted, string option)
    {
        string quoted = SafeText.Quote(wanted);
        bool isPosition = int.TryParse(wanted, CultureInfo.InvariantCulture, out int position);
        return Named(wanted) switch
        {
            [int only] => only,
            [_, _, ..] several => throw new InvalidDataException(
                $"Columns {List(several.Select(i => $"{i + 1}"))} are all named {quoted}; give {option} the number of one."),
            _ when isPosition && position >= 1 && position <= width => position - 1,
            _ => throw new InvalidDataException(names is null
                ? $"There is no column {quoted}; no header fits the rows, so give {option} a number from 1 to {width}."
                : $"There is no column {quoted}; give {option} one of {List(All)}, or a number from 1 to {width}."),
        };
    }

    /// <summary>A sentence on the columns that hold something and are not used; null if there are none.</summary>
    public string? PassedOver(int chosen, Columns columns, int?[] used)
    {
        int[] others = [.. All.Where(column => column != chosen && !used.Contains(column) && columns.Filled(column).Any())];
        return others is []
            ? null
            : $"Read column {List([chosen])}, and passed over column{(others is [_] ? "" : "s")} {List(others)}.";
    }

    private IEnumerable<int> All => Enumerable.Range(0, width);

    /// <summary>Makes any run of spaces, no-break spaces or line ends one space.</summary>
    private static string Tidy(string name) =>
        string.Join(' ', name.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    private int[] Candidates(Columns columns, int? counts)
    {
        int[] all = [.. columns.Numeric.Concat(columns.Written).Where(column => column != counts).Order()];

        // pandas and R write their row numbers first, under no name.
        bool hasRowNumbers = names is ["", _, ..] && all is [0, _, ..] &&
            (columns.Numeric.Length != 1 || columns.Numeric[0] != 0 || columns.IsIdentifier(0));
        all = hasRowNumbers ? all[1..] : all;
        int[] numeric = [.. all.Intersect(columns.Numeric)];
        if (numeric is not [int only])
        {
            return all;
        }

        // Cells such as "<5" cannot be read, but are more likely the data than row numbers are.
        int[] unreadable = [.. All.Except(all).Where(column => column != counts && columns.HoldsNearValues(column))];
        if (all is [_])
        {
            return unreadable.Length > 0 && columns.IsCounter(only) ? [.. all.Concat(unreadable).Order()] : all;
        }

        // The only column of bare numbers is the data, unless it looks like row numbers or identifiers beside other values.
        bool isIndex = columns.IsCounter(only) ||
            (columns.IsIdentifier(only) && all.Any(other => other != only && !columns.TellsWhen(other)));
        return isIndex ? all : numeric;
    }

    private int[] Named(string wanted) => names is null ? [] : [.. All.Where(column => SameName(names[column], wanted))];

    private string List(IEnumerable<int> columns) =>
        List(columns.Select(column => names?[column] is { Length: > 0 } name ? SafeText.Quote(name) : $"{column + 1}"));
}
