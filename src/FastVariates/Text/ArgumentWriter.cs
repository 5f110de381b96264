using System.Globalization;

namespace FastVariates.Text;

/// <summary>Writes a distribution's canonical text, in which every argument has its name.</summary>
internal sealed class ArgumentWriter(Row row)
{
    private readonly List<string> _arguments = [];

    public ArgumentWriter Real(string name, double value) => Add(name, Numbers.Format(value));

    public ArgumentWriter Long(string name, long value) => Add(name, value.ToString(CultureInfo.InvariantCulture));

    /// <summary>Writes a choice, unless it is the signature's default.</summary>
    public ArgumentWriter Choice<T>(string name, T value)
        where T : struct, Enum
    {
        string text = Names.Of(value);
        return row.Parameters.Any(p => p.Name == name && p.Default == text) ? this : Add(name, text);
    }

    public ArgumentWriter List(string name, IEnumerable<double> values) => Add(name, Bracket(values));

    public ArgumentWriter Matrix(string name, IEnumerable<IEnumerable<double>> rows) =>
        Add(name, Bracket(rows.Select(Bracket)));

    public ArgumentWriter Distribution(string name, Distribution distribution) => Add(name, distribution.ToString());

    public ArgumentWriter Distributions(string name, IEnumerable<Distribution> distributions) =>
        Add(name, Bracket(distributions.Select(distribution => distribution.ToString())));

    public override string ToString() => $"{row.Name}({string.Join(", ", _arguments)})";

    private static string Bracket(IEnumerable<double> values) => Bracket(values.Select(Numbers.Format));

    private static string Bracket(IEnumerable<string> items) => $"[{string.Join(", ", items)}]";

    private ArgumentWriter Add(string name, string value)
    {
        _arguments.Add($"{name}={value}");
        return this;
    }
}
