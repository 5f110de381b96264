using System.Collections.Concurrent;

namespace FastVariates.Estimation;

/// <summary>Runs a simulation's model, in one of its two forms, on the scenarios of a run.</summary>
internal sealed class ModelEvaluator(
    Action<ScenarioBatch>? batchModel, Action<Scenario>? scenarioModel,
    RunPlan plan, Key key, long origin, CancellationToken cancellation)
    : Evaluator(plan, cancellation)
{
    // The square of a weight must fit a double.
    private const double MostWeight = 1e150;

    private readonly ScenarioSource[] _sources = Sources(plan, key, origin);
    private readonly ConcurrentBag<Workbench> _benches = [];

    public override bool TakesSlices => scenarioModel is not null;

    public override void Evaluate(long first, BlockValues values, ref ReadAhead ahead, CancellationToken stop)
    {
        if (TryRun(first, values, stop) is not Exception error)
        {
            RequireFinite(first, values);
            return;
        }

        // The exception does not say which scenario it came from. Most faults show on any scenario, so the first is tried
        // alone, and then each half of the rest.
        int half = (values.Count + 1) / 2;
        foreach ((int start, int count) in new[] { (0, 1), (1, half - 1), (half, values.Count - half) })
        {
            if (count > 0 && count < values.Count)
            {
                Evaluate(first + start, values.Slice(start, count), ref ahead, stop);
            }
        }

        throw Failure(
            values.Count == 1 ? Threw(error) : $"{Threw(error)} on no scenario alone, but on the batch of {values.Count}",
            first,
            null,
            error);
    }

    public override void RequireFinite(long first, BlockValues values)
    {
        MonteCarloException? earliest = null;
        OutputList outputs = Plan.Outputs;
        for (int k = 0; k < outputs.Count; k++)
        {
            string name = outputs[k].Name;
            if (Reducer.FirstOutside(values[k], double.MinValue, double.MaxValue) is int bad and >= 0)
            {
                earliest = Failure($"{Gave(values[k][bad])} for '{name}'", first + bad, name, null);
                values = values.Slice(0, bad);
            }

            if (outputs.WeightColumn(k) is int column and >= 0
                && Reducer.FirstOutside(values[column], 0, MostWeight) is int i and >= 0)
            {
                string what = $"{Gave(values[column][i])} for the weight of '{name}', which must be from 0 to 1e150,";
                earliest = Failure(what, first + i, name, null);
                values = values.Slice(0, i);
            }
        }

        if (earliest is not null)
        {
            throw earliest;
        }
    }

    /// <summary>The outputs of one scenario, which is counted from the start of the run. They are not checked.</summary>
    public Dictionary<string, double> Replay(long scenario)
    {
        var values = new double[Plan.Outputs.Columns];
        (long point, long replicate) = Math.DivRem(scenario, Plan.Replicates);
        Run(new Workbench(Plan.Outputs), ((int)replicate, point), new BlockValues(values, 1, 1), default);
        return Plan.Outputs.All.Zip(values).ToDictionary(pair => pair.First.Name, pair => pair.Second);
    }

    private static ScenarioSource[] Sources(RunPlan plan, Key key, long origin) => plan.Points == PointKind.Random
        ? [new ScenarioSource(key, origin, null) { IndexOf = scenario => origin + scenario }]
        : [
            .. Replicate.Of(plan, key, origin).Select((replicate, index) =>
                new ScenarioSource(replicate.Key, 0, replicate) { IndexOf = point => origin + plan.IndexOf((index, point)) }),
        ];

    private Exception? TryRun(long first, BlockValues values, CancellationToken stop)
    {
        Workbench bench = _benches.TryTake(out Workbench? free) ? free : new Workbench(Plan.Outputs);
        try
        {
            Run(bench, Grid.Locate(first), values, stop);
            return null;
        }
        catch (Exception error) when (IsFault(error))
        {
            return error;
        }
        finally
        {
            _benches.Add(bench);
        }
    }

    private void Run(Workbench bench, (int Replicate, long Point) first, BlockValues values, CancellationToken stop)
    {
        stop.ThrowIfCancellationRequested();
        bench.Begin(_sources[first.Replicate], first.Point, values.Count, stop);
        if (batchModel is not null)
        {
            bench.Batch.Run(batchModel, values);
        }
        else
        {
            bench.Scenario.Run(scenarioModel!, values);
        }
    }

    private MonteCarloException Failure(string what, long draw, string? output, Exception? error)
    {
        long scenario = origin + Plan.IndexOf(Grid.Locate(draw));
        return new MonteCarloException(
            $"The model {what} in scenario {scenario}, which {nameof(Simulation.Replay)} repeats.", scenario, [], output, error);
    }
}
