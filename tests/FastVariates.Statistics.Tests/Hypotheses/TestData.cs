using System.Globalization;

namespace FastVariates.Statistics.Tests.Hypotheses;

/// <summary>Fixtures and seeded samples.</summary>
internal static class TestData
{
    public static string[] Lines(string name) =>
        File.ReadAllLines(Path.Join(AppContext.BaseDirectory, "Hypotheses", "Fixtures", name));

    public static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    public static UnivariateDistribution Parse(string spec) => (UnivariateDistribution)Distribution.Parse(spec);

    public static double[] Draw(string spec, int count, int seed = 1) =>
        new RandomStream(seed).NextArray<double>(Parse(spec), count);

    public static Observations Of(params double[] values) => new(values);

    public static CheckResult Check(double[] values, string spec, double alpha = 0.05) =>
        SampleCheck.Run(new Observations(values), Parse(spec), alpha);

    public static TestResult Test(this CheckResult result, string name) =>
        Assert.Single(result.Tests, test => test.Name == name);

    public static string WhySkipped(this CheckResult result, string name) =>
        Assert.Single(result.Skipped, test => test.Name == name).Reason;

    public static void Close(double expected, double actual, double relative) =>
        Assert.Equal(expected, actual, relative * Math.Abs(expected));
}
