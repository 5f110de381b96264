namespace FastVariates.Reference.Oracle;

/// <summary>Where the draws of a simulation's scenarios come from, by docs/stream/simulations.md.</summary>
internal sealed class SimulationOracle(OracleStream stream)
{
    private readonly OracleStream _draws = stream.Child(long.MinValue + 1), _streams = stream.Child(long.MinValue + 2);

    /// <summary>The site of a scenario's draw of some number, from 0.</summary>
    public Site Draw(long scenario, int number) => _draws.At(scenario).Part(number);

    /// <summary>The site of the value at some position of a scenario's stream.</summary>
    public Site StreamValue(long scenario, long position)
    {
        (int tier, int width) = (0, 32);
        while (position >= width)
        {
            (position, width, tier) = (position - width, tier == 0 ? width : Math.Min(2 * width, 1024), tier + 1);
        }

        return VectorOracle.Cell(_streams.At(scenario).Part(tier), width, (int)position);
    }

    public OracleStream Child(long scenario, long index) => stream.Child(long.MinValue + 3).Child(scenario).Child(index);

    /// <summary>The stream of one replicate of a quasi-random run that starts at a position.</summary>
    public OracleStream Replicate(long origin, int index) => stream.Child(long.MinValue + 4).Child(origin).Child(index);
}
