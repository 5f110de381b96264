namespace FastVariates;

/// <summary>
/// A Markov chain on the states 0 to n − 1. Its values are the states after the start, in any element type.
/// </summary>
/// <remarks>
/// A step is one look-up in an alias table, however many states there are. The probabilities are scaled to sum to 1.
/// </remarks>
public sealed partial class MarkovChain : RandomProcess
{
    private const int MostStates = 1 << 14;

    private readonly double[][] _probabilities;
    private readonly TransitionTable _table;

    /// <summary>Creates the chain.</summary>
    /// <param name="transitions">
    /// A square matrix of up to 16,384 rows. Row i holds the probabilities of the next state from state i, and sums to 1
    /// within 1e-6.
    /// </param>
    /// <param name="start">The state before the first step.</param>
    /// <exception cref="ArgumentException">
    /// The matrix is not square, a row has a negative entry or does not sum to 1, or the start is not a state.
    /// </exception>
    public MarkovChain(IReadOnlyList<IReadOnlyList<double>> transitions, int start = 0)
    {
        double[][] rows = Lists.Square(transitions, 0, double.MaxValue);
        if (rows.Length > MostStates)
        {
            throw Lists.Refusal(nameof(transitions), $"have at most {MostStates} rows, but there are {rows.Length}");
        }

        if (Array.FindIndex(rows, row => !Lists.SumsToOne(row)) is int bad and >= 0)
        {
            throw Lists.Refusal(nameof(transitions), $"have rows that sum to 1, but row {bad} sums to {rows[bad].Sum()}");
        }

        Start = (int)Require.Between(start, 0, rows.Length - 1);
        Transitions = Lists.ReadOnly(rows);
        _probabilities = Array.ConvertAll(rows, row => WeightList.Probabilities(row));
        _table = new TransitionTable(rows);
    }

    /// <inheritdoc cref="MarkovChain(IReadOnlyList{IReadOnlyList{double}}, int)"/>
    public MarkovChain(double[,] transitions, int start = 0)
        : this(Lists.Rows(transitions), start)
    {
    }

    /// <summary>The transition probabilities, by the state that they leave.</summary>
    public IReadOnlyList<IReadOnlyList<double>> Transitions { get; }

    /// <summary>The state before the first step.</summary>
    public int Start { get; }

    internal override ContinuousDistribution? NoiseLaw => null;

    internal override ValueRange Range => new(States - 1, IsWhole: true);

    private int States => _probabilities.Length;

    /// <summary>
    /// The stationary law that the chain reaches from its start: the long-run share of steps in each state.
    /// </summary>
    /// <remarks>
    /// It is solved for, not sampled, in a time that grows as n³. A periodic chain has one too. A state that the chain leaves
    /// for good has probability 0.
    /// </remarks>
    /// <exception cref="InvalidOperationException">The chain can end up in more than one closed set of states.</exception>
    public double[] StationaryProbabilities() => StationaryLaw.Of(_probabilities, Start);

    internal override IEnumerable<(double Mean, double Variance)> Moments()
    {
        double[] law = _probabilities[Start];
        while (true)
        {
            double mean = law.Select((p, state) => p * state).Sum();
            yield return (mean, law.Select((p, state) => p * (state - mean) * (state - mean)).Sum());
            double[] next = new double[States];
            for (int state = 0; state < States; state++)
            {
                Pass.Map(new PlusMultiple(law[state]), next, _probabilities[state], next.AsSpan());
            }

            law = next;
        }
    }

    internal override bool IsState(double state) => double.IsInteger(state) && state >= 0 && state < States;

    [MethodImpl(AggressiveOptimization)]
    internal override void DrawNoise(in Draws cells, Span<double> destination) => cells.Read(destination);

    internal override void Begin(in Noise noise, long step, Span<double> states) => states.Fill(Start);

    [MethodImpl(AggressiveOptimization)]
    internal override void Advance(in Noise noise, long step, Span<double> states, Span<double> values)
    {
        noise.Read((ulong)step, values);
        _table.Run(states, values);
    }
}
