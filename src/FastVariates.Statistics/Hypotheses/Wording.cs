using System.Globalization;

namespace FastVariates.Statistics;

/// <summary>Numbers and phrases as they appear in the sentences that describe results.</summary>
internal static class Wording
{
    public static string Number(double value, int digits = 4) =>
        Math.Abs(value) < 1e10 && Math.Abs(value) >= double.Exp10(digits) - 0.5
            ? value.ToString("F0", CultureInfo.InvariantCulture)
            : (value + 0.0).ToString($"g{digits}", CultureInfo.InvariantCulture).Replace("e-0", "e-").Replace("e+", "e");

    /// <summary>A value with enough digits to show a difference of the size of <paramref name="error"/>.</summary>
    public static string Within(double value, double error)
    {
        double digits = 2 + Math.Ceiling(Math.Log10(Math.Abs(value) / error));
        return Number(value, double.IsFinite(digits) ? (int)Math.Clamp(digits, 3, 17) : 4);
    }

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    /// <summary>The start of a sentence on how a sample with ties was rounded.</summary>
    public static string Rounding(Resolution resolution, Observations sample) => resolution switch
    {
        { Step: > 0 } when sample.RoundingStep > 0 => $"The values are taken as rounded to the nearest {Step(resolution)}",
        { Step: > 0 } when !resolution.IsSingle || resolution.Step > 1e-7 * Math.Abs(sample.Median) =>
            $"The values look rounded to the nearest {Step(resolution)}",
        { Digits: > 0 } when !resolution.IsSingle || resolution.Digits < 7 =>
            $"The values look rounded to {resolution.Digits} significant digits",
        { IsSingle: true } => "The values look like 32-bit floats",
        _ => "Some values are tied",
    };

    /// <summary>The step, as a fraction such as 1/60 where it is one and no short decimal.</summary>
    private static string Step(Resolution resolution) =>
        resolution is { Origin: not null, Step: < 0.5 } && Math.Round(1 / resolution.Step) is < 1e9 and var parts &&
        Math.Abs((parts * resolution.Step) - 1) < Math.Min(1e-3, 0.1 / parts) && 1e9 % parts != 0
            ? $"1/{parts}"
            : Number(resolution.Step);
}
