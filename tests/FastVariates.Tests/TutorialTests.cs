namespace FastVariates.Tests;

/// <summary>The program of docs/tutorial.md.</summary>
public sealed class TutorialTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("fastvariates-").FullName;

    // This hides System.Console, so that the program's lines are kept as they stand on the page.
    private StringWriter Console { get; } = new();

    public void Dispose()
    {
        Console.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    [Fact]
    public void The_program_prints_what_the_page_shows()
    {
        string[] args = [Path.Join(_folder, "results")];

        // example: tutorial
        var stream = new RandomStream(seed: 42) { Edition = 2 };
        var hours = new GammaDistribution(shape: 3, scale: 4);
        var rate = new LognormalDistribution(mu: 4, sigma: 0.25);

        double[] sample = new double[1_000_000];
        stream.Fill(sample, hours);
        Console.WriteLine($"Hours: {sample[0]:F3}, {sample[1]:F3}, ... average {sample.Average():F3}, in theory {hours.Mean}");

        Estimator cost = MonteCarlo.Expectation([hours, rate], x => x[0] * x[1]);
        Estimate plain = cost.Run(stream, count: 65_536);
        (double low, double high) = plain.ConfidenceInterval(0.95);
        Console.WriteLine($"Cost: {plain.Mean:F2}, standard error {plain.StandardError:F2}, 95% interval {low:F2} to {high:F2}");

        Estimate sobol = cost.Run(stream, count: 65_536, new() { Points = PointKind.Sobol });
        Console.WriteLine($"On Sobol points: {sobol.Mean:F3}, standard error {sobol.StandardError:F3}");

        Simulation repair = MonteCarlo.SimulateEach("repair", [new("cost") { HasDistribution = true }], scenario =>
        {
            scenario["cost"] = scenario.Draw(hours) * scenario.Draw(rate);
        });
        QuantileEstimate tail = repair.Run(new RandomStream(seed: 7), count: 1_000_000)["cost"].Quantile(0.99);
        (low, high) = tail.ConfidenceInterval(0.95);
        Console.WriteLine($"99% quantile: {tail.Value:F2}, 95% interval {low:F2} to {high:F2}");
        Console.WriteLine($"Mean cost beyond it: {tail.ExpectedShortfall.Mean:F2}");

        if (args is [string folder])
        {
            repair.Run(new RandomStream(seed: 7), count: 1_000_000, new()
            {
                Shard = Shard.FromEnvironment(),
                ResultFile = Path.Join(folder, "shard-{shard}.json"),
            });
        }
        // end example

        string[] page = File.ReadAllLines(Path.Combine(DocumentationTests.Root, "docs", "tutorial.md"));
        string[] printed = Console.ToString().TrimEnd().Split(Environment.NewLine);
        Assert.All(printed, line => Assert.True(page.Contains(line), line));
        Assert.Equal(tail.Value, MonteCarlo.MergeSimulation(Directory.GetFiles(args[0]))["cost"].Quantile(0.99).Value);
        Assert.Contains(FormattableString.Invariant($"quantile 0.99   {tail.Value}"), page);

        // Five standard errors: a false alarm once in 6,000 seeds, for the 16 replicates of the Sobol run.
        Assert.All([plain, sobol], estimate => Assert.Equal(hours.Mean * rate.Mean, estimate.Mean, 5 * estimate.StandardError));
    }
}
