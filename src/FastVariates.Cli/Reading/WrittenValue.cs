using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace FastVariates.Cli.Reading;

/// <summary>The ways to write a value other than as a bare number.</summary>
internal enum Notation
{
    /// <summary>A number with a unit or a currency, or with an accountant's sign: <c>($3.25)</c>.</summary>
    Quantity,

    /// <summary><c>3 1/2</c> or <c>3½</c>, perhaps with a unit.</summary>
    Fraction,

    /// <summary><c>1:02:03</c>, which is a duration or a time of day.</summary>
    Clock,

    /// <summary><c>2:03</c>, which also leaves open whether it starts with hours or with minutes.</summary>
    ShortClock,

    /// <summary><c>1h 20m</c> or <c>PT1H20M</c>.</summary>
    Duration,
}

/// <summary>A cell that holds a value, but not a bare number.</summary>
/// <param name="Notation">How it is written.</param>
/// <param name="Digits">
/// The number of a quantity, which is left as text until the column's decimal mark is known; otherwise null.
/// </param>
/// <param name="Factor">The value, or the sign by which to multiply <paramref name="Digits"/>.</param>
/// <param name="Unit">Its unit, if it has one.</param>
internal sealed partial record WrittenValue(Notation Notation, string? Digits, double Factor, Unit? Unit)
{
    private const int LongestCell = 80;

    private const string UnitPattern = @"[%‰°\p{Sc}\p{L}][\p{L}\p{Sc}/²³.]{0,11}";

    /// <summary>
    /// Whether this cell is plainly a value. <c>12B</c> is not, since it may be a seat, and <c>3/14</c> may be a date.
    /// </summary>
    public bool IsEvident { get; private init; } = true;

    /// <summary>Whether it is negative by brackets or by a minus at its end.</summary>
    public bool HasLedgerSign { get; private init; }

    public static WrittenValue? Parse(string cell)
    {
        if (cell.Length > LongestCell || !CellText.HasNumeral(cell) || CellText.IsNumber(cell))
        {
            return null;
        }

        // A pattern takes milliseconds to compile, so a label such as "case 7" must not reach any.
        return (cell.Contains(':') ? ParseClock(cell) : null)
            ?? (cell.Contains('/') || !Ascii.IsValid(cell) ? ParseFraction(cell) : null)
            ?? (StartsWithWord(cell) ? null : ParseQuantity(cell))
            ?? (char.IsLetter(cell[^1]) ? ParseDuration(cell) : null);
    }

    /// <summary>Whether a cell starts with letters that are no part of a currency.</summary>
    private static bool StartsWithWord(string cell)
    {
        int letters = cell.TakeWhile(char.IsLetter).Count();
        return letters > 0 && !Unit.IsCurrencySign(cell[letters]) && !$"|{Unit.Currencies}|".Contains($"|{cell[..letters]}|");
    }

    private static WrittenValue? ParseQuantity(string cell)
    {
        GroupCollection parts = Quantity().Match(cell).Groups;
        int brackets = parts["open"].Captures.Count, signs = parts["sign"].Captures.Count + parts["last"].Captures.Count;
        if (!CellText.IsNumber(parts["digits"].Value) || brackets != parts["close"].Captures.Count || brackets + signs > 1)
        {
            return null;
        }

        bool hasLedgerSign = brackets > 0 || parts["last"].Success;
        Unit? unit = UnitOf(parts["before"].Value + parts["after"].Value);
        int sign = hasLedgerSign || parts["sign"].Value is "-" or "−" ? -1 : 1;
        return new WrittenValue(Notation.Quantity, parts["digits"].Value, sign, unit)
        {
            IsEvident = unit is not { Dimension: null },
            HasLedgerSign = hasLedgerSign,
        };
    }

