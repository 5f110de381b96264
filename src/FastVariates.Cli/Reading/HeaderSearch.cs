namespace FastVariates.Cli.Reading;

/// <summary>Tells a table's header from the titles above it and the data below.</summary>
internal sealed class HeaderSearch(List<PreviewRow> rows, int width, Columns columns)
{
    /// <summary>How far below the first row that looks like data a wanted name is still looked for.</summary>
    private const int NameReach = 10;

    /// <summary>The columns that tell data from names. Bare numbers do it best, where there are any.</summary>
    private readonly int[] _numeric = columns.Numeric.Length > 0 ? columns.Numeric : columns.Written;

    /// <summary>The header, if any, and the index of the first row of data.</summary>
    /// <param name="wanted">The value of <c>--column</c>, which is the surest sign of the header.</param>
    public (PreviewRow? Header, int Start) Find(string? wanted)
    {
        int firstData = rows.FindIndex(IsData);
        List<PreviewRow> above = rows[..(firstData < 0 ? 1 : firstData)];
        int index = wanted is null ? -1 : RowNaming(wanted, above.Count);
        if (index < 0)
        {
            // The header is the fullest row of text. A lone cell above several columns is a title.
            int fullest = above.Where(IsText).Select(row => row.Filled).DefaultIfEmpty().Max();
            index = above.FindLastIndex(row => IsText(row) && row.Filled == fullest);
            if (index < 0 || (fullest == 1 && above[index].Cells.Length < width && _numeric.Length > 1))
            {
                return (null, index + 1);
            }

            while (index > 0 && Continues(above[index - 1], above[index]))
            {
                index--;
            }
        }

        bool hasUnits = index + 1 < rows.Count && rows[index + 1].Cells.All(cell => cell is "" || CellText.IsUnit(cell));
        return (rows[index], index + (hasUnits ? 2 : 1));
    }

    private int RowNaming(string wanted, int firstData)
    {
        // A small number is a column's position. A larger one may be a name such as 2024, which makes its header look like
        // data.
        bool isNumber = int.TryParse(wanted, out int position);
        return isNumber && position <= width
            ? -1
            : Enumerable.Range(0, Math.Min(rows.Count, firstData + NameReach))
                .Where(i => !IsData(rows[i]) || (isNumber && i == firstData))
                .Where(i => rows[i].Cells.Any(cell => ColumnChoice.SameName(cell, wanted)))
                .OrderByDescending(i => rows[i].Filled)
                .FirstOrDefault(-1);
    }

    /// <summary>
    /// Whether the lower of two adjacent, equally full rows of text is data with a bad cell, so that the upper is the
    /// header. A row of one cell is more often the name under a title, unless it ends in a number as "about 1.5" does.
    /// </summary>
    private bool Continues(PreviewRow upper, PreviewRow lower) =>
        upper.NextLine == lower.Line && upper.Filled == lower.Filled && IsText(upper) && !upper[0].EndsWith(':') &&
        (lower.Filled > 1 || lower.Cells.Any(CellText.EndsInDecimal));

    /// <summary>Details such as "Rows:, 60" above the table hold numbers too, but not in the table's pattern.</summary>
    private bool IsData(PreviewRow row) =>
        2 * _numeric.Count(column => IsValue(row[column])) > _numeric.Length &&
        row.Cells.Length >= Math.Min(width, _numeric[^1] + 1) &&
        !row[0].EndsWith(':');

    private bool IsText(PreviewRow row) =>
        row.Cells.Any(IsName) && _numeric.All(column => row[column] is "" || IsName(row[column]));

    private bool IsName(string cell) => CellText.IsName(cell) && !IsValue(cell);

    private bool IsValue(string cell) =>
        CellText.IsNumber(cell) ||
        (columns.Numeric.Length == 0 && (CellText.IsWritten(cell) || WrittenValue.Parse(cell) is not null));
}
