namespace FastVariates.Benchmarks.Cases;

/// <summary>Bulk fills of the specialised families. The script in bench/peers times NumPy and SciPy beside them.</summary>
internal sealed class SpecialisedCases : ICaseList
{
    private static readonly string[] Reals =
    [
        "inverse-gamma(3)", "skew-normal(4)", "von-mises(0, 4)", "noncentral-chi-square(4, 2)", "noncentral-chi-square(0.5, 2)",
        "noncentral-f(5, 12, 2)", "noncentral-t(8, 1)", "stable(1.5, 0.5)", "stable(1, 0.5)",
    ];

    private static readonly string[] Counts =
    [
        "zipf(2)", "zipf(0.9, 1000000)", "log-series(0.6)", "log-series(0.99)", "beta-binomial(20, 2, 3)",
        "beta-binomial(100000, 2, 3)",
    ];

    public IEnumerable<Case> Cases() =>
    [
        .. Reals.Select(text => Fills.Doubles(text)),
        .. Counts.Select(text => Fills.Longs(text)),
    ];
}
