using System.Globalization;
using System.Text.RegularExpressions;

namespace FastVariates.Cli.Reading;

/// <summary>
/// A moment in ticks, under both readings of a date such as 01/02/2024. For most dates they agree, or only one is possible.
/// </summary>
/// <param name="DayFirst">The moment if the day comes first; null if it cannot.</param>
/// <param name="MonthFirst">The moment if the month comes first; null if it cannot.</param>
/// <param name="HasDate">False for a time of day alone.</param>
/// <param name="HasZone">Whether it states its offset from UTC.</param>
internal readonly partial record struct Timestamp(long? DayFirst, long? MonthFirst, bool HasDate, bool HasZone)
{
    private const int LongestCell = 60;

    private const string TimePattern = @"[0-9]{1,2}:[0-9]{2}(?::[0-9]{2}(?:[.,][0-9]+)?)?(?:\s?[AP]M)?";

    private const string EndPattern =
        @"(?:(?:T|,?\s+)(?<time>" + TimePattern + @")\s?(?<zone>Z|UTC|GMT|[-+][0-9]{2}(?::?[0-9]{2})?)?)?$";

    /// <summary>Whether a cell is a moment beyond doubt. <c>08:00</c> may be a duration, unlike <c>8:00 AM</c>.</summary>
    public static bool IsEvident(string cell) => Parse(cell) is { } moment && (moment.HasDate || cell[^1] is 'M' or 'm');

    public static Timestamp? Parse(string cell)
    {
        // Every date has two marks between its parts, and every time has a colon, so most cells never reach the slow
        // patterns.
        if (cell.Length > LongestCell || (!cell.Contains(':') && cell.AsSpan().CountAny('-', '/', '.', ' ') < 2))
        {
            return null;
        }

        if (TimeOfDay().IsMatch(cell))
        {
            return Ticks($"2000-01-01 {cell}") is long ticks ? new Timestamp(ticks, ticks, false, false) : null;
        }

        GroupCollection parts = Dated().Match(cell).Groups;
        if (!parts[0].Success)
        {
            return null;
        }

        string zone = parts["zone"].Value switch
        {
            [('+' or '-'), _, _] hours => hours + ":00",
            [('+' or '-'), ..] offset => offset,
            _ => "",
        };
        string time = $" {parts["time"].Value.Replace(',', '.')}{zone}";
        string year = FullYear(parts["year"].Value);
        long? dayFirst = Ticks(parts["date"].Success ? parts["date"] + time : $"{year}-{parts["b"]}-{parts["a"]}{time}");
        long? monthFirst = parts["date"].Success || parts["mark"].Value == "."
            ? dayFirst
            : Ticks($"{year}-{parts["a"]}-{parts["b"]}{time}");
        return (dayFirst ?? monthFirst) is null ? null : new Timestamp(dayFirst, monthFirst, true, parts["zone"].Success);
    }

    // As in POSIX, two digits stand for a year from 1969 to 2068, so that 00 comes after 99.
    private static string FullYear(string year) =>
        year.Length == 2 ? (string.CompareOrdinal(year, "69") < 0 ? "20" : "19") + year : year;

    private static long? Ticks(string text) =>
        DateTimeOffset.TryParse(text, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var moment)
            ? moment.UtcTicks
            : null;

    [GeneratedRegex("^" + TimePattern + "$", RegexOptions.IgnoreCase)]
    private static partial Regex TimeOfDay();

    [GeneratedRegex(
        @"^(?:(?<date>[0-9]{4}[-/.][0-9]{1,2}[-/.][0-9]{1,2}|[0-9]{1,2}[- ][a-z]{3,9}[- ][0-9]{4}" +
        @"|[a-z]{3,9} [0-9]{1,2},? [0-9]{4})" +
        @"|(?<a>[0-9]{1,2})(?<mark>[-/.])(?<b>[0-9]{1,2})\k<mark>(?<year>[0-9]{4}|(?<!-)[0-9]{2}))" + EndPattern,
        RegexOptions.IgnoreCase)]
    private static partial Regex Dated();
}
