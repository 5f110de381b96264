using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>The outputs of a run. Each has a column of values, and the columns of weights come after all those.</summary>
internal sealed class OutputList : IEquatable<OutputList>
{
    public const int MostOutputs = 1000, MostDistributions = 128;

    private const int MostShown = 12, MostScanned = 8;

    private readonly SimulationOutput[] _outputs;
    private readonly int[] _weightColumns;
    private readonly Dictionary<string, int> _indexes = [];

    private OutputList(SimulationOutput[] outputs)
    {
        int columns = outputs.Length;
        _outputs = outputs;
        _weightColumns = Array.ConvertAll(outputs, output => output.HasWeights ? columns++ : -1);
        (Columns, HasDistributions) = (columns, Array.Exists(outputs, output => output.HasDistribution));
    }

    /// <summary>The one output of an estimator.</summary>
    public static OutputList Unnamed { get; } = new([SimulationOutput.Unnamed]);

    public int Count => _outputs.Length;

    public int Columns { get; }

    public bool HasDistributions { get; }

    public IReadOnlyList<SimulationOutput> All => _outputs;

    public SimulationOutput this[int index] => _outputs[index];

    /// <exception cref="ArgumentException">There are no outputs or too many, or two share a name.</exception>
    public static OutputList Of(IEnumerable<SimulationOutput> outputs)
    {
        ArgumentNullException.ThrowIfNull(outputs);
        SimulationOutput[] all = [.. outputs.Take(MostOutputs + 1)];
        string? fault = all.Length is 0 or > MostOutputs ? $"from 1 to {MostOutputs} outputs"
            : Array.Exists(all, output => output is null) ? "no output that is null"
            : all.Count(output => output.HasDistribution) > MostDistributions
                ? $"at most {MostDistributions} outputs with a distribution"
                : null;
        var list = fault is null
            ? new OutputList(all)
            : throw new ArgumentException($"A simulation must have {fault}.", nameof(outputs));
        foreach ((int index, SimulationOutput output) in all.Index())
        {
            if (!list._indexes.TryAdd(output.Name, index))
            {
                throw new ArgumentException($"Two outputs are named '{output.Name}'.", nameof(outputs));
            }
        }

        return list;
    }

    /// <summary>The column of an output's weights, or −1 if it has none.</summary>
    public int WeightColumn(int output) => _weightColumns[output];

    /// <exception cref="ArgumentException">The output is unknown, or has no weights.</exception>
    public int WeightColumn(string name) => _weightColumns[IndexOf(name)] is int column and >= 0
        ? column
        : throw new ArgumentException(
            $"The output '{name}' was not declared with {nameof(SimulationOutput.HasWeights)}.", nameof(name));

    /// <exception cref="ArgumentOutOfRangeException">There is no such output.</exception>
    [MethodImpl(AggressiveInlining)]
    public int Checked(int index) =>
        (uint)index < (uint)Count ? index : throw Require.Refusal(nameof(index), index, $"from 0 to {Count - 1}");

    /// <exception cref="ArgumentException">No output has the name.</exception>
    public int IndexOf(string name, [CallerArgumentExpression(nameof(name))] string parameter = "")
    {
        // A model usually names an output with the same literal that declared it, so comparing references is quicker than
        // hashing.
        for (int i = 0; i < Math.Min(_outputs.Length, MostScanned); i++)
        {
            if (ReferenceEquals(_outputs[i].Name, name))
            {
                return i;
            }
        }

        ArgumentNullException.ThrowIfNull(name, parameter);
        return _indexes.TryGetValue(name, out int index)
            ? index
            : throw new ArgumentException($"No output is named {SourceText.Quote(name)}; the list is {this}.", parameter);
    }

    public bool Equals(OutputList? other) => other is not null && _outputs.SequenceEqual(other._outputs);

    public override bool Equals(object? obj) => Equals(obj as OutputList);

    public override int GetHashCode() => Count;

    public override string ToString() => this == Unnamed
        ? "none"
        : $"[{string.Join(", ", _outputs.Take(MostShown))}{(Count > MostShown ? ", ..." : "")}]";
}
