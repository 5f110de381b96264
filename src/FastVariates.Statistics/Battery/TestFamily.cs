namespace FastVariates.Statistics;

/// <summary>
/// Šidák's correction of the smallest p-value for the number of tests. Tests that tend to raise their false alarms
/// together count as less than one each, or the verdict would reject less often than it says.
/// </summary>
internal sealed class TestFamily
{
    /// <summary>
    /// The share of its false alarms that the Kolmogorov-Smirnov test, or the test of the mean, has in common with the
    /// Anderson-Darling test at a level of 0.01. Both are rounded down from simulations of light-tailed and skewed laws.
    /// </summary>
    private const double DistanceOverlap = 0.6, MeanOverlap = 0.5;

    /// <summary>At lower levels the shares shrink slowly, as this power of the level.</summary>
    private const double Fading = 0.1;

    private readonly int _count;
    private readonly double _overlap;

    public TestFamily(IReadOnlyList<TestResult> tests)
    {
        bool Has(string name) => tests.Any(test => test.Name == name);
        _count = tests.Count(test => test.Name != ExtremesTest.SupportName);
        if (Has(AndersonDarlingTest.Name))
        {
            _overlap = DistanceOverlap + (Has(MeanTest.Name) ? MeanOverlap : 0);
        }
    }

    /// <summary>The chance that some test of a true sample has a p-value this small.</summary>
    public double Overall(double smallest) =>
        ClassicalNull.AnyOf(Math.Max(1, _count - (_overlap * Math.Pow(smallest / 0.01, Fading))), smallest);

    /// <summary>The inverse of <see cref="Overall"/>.</summary>
    public double Threshold(double alpha) => Bisection.First(0, 1, level => Overall(level) >= alpha);
}
