namespace FastVariates.Tests.Released;

/// <summary>A run whose result files a release wrote, once finished and once cancelled on the way.</summary>
/// <remarks>The definitions must never change. Each function or model calls the action that it is given at every draw.</remarks>
internal sealed class ReleasedRun
{
    private readonly Func<Action, RandomStream, MonteCarloOptions, CancellationToken, Estimate> _run;

    private ReleasedRun(Func<Action, Estimator> make) =>
        _run = (drawn, stream, options, token) => make(drawn).Run(stream, Count, options, token);

    private ReleasedRun(Func<Action, Simulation> make) => _run = (drawn, stream, options, token) =>
    {
        SimulationResult result = make(drawn).Run(stream, Count, options, token);
        return (options.TargetOutput is null ? result.Outputs[0] : result[options.TargetOutput]).Mean;
    };

    /// <summary>Each run by the start of its files' paths, which is the release's folder and the run's name.</summary>
    public static IReadOnlyDictionary<string, ReleasedRun> All { get; } = OfRelease10().Concat(OfRelease11()).ToDictionary();

    private long Count { get; init; } = 1_000_003;

    private int Edition { get; init; } = 1;

    private MonteCarloOptions Options { get; init; } = new();

    public RandomStream Stream() => new(seed: 42, stream: 7) { Position = 12345, Edition = Edition };

    /// <summary>Does the run on one thread, and gives the estimate that its file records.</summary>
    public Estimate Run(RandomStream stream, string name, string file, Action drawn, CancellationToken token = default) =>
        _run(drawn, stream, Options with { Name = name, ResultFile = file, Threads = 1 }, token);

    private static T After<T>(Action drawn, T value)
    {
        drawn();
        return value;
    }

    /// <summary>Files of format version 1, with one run for each kind of input.</summary>
    private static Dictionary<string, ReleasedRun> OfRelease10() => new()
    {
        ["1.0/expectation"] = new(drawn => MonteCarlo.Expectation(new NormalDistribution(1, 2), x => After(drawn, x * x))),
        ["1.0/inputs"] = new(drawn => MonteCarlo.Expectation(
            [new GammaDistribution(2.5), new PoissonDistribution(4)], row => After(drawn, row[0] * row[1]))),
        ["1.0/paths"] = new(drawn => MonteCarlo.Expectation(
            (VectorDistribution)Distribution.Parse("paths(geometric-brownian(0.05, 0.2, 0.25, 100), 4)"),
            path => After(drawn, Math.Max(path[^1] - 100, 0)))),
        ["1.0/volume"] = new(drawn => MonteCarlo.Volume(
            point => After(drawn, (point[0] * point[0]) + (point[1] * point[1]) < 1), [new(-1, 1), new(-1, 1)])),
        ["1.0/integral-target"] = new(drawn => MonteCarlo.Integral(x => After(drawn, x * x), -1, 2))
        {
            Options = new() { TargetError = 0.005 },
        },
        ["1.0/probability-target"] = new(
            drawn => MonteCarlo.Probability(new ExponentialDistribution(), x => After(drawn, x > 1)))
        {
            Options = new() { TargetError = 0.001 },
        },
    };

    /// <summary>
    /// Files of format version 2, with one run for each thing that it adds. The unfinished file of a run whose name ends in
    /// "mid-block" was stopped within a block, so it has pending values.
    /// </summary>
    private static Dictionary<string, ReleasedRun> OfRelease11() => new()
    {
        ["1.1/mid-block"] = new(drawn => MonteCarlo.Integral(x => After(drawn, x * x))) { Count = 10_001 },
        ["1.1/edition-2"] = new(drawn => MonteCarlo.Expectation(new PoissonDistribution(4), x => After(drawn, x * x)))
        {
            Count = 10_001,
            Edition = 2,
        },
        ["1.1/relative-target"] = new(drawn => MonteCarlo.Expectation(new GammaDistribution(2.5), x => After(drawn, x)))
        {
            Options = new() { RelativeTargetError = 0.005, MinimumCount = 5000 },
        },
        ["1.1/latin-hypercube-target"] = new(drawn => MonteCarlo.Volume(
            point => After(drawn, (point[0] * point[0]) + (point[1] * point[1]) < 1), [new(-1, 1), new(-1, 1)]))
        {
            Options = new() { Points = PointKind.LatinHypercube, TargetError = 0.004 },
        },
        ["1.1/simulation-target-mid-block"] = new(Claims)
        {
            Count = 20_000,
            Edition = 2,
            Options = new() { TargetError = 0.03, TargetOutput = "paid" },
        },
        ["1.1/simulation-antithetic-mid-block"] = new(Claims)
        {
            Count = 10_002,
            Options = new() { Points = PointKind.Antithetic },
        },
        ["1.1/simulation-sobol-wide-bins"] = new(ManyValues)
        {
            Count = 16_384,
            Options = new() { Points = PointKind.Sobol, Replicates = 4 },
        },
    };

    private static Simulation Claims(Action drawn)
    {
        (PoissonDistribution claims, ExponentialDistribution size) = (new(2), new());
        return MonteCarlo.SimulateEach("claims", [new("claims") { HasDistribution = true }, "paid"], scenario =>
        {
            scenario["claims"] = After(drawn, scenario.Draw(claims));
            scenario["paid"] = 0;
            foreach (double claim in scenario.Stream.Next(size, (int)scenario["claims"]))
            {
                scenario["paid"] += claim;
            }
        });
    }

    /// <summary>
    /// An output with too many different values to give each a bin. They are neighbouring doubles, and few have a weight,
    /// which keeps the file small.
    /// </summary>
    private static Simulation ManyValues(Action drawn)
    {
        var uniform = new UniformDistribution();
        return MonteCarlo.SimulateEach("many values", [new("x") { HasDistribution = true, HasWeights = true }], scenario =>
        {
            double u = After(drawn, scenario.Draw(uniform));
            scenario["x"] = 1 + Math.ScaleB(Math.Floor(4100 * u), -52);
            scenario.SetWeight("x", u > 0.995 ? u : 0);
        });
    }
}
