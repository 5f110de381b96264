namespace FastVariates;

/// <summary>The function or the model of a Monte Carlo run threw, or gave NaN or an infinity.</summary>
/// <remarks>
/// It reports the earliest such draw, however many threads ran. Its inner exception is what the function threw, if it did.
/// </remarks>
public sealed class MonteCarloException : Exception
{
    internal MonteCarloException(string message, long position, double[] draw, string? output, Exception? innerException)
        : base(message, innerException) => (Position, Draw, Output) = (position, draw, output);

    /// <summary>
    /// The draw's position in the stream. In a run of random draws, a run of one draw from that position fails again.
    /// </summary>
    /// <remarks>
    /// In a simulation it is the index of the scenario, for <see cref="Simulation.Replay(RandomStream, long)"/>. Points depend
    /// on their whole run, so repeat the failure of a quasi-random estimator by giving its function <see cref="Draw"/>.
    /// </remarks>
    public long Position { get; }

    /// <summary>The numbers that the function was given. It is empty for a simulation.</summary>
    public IReadOnlyList<double> Draw { get; }

    /// <summary>The name of the simulation's output whose value or weight was bad, or null for any other fault.</summary>
    public string? Output { get; }
}
