using System.Globalization;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>A unit of measure.</summary>
/// <param name="Name">Its name in a sentence.</param>
/// <param name="Dimension">What it measures; null if the tool does not know the unit.</param>
/// <param name="Size">Its size in the dimension's smallest unit; 0 if it cannot be converted, as money cannot.</param>
internal sealed record Unit(string Name, string? Dimension, double Size)
{
    /// <summary>The value of <c>--unit</c> that takes the numbers as written, whatever their units.</summary>
    public const string None = "none";

    /// <summary>The codes and words that stand for a currency, as alternatives of a regular expression.</summary>
    public const string Currencies = "USD|EUR|GBP|JPY|CHF|CAD|AUD|NZD|CNY|INR|BRL|MXN|SEK|NOK|DKK|PLN|CZK|ZAR|kr|zł|Kč|Rs";

    private static readonly Dictionary<string, Unit> Known = new[]
    {
        Spelled("time", 1, "nanoseconds ns"),
        Spelled("time", 1e3, "microseconds us µs μs"),
        Spelled("time", 1e6, "milliseconds ms msec"),
        Spelled("time", 1e9, "seconds s sec secs second"),
        Spelled("time", 60e9, "minutes min mins minute"),
        Spelled("time", 3600e9, "hours h hr hrs hour"),
        Spelled("time", 86_400e9, "days d day"),
        Spelled("time", 604_800e9, "weeks wk week"),
        Spelled("length", 1, "µm μm um"),
        Spelled("length", 1e3, "mm"),
        Spelled("length", 1e4, "cm"),
        Spelled("length", 1e6, "m"),
        Spelled("length", 1e9, "km"),
        Spelled("length", 25_400, "inches in inch"),
        Spelled("length", 304_800, "feet ft"),
        Spelled("length", 1_609_344_000, "miles mi"),
        Spelled("mass", 1, "mg"),
        Spelled("mass", 1e3, "g"),
        Spelled("mass", 1e6, "kg"),
        Spelled("mass", 1e9, "tonnes t"),
        Spelled("mass", 28_349.523125, "oz"),
        Spelled("mass", 453_592.37, "lb lbs"),
        Spelled("volume", 1, "ml mL"),
        Spelled("volume", 1e3, "litres l"),
        Spelled("data", 1, "bytes"),
        Spelled("data", 1e3, "kB KB"),
        Spelled("data", 1e6, "MB"),
        Spelled("data", 1e9, "GB"),
        Spelled("data", 1 << 10, "KiB"),
        Spelled("data", 1 << 20, "MiB"),
        Spelled("data", 1 << 30, "GiB"),
        Spelled("share", 1, "‰"),
        Spelled("share", 10, "percent %"),
        Spelled("temperature", 0, "°C"),
        Spelled("temperature", 0, "°F"),
    }.SelectMany(spellings => spellings).ToDictionary(spelling => spelling.Word, spelling => spelling.Unit);

    private static readonly HashSet<string> Money = [.. Currencies.Split('|')];

    public static Unit Seconds { get; } = Of("s");

    public static Unit Days { get; } = Of("d");

    /// <summary>The name, in quotes if it is a file's own text.</summary>
    public string Shown => Size > 0 ? Name : SafeText.Quote(Name);

    public static Unit Of(string text)
    {
        // Case matters only in a unit of one or two letters: 'Min' is minutes, but 'M' is not metres.
        text = text.TrimEnd('.');
        string folded = text.Length > 2 ? text.ToLowerInvariant() : text;
        if ((Known.GetValueOrDefault(text) ?? Known.GetValueOrDefault(folded)) is { } unit)
        {
            return unit;
        }

        bool isMoney = Money.Contains(text) || (text.Length <= 4 && text.Any(IsCurrencySign));
        return new Unit(text, isMoney ? "money" : null, 0);
    }

    /// <summary>Whether these are all known units of one dimension, and so hardly labels that look like units.</summary>
    public static bool AreOneKind(IEnumerable<Unit> units) =>
        units.FirstOrDefault()?.Dimension is { } dimension && units.All(unit => unit.Dimension == dimension);

    /// <summary>A value of this unit in another; null if there is no conversion.</summary>
    public double? Convert(double value, Unit target) =>
        this == target ? value
        : Name == "m" && target.Dimension == Seconds.Dimension ? Of("min").Convert(value, target)
        : Dimension != target.Dimension || Size == 0 ? null
        : Size >= target.Size ? value * (Size / target.Size)
        : value / (target.Size / Size);

    public static bool IsCurrencySign(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol;

    private static IEnumerable<Spelling> Spelled(string dimension, double size, string spellings)
    {
        string[] words = spellings.Split(' ');
        var unit = new Unit(words[0], dimension, size);
        return words.Select(word => new Spelling(word, unit));
    }

    private sealed record Spelling(string Word, Unit Unit);
}
