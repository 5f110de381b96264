namespace FastVariates.Cli.Reading;

/// <summary>What each column of a table holds, by the vote of its first rows.</summary>
internal sealed class Columns
{
    private readonly IReadOnlyList<PreviewRow> _rows;
    private readonly Lazy<int[]> _written;

    public Columns(IReadOnlyList<PreviewRow> rows)
    {
        _rows = rows;
        Numeric = [.. NumericColumns(rows).Where(column => Count(column, CellText.IsNumber) is var numbers &&
            (2 * numbers > rows.Count || numbers >= Count(column, CellText.IsWritten)))];
        _written = new(() =>
        [
            .. Enumerable.Range(0, rows.Count == 0 ? 0 : rows.Max(row => row.Cells.Length)).Except(Numeric).Where(IsWritten),
        ]);
    }

    /// <summary>The columns in which most of the cells are bare numbers.</summary>
    public int[] Numeric { get; }

    /// <summary>The columns of values that are not bare numbers, such as amounts, durations and timestamps.</summary>
    public int[] Written => _written.Value;

    public bool HoldValues => Numeric.Length > 0 || Written.Length > 0;

    public bool HoldsTimestamps(int column) =>
        !Numeric.Contains(column) && 2 * Count(column, Timestamp.IsEvident) > Filled(column).Count();

    public bool HoldsTimesOfDay(int column) => 2 * Count(column, cell => cell.Contains(':')) > Filled(column).Count();

    /// <summary>Whether a column says when each row was observed, by timestamps or by a clock that rises.</summary>
    public bool TellsWhen(int column) =>
        HoldsTimestamps(column) ||
        (HoldsTimesOfDay(column) && Gaps.Rise([.. Filled(column).Select(cell => WrittenValue.Parse(cell)?.Factor ?? 0)]));

    /// <summary>Whether a column is whole numbers that rise from row to row, as row numbers do.</summary>
    public bool IsCounter(int column) =>
        NeverRepeats(column) && Gaps.Rise([.. Filled(column).Where(IsWhole).Select(double.Parse)]);

    /// <summary>
    /// Whether a column is a counter, or whole numbers of one length that never repeat, like ticket numbers.
    /// </summary>
    public bool IsIdentifier(int column) =>
        IsCounter(column) ||
        (NeverRepeats(column) && Filled(column).Where(IsWhole).DistinctBy(cell => cell.Length).Count() == 1);

    /// <summary>Whether most cells of a column start like a number or a bound, as <c>7-9</c> and <c>&lt;5</c> do.</summary>
    public bool HoldsNearValues(int column) =>
        2 * Count(column, cell => cell is [(>= '0' and <= '9') or '<' or '>' or '~' or '≤' or '≥', ..]) > _rows.Count;

    /// <summary>Whether one column is values that never repeat, and another could be their counts.</summary>
    public bool MayBeFrequencies(int values, int counts) =>
        Numeric.Contains(values) && Filled(values).Distinct().Count() == Filled(values).Count() &&
        Filled(counts).All(cell => cell.All(char.IsAsciiDigit));

    /// <summary>Whether a column names the unit of each value in the column to its left.</summary>
    public bool HoldsUnits(int column) => Filled(column).Any() && Unit.AreOneKind(Filled(column).Select(Unit.Of));

    /// <summary>The cells that are neither empty nor marked as missing.</summary>
    public IEnumerable<string> Filled(int column) =>
        _rows.Select(row => row[column]).Where(cell => cell.Length > 0 && !CellReader.IsMissingMark(cell));

    private static bool IsWhole(string cell) => long.TryParse(cell, out _);

    private static int[] NumericColumns(IReadOnlyList<PreviewRow> rows)
    {
        // Names above the table are left out of the vote.
        var numbers = new List<int>();
        var others = new List<int>();
        foreach (PreviewRow row in rows.SkipWhile(row => !row.Cells.Any(CellText.IsNumber)))
        {
            foreach ((int column, string cell) in row.Cells.Index())
            {
                if (column == numbers.Count)
                {
                    numbers.Add(0);
                    others.Add(0);
                }

                bool isNumber = CellText.IsNumber(cell);
                numbers[column] += isNumber ? 1 : 0;
                others[column] += !isNumber && (CellText.IsName(cell) || cell is [>= '0' and <= '9', ..]) ? 1 : 0;
            }
        }

        return [.. Enumerable.Range(0, numbers.Count).Where(column => numbers[column] > others[column])];
    }

    private bool IsWritten(int column)
    {
        string[] cells = [.. Filled(column).SkipWhile(cell => !CellText.HasNumeral(cell))];
        if (2 * cells.Count(cell => CellText.IsNumber(cell) || CellText.IsWritten(cell)) > cells.Length)
        {
            return true;
        }

        // An unknown word counts as a unit if it follows nearly every number. The "th" of 4th does not.
        Unit[] words = [.. cells.Select(cell => WrittenValue.Parse(cell)?.Unit).OfType<Unit>()];
        return words.Length > 1 &&
            words.GroupBy(word => word.Name).Any(same => same.Key != "th" && same.Count() >= 0.9 * cells.Length);
    }

    private bool NeverRepeats(int column) =>
        Filled(column).Where(IsWhole).Distinct().Count() == Count(column, CellText.IsNumber);

    private int Count(int column, Func<string, bool> test) => _rows.Count(row => test(row[column]));
}
