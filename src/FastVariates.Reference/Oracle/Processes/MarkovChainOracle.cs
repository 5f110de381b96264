namespace FastVariates.Reference.Oracle;

/// <summary>A look-up in the alias table of each state.</summary>
internal sealed class MarkovChainOracle(double[][] transitions, int start) : ProcessOracle
{
    private readonly CategoricalOracle[] _rows = [.. transitions.Select(row => new CategoricalOracle(row))];

    public override IEnumerable<double> Path(Func<long, Site> noise)
    {
        for (long t = 0, state = start; ; t++)
        {
            yield return state = _rows[state].Step(noise(t).Word());
        }
    }
}
