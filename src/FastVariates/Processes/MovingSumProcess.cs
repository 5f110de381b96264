namespace FastVariates;

/// <summary>
/// The scaled sum of the last w of some independent normals (Naylor and others, 1966), whose autocorrelation at lag k
/// is max(0, 1 − k / w). It is Gaussian, and stationary from the first value.
/// </summary>
/// <remarks>
/// Each term is rounded to a multiple of 2^-47 deviations. The running sum is then exact, so it never drifts, and a
/// series can seek in time w.
/// </remarks>
public sealed class MovingSumProcess : RandomProcess
{
    private const int LongestWindow = 1 << 22;

    // Adding this puts every term between 32 and 64, where doubles are 2^-47 apart, and so rounds it to that grid.
    private const double Rounder = 48;

    /// <summary>Creates the process.</summary>
    /// <param name="window">w, from 1 to 2^22.</param>
    /// <param name="mean">The mean, within ±1e100.</param>
    /// <param name="standardDeviation">The standard deviation of the series itself, from 0 to 1e100.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public MovingSumProcess(int window, double mean = 0, double standardDeviation = 1)
    {
        Window = (int)Require.Between(window, 1, LongestWindow);
        Mean = Require.Between(mean, -MostParameter, MostParameter);
        StandardDeviation = Require.Between(standardDeviation, 0, MostParameter);
    }

    /// <summary>w, the number of terms in each sum.</summary>
    public int Window { get; }

    /// <summary>The mean of every value.</summary>
    public double Mean { get; }

    /// <summary>The standard deviation of every value.</summary>
    public double StandardDeviation { get; }

    internal override ValueRange Range => new(Math.Abs(Mean) + (NormalDistribution.Reach * StandardDeviation));

    internal override int Lead => Window;

    internal override bool CanSeek => true;

    internal override ContinuousDistribution NoiseLaw => field ??= new NormalDistribution(Rounder, 1 / Math.Sqrt(Window));

    internal override IEnumerable<(double Mean, double Variance)> Moments() =>
        Enumerable.InfiniteSequence(1L, 1L).Select(_ => (Mean, StandardDeviation * StandardDeviation));

    [MethodImpl(AggressiveOptimization)]
    internal override void DrawNoise(in Draws cells, Span<double> destination) =>
        Standard.Normal(cells, destination, Rounder, 1 / Math.Sqrt(Window));

    [MethodImpl(AggressiveOptimization)]
    internal override void Begin(in Noise noise, long step, Span<double> states)
    {
        int paths = states.Length, batch = Math.Min(Cells.BatchRows(paths), Window);
        using var scratch = Scratch.Open();
        Span<double> buffer = scratch.Take<double>(batch * paths);
        states.Clear();
        for (int row = 0; row < Window; row += batch)
        {
            Span<double> terms = buffer[..(Math.Min(batch, Window - row) * paths)];
            noise.Read((ulong)step + (ulong)row, terms);
            Pass.Map(default(LessRounder), terms, terms);
            Recurrence.Run(default(RandomWalk), step, states, terms);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Advance(in Noise noise, long step, Span<double> states, Span<double> values)
    {
        // A term that enters and leaves within these rows is drawn once.
        int older = (int)Math.Min((long)Window * states.Length, values.Length);
        using var scratch = Scratch.Open();
        Span<double> terms = scratch.Take<double>(older + values.Length);
        noise.Read((ulong)step, terms[..older]);
        noise.Read((ulong)step + (ulong)Window, terms[older..]);
        Pass.Map(default(Difference), terms[older..], terms, values);
        Recurrence.Run(new RandomWalk(Mean, 0, StandardDeviation), step, states, values);
    }

    private readonly struct LessRounder : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => x - Rounder;
    }
}
