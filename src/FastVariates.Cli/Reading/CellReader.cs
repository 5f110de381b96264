using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>Turns the cells of one column into values, and keeps count of those that hold none.</summary>
internal abstract partial class CellReader(ReadOptions options)
{
    private const int MostMarksShown = 4;

    private readonly List<string> _marks = [];
    private Tally _empty, _missing;

    protected ReadOptions Options => options;

    // None of the usual marks ends in a digit, so a number never reaches the slow pattern.
    public static bool IsMissingMark(ReadOnlySpan<char> cell) =>
        cell is [.., < '0' or > '9'] && MissingMark().IsMatch(cell);

    /// <summary>Reads a cell; false if it is empty or marked as missing.</summary>
    /// <param name="cell">The cell.</param>
    /// <param name="unit">The row's cell in a column of units, if the table has one.</param>
    /// <param name="line">Its line, for messages.</param>
    /// <param name="value">The value.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(ReadOnlySpan<char> cell, ReadOnlySpan<char> unit, int line, out double value)
    {
        value = 0;
        if (cell.IsEmpty)
        {
            _empty.Add(line);
            return false;
        }

        if (IsMissingMark(cell) ||
            (options.Missing is not null && cell.Equals(options.Missing, StringComparison.OrdinalIgnoreCase)))
        {
            _missing.Add(line);
            if (_marks.Count < MostMarksShown && SafeText.Quote(cell.ToString()) is var mark && !_marks.Contains(mark))
            {
                _marks.Add(mark);
            }

            return false;
        }

        value = Read(cell, unit, line);
        return true;
    }

    /// <summary>The column's final values, given those read. Adds a sentence on each thing skipped or assumed.</summary>
    public virtual double[] Finish(double[] values, List<string?> notes)
    {
        notes.Add(_empty.Skipped("empty cell"));
        if (_missing.Count > 0)
        {
            string marks = string.Join(", ", _marks);
            notes.Add($"Skipped {Tally.Plural(_missing.Count, "missing value")} ({marks}), {_missing.Where()}.");
        }

        return values;
    }

    protected abstract double Read(ReadOnlySpan<char> cell, ReadOnlySpan<char> unit, int line);

    // These are the marks that R, pandas, SQL, SAS and people write, and a spreadsheet's errors in any language.
    [GeneratedRegex(
        @"^(?:[-+]?nan|nat|<na>|n[/.]?[ad]\.?|null|nil|none|missing|\\N|#[¡¿]?\p{L}[\p{L}/0.]*[!?]?|[-–—?.]+)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex MissingMark();
}
