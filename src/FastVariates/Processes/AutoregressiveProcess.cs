namespace FastVariates;

/// <summary>
/// The Gaussian AR(1) series x − μ = ρ (previous − μ) + σ √(1 − ρ²) z, whose autocorrelation at lag k is ρ^k. It is
/// stationary from the first value.
/// </summary>
/// <remarks>Here z is a new standard normal at each step.</remarks>
public sealed class AutoregressiveProcess : RandomProcess
{
    private readonly Rule _rule;

    /// <summary>Creates the process.</summary>
    /// <param name="correlation">ρ, the correlation of neighbouring values, above −1 and below 1.</param>
    /// <param name="mean">μ, within ±1e100.</param>
    /// <param name="standardDeviation">σ, that of the series itself and not of its noise, from 0 to 1e100.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public AutoregressiveProcess(double correlation, double mean = 0, double standardDeviation = 1)
    {
        Correlation = Math.Abs(correlation) < 1
            ? correlation
            : throw Require.Refusal(nameof(correlation), correlation, $"above -1 and below 1");
        Mean = Require.Between(mean, -MostParameter, MostParameter);
        StandardDeviation = Require.Between(standardDeviation, 0, MostParameter);
        _rule = new Rule(correlation, Math.Sqrt((1 - correlation) * (1 + correlation)), mean, standardDeviation);
    }

    /// <summary>ρ, the correlation of neighbouring values.</summary>
    public double Correlation { get; }

    /// <summary>The mean of every value.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of every value.</summary>
    public double StandardDeviation { get; }

    internal override ValueRange Range => new(Math.Abs(Mean) + (NormalDistribution.Reach * StandardDeviation));

    internal override int Lead => 1;

    internal override IEnumerable<(double Mean, double Variance)> Moments() =>
        Enumerable.InfiniteSequence(1L, 1L).Select(_ => (Mean, StandardDeviation * StandardDeviation));

    internal override void Begin(in Noise noise, long step, Span<double> states) => noise.Read(0, states);

    [MethodImpl(AggressiveOptimization)]
    internal override void Advance(in Noise noise, long step, Span<double> states, Span<double> values)
    {
        noise.Read((ulong)step + 1, values);
        Recurrence.Run(_rule, step, states, values);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void MakePaths(ReadOnlySpan<double> noise, Span<double> states, Span<double> paths)
    {
        for (int path = 0, width = noise.Length / states.Length; path < states.Length; path++)
        {
            states[path] = noise[path * width];
        }

        Recurrence.RunAlongRows(_rule, states, noise, paths);
    }

    private readonly struct Rule(double correlation, double innovation, double mean, double deviation) : IRecurrence
    {
        [MethodImpl(AggressiveInlining)]
        public V Next<V>(V state, V noise)
            where V : struct, ILanes<V, double> => V.Fma(state, correlation, noise * innovation);

        [MethodImpl(AggressiveInlining)]
        public V Value<V>(V state, V steps)
            where V : struct, ILanes<V, double> => mean + (state * deviation);
    }
}