    private static WrittenValue? ParseFraction(string cell)
    {
        GroupCollection parts = Fraction().Match(cell).Groups;
        (double above, double below) = parts["glyph"].Success
            ? (char.GetNumericValue(parts["glyph"].Value[0]), 1)
            : (Amount(parts["above"]), Amount(parts["below"]));
        if (below == 0 || (parts["whole"].Success && above >= below))
        {
            return null;
        }

        Unit? unit = UnitOf(parts["unit"].Value);
        return new WrittenValue(Notation.Fraction, null, Sign(parts) * (Amount(parts["whole"]) + (above / below)), unit)
        {
            IsEvident = above < below && below is <= 6 or 8 or 10 or 12 or 16 or 32 or 64 && unit is not { Dimension: null },
        };
    }

    private static WrittenValue? ParseClock(string cell)
    {
        GroupCollection parts = Clock().Match(cell).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        bool isShort = !parts["minutes"].Success;
        double minutes = isShort ? Amount(parts["first"]) : (60 * Amount(parts["first"])) + Amount(parts["minutes"]);
        double seconds = (86_400 * Amount(parts["days"])) + (60 * minutes) + Amount(parts["seconds"]);
        return new WrittenValue(isShort ? Notation.ShortClock : Notation.Clock, null, Sign(parts) * seconds, Unit.Seconds);
    }

    private static WrittenValue? ParseDuration(string cell)
    {
        GroupCollection parts = Duration().Match(cell).Groups;
        double seconds =
            (86_400 * Amount(parts["d"])) + (3600 * Amount(parts["h"])) + (60 * Amount(parts["m"])) + Amount(parts["s"]);
        return parts[0].Success ? new WrittenValue(Notation.Duration, null, seconds, Unit.Seconds) : null;
    }

    private static Unit? UnitOf(string text) => text.Length == 0 ? null : Unit.Of(text);

    private static int Sign(GroupCollection parts) => parts["minus"].Success ? -1 : 1;

    private static double Amount(Group digits) =>
        digits.Success ? double.Parse(digits.Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(
        @"^(?<open>\()?(?<sign>[-+−])?(?:(?<before>[A-Z]{0,2}\p{Sc}|(?:" + Unit.Currencies + @")\.?)\s*)?" +
        @"(?<sign>[-+−])?(?<open>\()?(?<digits>\.?[0-9](?:[0-9.,'’\s]*[0-9])?(?:[eE][-+]?[0-9]+)?)(?<close>\))?" +
        @"(?:\s*(?<after>" + UnitPattern + @"))?(?<close>\))?(?<last>-)?$")]
    private static partial Regex Quantity();

    [GeneratedRegex(
        @"^(?<minus>[-−])?(?:(?:(?<whole>[0-9]+)[\s-])?(?<above>[0-9]{1,3})[/⁄](?<below>[0-9]{1,3})" +
        @"|(?<whole>[0-9]+)?\s?(?<glyph>[¼-¾⅓-⅞]))(?:\s*(?<unit>" + UnitPattern + "))?$")]
    private static partial Regex Fraction();

    // Any days come before the time, as pandas, Python and .NET write them.
    [GeneratedRegex(
        @"^(?<minus>[-−](?![0-9]+ d))?(?:(?<days>[0-9]+)(?: days?,? |\.)(?=[0-9]+:[0-9]+:))?" +
        @"(?<first>[0-9]+):(?:(?<minutes>[0-5][0-9]):)?(?<seconds>[0-5][0-9](?:[.,][0-9]+)?)$")]
    private static partial Regex Clock();

    // In ISO 8601, an M with no T before it means months.
    [GeneratedRegex(
        @"^(?:P(?=[0-9]+D|T))?(?:(?<d>[0-9]+) ?d(?:ays?)? ?)?T?(?:(?<h>[0-9]+) ?h(?:rs?|ours?)? ?)?" +
        @"(?:(?<m>[0-9]+) ?m(?:ins?|inutes?)? ?)?(?:(?<s>[0-9]+(?:\.[0-9]+)?) ?s(?:ecs?|econds?)?)?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Duration();
}
