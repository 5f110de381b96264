using System.Numerics;
using FastVariates.Reference.Oracle;
using FastVariates.Tests.Shared;
using FastVariates.Validation;
using FsCheck.Fluent;
using static FastVariates.Tests.Simulations.Runs;

namespace FastVariates.Tests.Simulations;

/// <summary>A model's draws are those of the specification, however it asks for them.</summary>
[Trait("Widths", "All")]
public class DrawTests
{
    private static readonly UnivariateDistribution[] Laws =
        [new UniformDistribution(2, 5), Normal, new PoissonDistribution(4), new GammaDistribution(0.7)];

    private static readonly MultivariateNormalDistribution Pair = new([1, 0], new[,] { { 1, 0.5 }, { 0.5, 2 } });

    [Theory]
    [InlineData(0, 1)]
    [InlineData(1001, 2)]
    [InlineData(long.MaxValue - 50, 1)]
    public void A_batch_draws_what_the_oracle_does(long origin, int edition)
    {
        var oracle = new SimulationOracle(new OracleStream(9) { Edition = edition });
        var pair = (VectorOracle)OracleBinder.Bind(Pair);
        HashSet<long> seen = [];
        MonteCarlo.Simulate("", ["x"], batch =>
        {
            List<double[]> draws = [];
            Array.ForEach(Laws, law => draws.Add([.. batch.Draw(law)]));
            Span<double> rows = batch.Draw(Pair), gammas = batch.Buffer(0.7);
            Span<double> coins = batch.Buffer(), counts = batch.Buffer(20_000);
            batch.FillGamma(gammas, gammas);
            batch.FillBinomial(coins, batch.Buffer(1e6), batch.Buffer(0.3));
            batch.FillPoisson(counts, counts);
            for (int i = 0; i < batch.Count; i++)
            {
                long index = batch.Index(i);
                seen.Add(index);
                Assert.All(Laws, (law, k) => AssertDraws(law, oracle.Draw(index, k), draws[k][i]));
                Assert.Equal(
                    pair.Draw(oracle.Draw(index, 4)), [rows[i], rows[batch.Count + i]], (a, b) => Math.Abs(a - b) < 1e-13);
                AssertDraws(Laws[3], oracle.Draw(index, 5), gammas[i]);
                AssertDraws(new BinomialDistribution(1_000_000, 0.3), oracle.Draw(index, 6), coins[i]);
                AssertDraws(new PoissonDistribution(20_000), oracle.Draw(index, 7), counts[i]);
            }

            batch.Output(0).Clear();
        }).Run(new RandomStream(9) { Position = origin, Edition = edition }, 37, OneThread);
        Assert.Equal(Enumerable.Range(0, 37).Select(i => origin + i), seen.Order());
    }

    [Fact]
    public void Scenario_streams_give_the_oracles_values_in_any_order_of_use() => Properties.Check(
        Gen.OneOf(Properties.Position, Gen.Constant((1L << 40) - 7)).Zip(
            (from row in Gen.Choose(0, 15)
             from law in Gen.Choose(0, Laws.Length - 1)
             from count in Gen.Frequency((10, Gen.Choose(0, 40)), (1, Gen.Choose(500, 2500)))
             select (row, law, count)).ArrayOf(40)),
        8,
        input =>
        {
            var oracle = new SimulationOracle(new OracleStream(3));
            MonteCarlo.Simulate("", ["x"], batch =>
            {
                var positions = new long[batch.Count];
                foreach ((int row, int law, int count) in input.Item2)
                {
                    var values = new double[count];
                    ScenarioStream stream = batch.Stream(row);
                    ReadOnlySpan<double> lent = stream.Next(Laws[law], count / 2);
                    stream.Fill(values.AsSpan(lent.Length, count / 4), Laws[law]);
                    for (int j = lent.Length + (count / 4); j < count; j++)
                    {
                        values[j] = stream.Next(Laws[law]);
                    }

                    lent.CopyTo(values);
                    for (int j = 0; j < count; j += 1 + (count / 50))
                    {
                        AssertDraws(Laws[law], oracle.StreamValue(batch.Index(row), positions[row] + j), values[j]);
                    }

                    positions[row] += count;
                }

                Assert.Equal(oracle.Child(batch.Index(3), 5).At(0).Word(), batch.Stream(3).Child(5).NextBits());
                batch.Output(0).Clear();
            }).Run(new RandomStream(3) { Position = input.Item1 }, 21, OneThread);
        });

