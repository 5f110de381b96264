using System.Globalization;
using System.Numerics;

namespace FastVariates;

/// <summary>The stored forms of a stream and of a series. docs/stream.md gives the format.</summary>
internal static class CheckpointText
{
    private const int LongestVersion = 60, LongestStream = 1024, LongestSeries = LongestStream + (17 * Cells.MostColumns);

    public static string Write(Key key, long position) => Line("stream", key, position, "");

    public static (Key Key, long Position) Read(string text)
    {
        (Key key, long position, string[] fields) = Open("stream", text, LongestStream);
        Verify(Write(key, position), fields);
        return (key, position);
    }

    /// <summary>A stream's fields, then a checksum of the process's text and the bits of each path's state.</summary>
    public static string WriteSeries(Key key, long position, uint process, double[] state)
    {
        IEnumerable<string> words =
            state.Select(x => BitConverter.DoubleToUInt64Bits(x).ToString("x16", CultureInfo.InvariantCulture));
        return Line("series", key, position, FormattableString.Invariant(
            $" process={process:x8} state={string.Join(',', words)}"));
    }

    public static (Key Key, long Position, uint Process, double[] State) ReadSeries(string text)
    {
        (Key key, long position, string[] fields) = Open("series", text, LongestSeries);
        int first = key.Edition == 1 ? 5 : 6;
        uint process = Field<uint>(fields, first, "process", NumberStyles.AllowHexSpecifier);
        double[] state = Array.ConvertAll(
            Field(fields, first + 1, "state").Split(','),
            word => BitConverter.UInt64BitsToDouble(Number<ulong>(word, "state", NumberStyles.AllowHexSpecifier)));
        Verify(WriteSeries(key, position, process, state), fields);
        return (key, position, process, state);
    }

    public static uint Checksum(string text) =>
        ~text.Aggregate(uint.MaxValue, (crc, letter) => BitOperations.Crc32C(crc, (byte)letter));

    public static FormatException Damaged(string name) =>
        new($"The checkpoint is damaged: its {name} is missing or unreadable.");

    private static string Line(string kind, Key key, long position, string rest)
    {
        // A stream of edition 1 is written in version 1, which every release reads.
        (int version, string edition) = key.Edition == 1 ? (1, "") : (2, FormattableString.Invariant($" edition={key.Edition}"));
        string body = FormattableString.Invariant($"fastvariates-{kind}/{version} seed={key.Seed} stream={key.Stream}")
            + FormattableString.Invariant($" lineage={key.Lineage0:x16}{key.Lineage1:x16} position={position}{edition}{rest}");

        // A line cut short inside its position would otherwise restore, to the wrong place.
        return FormattableString.Invariant($"{body} check={Checksum(body):x8}");
    }

    private static (Key Key, long Position, string[] Fields) Open(string kind, string text, int longest)
    {
        string prefix = $"fastvariates-{kind}/";
        text = text.TrimStart('\uFEFF').Trim();
        if (!text.StartsWith(prefix, StringComparison.Ordinal))
        {
            throw new FormatException(
                $"The text is not a {kind} checkpoint, which is one line that starts with '{prefix}'.");
        }

        // The version is checked first, since a later format may break any of the other rules.
        ReadOnlySpan<char> rest = text.AsSpan(prefix.Length);
        int digits = rest.IndexOfAnyExceptInRange('0', '9');
        ReadOnlySpan<char> version = digits < 0 ? rest : rest[..digits];
        if (version is not ("1" or "2"))
        {
            throw version.IsEmpty ? Damaged("version") : new FormatException(
                $"The checkpoint has format version '{version[..Math.Min(version.Length, LongestVersion)]}', "
                + "and this release reads versions 1 and 2.");
        }

        string[] fields = text.Length <= longest
            ? text.Split(' ')
            : throw new FormatException($"The checkpoint is damaged: it is longer than {longest} characters.");
        ulong seed = Field<ulong>(fields, 1, "seed"), stream = Field<ulong>(fields, 2, "stream");
        UInt128 lineage = Field<UInt128>(fields, 3, "lineage", NumberStyles.AllowHexSpecifier);
        int edition = version is "1" ? 1 : Field<int>(fields, 5, "edition");
        if (edition is < 1 or > Key.LatestEdition)
        {
            throw new FormatException(FormattableString.Invariant(
                $"The checkpoint is of edition {edition}, and this release has editions 1 to {Key.LatestEdition}."));
        }

        var key = new Key(seed, stream, (ulong)(lineage >> 64), (ulong)lineage) { Edition = edition };
        return (key, Field<long>(fields, 4, "position"), fields);
    }

    private static void Verify(string rewritten, string[] fields)
    {
        if (rewritten != string.Join(' ', fields))
        {
            throw new FormatException("The checkpoint is damaged: its check field does not match the rest.");
        }
    }

    private static string Field(string[] fields, int index, string name) =>
        index < fields.Length && fields[index].StartsWith(name + "=", StringComparison.Ordinal)
            ? fields[index][(name.Length + 1)..]
            : throw Damaged(name);

    private static T Field<T>(string[] fields, int index, string name, NumberStyles style = NumberStyles.None)
        where T : struct, INumberBase<T> => Number<T>(Field(fields, index, name), name, style);

    private static T Number<T>(string text, string name, NumberStyles style)
        where T : struct, INumberBase<T> =>
        T.TryParse(text, style, CultureInfo.InvariantCulture, out T value) ? value : throw Damaged(name);
}
