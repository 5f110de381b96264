namespace FastVariates.Cli.Reading;

/// <summary>Reads the wanted column of a text whose layout is known.</summary>
internal static class TableReader
{
    public static LoadedColumn Read(TextReader text, TableLayout layout, ReadOptions options)
    {
        using var rows = new DataRows(text, layout);
        var notes = new List<string?>(layout.Notes);
        double[] values = layout switch
        {
            { Column: null } => ReadEveryCell(rows, layout.Reader, options),
            { Column: int column, CountsColumn: int counts } =>
                FrequencyTable.Read(rows, layout, column, counts, options, notes),
            { Column: int column } => ReadColumn(rows, layout, column, options, notes),
        };
        notes.AddRange(rows.Notes);
        values = layout.Reader.Finish(values, notes);
        return new LoadedColumn(values, layout.Name, [.. notes.OfType<string>()])
        {
            IsCounted = layout.CountsColumn is not null,
        };
    }

    private static double[] ReadColumn(
        DataRows rows, TableLayout layout, int column, ReadOptions options, List<string?> notes)
    {
        var values = new ValueBuffer(options.MostValues);
        var labels = new RowLabels(column, layout.Width);
        (RowReader row, CellReader cells) = (rows.Row, layout.Reader);
        while (rows.MoveNext(out ReadOnlySpan<char> first))
        {
            ReadOnlySpan<char> unit = layout.HasUnitColumn ? row[column + 1] : [];
            if (cells.TryRead(column == 0 ? first : row[column], unit, row.Line, out double value))
            {
                values.Add(value);
                labels.See(row, rows.FollowsGap);
            }
        }

        return options.KeepsTotals || cells is TimestampReader
            ? values.ToArray()
            : SummaryRows.Remove(values, labels, notes);
    }

    private static double[] ReadEveryCell(DataRows rows, CellReader cells, ReadOptions options)
    {
        var values = new ValueBuffer(options.MostValues);
        while (rows.MoveNext(out _))
        {
            for (int column = 0; rows.Row.HasCellsFrom(column); column++)
            {
                if (cells.TryRead(rows.Row[column], [], rows.Row.Line, out double value))
                {
                    values.Add(value);
                }
            }
        }

        return values.ToArray();
    }
}
