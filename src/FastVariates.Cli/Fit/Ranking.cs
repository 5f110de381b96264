using System.Globalization;
using FastVariates.Cli.Output;
using FastVariates.Statistics;

namespace FastVariates.Cli.Fit;

/// <summary>Everything one run of <c>fit</c> found, worded once for the table and the report.</summary>
internal sealed record Ranking(string Origin, Observations Sample, FitResult Result)
{
    public const double Alpha = 0.05;

    public const string Rule =
        "A lower AIC is better, and a gap under 2 means little. A fit is rejected at p <= 0.05, by a parametric bootstrap.";

    private const int FewValues = 30;

    public IReadOnlyList<FittedDistribution> Fits => Result.Fits;

    /// <summary>The best fit that is not rejected, if there is one.</summary>
    public FittedDistribution? Choice => Fits.FirstOrDefault(fit => !IsRejected(fit));

    /// <summary>The fit whose parameters are shown in full.</summary>
    public FittedDistribution Featured => Choice ?? Fits[0];

    public string Verdict => Choice is { } choice ? $"Best fit: {choice.Family}" : "None fits";

    public string Reason => Choice switch
    {
        null => "Every family that was tried is rejected. A large sample shows even slight faults, so the first may still " +
            "serve; or resample the values themselves with sample --from.",
        var choice when choice == Fits[0] => $"It has the lowest AIC, and is not rejected (p = {PValue(choice)}).{CountsAdvice}",
        var choice => $"It is the first that is not rejected (p = {PValue(choice)}), though {Fits[0].Family} has a lower AIC." +
            CountsAdvice,
    };

    public IEnumerable<string> Notes => Sample.Count < FewValues
        ? Result.Notes.Append("So few values tell families apart poorly, and the standard errors are rough.")
        : Result.Notes;

    /// <summary>The families that were left out, gathered by their reasons.</summary>
    public IEnumerable<(string Families, string Reason)> LeftOut =>
        Result.Skipped.GroupBy(one => one.Reason, one => one.Family).Select(group => (string.Join(", ", group), group.Key));

    /// <summary>
    /// The parameters of <see cref="Featured"/>. One with a smaller relative error is shown with more digits.
    /// </summary>
    public IEnumerable<string[]> Parameters => Featured.Parameters.Select(string[] (parameter) =>
    [
        parameter.Name,
        Figure.Rounded(
            parameter.Value, 4 + (int)Math.Clamp(Math.Log10(Math.Abs(parameter.Value) / parameter.StandardError) - 1, 0, 11)),
        Figure.Rounded(parameter.StandardError, 3),
    ]);

    /// <summary>
    /// A sentence that names the best family of whole numbers, if a continuous family was chosen ahead of it.
    /// </summary>
    private string CountsAdvice =>
        Fits.FirstOrDefault(fit => fit.Distribution is DiscreteDistribution && !IsRejected(fit)) is { } counts &&
            counts != Choice
            ? $" To draw whole numbers, take {RoundedSpec.Of(counts.Distribution)} (p = {PValue(counts)})."
            : "";

    public static bool IsRejected(FittedDistribution fit) => fit.PValue <= Alpha;

    public static string PValue(FittedDistribution fit) => fit.PValue!.Value.ToString("0.000", CultureInfo.InvariantCulture);

    public static string Aic(double value) =>
        Math.Abs(value) < 1e10 ? value.ToString("0.0", CultureInfo.InvariantCulture) : Figure.Of(value, 4);

    /// <summary>How far a fit's AIC is above the lowest.</summary>
    public string Gap(FittedDistribution fit) => Aic(fit.Aic - Fits[0].Aic);
}
