using System.Runtime.CompilerServices;
using nietras.SeparatedValues;

namespace FastVariates.Cli.Reading;

/// <summary>Splits text into rows of trimmed, unquoted cells.</summary>
internal sealed class RowReader : IDisposable
{
    public const int LongestLine = 1_000_000;

    /// <summary>
    /// The delimiter of a file with one column. The parser needs one, so this is a character that no number has.
    /// </summary>
    public const char NoDelimiter = '~';

    private readonly SepReader _reader;
    private readonly int _linesBefore;

    /// <summary>If spaces align the columns, the indexes of the row's fields that are not empty; otherwise null.</summary>
    private readonly List<int>? _filled;

    public RowReader(TextReader text, char delimiter, bool hasQuotes, int linesBefore)
    {
        _linesBefore = linesBefore;
        _filled = delimiter == ' ' ? [] : null;
        var options = new SepReaderOptions(new Sep(delimiter))
        {
            HasHeader = false,
            DisableColCountCheck = true,
            DisableQuotesParsing = !hasQuotes,
        };
        NextLine = linesBefore + 1;
        try
        {
            _reader = options.From(text);
        }
        catch (NotSupportedException)
        {
            throw TooLong(NextLine);
        }
    }

    /// <summary>The line on which this row starts, from 1.</summary>
    public int Line { get; private set; }

    public int NextLine { get; private set; }

    public int Count { get; private set; }

    /// <summary>Whether a quote that does not enclose a cell has joined several lines into this row.</summary>
    public bool HasStrayQuote
    {
        get
        {
            for (int i = 0; NextLine > Line + 1 && i < _reader.Current.ColCount; i++)
            {
                ReadOnlySpan<char> raw = _reader.Current[i].Span;
                if (raw.ContainsAny('\r', '\n') && raw.Trim() is not ['"', .., '"'])
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>A cell; empty past the end of the row.</summary>
    public ReadOnlySpan<char> this[int index]
    {
        // A file is read within a second, and the runtime would leave this unoptimised for much of it.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        get
        {
            if (index >= Count)
            {
                return [];
            }

            ReadOnlySpan<char> cell = _reader.Current[_filled is null ? index : _filled[index]].Span.Trim();
            return cell is ['"', .. var inner, '"'] ? inner.Trim() : cell is "\u001a" ? [] : cell;
        }
    }

    public static InvalidDataException TooLong(int line) => new(
        $"Line {line} is longer than the limit of {LongestLine:N0} characters, or opens a quote that never closes; " +
        "put one value on each line.");

    public bool MoveNext()
    {
        try
        {
            if (!_reader.MoveNext())
            {
                return false;
            }
        }
        catch (NotSupportedException)
        {
            throw TooLong(NextLine);
        }

        // Sep's own LineNumberFrom is wrong for the first row of a text without a header.
        SepReader.Row row = _reader.Current;
        (Line, NextLine, Count) = (NextLine, _linesBefore + row.LineNumberToExcl, row.ColCount);
        if (row.Span.Length > LongestLine)
        {
            throw TooLong(Line);
        }

        if (_filled is not null)
        {
            _filled.Clear();
            for (int i = 0; i < row.ColCount; i++)
            {
                if (!row[i].Span.IsWhiteSpace())
                {
                    _filled.Add(i);
                }
            }

            Count = _filled.Count;
        }

        return true;
    }

    /// <summary>Whether any cell from this one on holds something.</summary>
    public bool HasCellsFrom(int index)
    {
        while (index < Count && this[index].IsEmpty)
        {
            index++;
        }

        return index < Count;
    }

    public void Dispose() => _reader.Dispose();
}
