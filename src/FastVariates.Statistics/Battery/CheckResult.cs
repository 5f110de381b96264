namespace FastVariates.Statistics;

/// <summary>The one verdict of <see cref="SampleCheck"/>, with the tests behind it.</summary>
public sealed class CheckResult
{
    internal CheckResult(TestResult[] ofFit, TestResult[] ofOrder, IReadOnlyList<string> notes, double alpha)
    {
        TestResult[] results = [.. ofFit, .. ofOrder];
        Tests = [.. results.Where(result => !result.IsSkipped)];
        Skipped = [.. results.Where(result => result.IsSkipped).Select(result => (result.Name, result.Description))];
        Notes = notes;
        Alpha = alpha;
        var family = new TestFamily(Tests);
        PValue = family.Overall(Tests.Min(test => test.PValue));
        Threshold = family.Threshold(alpha);
        Fit = Judge(ofFit)!.Value;
        Independence = Judge(ofOrder);
    }

    /// <summary>Whether the sample is unlike independent draws from the distribution.</summary>
    public bool Rejected => Tests.Any(test => test.PValue <= Threshold);

    /// <summary>
    /// The verdict on the fit alone. <c>Rejected</c> says whether a test of the values' distribution is among those that
    /// reject the sample. <c>PValue</c> is the overall p-value of those tests on their own.
    /// </summary>
    public (bool Rejected, double PValue) Fit { get; }

    /// <summary>
    /// The verdict on the independence alone, in the same form as <see cref="Fit"/>. It is null if no test of the values'
    /// order was applied, as when they are unordered.
    /// </summary>
    public (bool Rejected, double PValue)? Independence { get; }

    /// <summary>Whether the values are sorted, or nearly so, which alone makes them fail the tests of order.</summary>
    public bool LooksSorted { get; internal init; }

    /// <summary>The chance that a true sample is rejected, over all the tests together.</summary>
    public double Alpha { get; }

    /// <summary>The overall p-value: the smallest of the tests', corrected for their number.</summary>
    public double PValue { get; }

    /// <summary>The p-value at or below which a single test rejects the sample.</summary>
    public double Threshold { get; }

    /// <summary>The tests that were applied.</summary>
    public IReadOnlyList<TestResult> Tests { get; }

    /// <summary>The tests that are not valid for this sample and distribution, each with the reason.</summary>
    public IReadOnlyList<(string Name, string Reason)> Skipped { get; }

    /// <summary>Sentences on what was assumed, such as rounding.</summary>
    public IReadOnlyList<string> Notes { get; }

    private (bool Rejected, double PValue)? Judge(TestResult[] part)
    {
        TestResult[] applied = [.. part.Where(test => !test.IsSkipped)];
        return applied.Min(test => (double?)test.PValue) is double smallest
            ? (smallest <= Threshold, new TestFamily(applied).Overall(smallest))
            : null;
    }
}
