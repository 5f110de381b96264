using System.CommandLine;
using System.Globalization;
using FastVariates.Text;

namespace FastVariates.Cli.Commands;

/// <summary>Options that read and refuse their values in the same way in every command.</summary>
internal static class Options
{
    /// <summary>A whole number in a range, also written <c>1e9</c> or <c>1_000</c>; null when it is not given.</summary>
    public static Option<Int128?> Whole(
        string name, string placeholder, string description, Int128 least, Int128 most) =>
        Parsed(name, placeholder, description, () => $"a whole number from {least} to {most}", text =>
            Numbers.TryParseInteger(text, out Int128 value) && value >= least && value <= most ? value : (Int128?)null);

    /// <summary>A member of <typeparamref name="T"/> by its name, in any case; null when it is not given.</summary>
    public static Option<T?> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        string[] names = Names.OfMembers(typeof(T));
        return Parsed(
            name, string.Join('|', names), description, () => Names.Join(names, "or"), text => (T?)Names.Member(typeof(T), text));
    }

    public static Option<char?> Delimiter(string name, string description) =>
        Mark(name, description, ["comma", "semicolon", "tab", "space", "pipe"], ",;\t |");

    public static Option<char?> DecimalMark(string name, string description) =>
        Mark(name, description, ["point", "comma"], ".,");

    /// <summary>A probability other than 0 and 1; null when it is not given.</summary>
    public static Option<double?> Level(string name, string placeholder, string description) =>
        Parsed(name, placeholder, description, () => "a number between 0 and 1", text =>
            Real(text) is > 0 and < 1 and var p ? p : (double?)null);

    /// <summary><c>--resolution</c>: a number from 0, or a fraction such as <c>1/60</c>; null when it is not given.</summary>
    public static Option<double?> Resolution() => Parsed(
        "--resolution",
        "STEP",
        "The step that the values were rounded to, such as 0.5 or 1/60; 0 if they are exact. Default: detected.",
        () => "a number from 0, or a fraction such as 1/60",
        text => text.Split('/').Select(Real).ToArray() switch
        {
            [double step] => step,
            [double above, double below] => above / below,
            _ => double.NaN,
        } is >= 0 and < double.PositiveInfinity and var value ? value : (double?)null);

    public static Option<string?> Text(string name, string placeholder, string description) =>
        new(name) { Description = description, HelpName = placeholder };

    /// <summary>
    /// The value of an option that names a file. If the user forgot the name, the parser has taken the next option for it,
    /// which is refused.
    /// </summary>
    public static string? FileName(ParseResult call, Option<string?> option) => call.GetValue(option) switch
    {
        ['-', '-', ..] next => throw new ArgumentException($"{option.Name} needs a file name before {next}."),
        var path => path,
    };

    public static string? ReportName(ParseResult call, Option<string?> option) => FileName(call, option) switch
    {
        "-" => throw new ArgumentException($"{option.Name} needs a file name, since standard output takes the verdict."),
        var path => path,
    };

    /// <summary>The number that some text spells, or NaN if it spells none.</summary>
    public static double Real(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    public static string NameOf<T>(T member)
        where T : struct, Enum => Names.Of(member);

    /// <summary>
    /// One of the characters in <paramref name="marks"/>, typed as itself or as its name in any case; null when it is not
    /// given.
    /// </summary>
    private static Option<char?> Mark(string name, string description, string[] names, string marks) =>
        Parsed(name, string.Join('|', names), description, () => Names.Join(names, "or"), text => marks
            .Where((mark, i) => text.Equals(names[i], StringComparison.OrdinalIgnoreCase) || text == $"{mark}")
            .Select(mark => (char?)mark)
            .FirstOrDefault());

    private static Option<T?> Parsed<T>(
        string name, string placeholder, string description, Func<string> valid, Func<string, T?> parse)
        where T : struct => new(name)
        {
            Description = description,
            HelpName = placeholder,
            CustomParser = result =>
            {
                T? value = parse(result.Tokens[0].Value);
                if (value is null)
                {
                    result.AddError($"{name} must be {valid()}, not {SourceText.Quote(result.Tokens[0].Value)}.");
                }

                return value;
            },
        };
}
