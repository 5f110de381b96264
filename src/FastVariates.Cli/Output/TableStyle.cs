using System.Text;
using System.Text.RegularExpressions;

namespace FastVariates.Cli.Output;

/// <summary>How a table of text is written, where the user chose something other than its format's way.</summary>
/// <param name="Names">The names of the columns.</param>
/// <param name="Delimiter">What separates the columns.</param>
/// <param name="HasDecimalComma">Whether a comma takes the place of the decimal point.</param>
internal sealed partial record TableStyle(string[]? Names = null, char? Delimiter = null, bool HasDecimalComma = false)
{
    /// <summary>Whether a spreadsheet would run this name as a formula, or turn it into some other kind of value.</summary>
    public static bool LooksLikeValue(string name) => Value().IsMatch(name);

    /// <summary>Where decimal commas are written, spreadsheets expect semicolons in a CSV file.</summary>
    public char SeparatorIn(DataFormat format) => Delimiter ?? format switch
    {
        DataFormat.Csv => HasDecimalComma ? ';' : ',',
        DataFormat.Tsv => '\t',
        _ => ' ',
    };

    /// <summary>The name of a column, from 0.</summary>
    public string NameOf(int column, bool isVector) => Names?[column] ?? (isVector ? $"x{column + 1}" : "value");

    /// <summary>The line of names. Plain text has one only if names were given.</summary>
    public byte[] Header(DataFormat format, int? vectorLength)
    {
        if (format == DataFormat.Text && Names is null)
        {
            return [];
        }

        char separator = SeparatorIn(format);
        string line = string.Join(
            separator, Enumerable.Range(0, vectorLength ?? 1).Select(i => Cell(NameOf(i, vectorLength is not null), separator)));

        // Excel reads a file as UTF-8 only if it starts with a byte order mark.
        return Encoding.UTF8.GetBytes($"{(format == DataFormat.Text || Ascii.IsValid(line) ? "" : "\uFEFF")}{line}\n");
    }

    /// <summary>
    /// A name as a cell of the header. One that looks like a value gets a leading apostrophe, since a spreadsheet would
    /// convert it even in quotes. Quotes keep a name in one cell whichever separator the reader assumes, and stop Excel from
    /// taking a file that starts with "ID" for another format.
    /// </summary>
    private static string Cell(string name, char separator)
    {
        string text = LooksLikeValue(name) ? $"'{name}" : name;
        return text.AsSpan().ContainsAny([separator, '"', ',', ';']) || text.StartsWith("ID", StringComparison.Ordinal)
            ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : text;
    }

    // The pattern matches the first character of a formula; digits with punctuation, an exponent, AM or PM; the name of a
    // month beside digits; and true or false.
    [GeneratedRegex(
        @"^[=+\-@#＝＋－＠]|^[^\p{L}\d]*\d\P{L}*(e[+\-]?\d+|[ap]m)?$"
        + @"|^(?=.*\d)\P{L}*(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t(ember)?)?|oct(ober)?"
        + @"|nov(ember)?|dec(ember)?)\P{L}*$|^(true|false)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Value();
}
