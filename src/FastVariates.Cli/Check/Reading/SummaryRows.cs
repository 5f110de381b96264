using System.Text.RegularExpressions;

namespace FastVariates.Cli.Check.Reading;

/// <summary>
/// Finds the rows such as "Total" and "Mean" that close a table. Once such a label repeats, or an ordinary row follows
/// it, the labels may well be categories, so their rows are kept and a note says so.
/// </summary>
internal sealed partial class SummaryRows(int column)
{
    private readonly HashSet<string> _labels = new(StringComparer.OrdinalIgnoreCase);
    private Tally _labelled;
    private bool _hasTotalOrMean;
    private bool _areData;

    /// <summary>How many of the last values to leave out.</summary>
    public int Closing => _hasTotalOrMean && !_areData ? _labelled.Count : 0;

    public string? Note =>
        !_hasTotalOrMean ? null
        : _areData ? $"Kept {Tally.Plural(_labelled.Count, "row")} labelled like a summary, {_labelled.Where()}."
        : _labelled.Skipped("summary row");

    /// <summary>Looks at a row that gave a value. A label stands first in its row, or beside the value.</summary>
    public void See(RowReader row)
    {
        foreach (int place in (ReadOnlySpan<int>)[0, column - 1, column + 1])
        {
            ReadOnlySpan<char> cell = place < 0 || place == column ? [] : row[place];
            if (cell is [>= 'A', ..] && (TotalOrMean().IsMatch(cell) || OtherStatistic().IsMatch(cell)))
            {
                _hasTotalOrMean |= TotalOrMean().IsMatch(cell);
                _areData = _areData || !_labels.Add(cell.ToString());
                _labelled.Add(row.Line);
                return;
            }
        }

        _areData |= _hasTotalOrMean;
        if (!_areData)
        {
            _labels.Clear();
            _labelled = default;
        }
    }

    [GeneratedRegex(@"^(?:(?:grand |sub)?totals?|sum|mean|average|avg)[.:]?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalOrMean();

    // These count only beside a total or a mean: Max is also a name, and SD a state.
    [GeneratedRegex(
        @"^(?:count|median|min(?:imum)?|max(?:imum)?|variance|sd|std|std?\.? ?dev|standard deviation)[.:]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherStatistic();
}
