using System.Globalization;
using System.Text.RegularExpressions;

namespace FastVariates.Cli.Check.Reading;

/// <summary>
/// Reads a column's numbers. They all use one decimal mark, which the first cells that can tell decide.
/// </summary>
internal sealed partial class NumberReader(char? mark)
{
    public char? Mark { get; private set; } = mark;

    /// <summary>Settles the mark by the first rows together, since one cell such as <c>1,234</c> cannot.</summary>
    public static NumberReader For(IEnumerable<(int Line, string Text)> cells, char delimiter)
    {
        int points = 0, commas = 0, plain = 0;
        (int Line, string Text)? unclear = null;
        foreach ((int Line, string Text) cell in cells)
        {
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

        // Every mark is followed by three digits. Beside whole numbers, it may well group thousands.
        bool hasComma = text.Contains(',');
        bool isDecimal = delimiter switch
        {
            ',' => !hasComma,
            ';' => plain == 0,
            _ => plain == 0 && !hasComma,
        };
        return isDecimal ? new NumberReader(hasComma ? ',' : '.') : throw Ambiguous(line, text);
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

    public double Read(ReadOnlySpan<char> text, int line)
    {
        if (Mark is null && text.ContainsAny('.', ','))
        {
            Mark = For([(line, text.ToString())], RowReader.NoDelimiter).Mark;
        }

        return TryParse(text, Mark ?? '.', out double value) ? value : throw Unreadable(line, text.ToString());
    }

    private static bool TryPlain(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, NumberFormatInfo.InvariantInfo, out value) && double.IsFinite(value);

    private static InvalidDataException Ambiguous(int line, string text) => new(
        $"Line {line} has {SafeText.Quote(text)}, whose mark could start the decimals or group the thousands; " +
        "say --decimal point or --decimal comma.");

    private InvalidDataException Unreadable(int line, string text)
    {
        string hint = line <= 30 && Cells.IsName(text) ? " (--skip-lines passes over lines above the header)" : "";
        string fault = Cells.IsNumber(text)
            ? $"but the column is read with a decimal {(Mark == ',' ? "comma" : "point")}; correct it, or set --decimal"
            : $"which is not a finite number; correct it, or empty the cell to skip it{hint}";
        return new InvalidDataException($"Line {line} has {SafeText.Quote(text)}, {fault}.");
    }

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?:[^.0-9][0-9]{3})+(?:\.[0-9]+)?$")]
    private static partial Regex GroupedWithPoint();

    [GeneratedRegex(@"^[-+−]?[1-9][0-9]{0,2}(?:[^,0-9][0-9]{3})+(?:,[0-9]+)?$")]
    private static partial Regex GroupedWithComma();
}
