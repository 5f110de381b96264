namespace FastVariates.Text;

/// <summary>A parameter of an <see cref="Entry"/>.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Alternatives">Other quantities that may be given in its place, as a mean for a rate.</param>
/// <param name="Default">The text of its default, if it has one.</param>
internal sealed record Parameter(string Name, string[] Alternatives, string? Default)
{
    public IEnumerable<string> Names => Alternatives.Prepend(Name);
}

/// <summary>All that the text form knows about one distribution.</summary>
internal abstract class Entry
{
    // These mean the same in every distribution. "sigma" and "lambda" do not, so each entry lists those itself.
    private static readonly (string Synonym, string Name)[] CommonSynonyms =
    [
        ("stddev", "sd"), ("stdev", "sd"), ("std", "sd"), ("standard-deviation", "sd"),
        ("minimum", "min"), ("low", "min"), ("maximum", "max"), ("high", "max"), ("loc", "location"),
        ("degrees-of-freedom", "df"), ("dof", "df"), ("probability", "p"), ("covariance", "cov"),
    ];

    protected Entry(string signature, string note)
    {
        int open = signature.IndexOf('(');
        string[] parameters = signature[(open + 1)..^1].Split(", ", StringSplitOptions.RemoveEmptyEntries);
        Name = signature[..open];
        Parameters = [.. parameters.Select(ReadParameter)];
        Signature = Parameters.SelectMany(parameter => parameter.Alternatives).Aggregate(
            signature, (text, alternative) => text.Replace($"|{alternative}", "", StringComparison.Ordinal));
        Note = note;
    }

    public string Name { get; }

    /// <summary>The signature as users see it, without the alternatives.</summary>
    public string Signature { get; }

    public string Note { get; }

    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Other names of the distribution.</summary>
    public IReadOnlyList<string> Aliases { get; init; } = [];

    /// <summary>Its name and aliases, as <see cref="Names.Key"/> compares them.</summary>
    public string[] Keys => field ??= [.. Aliases.Prepend(Name).Select(Names.Key)];

    /// <summary>
    /// Other names of its parameters, beyond the common ones. They include the constructor's, so that its refusals
    /// can be put in the text's terms.
    /// </summary>
    public IReadOnlyList<(string Synonym, string Name)> Synonyms { get; init; } = [];

    /// <summary>The names of the parameters and their alternatives.</summary>
    public string[] ArgumentNames => [.. Parameters.SelectMany(parameter => parameter.Names)];

    /// <summary>The parameter or alternative that a name in any spelling, or a synonym, stands for; else null.</summary>
    public string? NameOf(string spelling)
    {
        string key = Names.Key(spelling);
        string[] names = ArgumentNames;
        return names.FirstOrDefault(name => Names.Key(name) == key)
            ?? Synonyms.Concat(CommonSynonyms)
                .FirstOrDefault(pair => Names.Key(pair.Synonym) == key && names.Contains(pair.Name)).Name;
    }

    public abstract Distribution Read(Arguments arguments);

    /// <summary>Writes a distribution's arguments, or gives null if it is not this entry's to write.</summary>
    public abstract ArgumentWriter? Write(Distribution distribution);

    private static Parameter ReadParameter(string text)
    {
        string[] sides = text.Split('=');
        string[] names = sides[0].Split('|');
        string? value = sides.ElementAtOrDefault(1);
        bool onlyShowsShape = value?.Contains("...", StringComparison.Ordinal) ?? false;
        return new Parameter(names[0], names[1..], onlyShowsShape ? null : value);
    }
}

/// <summary>The entry of the distribution <typeparamref name="T"/>.</summary>
/// <param name="signature">
/// The name and the parameters in positional order, as in <c>gamma(shape, scale|rate=1)</c>. <c>=1</c> gives a
/// default, <c>|rate</c> an alternative, and <c>=[...]</c> or <c>=[[...]]</c> only shows that a list is expected.
/// </param>
/// <param name="note">One line for the tool's list. It says which methods are approximate.</param>
/// <param name="read">Builds the distribution.</param>
/// <param name="write">Writes it back.</param>
internal sealed class Entry<T>(string signature, string note, Func<Arguments, T> read, Action<T, ArgumentWriter> write)
    : Entry(signature, note)
    where T : Distribution
{
    public override Distribution Read(Arguments arguments) => read(arguments);

    public override ArgumentWriter? Write(Distribution distribution)
    {
        if (distribution is not T typed)
        {
            return null;
        }

        var writer = new ArgumentWriter(this);
        write(typed, writer);
        return writer;
    }
}
