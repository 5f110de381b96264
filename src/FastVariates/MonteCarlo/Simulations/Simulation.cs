using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// A model with named outputs, made by <see cref="MonteCarlo.Simulate"/> or <see cref="MonteCarlo.SimulateEach"/>. It is
/// immutable and can be run many times.
/// </summary>
/// <remarks>
/// A scenario's index is its position in the stream. Its k-th draw depends only on the stream, that index, k and the
/// distribution. The model is called from several threads at once, may see a scenario twice, and must give it the same
/// outputs each time.
/// </remarks>
public sealed class Simulation
{
    private readonly RunPlan _outline;
    private readonly Action<ScenarioBatch>? _batchModel;
    private readonly Action<Scenario>? _scenarioModel;

    internal Simulation(
        string name, IEnumerable<SimulationOutput> outputs, Action<ScenarioBatch>? batchModel, Action<Scenario>? scenarioModel)
    {
        _outline = new RunPlan { Name = MonteCarloOptions.CheckedName(name, nameof(name)), Outputs = OutputList.Of(outputs) };
        (_batchModel, _scenarioModel) = (batchModel, scenarioModel);
    }

    /// <summary>Runs the stream's next scenarios, with the same bits on any number of threads or shards.</summary>
    /// <remarks>The stream moves past the scenarios of the whole run. If the call throws, it does not move.</remarks>
    /// <param name="stream">Where the draws come from.</param>
    /// <param name="count">The number of scenarios in all shards together, at least 1. With a target error, the most.</param>
    /// <param name="options">Threads, points, a target error, a shard, a result file and progress.</param>
    /// <param name="cancellationToken">Stops the run after saving a checkpoint.</param>
    /// <returns>The outputs of this shard's scenarios.</returns>
    /// <exception cref="ArgumentException">The count is out of range, or the options do not fit together.</exception>
    /// <exception cref="MonteCarloException">
    /// The model threw, or left an output unwritten, NaN or infinite, or a weight out of range. An exception from one of its
    /// draws is reported in this way too.
    /// </exception>
    /// <exception cref="OverflowException">The position or the sums would overflow.</exception>
    /// <exception cref="InvalidDataException">The result file exists, and is damaged or from another run.</exception>
    /// <exception cref="IOException">The result file cannot be read or written.</exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public SimulationResult Run(
        RandomStream stream, long count, MonteCarloOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Runner.Run(
            _outline, plan => Open(plan, stream, cancellationToken), stream, count, options ?? new(), cancellationToken));

    /// <summary>Runs one scenario alone, on the calling thread, as any run of random draws on the stream would.</summary>
    /// <remarks>
    /// Nothing is checked or caught, so a debugger stops where the model throws, and NaN is returned as it is.
    /// </remarks>
    /// <param name="stream">The run's stream. Its position is neither used nor moved.</param>
    /// <param name="scenario">The scenario's index, such as <see cref="MonteCarloException.Position"/>.</param>
    /// <returns>The value of each output, without its weight.</returns>
    /// <exception cref="ArgumentOutOfRangeException">The index is negative, or is <see cref="long.MaxValue"/>.</exception>
    public IReadOnlyDictionary<string, double> Replay(RandomStream stream, long scenario)
    {
        ArgumentNullException.ThrowIfNull(stream);
        Require.Between(scenario, 0, long.MaxValue - 1);
        return Open(_outline with { Count = 1 }, new RandomStream(stream.Key) { Position = scenario }, default).Replay(0);
    }

    /// <summary>
    /// Runs one scenario of a quasi-random run alone, on the calling thread. It needs the run's start, count and options,
    /// because the points depend on them.
    /// </summary>
    /// <param name="stream">The run's stream, at the position where the run started. It is not moved.</param>
    /// <param name="scenario">The scenario's index, such as <see cref="MonteCarloException.Position"/>.</param>
    /// <param name="count">The run's count.</param>
    /// <param name="options">The run's options.</param>
    /// <returns>The value of each output, without its weight.</returns>
    /// <exception cref="ArgumentException">The scenario is not in the run, or there can be no such run.</exception>
    public IReadOnlyDictionary<string, double> Replay(RandomStream stream, long scenario, long count, MonteCarloOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        RunPlan plan = Runner.Complete(_outline, stream, count, options);
        Require.Between(scenario, stream.Position, stream.PositionAfter(plan.Count) - 1);
        return Open(plan, stream, default).Replay(scenario - stream.Position);
    }

    private ModelEvaluator Open(RunPlan plan, RandomStream stream, CancellationToken cancellation) =>
        new(_batchModel, _scenarioModel, plan, stream.Key, stream.Position, cancellation);
}
