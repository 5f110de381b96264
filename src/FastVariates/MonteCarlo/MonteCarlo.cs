using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// The starting point of Monte Carlo runs. It makes an <see cref="Estimator"/> of an expectation, an integral, a probability
/// or a volume, makes a <see cref="Simulation"/> of a model with several outputs, and merges the results of shards.
/// </summary>
/// <remarks>
/// A function is called from several threads at once, in no fixed order, and must give the same finite value whenever
/// it is given the same draw. Whole numbers reach it as <see cref="double"/>. A <see cref="BatchFunction"/> is fastest.
/// </remarks>
public static class MonteCarlo
{
    /// <summary>The expectation of a function of one distribution, whose draws are those of a fill.</summary>
    /// <param name="distribution">What to draw.</param>
    /// <param name="function">What to average.</param>
    /// <exception cref="ArgumentException">The distribution's draws depend on each other.</exception>
    public static Estimator Expectation(Distribution distribution, BatchFunction function) =>
        new(Inputs.Of(distribution), Integrand.Of(function));

    /// <inheritdoc cref="Expectation(Distribution, BatchFunction)"/>
    public static Estimator Expectation(UnivariateDistribution distribution, Func<double, double> function) =>
        new(Inputs.Of(distribution), Integrand.Of(function));

    /// <inheritdoc cref="Expectation(Distribution, BatchFunction)"/>
    public static Estimator Expectation(VectorDistribution distribution, Func<ReadOnlySpan<double>, double> function) =>
        new(Inputs.Of(distribution), Integrand.Of(function));

    /// <summary>
    /// The expectation of a function of independent distributions. A draw is a row of their values, in order.
    /// </summary>
    /// <param name="distributions">What to draw. One that is listed twice is drawn twice.</param>
    /// <param name="function">What to average.</param>
    /// <exception cref="ArgumentException">The list is empty, or a distribution's draws depend on each other.</exception>
    public static Estimator Expectation(IReadOnlyList<Distribution> distributions, BatchFunction function) =>
        new(Inputs.Of(distributions), Integrand.Of(function));

    /// <inheritdoc cref="Expectation(IReadOnlyList{Distribution}, BatchFunction)"/>
    public static Estimator Expectation(
        IReadOnlyList<Distribution> distributions, Func<ReadOnlySpan<double>, double> function) =>
        new(Inputs.Of(distributions), Integrand.Of(function));

    /// <summary>The integral of a function over an interval. The function is never given a bound.</summary>
    /// <param name="function">What to integrate.</param>
    /// <param name="minimum">The lower bound, which is finite.</param>
    /// <param name="maximum">The upper bound, above the minimum by a finite amount.</param>
    /// <exception cref="ArgumentOutOfRangeException">A bound is out of range.</exception>
    public static Estimator Integral(BatchFunction function, double minimum = 0, double maximum = 1) =>
        new(Box.Of(minimum, maximum), Integrand.Of(function));

    /// <inheritdoc cref="Integral(BatchFunction, double, double)"/>
    public static Estimator Integral(Func<double, double> function, double minimum = 0, double maximum = 1) =>
        new(Box.Of(minimum, maximum), Integrand.Of(function));

    /// <summary>The integral of a function over a box. A draw is a point strictly inside it.</summary>
    /// <param name="function">What to integrate.</param>
    /// <param name="box">A finite interval for each dimension.</param>
    /// <exception cref="ArgumentException">The box is empty or unbounded, or its volume does not fit a double.</exception>
    public static Estimator Integral(BatchFunction function, IReadOnlyList<Interval> box) =>
        new(Box.Of(box), Integrand.Of(function));

    /// <inheritdoc cref="Integral(BatchFunction, IReadOnlyList{Interval})"/>
    public static Estimator Integral(Func<ReadOnlySpan<double>, double> function, IReadOnlyList<Interval> box) =>
        new(Box.Of(box), Integrand.Of(function));

    /// <summary>The probability that a draw meets a condition.</summary>
    /// <param name="distribution">What to draw.</param>
    /// <param name="condition">Whether a draw is a hit.</param>
    public static Estimator Probability(UnivariateDistribution distribution, Func<double, bool> condition) =>
        new(Inputs.Of(distribution), Integrand.Of(condition), countsHits: true);

