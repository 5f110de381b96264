using System.Text.RegularExpressions;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Finds what separates a table's columns.</summary>
internal static partial class Delimiters
{
    public static char Find(Preview preview, ReadOptions options)
    {
        if ((options.Delimiter ?? preview.DeclaredDelimiter) is char given)
        {
            return given;
        }

        // These never occur inside a number. Commas and spaces do.
        foreach (char delimiter in "\t;|")
        {
            if (IsTable(preview.Split(delimiter)))
            {
                return delimiter;
            }
        }

        List<PreviewRow> lines = preview.Split(RowReader.NoDelimiter);
        PreviewRow[] written = WrittenLines(lines, options.Column);
        PreviewRow[] numbers = [.. lines.Where(line => CellText.IsNumber(line[0])).Concat(written).OrderBy(line => line.Line)];
        bool linesAreNumbers = 2 * numbers.Length > lines.Count(HasDigit);

        // The spaces in "3 1/2" or "5 kg", and the comma in "May 1, 2024", are part of one value.
        string candidates = !linesAreNumbers || written.Length == 0 ? ", " : Timestamp.IsEvident(written[0][0]) ? "" : ",";
        foreach (char delimiter in candidates)
        {
            List<PreviewRow> rows = preview.Split(delimiter);
            if (linesAreNumbers ? SplitsNumbers(delimiter, rows, numbers, preview, options) : IsTable(rows))
            {
                return delimiter;
            }
        }

        // No column holds numbers, so the file will be refused. Splitting it at its likely delimiter makes that message
        // clearer.
        return linesAreNumbers || lines.Count == 0
            ? RowReader.NoDelimiter
            : "\t;,".FirstOrDefault(
                delimiter => 2 * lines.Count(line => line[0].Contains(delimiter)) > lines.Count,
                RowReader.NoDelimiter);
    }

    /// <summary>
    /// The lines that each hold one value other than a bare number, such as <c>5 kg</c>. There are none if such lines may be
    /// rows of a table.
    /// </summary>
    private static PreviewRow[] WrittenLines(List<PreviewRow> lines, string? wanted)
    {
        if (wanted is not (null or "1") && !lines.Exists(line => ColumnChoice.SameName(line[0], wanted)))
        {
            return [];
        }

        // In lines such as "1.8 m" and "1.6 f", the letter is a label in a column of its own, and not a unit.
        Unit[] units = [.. lines.Select(line => WrittenValue.Parse(line[0])?.Unit).OfType<Unit>()];
        bool mayBeLabels = units.Any(unit => unit.Name is "m" or "seconds" || unit.Dimension is null);
        return mayBeLabels && !Unit.AreOneKind(units)
            ? []
            : [.. lines.Where(line => CellText.IsWritten(line[0]) && !TimeThenNumber().IsMatch(line[0]))];
    }

    private static bool HasDigit(PreviewRow row) => row.Cells.Any(cell => cell.AsSpan().ContainsAnyInRange('0', '9'));

    private static bool IsTable(List<PreviewRow> rows)
    {
        PreviewRow[] data = [.. rows.Where(HasDigit)];
        int split = data.Count(row => row.Cells.Length > 1 && !row.Cells.Any(cell => cell is [.., ',' or ';']));
        return 2 * split >= data.Length && split > 0 && new Columns(rows).HoldValues;
    }

    /// <summary>Decides whether lines such as <c>1,5</c> hold one number or two.</summary>
    private static bool SplitsNumbers(
        char delimiter,
        List<PreviewRow> rows,
        PreviewRow[] numbers,
        Preview preview,
        ReadOptions options)
    {
        HashSet<int> numberLines = [.. numbers.Select(number => number.Line)];
        int[] widths =
        [
            .. rows.Where(row => numberLines.Contains(row.Line)).Select(row => row.Cells.Length).Distinct(),
        ];
        bool hasDecimalCommas =
            options.DecimalMark == ',' || numbers.Any(line => line[0].StartsWith("-0,", StringComparison.Ordinal));
        if (widths is [] or [1] || (delimiter == ',' && hasDecimalCommas))
        {
            return false;
        }

        PreviewRow? header = rows.LastOrDefault(row => row.Line < numbers[0].Line)
            ?? preview.Split(preview.CommentedHeader ?? "", delimiter).Find(row => row.Cells.Length == widths.Max());
        if (header is not null)
        {
            return header.Cells.Length == widths.Max();
        }

        if (widths.Length > 1 || numbers.Any(line => LeadingZero().IsMatch(line[0])))
        {
            return false;
        }

        if (options.Column is not (null or "1") || options.DecimalMark is not null)
        {
            return options.Column is not null;
        }

        string first = numbers[0][0];
        throw new InvalidDataException(
            $"Line {numbers[0].Line} has {SafeText.Quote(first)}, which could be one number or {widths[0]} columns; " +
            $"say --decimal {(first.Contains('.') ? "point" : "comma")} for one number, or " +
            $"--delimiter {(delimiter == ',' ? "comma" : "space")} with --column for columns.");
    }

    [GeneratedRegex(@"[, ]0\d")]
    private static partial Regex LeadingZero();

    /// <summary>
    /// Matches a time and then a comma or a signed number, which more likely start another column than a fraction of a
    /// second or a time zone.
    /// </summary>
    [GeneratedRegex(@":\d\d(?:,\d| [-+]\d\d$)")]
    private static partial Regex TimeThenNumber();
}
