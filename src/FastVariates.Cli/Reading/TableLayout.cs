using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Where in a text the wanted numbers stand, and how they are written.</summary>
/// <param name="Delimiter">What separates the cells.</param>
/// <param name="HasQuotes">Whether quotes enclose cells.</param>
/// <param name="FirstLine">The line on which the data starts.</param>
/// <param name="Width">The number of columns.</param>
internal sealed record TableLayout(char Delimiter, bool HasQuotes, int FirstLine, int Width)
{
    /// <summary>The wanted column, from 0; null if every cell is a value.</summary>
    public int? Column { get; private init; }

    /// <summary>The column of counts in a frequency table.</summary>
    public int? CountsColumn { get; private init; }

    /// <summary>Whether the column to the right of the values holds their units.</summary>
    public bool HasUnitColumn { get; private init; }

    /// <summary>The column's header, if it has one.</summary>
    public string? Name { get; private init; }

    public required CellReader Reader { get; init; }

    /// <summary>Sentences on the rows and columns that are passed over.</summary>
    public required string?[] Notes { get; init; }

    public static TableLayout Find(Preview preview, ReadOptions options)
    {
        char delimiter = Delimiters.Find(preview, options);
        List<PreviewRow> rows = preview.Split(delimiter);
        if (rows.Count == 0)
        {
            throw new InvalidDataException("The input holds no values.");
        }

        int width = rows.TakeLast((rows.Count + 1) / 2)
            .CountBy(row => row.Cells.Length)
            .MaxBy(group => (group.Value, group.Key))
            .Key;
        (PreviewRow? header, int start) = new HeaderSearch(rows, width, new Columns(rows)).Find(options.Column);
        int titleRows = start - (header is null ? 0 : 1);
        List<PreviewRow> data = rows[start..];
        if (data.Count == 0)
        {
            string last = SafeText.Quote(string.Join(", ", rows[^1].Cells));
            throw new InvalidDataException($"The input holds no values below {last} on line {rows[^1].Line}.");
        }

        int firstLine = header is not null && header == rows[start - 1] ? header.NextLine : data[0].Line;
        if (header is not null && delimiter == ' ' && header.Cells.Length > width)
        {
            // A name holds a space, so no word can be matched to its column.
            (header, titleRows) = (null, titleRows + 1);
        }
        else if (header?.Cells.Length == width - 1 && delimiter is ' ' or '\t' && StartsWithRowNumbers(data))
        {
            // R's write.table leaves out the name of its row numbers.
            header = header! with { Cells = ["", .. header.Cells] };
        }

        header ??= preview.Split(preview.CommentedHeader ?? "", delimiter).Find(row => row.Cells.Length == width);
        width = header?.Cells.Length ?? width;
        var columns = new Columns(data);
        var choice = new ColumnChoice(header?.Cells, width);
        int? counts = options.Counts is null ? null : choice.Find(options.Counts, "--counts");
        bool isOneRow = preview.IsWhole && data.Count == 1 && header is null && options.Column is null &&
            columns.Numeric.Length + columns.Written.Length > 1 && columns.Numeric.Length != 1;
        bool readsAll = counts is null && (isOneRow || choice.MeansEveryCell(options.Column));
        int? column = readsAll ? null : choice.Choose(options.Column, columns, counts);
        bool hasUnits = column is int left && columns.HoldsUnits(left + 1);
        return new TableLayout(delimiter, preview.HasQuotes, firstLine, width)
        {
            Column = column,
            CountsColumn = counts,
            HasUnitColumn = hasUnits,
            Name = column is int named && header?[named] is { Length: > 0 } name ? name : null,
            Reader = ReaderFor(column, columns, data, delimiter, options),
            Notes =
            [
                titleRows > 0 ? $"Skipped {Tally.Plural(titleRows, "row")} of text above the values." : null,
                readsAll && header is not null ? $"Skipped the header on line {header.Line}." : null,
                column is int chosen && options.Column is null
                    ? choice.PassedOver(chosen, columns, [counts, hasUnits ? chosen + 1 : null])
                    : null,
            ],
        };
    }

    private static CellReader ReaderFor(
        int? column, Columns columns, List<PreviewRow> data, char delimiter, ReadOptions options)
    {
        bool holdsMoments = column is int times && options.Times switch
        {
            TimesMeaning.Gaps => columns.HoldsTimestamps(times) || columns.HoldsTimesOfDay(times),
            _ => columns.HoldsTimestamps(times),
        };
        if (options.Counts is not null && (holdsMoments || options.Times == TimesMeaning.Gaps))
        {
            throw new InvalidDataException("--counts cannot be used on the gaps between times; give each event a row.");
        }

        if (holdsMoments)
        {
            return options.Times == TimesMeaning.Durations
                ? throw new InvalidDataException("The column holds timestamps, which are not durations; leave out --times.")
                : new TimestampReader(options);
        }

        IEnumerable<(int, string)> cells =
            data.SelectMany(row => (column is int only ? [row[only]] : row.Cells).Select(cell => (row.Line, cell)));
        NumberReader numbers = options.DecimalMark is char mark ? new(mark) : NumberReader.For(cells, delimiter);
        return new ValueReader(numbers, options);
    }

    private static bool StartsWithRowNumbers(List<PreviewRow> data) =>
        data.Index().All(row => row.Item[0] == $"{row.Index + 1}");
}
