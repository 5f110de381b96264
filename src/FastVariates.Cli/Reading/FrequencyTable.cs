using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Reads a table of values and their counts, and repeats each value as often as it was counted.</summary>
internal static class FrequencyTable
{
    public static double[] Read(
        DataRows rows, TableLayout layout, int column, int countsColumn, ReadOptions options, List<string?> notes)
    {
        var values = new ValueBuffer(options.MostValues);
        RowReader row = rows.Row;
        long uncounted = 0;
        int filledRows = 0;
        (int Line, string Label)? total = null;
        while (rows.MoveNext(out _))
        {
            string cell = row[column].ToString(), countCell = row[countsColumn].ToString();
            if (total is var (totalLine, label))
            {
                throw new InvalidDataException(
                    $"Line {totalLine} has {SafeText.Quote(label)} with a total, but rows follow it; delete it or them.");
            }

            // A count is whole, so a mark in it can only group thousands.
            long count = Whole(countCell, options.DecimalMark ?? ',') ?? Whole(countCell, options.DecimalMark ?? '.')
                ?? throw new InvalidDataException(
                    $"Line {row.Line} has the count {SafeText.Quote(countCell)}; a count is a whole number from 0.");
            bool isLabel = !CellText.HasNumeral(cell) && !CellReader.IsMissingMark(cell);
            if (isLabel && filledRows > 1 && count == values.Count + uncounted)
            {
                total = (row.Line, cell);
                continue;
            }

            if (IsClass(cell))
            {
                throw new InvalidDataException(
                    $"Line {row.Line} has {SafeText.Quote(cell)}, which is not one value; for classes of equal width, " +
                    "write their midpoints and give the width as --resolution.");
            }

            filledRows++;
            if (layout.Reader.TryRead(cell, layout.HasUnitColumn ? row[column + 1] : [], row.Line, out double value))
            {
                values.Add(value, count);
            }
            else
            {
                uncounted += count;
            }
        }

        notes.Add($"Read {Tally.Plural(filledRows, "row")} of counts as {Tally.Plural(values.Count, "value")} in no order.");
        notes.Add(uncounted == 0 ? null : $"Left out a count of {uncounted:N0} in rows that have no value.");
        notes.Add(total is var (line, _) ? new Tally(1, line).Skipped("summary row") : null);
        return values.ToArray();
    }

    /// <summary>Whether a cell is a range such as <c>10-20</c>, or an open class such as <c>8+</c>.</summary>
    private static bool IsClass(string cell) =>
        cell.Any(char.IsAsciiDigit) && !CellText.IsNumber(cell) && WrittenValue.Parse(cell) is null;

    private static long? Whole(string cell, char mark)
    {
        // A mark before exactly three digits, as in 1,000, groups thousands and is not the decimal mark.
        bool isGrouped = cell.Length > 4 && cell[^4] == mark && cell[0] != '0';
        return !isGrouped && NumberReader.TryParse(cell, mark, out double count) && double.IsInteger(count) && count >= 0
            ? (long)Math.Min(count, int.MaxValue)
            : null;
    }
}
