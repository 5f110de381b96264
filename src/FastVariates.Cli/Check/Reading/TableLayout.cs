namespace FastVariates.Cli.Check.Reading;

/// <summary>Where in a text the wanted numbers stand, and how they are written.</summary>
/// <param name="Delimiter">What separates the cells.</param>
/// <param name="HasQuotes">Whether quotes enclose cells.</param>
/// <param name="FirstLine">The line on which the data starts.</param>
/// <param name="Width">The number of columns.</param>
/// <param name="Column">The wanted column, from 0; null if the text is a single row of values.</param>
/// <param name="Name">The column's header, if it has one.</param>
/// <param name="TitleRows">The number of rows passed over, besides the header.</param>
/// <param name="Numbers">The reader for the column's cells.</param>
internal sealed record TableLayout(
    char Delimiter,
    bool HasQuotes,
    int FirstLine,
    int Width,
    int? Column,
    string? Name,
    int TitleRows,
    NumberReader Numbers)
{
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
        (PreviewRow? header, int start) = new HeaderSearch(rows, width).Find(options.Column);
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
        int[] numeric = Cells.NumericColumns(data);
        width = header?.Cells.Length ?? width;

        bool isOneRow =
            preview.IsWhole && data.Count == 1 && header is null && options.Column is null && numeric.Length > 1;
        int? column = isOneRow ? null : ColumnChoice.Choose(options.Column, header?.Cells, width, numeric);
        NumberReader numbers = options.DecimalMark is char mark
            ? new NumberReader(mark)
            : NumberReader.For(
                column is int only
                    ? data.Select(row => (row.Line, row[only]))
                    : data[0].Cells.Select(cell => (data[0].Line, cell)),
                delimiter);
        string? name = header?[column ?? 0] is { Length: > 0 } named ? named : null;
        return new TableLayout(delimiter, preview.HasQuotes, firstLine, width, column, name, titleRows, numbers);
    }

    private static bool StartsWithRowNumbers(List<PreviewRow> data) =>
        data.Index().All(row => row.Item[0] == $"{row.Index + 1}");
}
