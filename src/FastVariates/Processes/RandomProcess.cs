namespace FastVariates;

/// <summary>
/// A law of values in time. <see cref="RandomStream.StartSeries"/> runs it for as long as you like, and
/// <see cref="PathDistribution"/> draws whole paths of one length.
/// </summary>
public abstract partial class RandomProcess : Distribution
{
    // A path's whole state is one number, which a row of noise moves on at each step.

    /// <summary>The reason that is given when a process itself is asked for on points.</summary>
    internal const string WholePathsOnly = "its values depend on each other; draw whole paths, as paths(process, steps)";

    /// <summary>Parameters up to this size keep every value finite at every step.</summary>
    private protected const double MostParameter = 1e100;

    private protected RandomProcess()
    {
    }

    /// <summary>The size and kind of its values, which decide the element types that it can fill.</summary>
    internal abstract ValueRange Range { get; }

    /// <summary>How many rows of noise a path uses up before its first step. Step t then takes row t + Lead.</summary>
    internal virtual int Lead => 0;

    /// <summary>Whether <see cref="Begin"/> works at any step, and not only at 0.</summary>
    internal virtual bool CanSeek => false;

    /// <summary>The law of a cell of noise, for drawing it on points; or null if the noise is raw words.</summary>
    internal virtual ContinuousDistribution? NoiseLaw => field ??= new NormalDistribution();

    internal sealed override int CoordinatesNeeded => throw NotInvertible(WholePathsOnly);

    /// <summary>The mean and variance of each step in turn, without end.</summary>
    internal abstract IEnumerable<(double Mean, double Variance)> Moments();

    /// <summary>Whether a restored number can be the state of a path.</summary>
    internal virtual bool IsState(double state) => Math.Abs(state) <= MostParameter;

    /// <summary>Writes the noise of a run of cells.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void DrawNoise(in Draws cells, Span<double> destination) => Standard.Normal(cells, destination);

    /// <summary>Writes each path's state before a step.</summary>
    internal virtual void Begin(in Noise noise, long step, Span<double> states) => states.Clear();

    /// <summary>Writes a row of values for each step from <paramref name="step"/>, and moves the states on.</summary>
    internal abstract void Advance(in Noise noise, long step, Span<double> states, Span<double> values);

    /// <summary>Writes whole paths, each from its own row of noise. The states are zeros, one for each path.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void MakePaths(ReadOnlySpan<double> noise, Span<double> states, Span<double> paths)
    {
        using var scratch = Scratch.Open();
        Span<double> byStep = scratch.Take<double>(noise.Length);
        Transposition.Run(noise, states.Length, byStep);

        // Each value replaces its own noise, so reading that noise copies nothing.
        var rows = new Noise(byStep, states.Length);
        Span<double> values = byStep[(Lead * states.Length)..];
        Begin(rows, 0, states);
        Advance(rows, 0, states, values);
        Transposition.Run(values, paths.Length / states.Length, paths);
    }
}