    [Fact]
    public void Spans_of_a_scenario_stream_stay_valid_for_their_scenario()
    {
        var oracle = new SimulationOracle(new OracleStream(3));
        UniformDistribution[] others = [.. Enumerable.Range(1, 9).Select(i => new UniformDistribution(0, i))];
        MonteCarlo.SimulateEach("", ["x"], scenario =>
        {
            int count = (int)(scenario.Index % 35);
            ReadOnlySpan<double> first = scenario.Stream.Next(Normal, count);
            foreach (UniformDistribution other in scenario.Index % 7 == 0 ? others : [])
            {
                AssertDraws(other, oracle.StreamValue(scenario.Index, count++), scenario.Stream.Next(other, 1)[0]);
            }

            for (int j = 0; j < first.Length; j++)
            {
                AssertDraws(Normal, oracle.StreamValue(scenario.Index, j), first[j]);
            }

            scenario[0] = 0;
        }).Run(new RandomStream(3) { Position = 20 }, 300, OneThread);
    }

    [Fact]
    public void A_plain_model_may_choose_its_distributions_as_it_goes()
    {
        var oracle = new SimulationOracle(new OracleStream(4));
        MonteCarlo.SimulateEach("", ["x"], scenario =>
        {
            for (int k = 0; k < scenario.Index % 5; k++)
            {
                UnivariateDistribution law = k == 2 ? new UniformDistribution(0, 1 + scenario.Index) : Laws[scenario.Index % 3];
                AssertDraws(law, oracle.Draw(scenario.Index, k), scenario.Draw(law));
                AssertDraws(law, oracle.StreamValue(scenario.Index, k), scenario.Stream.Next(law));
            }

            double[] row = ((VectorOracle)OracleBinder.Bind(Pair)).Draw(oracle.Draw(scenario.Index, (int)(scenario.Index % 5)));
            Assert.Equal(row[1], scenario[0] = scenario.Draw(Pair)[1], 1e-13);
        }).Run(new RandomStream(4), 200, OneThread);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(70_001)]
    public void Both_forms_of_a_model_give_the_same_bits(int count) =>
        Assert.Equal(Digits(Mixed.Run(new RandomStream(1), count)), Digits(MixedPlainly.Run(new RandomStream(1), count)));

    [Fact]
    public void A_wide_vector_has_a_column_for_each_component()
    {
        var paths = new PathDistribution(new BrownianProcess(), 700);
        Simulation inBatches = MonteCarlo.Simulate(
            "", ["x"], batch => batch.Draw(paths).Slice(333 * batch.Count, batch.Count).CopyTo(batch.Output(0)));
        Simulation plainly = MonteCarlo.SimulateEach("", ["x"], scenario => scenario[0] = scenario.Draw(paths)[333]);
        Assert.Equal(Digits(plainly.Run(new RandomStream(1), 8200)), Digits(inBatches.Run(new RandomStream(1), 8200)));
    }

    [Fact]
    public void The_sums_are_the_oracles_of_the_replayed_scenarios()
    {
        const int Count = 9001;
        var stream = new RandomStream(2) { Position = 5 };
        SimulationResult result = Mixed.Run(stream, Count);
        Assert.Equal(5 + Count, stream.Position);
        IReadOnlyDictionary<string, double>[] scenarios = [.. Enumerable.Range(5, Count).Select(i => Mixed.Replay(stream, i))];
        PairSums sums = ReductionOracle.Sum(
            [.. scenarios.Select(s => s["z"])],
            [.. scenarios.Select(s => s["tilted"] * PortableMath.Exp(-s["z"] - 0.5))],
            ReductionOracle.BlockLength(Count));
        Assert.Equal(
            (sums.MeanX, sums.MeanY, sums.SquaresX / (Count - 1), sums.Products / (Count - 1) / Count * Count),
            (result["z"].Mean.Mean, result["tilted"].Mean.Mean, result["z"].Mean.Variance, result.Covariance("z", "tilted")));
        Assert.Equal(scenarios.Max(s => s["loss"]), result["loss"].Range.Maximum);
    }

    [Fact]
    public void A_batch_is_whole_vectors() => MonteCarlo.Simulate("", ["x"], batch =>
    {
        Assert.Equal(0, batch.Count % Vector<double>.Count);
        batch.Output(0).Clear();
    }).Run(new RandomStream(1), 35);

    private static void AssertDraws(UnivariateDistribution law, Site site, double value)
    {
        double expected = law is ContinuousDistribution real
            ? OracleBinder.For(real).Draw(site)
            : OracleBinder.For((DiscreteDistribution)law).Draw(site);
        Assert.Equal(expected, value, 1e-13 * (1 + Math.Abs(expected)));
    }
}