    /// <inheritdoc cref="Probability(UnivariateDistribution, Func{double, bool})"/>
    public static Estimator Probability(VectorDistribution distribution, Func<ReadOnlySpan<double>, bool> condition) =>
        new(Inputs.Of(distribution), Integrand.Of(condition), countsHits: true);

    /// <summary>The probability that a row of values from independent distributions meets a condition.</summary>
    /// <param name="distributions">What to draw. One that is listed twice is drawn twice.</param>
    /// <param name="condition">Whether a draw is a hit.</param>
    /// <exception cref="ArgumentException">The list is empty, or a distribution's draws depend on each other.</exception>
    public static Estimator Probability(
        IReadOnlyList<Distribution> distributions, Func<ReadOnlySpan<double>, bool> condition) =>
        new(Inputs.Of(distributions), Integrand.Of(condition), countsHits: true);

    /// <summary>The area or volume of a region, by hit or miss.</summary>
    /// <param name="contains">Whether a point is in the region.</param>
    /// <param name="box">A finite interval for each dimension. Only the region's part inside the box is measured.</param>
    /// <exception cref="ArgumentException">The box is empty or unbounded, or its volume does not fit a double.</exception>
    public static Estimator Volume(Func<ReadOnlySpan<double>, bool> contains, IReadOnlyList<Interval> box) =>
        new(Box.Of(box), Integrand.Of(contains), countsHits: true);

    /// <summary>A simulation whose model works on a batch of scenarios at a time, which is fastest.</summary>
    /// <param name="name">Names the model and its parameters in result files, in at most 1,000 characters.</param>
    /// <param name="outputs">From 1 to 1,000 outputs with distinct names. A string stands for an output of that name.</param>
    /// <param name="model">Draws what it needs, and writes every output for every scenario of the batch.</param>
    /// <exception cref="ArgumentException">
    /// The name is too long, two outputs share a name, or there are none, over 1,000, or over 128 with a distribution.
    /// </exception>
    public static Simulation Simulate(string name, IEnumerable<SimulationOutput> outputs, Action<ScenarioBatch> model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new Simulation(name, outputs, model, null);
    }

    /// <summary>
    /// A simulation whose model works on one scenario at a time. A scenario gets the same draws as it does in a batch.
    /// </summary>
    /// <param name="name">Names the model and its parameters in result files, in at most 1,000 characters.</param>
    /// <param name="outputs">From 1 to 1,000 outputs with distinct names. A string stands for an output of that name.</param>
    /// <param name="model">Draws what it needs, and sets every output of the scenario.</param>
    /// <exception cref="ArgumentException">
    /// The name is too long, two outputs share a name, or there are none, over 1,000, or over 128 with a distribution.
    /// </exception>
    public static Simulation SimulateEach(string name, IEnumerable<SimulationOutput> outputs, Action<Scenario> model)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new Simulation(name, outputs, null, model);
    }

    /// <summary>Joins the result files of a run's shards into the estimate that one unsharded run gives.</summary>
    /// <remarks>For a simulation that is the mean of its target output. <see cref="MergeSimulation"/> gives them all.</remarks>
    /// <param name="files">The path of every shard's file, in any order.</param>
    /// <exception cref="InvalidDataException">
    /// A shard is missing, repeated, unfinished, damaged, from another run or of a newer format version.
    /// </exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static Estimate Merge(params IEnumerable<string> files) => Merger.Merge(files).Estimate();

    /// <summary>Joins the result files of a simulation's shards into the result that one unsharded run gives.</summary>
    /// <param name="files">The path of every shard's file, in any order.</param>
    /// <exception cref="InvalidDataException">
    /// The files are an estimator's, or a shard is missing, repeated, unfinished, damaged, from another run or of a newer
    /// format version.
    /// </exception>
    /// <exception cref="IOException">A file cannot be read.</exception>
    public static SimulationResult MergeSimulation(params IEnumerable<string> files) =>
        Merger.Merge(files) is { Plan.IsSimulation: true } whole
            ? new SimulationResult(whole)
            : throw new InvalidDataException($"The files hold an estimate and no simulation; join them with {nameof(Merge)}.");
}
