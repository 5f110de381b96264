using FastVariates.Cli.Output;
using FastVariates.Cli.Reading;
using FastVariates.Statistics;
using FastVariates.Text;

namespace FastVariates.Cli.Check;

/// <summary>Everything one run of <c>check</c> found, worded once for the table and the report.</summary>
internal sealed record Findings(
    string Source,
    LoadedColumn Column,
    Observations Sample,
    UnivariateDistribution Distribution,
    CheckResult Result)
{
    public const string FittedWarning =
        "The p-values assume that the parameters were not fitted from these values; fastvariates fit allows for that.";

    public Law? Law { get; } = Law.TryOf(Distribution, out Law? law) ? law : null;

    public string Spec => RoundedSpec.Of(Distribution);

    public string Origin => Column.Describe(Source);

    public string Verdict => Result.Rejected ? "Rejected" : "Not rejected";

    public string Reason
    {
        get
        {
            string finding = Result.Rejected
                ? $"The sample fails {Names.Join([.. Result.Tests.Where(Fails).Select(test => test.Name)], "and")}"
                : $"No test tells the sample from {(Sample.IsUnordered ? "" : "independent ")}draws of this distribution";
            return $"{finding} (overall {Equation(Result.PValue)}, alpha = {Figure.Rounded(Result.Alpha)}).{FitAndIndependence}";
        }
    }

    public string Rule =>
        $"A test fails at p <= {Figure.PValue(Result.Threshold)}, which holds the false alarms of all together to alpha.";

    /// <summary>The sample's moments and quartiles beside the distribution's.</summary>
    public IEnumerable<(string Name, string Observed, string Expected)> Summary
    {
        get
        {
            // Values far from zero need more digits before their spread shows.
            double extra = Math.Log10(Math.Abs(Sample.Mean) / Sample.StandardDeviation);
            int digits = 5 + (int)Math.Clamp(extra, 0, 12);
            (string Name, double Observed, double? Expected, int Digits)[] rows =
            [
                ("mean", Sample.Mean, Distribution.Mean, digits),
                ("sd", Sample.StandardDeviation, Math.Sqrt(Distribution.Variance), 5),
                ("skewness", Sample.Skewness, Distribution.Skewness, 3),
                ("ex. kurtosis", Sample.ExcessKurtosis, Distribution.ExcessKurtosis, 3),
                ("min", Sample.Minimum, null, digits),
                ("quartile 1", Sample.LowerQuartile, Law?.Quantile(0.25), digits),
                ("median", Sample.Median, Law?.Quantile(0.5), digits),
                ("quartile 3", Sample.UpperQuartile, Law?.Quantile(0.75), digits),
                ("max", Sample.Maximum, null, digits),
            ];
            return rows.Select(row =>
                (row.Name, Figure.Rounded(row.Observed, row.Digits), Figure.Rounded(row.Expected, row.Digits)));
        }
    }

    /// <summary>
    /// A sentence on whether it was the fit or the independence that failed, which the verdict does not say.
    /// </summary>
    private string FitAndIndependence
    {
        get
        {
            if (Result.Independence is not var (orderFails, _))
            {
                return " Independence is not tested.";
            }

            string fit = Result.Fit switch
            {
                { Rejected: true } => "The fit fails",
                var (_, p) when p <= Result.Alpha => $"The fit is in doubt ({Equation(p)} on its own)",
                var (_, p) => $"The fit passes ({Equation(p)})",
            };
            string link = Result.Fit.Rejected == orderFails ? "and" : "but";
            return !Result.Rejected ? ""
                : Result.LooksSorted && orderFails ? $" {fit}, {link} the values are sorted; --unordered tests the fit alone."
                : $" {fit}, {link} the values {(orderFails ? "are not" : "look")} independent.";
        }
    }

    public bool Fails(TestResult test) => test.PValue <= Result.Threshold;

    private static string Equation(double p) => $"p {(p < 1e-300 ? "" : "= ")}{Figure.PValue(p)}";
}
