using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using csFastFloat;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>
/// Reads a column's numbers. They all use one decimal mark, which the first cells that can tell decide.
/// </summary>
internal sealed partial class NumberReader(char? mark)
{
    /// <summary>
    /// The line from which the quicker parser is used. It takes time to compile, which only a long file wins back.
    /// </summary>
    public const int QuickFromLine = 20_000;

    /// <summary>
    /// A cell such as <c>1,234</c> that either decimal mark can read, if no other cell showed which is meant.
    /// </summary>
    private string? _unclear;

    public char? Mark { get; private set; } = mark;

    /// <summary>A sentence on how the marks were taken, unless that goes without saying.</summary>
    public string? Note => (_unclear, Mark) switch
    {
        (null, ',') => "The numbers are read with decimal commas.",
        (null, _) => null,
        _ => $"Read {SafeText.Quote(_unclear)} with a decimal {(Mark == ',' ? "comma" : "point")}; if its mark groups " +
            $"thousands, say --decimal {(Mark == ',' ? "point" : "comma")}.",
    };

    /// <summary>Settles the mark by the first rows together, since one cell such as <c>1,234</c> cannot.</summary>
    public static NumberReader For(IEnumerable<(int Line, string Text)> cells, char delimiter)
    {
        int points = 0, commas = 0, plain = 0;
        (int Line, string Text)? unclear = null;
        bool hasPointCurrency = false;
        foreach ((int cellLine, string whole) in cells)
        {
            // Dollars and pounds come with decimal points.
            WrittenValue? written = WrittenValue.Parse(whole);
            (int Line, string Text) cell = (cellLine, written?.Digits ?? whole);
            hasPointCurrency |= written?.Unit?.Name is "$" or "£" && whole[^1] is not ('$' or '£');
            bool asPoint = TryParse(cell.Text, '.', out double point),
                asComma = TryParse(cell.Text, ',', out double comma);
            points += asPoint && !asComma ? 1 : 0;
            commas += asComma && !asPoint ? 1 : 0;
            plain += asPoint && asComma && point == comma ? 1 : 0;
            unclear ??= asPoint && asComma && point != comma ? cell : null;
        }

        if (points + commas > 0 || unclear is not var (line, text))
        {
            return new NumberReader(points + commas == 0 ? null : points >= commas ? '.' : ',');
        }

        if (hasPointCurrency && text.Contains(','))
        {
            return new NumberReader('.');
        }

        // Every mark in the column is followed by three digits. If other cells are whole numbers, it may well group
        // thousands.
        bool hasComma = text.Contains(',');
        bool isDecimal = delimiter switch
        {
            ',' => !hasComma,
            ';' => plain == 0,
            _ => plain == 0 && !hasComma,
        };
        return isDecimal
            ? new NumberReader(hasComma ? ',' : '.') { _unclear = delimiter == ',' ? null : text }
            : throw Ambiguous(line, text);
    }

    /// <summary>Parses a finite number with this decimal mark, and perhaps with its thousands grouped.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double value)
    {
        if (mark == '.' && TryPlain(text, out value))
        {
            return true;
        }

        value = 0;
        if (text.Length is 0 or > 400 || text[^1] == ',')
        {
            return false;
        }

        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        foreach (char c in text)
        {
            bool groups = c != mark && c is '.' or ',' or ' ' or '\u00a0' or '\u202f' or '\u2009' or '\'' or '’';
            if (!groups)
            {
                plain[length++] = c == mark ? '.' : c == '−' ? '-' : c;
            }
        }

        return (length == text.Length || (mark == '.' ? GroupedWithPoint() : GroupedWithComma()).IsMatch(text)) &&
            TryPlain(plain[..length], out value);
    }

    public double Read(string text, int line) => TryRead(text, line, out double value) ? value : throw Unreadable(line, text);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool TryRead(ReadOnlySpan<char> text, int line, out double value)
    {
        if (Mark is null && text.ContainsAny('.', ','))
        {
            NumberReader settled = For([(line, text.ToString())], RowReader.NoDelimiter);
            (Mark, _unclear) = (settled.Mark, settled._unclear);
        }

        return (line > QuickFromLine && Mark != ',' && TryQuick(text, out value)) || TryParse(text, Mark ?? '.', out value);
    }

    private static bool TryQuick(ReadOnlySpan<char> text, out double value) =>
        FastDoubleParser.TryParseDouble(text, out int length, out value) && length == text.Length && double.IsFinite(value);

    private static bool TryPlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out value) && double.IsFinite(value);

    private static InvalidDataException Ambiguous(int line, string text) => new(
        $"Line {line} has {SafeText.Quote(text)}, whose mark could start the decimals or group the thousands; " +
        "say --decimal point or --decimal comma.");

    private InvalidDataException Unreadable(int line, string text)
    {
        string hint = line <= 30 && CellText.IsName(text) ? " (--skip-lines passes over lines above the header)" : "";
        string fault = CellText.IsNumber(text)
            ? $"but the column is read with a decimal {(Mark == ',' ? "comma" : "point")}; correct it, or set --decimal"
            : $"which is not a finite number; correct it, or name it with --missing to skip it{hint}";
        return new InvalidDataException($"Line {line} has {SafeText.Quote(text)}, {fault}.");
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?:[^.0-9][0-9]{3})+(?:\.[0-9]+)?$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?:[^,0-9][0-9]{3})+(?:,[0-9]+)?$")]
    private static partial Regex GroupedWithComma();
}
