using System.Globalization;
using FastVariates.Text;

namespace FastVariates.Cli.Output;

/// <summary>Numbers as people read them in a table.</summary>
internal static class Figure
{
    /// <summary>A value to some significant digits. Null is an empty cell.</summary>
    public static string Of(double? value, int digits) => value switch
    {
        null => "",
        double.NaN => "undefined",
        double.PositiveInfinity or double.NegativeInfinity => Numbers.Format(value.Value),
        _ => Numbers.TidyExponent((value.Value + 0.0).ToString($"G{digits}", CultureInfo.InvariantCulture)),
    };
}
