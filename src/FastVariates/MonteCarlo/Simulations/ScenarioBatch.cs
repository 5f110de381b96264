using FastVariates.Estimation;

namespace FastVariates;

/// <summary>
/// Up to 1,024 scenarios that a model works on together. Every span has an element for each scenario, and is valid until the
/// model returns.
/// </summary>
/// <remarks>
/// Each call of a <c>Draw</c> or <c>Fill</c> method is the next draw of every scenario. So that a scenario does not depend on
/// its neighbours, make the same calls in the same order for every batch, and take what varies from <see cref="Stream"/>.
/// </remarks>
public sealed class ScenarioBatch
{
    /// <summary>Batches are padded to a multiple of this, so that they hold whole SIMD vectors of any width.</summary>
    internal const int Multiple = 16;

    private readonly Workbench _bench;
    private ArraySegment<double> _columns;
    private int _draws, _coordinates;

    internal ScenarioBatch(Workbench bench) => _bench = bench;

    /// <summary>
    /// The number of scenarios. It is always a multiple of 16, so a loop over whole vectors has no remainder. A short batch
    /// is made up with copies of its last scenario, which are not counted.
    /// </summary>
    public int Count { get; private set; }

    /// <summary>The index of one of the scenarios, which is its position in the run's stream.</summary>
    /// <param name="scenario">From 0 to <see cref="Count"/> − 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The batch has no such scenario.</exception>
    public long Index(int scenario) => _bench.Source.IndexOf(_bench.First + Math.Min(Checked(scenario), _bench.Count - 1));

    /// <summary>Draws a value for each scenario into a new buffer, which the model may overwrite.</summary>
    /// <param name="distribution">What to draw. Whole numbers come as <see cref="double"/>.</param>
    /// <exception cref="InvalidOperationException">A scenario would pass 2^20 draws, or hold over 65,536 numbers.</exception>
    /// <exception cref="ArgumentException">The run is quasi-random, and the distribution cannot be inverted.</exception>
    public Span<double> Draw(UnivariateDistribution distribution)
    {
        Span<double> values = _bench.Take(1, Count);
        Fill(values, distribution);
        return values;
    }

    /// <summary>
    /// Draws a vector for each scenario into a new buffer. Component j of scenario i is at j × <see cref="Count"/> + i.
    /// </summary>
    /// <inheritdoc cref="Draw(UnivariateDistribution)"/>
    public Span<double> Draw(VectorDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Span<double> columns = _bench.Take(distribution.Dimension, Count);
        int drawn = _bench.Count;
        _bench.Source.Draw(distribution, NextDraw(distribution), _bench.First, columns[..(distribution.Dimension * drawn)]);
        for (int j = distribution.Dimension - 1; j >= 0 && drawn < Count; j--)
        {
            columns.Slice(j * drawn, drawn).CopyTo(columns[(j * Count)..]);
            Pad(columns.Slice(j * Count, Count));
        }

        return columns;
    }

    /// <summary>
    /// Draws the same values as <see cref="Draw(UnivariateDistribution)"/> into a buffer that a loop can reuse.
    /// </summary>
    /// <param name="destination">An element for each scenario, such as a <see cref="Buffer"/> or an output.</param>
    /// <param name="distribution">What to draw. Whole numbers come as <see cref="double"/>.</param>
    /// <exception cref="ArgumentException">
    /// The destination has another length than <see cref="Count"/>, or the run is quasi-random and the distribution cannot
    /// be inverted.
    /// </exception>
    /// <exception cref="InvalidOperationException">A scenario would pass 2^20 draws.</exception>
    public void Fill(Span<double> destination, UnivariateDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        RequireCount(destination);
        _bench.Source.Draw(distribution, NextDraw(distribution), _bench.First, destination[.._bench.Count]);
        Pad(destination);
    }

    /// <summary>Draws a gamma of scale 1 for each scenario, with a shape of its own.</summary>
    /// <param name="destination">An element for each scenario. It may be the shapes.</param>
    /// <param name="shapes">A shape from 1e-300 to 1e300 for each scenario.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or a span has another length.</exception>
    /// <exception cref="InvalidOperationException">A scenario would pass 2^20 draws.</exception>
    public void FillGamma(Span<double> destination, ReadOnlySpan<double> shapes) =>
        FillEach<double, GammaElements<double>>(destination, new(RequireCount(shapes), default));

    /// <summary>Draws a Poisson count for each scenario, with a mean of its own.</summary>
    /// <param name="destination">An element for each scenario. It may be the means.</param>
    /// <param name="means">A mean from 0 to 9e18 for each scenario.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or a span has another length.</exception>
    /// <exception cref="InvalidOperationException">A scenario would pass 2^20 draws.</exception>
    public void FillPoisson(Span<double> destination, ReadOnlySpan<double> means) =>
        FillEach<long, PoissonElements>(destination, new(RequireCount(means)));

