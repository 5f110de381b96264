using System.Text.RegularExpressions;

namespace FastVariates.Cli.Reading;

/// <summary>What the cells beside a value say about its row.</summary>
/// <param name="Line">The row's line.</param>
/// <param name="Pattern">The <see cref="LabelKind"/> of each of those cells, in two bits each.</param>
/// <param name="IsNew">Whether its label differs from all the categories seen in the rows above.</param>
/// <param name="FollowsGap">Whether an empty row stands above it.</param>
/// <param name="IsStatistic">Whether its label is an English word for a statistic.</param>
internal readonly record struct RowLabel(int Line, int Pattern, bool IsNew, bool FollowsGap, bool IsStatistic);

/// <summary>The rough form of a label: nothing, <c>17</c>, <c>case 17</c> or <c>North</c>.</summary>
internal enum LabelKind
{
    Empty,
    Number,
    Numbered,
    Word,
}

/// <summary>
/// Watches the labels of a table's rows, to tell whether the last few are unlike the rest. A label stands first in its
/// row, or beside the value.
/// </summary>
internal sealed partial class RowLabels(int column, int width)
{
    /// <summary>
    /// How many of the last rows are remembered. At most this many can be found to be a summary by their values.
    /// </summary>
    public const int Kept = 16;

    private const int MostCategories = 64;

    private readonly int[] _places =
        [.. new[] { 0, column - 1, column + 1 }.Where(i => i >= 0 && i < width && i != column).Distinct()];

    private readonly RowLabel[] _last = new RowLabel[Kept];
    private readonly int[] _patternCounts = new int[64];
    private readonly HashSet<string> _categories = [];
    private readonly HashSet<string> _statistics = new(StringComparer.OrdinalIgnoreCase);
    private int _count;
    private Tally _named;
    private bool _hasTotalOrMean, _namedAreData;

    /// <summary>
    /// The closing rows named "Total" or "Mean", with any "Count" or "Max" beside them. If such a name repeats, or an
    /// ordinary row follows it, the names may be categories of the data. <see cref="NamedAmongValues"/> then has the rows.
    /// </summary>
    public Tally NamedAtEnd => _hasTotalOrMean && !_namedAreData ? _named : default;

    public Tally NamedAmongValues => _hasTotalOrMean && _namedAreData ? _named : default;

    public bool HasLabels => _places.Length > 0;

    /// <summary>A row counted back from the end, where 1 is the last.</summary>
    public RowLabel FromEnd(int back) => _last[(_count - back) % Kept];

    /// <summary>Whether a row, counted back from the end, has a label of this kind.</summary>
    public bool Has(int back, LabelKind kind) =>
        Enumerable.Range(0, _places.Length).Any(place => ((FromEnd(back).Pattern >> (2 * place)) & 3) == (int)kind);

    /// <summary>Whether one of the <paramref name="closing"/> last rows is labelled unlike the rows above those.</summary>
    public bool StandsOut(int back, int closing)
    {
        RowLabel row = FromEnd(back);
        int above = _count - closing;
        RowLabel[] block = [.. Enumerable.Range(1, closing).Select(FromEnd)];
        int alike = _patternCounts[row.Pattern] - block.Count(other => other.Pattern == row.Pattern);
        int categories = _categories.Count - block.Count(other => other is { IsNew: true, IsStatistic: false });
        bool labelsRepeat = _categories.Count < MostCategories && categories <= above / 2;
        return row.IsStatistic || alike <= above / 50 || (row.IsNew && labelsRepeat);
    }

    /// <summary>Whether a row, counted back from the end, shares its label with rows above.</summary>
    public bool IsOrdinary(int back) => Has(back, LabelKind.Word) && !FromEnd(back).IsNew && !StandsOut(back, back);

    /// <summary>Looks at a row that gave a value.</summary>
    public void See(RowReader row, bool followsGap)
    {
        int pattern = 0;
        bool isNew = false, isStatistic = false;
        foreach (int place in _places)
        {
            ReadOnlySpan<char> cell = row[place];
            LabelKind kind =
                cell.IsEmpty ? LabelKind.Empty
                : !char.IsLetter(cell[0]) ? LabelKind.Number
                : cell.ContainsAnyInRange('0', '9') ? LabelKind.Numbered
                : LabelKind.Word;
            pattern = (4 * pattern) + (int)kind;
            bool hasRoom = _categories.Count < MostCategories;
            if (kind == LabelKind.Word && !(hasRoom && _categories.GetAlternateLookup<ReadOnlySpan<char>>().Contains(cell)))
            {
                (isNew, isStatistic) = (true, isStatistic || SeeName(cell, row.Line));
                if (hasRoom && !isStatistic)
                {
                    _categories.Add(cell.ToString());
                }
            }
        }

        _patternCounts[pattern]++;
        _last[_count++ % Kept] = new RowLabel(row.Line, pattern, isNew, followsGap, isStatistic);
        if (!isStatistic && _named.Count > 0 && !(_namedAreData |= _hasTotalOrMean))
        {
            _statistics.Clear();
            _named = default;
        }
    }

    private bool SeeName(ReadOnlySpan<char> cell, int line)
    {
        bool isTotalOrMean = TotalOrMean().IsMatch(cell);
        if (!isTotalOrMean && !OtherStatistic().IsMatch(cell))
        {
            return false;
        }

        _hasTotalOrMean |= isTotalOrMean;
        _namedAreData = _namedAreData || !_statistics.Add(cell.ToString());
        _named.Add(line);
        return true;
    }

    [GeneratedRegex(@"^(?:(?:grand |sub)?totals?|sum|mean|average|avg)[.:]?$", RegexOptions.IgnoreCase)]
    private static partial Regex TotalOrMean();

    // These count only beside a total or a mean: Max is also a name, and SD a state.
    [GeneratedRegex(
        @"^(?:count|median|min(?:imum)?|max(?:imum)?|variance|sd|std|std?\.? ?dev|standard deviation)[.:]?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex OtherStatistic();
}
