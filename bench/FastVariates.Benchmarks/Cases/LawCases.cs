namespace FastVariates.Benchmarks.Cases;

/// <summary>
/// Quantiles and distribution functions on spans. bench/peers/time_peers.py sets the quantiles beside SciPy's.
/// </summary>
internal sealed class LawCases : ICaseList
{
    private static readonly string[] Searched =
    [
        "gamma(0.5)", "gamma(2.5)", "gamma(30)", "gamma(1000)",
        "beta(0.5, 0.7)", "beta(2, 5)", "beta(20.5, 30)", "beta(200, 300)",
        "student-t(2.5)", "student-t(5)", "student-t(30)",
        "f(5, 8)", "inverse-gaussian(2, 3)", "truncated-normal(0, 1, 1, 3)", "poisson(100)", "binomial(100, 0.3)",
    ];

    private static readonly string[] Closed =
    [
        "normal", "lognormal", "exponential", "weibull(1.5)", "gumbel", "cauchy", "lomax(3)", "half-normal",
        "triangular(0, 1, 4)",
    ];

    public IEnumerable<Case> Cases() =>
    [
        .. Searched.SelectMany(text => Both(text, isClosed: false)),
        .. Closed.SelectMany(text => Both(text, isClosed: true)),
    ];

    private static Case[] Both(string text, bool isClosed)
    {
        var law = (UnivariateDistribution)Distribution.Parse(text);
        Case Of(string name, BatchFunction span, Func<double, double> single, Func<double, double> input)
        {
            Case row = Case.Of($"{name} of {text}", Fills.UsualCount, Call(span, input));
            return isClosed
                ? row.AllocatesNothing().Against("scalar loop", Call((x, result) => Loops.Map(single, x, result), input))
                : row;
        }

        // A law keeps what it works out for its quantiles, so a new one for every call shows the cost with nothing kept.
        Case quantile = Of("Quantile", law.Quantile, law.Quantile, p => p);
        BatchFunction afresh = (p, result) => ((UnivariateDistribution)Distribution.Parse(text)).Quantile(p, result);
        return
        [
            isClosed ? quantile : quantile.Against("new distribution", Call(afresh, p => p)),
            Of("Cdf", law.Cdf, law.Cdf, law.Quantile),
        ];
    }

    private static SetUp Call(BatchFunction function, Func<double, double> input) => count =>
    {
        double[] uniforms = new double[count], result = new double[count];
        new RandomStream(1).Fill(uniforms, new UniformDistribution());
        double[] inputs = [.. uniforms.Select(input)];
        return () => function(inputs, result);
    };
}