    /// <summary>Draws a binomial count for each scenario, with trials and a probability of its own.</summary>
    /// <param name="destination">An element for each scenario. It may be one of the parameter spans.</param>
    /// <param name="trials">A whole number from 0 to 9e18 for each scenario.</param>
    /// <param name="probabilities">A probability from 0 to 1 for each scenario.</param>
    /// <exception cref="ArgumentException">A parameter is out of range, or a span has another length.</exception>
    /// <exception cref="InvalidOperationException">A scenario would pass 2^20 draws.</exception>
    public void FillBinomial(Span<double> destination, ReadOnlySpan<double> trials, ReadOnlySpan<double> probabilities)
    {
        using var scratch = Scratch.Open();
        Span<long> whole = scratch.Take<long>(RequireCount(trials).Length);
        for (int i = 0; i < whole.Length; i++)
        {
            whole[i] = trials[i] is >= 0 and <= 9e18 && double.IsInteger(trials[i])
                ? (long)trials[i]
                : throw Elements.Refusal(nameof(trials), i, trials[i], "a whole number from 0 to 9e18");
        }

        FillEach<long, BinomialElements<long>>(destination, new(whole, RequireCount(probabilities)));
    }

    /// <summary>A new buffer with an element for each scenario, for the model's own use.</summary>
    /// <param name="value">What every element starts as.</param>
    /// <exception cref="InvalidOperationException">A scenario would hold over 65,536 numbers.</exception>
    public Span<double> Buffer(double value = 0)
    {
        Span<double> buffer = _bench.Take(1, Count);
        buffer.Fill(value);
        return buffer;
    }

    /// <summary>Where the model writes an output. Its elements start as NaN.</summary>
    /// <param name="index">The output's place in the list, from 0.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such output.</exception>
    public Span<double> Output(int index) => Column(_bench.Outputs.Checked(index));

    /// <summary>Where the model writes an output. Its elements start as NaN.</summary>
    /// <param name="name">The output's name.</param>
    /// <exception cref="ArgumentException">There is no such output.</exception>
    public Span<double> Output(string name) => Column(_bench.Outputs.IndexOf(name));

    /// <summary>Where the model writes an output's weights, each from 0 to 1e150. They start as NaN.</summary>
    /// <param name="name">The name of an output that was declared with <see cref="SimulationOutput.HasWeights"/>.</param>
    /// <exception cref="ArgumentException">There is no such output, or it has no weights.</exception>
    public Span<double> Weights(string name) => Column(_bench.Outputs.WeightColumn(name));

    /// <summary>
    /// The stream of one scenario, for a number of values that varies between scenarios. Asking for it again continues where
    /// it was left.
    /// </summary>
    /// <param name="scenario">From 0 to <see cref="Count"/> − 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The batch has no such scenario.</exception>
    [MethodImpl(AggressiveInlining)]
    public ScenarioStream Stream(int scenario) => new(_bench.Streams, Checked(scenario));

    internal void Run(Action<ScenarioBatch> model, BlockValues values)
    {
        (Count, _draws, _coordinates) = ((values.Count + Multiple - 1) & -Multiple, 0, 0);
        int columns = _bench.Outputs.Columns;
        double[] array = _columns.Array ?? [];
        _columns = Workbench.Aligned(ref array, columns * Count);
        _columns.AsSpan().Fill(double.NaN);
        model(this);
        for (int column = 0; column < columns; column++)
        {
            Column(column)[..values.Count].CopyTo(values[column]);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private int Checked(int scenario) => (uint)scenario < (uint)Count ? scenario : throw NoSuch(scenario);

    private ArgumentOutOfRangeException NoSuch(int scenario) =>
        Require.Refusal(nameof(scenario), scenario, $"from 0 to {Count - 1}");

    private Span<double> Column(int column) => _columns.AsSpan(column * Count, Count);

    // A draw with parameters for each scenario has no distribution. It is random even in a quasi-random run, and skips one
    // coordinate.
    private DrawNumber NextDraw(Distribution? distribution)
    {
        _bench.Stop.ThrowIfCancellationRequested();
        var draw = new DrawNumber(Workbench.Numbered(_draws++), _coordinates);
        _coordinates += distribution is null ? 1 : _bench.Source.CoordinatesOf(distribution);
        return draw;
    }

    private void Pad(Span<double> values) => values[_bench.Count..].Fill(values[_bench.Count - 1]);

    private ReadOnlySpan<double> RequireCount(
        ReadOnlySpan<double> span, [CallerArgumentExpression(nameof(span))] string name = "") =>
        span.Length == Count
            ? span
            : throw new ArgumentException(
                $"The {name} must have {Count} elements, one a scenario, but has {span.Length}.", name);

    private void FillEach<T, TSampler>(Span<double> destination, scoped TSampler sampler)
        where T : unmanaged
        where TSampler : IElementSampler<T>, allows ref struct
    {
        RequireCount(destination);
        using var scratch = Scratch.Open();
        Span<double> values = scratch.Take<double>(_bench.Count);
        Draws words = _bench.Source.Words(NextDraw(null).Number, _bench.First, values.Length);
        sampler.Draw(words, 0, MemoryMarshal.Cast<double, T>(values));
        if (typeof(T) == typeof(long))
        {
            Pass.Map(default(ToReal), values, values);
        }

        values.CopyTo(destination);
        Pad(destination);
    }
}
