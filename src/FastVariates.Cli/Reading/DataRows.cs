namespace FastVariates.Cli.Reading;

/// <summary>Walks a table's rows of data. It passes over empty rows and comments, and refuses a broken row.</summary>
internal sealed class DataRows : IDisposable
{
    private readonly TableLayout _layout;
    private Tally _emptyRows, _comments;

    public DataRows(TextReader text, TableLayout layout)
    {
        for (int line = 1; line < layout.FirstLine; line++)
        {
            text.ReadLine();
        }

        _layout = layout;
        Row = new RowReader(text, layout.Delimiter, layout.HasQuotes, layout.FirstLine - 1);
    }

    public RowReader Row { get; }

    /// <summary>Whether an empty row stands just above this one.</summary>
    public bool FollowsGap { get; private set; }

    public string?[] Notes =>
        [_emptyRows.Skipped(_layout.Width == 1 ? "empty cell" : "empty row"), _comments.Skipped("comment line")];

    /// <summary>Moves to the next row of data, and gives its first cell.</summary>
    public bool MoveNext(out ReadOnlySpan<char> first)
    {
        // Empty rows count only between values, not at the end.
        Tally empty = default;
        while (Row.MoveNext())
        {
            if (Row.HasStrayQuote)
            {
                throw new InvalidDataException(
                    $"Line {Row.Line} has a quote that does not enclose a cell; remove it, or close it.");
            }

            first = Row[0];
            if (first.IsEmpty && !Row.HasCellsFrom(1))
            {
                empty.Add(Row.Line);
            }
            else if (CellText.IsComment(first))
            {
                _comments.Add(Row.Line);
            }
            else
            {
                if (Row.Count != _layout.Width && _layout.Column is not null)
                {
                    RequireWidth();
                }

                FollowsGap = empty.Count > 0;
                _emptyRows.Add(empty);
                return true;
            }
        }

        first = [];
        return false;
    }

    public void Dispose() => Row.Dispose();

    private void RequireWidth()
    {
        if (Row.Count > _layout.Width && Row.HasCellsFrom(_layout.Width))
        {
            throw Ragged("put quotes around a cell that holds the delimiter, or set --delimiter or --decimal");
        }

        // Spaces leave no trace of an empty cell, and its right-hand neighbour would be read in its place.
        if (Row.Count < _layout.Width && _layout.Delimiter == ' ')
        {
            throw Ragged("spaces cannot show which is missing, so write \"\" in its place");
        }

        InvalidDataException Ragged(string remedy) =>
            new($"Line {Row.Line} has {Tally.Plural(Row.Count, "cell")}, but the table has {_layout.Width}; {remedy}.");
    }
}
