namespace FastVariates.Cli.Check.Reading;

/// <summary>Reads the wanted column of a text whose layout is known.</summary>
internal static class TableReader
{
    public static LoadedColumn Read(TextReader text, TableLayout layout, int mostValues)
    {
        for (int line = 1; line < layout.FirstLine; line++)
        {
            text.ReadLine();
        }

        using var row = new RowReader(text, layout.Delimiter, layout.HasQuotes, layout.FirstLine - 1);
        var values = new ValueBuffer(mostValues);
        Tally emptyCells = default, emptyRows = default, pendingRows = default, comments = default;
        var summaries = new SummaryRows(layout.Column ?? 0);
        while (row.MoveNext())
        {
            if (row.HasStrayQuote)
            {
                throw new InvalidDataException(
                    $"Line {row.Line} has a quote that does not enclose a cell; remove it, or close it.");
            }

            ReadOnlySpan<char> first = row[0];
            if (first.IsEmpty && !row.HasCellsFrom(1))
            {
                pendingRows.Add(row.Line);
                continue;
            }

            if (Cells.IsComment(first))
            {
                comments.Add(row.Line);
                continue;
            }

            RequireWidth(row, layout);

            // Empty rows count only between values, not at the end.
            emptyRows.Add(pendingRows);
            pendingRows = default;
            int before = values.Count;
            for (int column = layout.Column ?? 0; column <= (layout.Column ?? (row.Count - 1)); column++)
            {
                ReadOnlySpan<char> cell = column == 0 ? first : row[column];
                if (cell.IsEmpty)
                {
                    emptyCells.Add(row.Line);
                }
                else
                {
                    values.Add(layout.Numbers.Read(cell, row.Line));
                }
            }

            if (layout is { Column: not null, Width: > 1 } && values.Count > before)
            {
                summaries.See(row);
            }
        }

        string?[] notes =
        [
            layout.TitleRows > 0 ? $"Skipped {Tally.Plural(layout.TitleRows, "row")} of text above the values." : null,
            layout.Numbers.Mark == ',' ? "The numbers are read with decimal commas." : null,
            emptyCells.Skipped("empty cell"),
            emptyRows.Skipped(layout.Width == 1 ? "empty cell" : "empty row"),
            comments.Skipped("comment line"),
            summaries.Note,
        ];
        return new LoadedColumn(
            values.ToArray(values.Count - summaries.Closing), layout.Name, [.. notes.OfType<string>()]);
    }

    private static void RequireWidth(RowReader row, TableLayout layout)
    {
        if (row.Count > layout.Width && row.HasCellsFrom(layout.Width))
        {
            throw Ragged("put quotes around a cell that holds the delimiter, or set --delimiter or --decimal");
        }

        // Spaces leave no trace of an empty cell, and its right-hand neighbour would be read in its place.
        if (row.Count < layout.Width && layout.Delimiter == ' ')
        {
            throw Ragged("spaces cannot show which is missing, so write \"\" in its place");
        }

        InvalidDataException Ragged(string remedy) =>
            new($"Line {row.Line} has {Tally.Plural(row.Count, "cell")}, but the table has {layout.Width}; {remedy}.");
    }
}
