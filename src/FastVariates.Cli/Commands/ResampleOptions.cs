using System.CommandLine;
using FastVariates.Cli.Reading;

namespace FastVariates.Cli.Commands;

/// <summary><c>sample --from</c>, which draws with replacement from a file's column instead of from a named law.</summary>
internal sealed class ResampleOptions
{
    private const string MarkPrefix = "--from-";

    private readonly Option<string?> _from =
        Options.Text("--from", "FILE", "Resample a column of this file instead of drawing from SPEC; - is standard input.");

    private readonly InputOptions _input = new(MarkPrefix);

    public void AddTo(Command command)
    {
        command.Add(_from);
        _input.AddTo(command);
    }

    /// <summary>
    /// The distribution to draw from: the file's values, or else the one that <paramref name="spec"/> names.
    /// </summary>
    public Distribution Read(ParseResult call, Terminal terminal, string? spec, string? outputPath)
    {
        if (Options.FileName(call, _from) is not { } path)
        {
            return _input.All.FirstOrDefault(option => call.GetResult(option) is { Implicit: false }) is { } stray
                ? throw new ArgumentException($"{stray.Name} says how to read a file, so it needs --from FILE.")
                : Distribution.Parse(spec ?? throw new ArgumentException(
                    "SPEC is missing; name a distribution, as in sample normal, or resample a file with --from."));
        }

        if (spec is not null)
        {
            throw new ArgumentException("--from takes the place of the distribution; give only one of them.");
        }

        ReadOptions options = _input.Read(call);
        using var file = new DataFile(path, terminal);
        file.RequireOther(outputPath, "--output");
        try
        {
            LoadedColumn column = file.Read(options);
            file.Tell(column with { Notes = [.. column.Notes.Select(Renamed)] }, options, showsName: false);
            return new EmpiricalDistribution(column.Values);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException(Renamed(error.Message), error);
        }
    }

    /// <summary>Rewrites a message of the file reader, so that it names the options as <c>sample</c> spells them.</summary>
    private static string Renamed(string sentence) =>
        sentence.Replace("--decimal", $"{MarkPrefix}decimal").Replace("--delimiter", $"{MarkPrefix}delimiter");
}
