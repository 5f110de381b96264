using System.Text.RegularExpressions;

namespace FastVariates.Cli.Reading;

/// <summary>The first lines of a text, from which its layout is worked out.</summary>
internal sealed partial class Preview
{
    public const int MostRows = 300;

    private readonly string _text;
    private readonly int _linesBefore;

    public Preview(string head, bool isWhole, int skipLines)
    {
        var lines = new List<string>();
        using var reader = new StringReader(head);
        int number = 0, filled = 0;
        while (filled < MostRows && reader.ReadLine() is { } line)
        {
            number++;
            if (line.Length > RowReader.LongestLine)
            {
                throw RowReader.TooLong(number);
            }

            if (number <= skipLines || (!isWhole && reader.Peek() < 0))
            {
                continue;
            }

            if (filled == 0 && SeparatorLine().Match(line) is { Success: true } declared)
            {
                DeclaredDelimiter = declared.Groups[1].Value[0];
                line = "";
            }

            // Comments become empty lines, so that the line numbers hold.
            bool isComment = CellText.IsComment(line) || (filled == 0 && line is ['#', '#' or '!', ..]);
            CommentedHeader = isComment && filled == 0 && line.StartsWith('#') ? line[1..] : CommentedHeader;
            lines.Add(isComment ? "" : line);
            filled += lines[^1].AsSpan().IsWhiteSpace() ? 0 : 1;
        }

        IsWhole = isWhole && reader.Peek() < 0;
        (_text, _linesBefore) = (string.Join('\n', lines), skipLines);

        // Where quotes only mark inches or seconds, they must not join lines.
        HasQuotes = !_text.Contains('"') || OpeningQuote().IsMatch(_text);
    }

    /// <summary>The delimiter of Excel's first line <c>sep=;</c>.</summary>
    public char? DeclaredDelimiter { get; }

    /// <summary>The last comment above the table, where numpy.savetxt puts its header.</summary>
    public string? CommentedHeader { get; }

    public bool HasQuotes { get; }

    public bool IsWhole { get; }

    /// <summary>The rows that hold anything.</summary>
    public List<PreviewRow> Split(char delimiter) => Split(_text, delimiter);

    public List<PreviewRow> Split(string source, char delimiter)
    {
        var rows = new List<PreviewRow>();
        using var reader = new RowReader(new StringReader(source), delimiter, HasQuotes, _linesBefore);
        while (reader.MoveNext())
        {
            if (reader.HasCellsFrom(0))
            {
                string[] cells =
                [
                    .. Enumerable.Range(0, reader.Count).Select(i => reader[i].ToString().Replace("\"\"", "\"")),
                ];
                rows.Add(new PreviewRow(reader.Line, reader.NextLine, cells));
            }
        }

        return rows;
    }

    [GeneratedRegex("""^"?sep=([,;|\t ])"?$""", RegexOptions.IgnoreCase)]
    private static partial Regex SeparatorLine();

    [GeneratedRegex("""(^|[,;|\t ])"[^,;\t\n]""", RegexOptions.Multiline)]
    private static partial Regex OpeningQuote();
}

/// <summary>One row of a <see cref="Preview"/>.</summary>
internal sealed record PreviewRow(int Line, int NextLine, string[] Cells)
{
    /// <summary>The number of cells that hold anything.</summary>
    public int Filled => Cells.Count(cell => cell.Length > 0);

    public string this[int index] => index < Cells.Length ? Cells[index] : "";
}
