using FastVariates.Reference.Oracle;
using FastVariates.Tests.Points;
using FastVariates.Tests.Shared;
using FsCheck.Fluent;
using static FastVariates.Tests.Simulations.Runs;

namespace FastVariates.Tests.Simulations;

/// <summary>Estimators and simulations on antithetic pairs, Latin hypercubes and Sobol points.</summary>
public sealed class QuasiRandomTests : IDisposable
{
    private static readonly PointKind[] Kinds = [PointKind.Antithetic, PointKind.LatinHypercube, PointKind.Sobol];
    private static readonly UniformDistribution Uniform = new();
    private static readonly Interval[] Cube = [new(0, 1), new(0, 1), new(0, 1)];

    // Its integral over the cube is 1.
    private static readonly Estimator Smooth = MonteCarlo.Integral(p => 12 * p[0] * p[1] * p[2] * p[2], Cube);

    private readonly string _folder = Directory.CreateTempSubdirectory("fastvariates-").FullName;

    public static TheoryData<PointKind> EachKind => [.. Kinds];

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Theory]
    [MemberData(nameof(EachKind))]
    [Trait("Widths", "All")]
    public void Draws_are_the_oracles_coordinates_and_the_error_is_of_replicates_or_pairs(PointKind kind)
    {
        const int Count = 302, Origin = 77;
        var options = new MonteCarloOptions { Points = kind, Replicates = 3, Threads = 1 };
        int replicates = kind == PointKind.Antithetic ? 1 : 3;
        OracleStream KeyOf(long i) => new SimulationOracle(new OracleStream(6)).Replicate(Origin, (int)(i % replicates));
        double Coordinate(long i, int k) => Sources.Uniform(
            Sources.Oracle(kind, KeyOf(i), (Count + replicates - 1 - (i % replicates)) / replicates).Tail(i / replicates, k));
        double[] values = [.. Enumerable.Range(0, Count).Select(i => Coordinate(i, 0) + (Coordinate(i, 2) * Coordinate(i, 3)))];
        double[] units = [.. values.Index().GroupBy(v => replicates == 1 ? v.Index / 2 : v.Index % 3, v => v.Item)
            .Select(unit => unit.Average())];
        double mean = units.Average();
        double error = Math.Sqrt(units.Sum(x => (x - mean) * (x - mean)) / (units.Length - 1) / units.Length);

        var pair = new IidDistribution(Uniform, 2);
        Simulation inBatches = MonteCarlo.Simulate("", ["x"], batch =>
        {
            Span<double> a = batch.Draw(Uniform), b = batch.Draw(pair), c = batch.Draw(Uniform);
            for (int i = 0; i < batch.Count; i++)
            {
                long index = batch.Index(i) - Origin;
                Site own = new SimulationOracle(KeyOf(index)).StreamValue(index / replicates, 0);
                Assert.Equal(Uniforms.HalfOpen(own.Word()), batch.Stream(i).Next(Uniform));
                batch.Output(0)[i] = a[i] + (b[batch.Count + i] * c[i]);
            }
        });
        Simulation plainly =
            MonteCarlo.SimulateEach("", ["x"], s => s[0] = s.Draw(Uniform) + (s.Draw(pair)[1] * s.Draw(Uniform)));
        RandomStream Stream() => new(6) { Position = Origin };
        Estimate[] estimates =
        [
            inBatches.Run(Stream(), Count, options)["x"].Mean,
            plainly.Run(Stream(), Count, options)["x"].Mean,
            MonteCarlo.Expectation([Uniform, pair, Uniform], x => x[0] + (x[2] * x[3])).Run(Stream(), Count, options),
            MonteCarlo.Integral(x => x[0] + (x[2] * x[3]), [.. Cube, new(0, 1)]).Run(Stream(), Count, options),
        ];
        Assert.All(estimates, estimate =>
        {
            Assert.Equal(Count, estimate.Count);
            Assert.Equal(mean, estimate.Mean, 1e-14);
            Assert.Equal(error, estimate.StandardError, 1e-14);
        });
        Assert.Equal(values[200], inBatches.Replay(Stream(), Origin + 200, Count, options)["x"], 1e-15);
    }

    [Fact]
    public void Threads_and_shards_do_not_change_the_bits() => Properties.Check(
        from kind in Gen.Elements(Kinds)
        from pairs in Gen.OneOf(Gen.Choose(1, 20), Gen.Choose(1, 2000))
        from replicates in Gen.Elements(2, 16, 21)
        from threads in Gen.Choose(2, 4)
        from shards in Gen.Choose(1, 3)
        let options = new MonteCarloOptions { Points = kind, Replicates = replicates, Threads = threads }
        select (count: 2 * pairs, options, shards),
        12,
        run =>
        {
            string folder = Path.Join(_folder, Path.GetRandomFileName());
            for (int i = 0; i < run.shards; i++)
            {
                MonteCarloOptions options = run.options with { Shard = new Shard(i, run.shards) };
                Mixed.Run(new RandomStream(1), run.count, options with { ResultFile = Path.Join(folder, "model-{shard}") });
                Smooth.Run(new RandomStream(1), run.count, options with { ResultFile = Path.Join(folder, "integral-{shard}") });
            }

            MonteCarloOptions alone = run.options with { Threads = 1 };
            Assert.Equal(
                Smooth.Run(new RandomStream(1), run.count, alone), MonteCarlo.Merge(Directory.GetFiles(folder, "integral-*")));
            Assert.Equal(
                Digits(MixedPlainly.Run(new RandomStream(1), run.count, alone)),
                Digits(MonteCarlo.MergeSimulation(Directory.GetFiles(folder, "model-*"))));
        });

    [Theory]
    [MemberData(nameof(EachKind))]
    public void A_run_to_a_target_resumes_and_beats_random_draws(PointKind kind)
    {
        var options = new MonteCarloOptions { Points = kind, TargetError = 0.002, Threads = 3 };
        Estimate expected = Smooth.Run(new RandomStream(1), long.MaxValue, options with { Threads = 1 });
        Assert.InRange(expected.StandardError, 1e-9, 0.002);
        Assert.InRange(expected.Variance, 0, 1.5);
        Assert.Equal(1, expected.Mean, 5 * expected.StandardError);
        Assert.Null(expected.Warning);

        using var source = new CancellationTokenSource();
        options = options with { ResultFile = Path.Join(_folder, "run") };
        Assert.Throws<OperationCanceledException>(
            () => Smooth.Run(
                new RandomStream(1), long.MaxValue, options with { Progress = _ => source.Cancel() }, source.Token));
        Assert.Equal(expected, Smooth.Run(new RandomStream(1), long.MaxValue, options));
        Assert.Contains("its kind of points is", Assert.Throws<InvalidDataException>(
            () => Smooth.Run(new RandomStream(1), long.MaxValue, options with { Points = PointKind.Random })).Message);
    }

    [Theory]
    [MemberData(nameof(EachKind))]
    public void Intervals_cover_the_truth(PointKind kind)
    {
        Simulation sum = MonteCarlo.Simulate("", [new("x") { HasDistribution = true }, "square", "cubic"], batch =>
        {
            Span<double> a = batch.Draw(Normal), b = batch.Draw(Normal), c = batch.Draw(Normal);
            Span<double> x = batch.Output(0), square = batch.Output(1), cubic = batch.Output(2);
            for (int i = 0; i < batch.Count; i++)
            {
                // This is a standard Laplace variable.
                x[i] = (a[i] * b[i]) + (c[i] * batch.Stream(i).Next(Normal));
                (square[i], cubic[i]) = (a[i] * a[i], (a[i] * a[i]) + x[i]);
            }
        });
        SimulationResult[] results =
            [.. Enumerable.Range(0, 400)
                .Select(seed => sum.Run(new RandomStream(seed), 512, OneThread with { Points = kind }))];
        QuantileEstimate[] quantiles = [.. results.Select(r => r["x"].Quantile(0.75))];
        AssertCover(0, results.Select(r => r["x"].Mean.ConfidenceInterval()), "mean");
        AssertCover(1, results.Select(r => r.Controlled("square", ("cubic", 1)).ConfidenceInterval()), "controlled mean");
        AssertCover(1, results.Select(r => r.Ratio("cubic", "square").ConfidenceInterval()), "ratio");
        AssertCover(Math.Log(2), quantiles.Select(q => q.ConfidenceInterval()), "quantile");
        AssertCover(Math.Log(2) + 1, quantiles.Select(q => q.ExpectedShortfall.ConfidenceInterval()), "shortfall");
    }

    // Theory gives n^(−3/2) times a power of log n for scrambled nets, against n^(−1/2) for random draws.
    [Fact]
    public void The_error_of_Sobol_points_on_a_smooth_integrand_falls_at_its_rate()
    {
        double Error(int count) => Math.Sqrt(Enumerable.Range(0, 6).Average(seed =>
            Math.Pow(Smooth.Run(new RandomStream(seed), count, OneThread with { Points = PointKind.Sobol }).Mean - 1, 2)));
        Assert.InRange(Math.Log2(Error(1 << 10) / Error(1 << 18)) / 8, 1.05, 1.8);
    }

    [Fact]
    public void A_count_that_breaks_the_balance_is_told_with_the_nearest_good_ones()
    {
        var options = new MonteCarloOptions { Points = PointKind.Sobol };
        Assert.Contains("to 10000 are 8192 and 16384", Smooth.Run(new RandomStream(1), 10_000, options).Warning);
        Assert.Contains("are 5120 and 10240", Smooth.Run(new RandomStream(1), 8192, options with { Replicates = 10 }).Warning);
        Assert.Contains("are 16 and 32", Smooth.Run(new RandomStream(1), 5, options).Warning);
        Assert.Null(Smooth.Run(new RandomStream(1), 8192, options).Warning);
        Assert.Contains("even for antithetic pairs, such as 10", Assert.Throws<ArgumentOutOfRangeException>(
            () => Smooth.Run(new RandomStream(1), 9, options with { Points = PointKind.Antithetic })).Message);
    }

    [Fact]
    public void Two_runs_on_one_stream_have_other_points()
    {
        var (stream, options) = (new RandomStream(1), new MonteCarloOptions { Points = PointKind.Sobol });
        Assert.NotEqual(Smooth.Run(stream, 64, options), Smooth.Run(stream, 64, options));
    }

    [Fact]
    public void Draws_past_the_last_dimension_are_random()
    {
        var wide = new IidDistribution(Uniform, 21_202);
        Simulation ends = MonteCarlo.SimulateEach("", ["last", "past", "next"], scenario =>
        {
            Span<double> all = scenario.Draw(wide);
            (scenario[0], scenario[1], scenario[2]) = (all[^2], all[^1], scenario.Draw(Uniform));
        });
        IReadOnlyDictionary<string, double> drawn =
            ends.Replay(new RandomStream(1), 35, 64, new() { Points = PointKind.Sobol });
        OracleStream replicate = new SimulationOracle(new OracleStream(1)).Replicate(0, 3);
        Assert.Equal(Sources.Uniform(Sources.Oracle(PointKind.Sobol, replicate, 4).Tail(2, 21_200)), drawn["last"], 1e-15);
        Assert.Equal(replicate.At(2).Part(21_201).Open(), drawn["past"], 1e-15);
        Assert.Equal(replicate.At(2).Part(21_202).Open(), drawn["next"], 1e-15);
    }

    [Fact]
    public void A_target_is_met_by_replicates_that_agree_exactly() => Assert.Equal(
        0.5,
        MonteCarlo.Probability(Uniform, u => u < 0.5)
            .Run(new RandomStream(1), long.MaxValue, new() { Points = PointKind.Sobol, TargetError = 1e-4 }).Mean,
        1e-15);

    [Fact]
    public void What_points_cannot_do_is_refused_with_the_reason()
    {
        var options = new MonteCarloOptions { Points = PointKind.Sobol };
        var shares = new DirichletDistribution([1, 2]);
        Assert.Contains("Only random points can draw", Assert.Throws<ArgumentException>(
            () => MonteCarlo.Expectation(shares, x => x[0]).Run(new RandomStream(1), 64, options)).Message);
        Assert.Contains("Only random points can draw", Assert.Throws<MonteCarloException>(
            () => MonteCarlo.SimulateEach("", ["x"], s => s[0] = s.Draw(shares)[0])
                .Run(new RandomStream(1), 64, options)).Message);
        Assert.Throws<ArgumentOutOfRangeException>(() => options with { Points = PointKind.PlainSobol });
        Assert.Throws<ArgumentOutOfRangeException>(() => options with { Replicates = 1 });
        Assert.Throws<ArgumentOutOfRangeException>(() => Smooth.Run(new RandomStream(1), long.MaxValue, options));
    }

    [Fact]
    public void A_failure_names_a_scenario_that_replays()
    {
        var options = new MonteCarloOptions { Points = PointKind.LatinHypercube };
        Simulation root = MonteCarlo.SimulateEach("", ["x"], s => s[0] = Math.Sqrt(s.Draw(Normal) + 3));
        var stream = new RandomStream(1) { Position = 500 };
        var error = Assert.Throws<MonteCarloException>(() => root.Run(stream, 10_001, options));
        Assert.Equal(double.NaN, root.Replay(stream, error.Position, 10_001, options)["x"]);
        Assert.Throws<ArgumentOutOfRangeException>(() => root.Replay(stream, 499, 10_001, options));
    }

    [Fact]
    public void The_example_runs()
    {
        // example: quasi-random
        Estimator integral = MonteCarlo.Integral(p => PortableMath.Exp(p[0] * p[1]), [new(0, 1), new(0, 1)]);
        Estimate estimate = integral.Run(new RandomStream(seed: 42), 1 << 16, new() { Points = PointKind.Sobol });
        // end example
        Assert.Equal(1.3179021514544, estimate.Mean, 1e-5);
        Assert.InRange(estimate.StandardError, 0, 1e-5);
    }
}
