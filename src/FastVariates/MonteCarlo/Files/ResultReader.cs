using System.Text.Json;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Reads what <see cref="ResultJson"/> writes, in any version, and says what is wrong with anything else.</summary>
internal static class ResultReader
{
    /// <exception cref="InvalidDataException">The text is not a whole, unchanged result of a known version.</exception>
    public static PartialResult Read(string text, string path)
    {
        try
        {
            using var document = JsonDocument.Parse(text, new JsonDocumentOptions { AllowDuplicateProperties = false });
            JsonElement root = document.RootElement;
            if (root.ValueKind != JsonValueKind.Object || !root.TryGetProperty("format", out JsonElement format)
                || format.ValueKind != JsonValueKind.String || !format.ValueEquals(ResultJson.Format))
            {
                throw new InvalidDataException($"'{path}' is foreign: it is JSON, but not a FastVariates result file.");
            }

            long version = Whole(root, "version");
            return version is >= 1 and <= ResultJson.LatestVersion ? Read(root, (int)version) : throw new InvalidDataException(
                $"'{path}' has format version {version}, and this release reads versions 1 to {ResultJson.LatestVersion}.");
        }
        catch (Exception error)
            when (error is JsonException or FormatException or OverflowException or InvalidOperationException)
        {
            string cause = error switch
            {
                JsonException when string.IsNullOrWhiteSpace(text) => "it is empty",
                JsonException { LineNumber: long line } => $"its JSON is malformed or cut short at line {line + 1}",
                FormatException => error.Message,
                OverflowException => "its numbers are out of range",
                _ => "its JSON is malformed",
            };
            throw new InvalidDataException($"'{path}' is damaged: {cause}.", error);
        }
    }

    private static PartialResult Read(JsonElement root, int version)
    {
        RunPlan plan = ReadPlan(Object(root, "run"), version);
        int shards = (int)Whole(root, "shards", 1, plan.Target is null ? int.MaxValue : 1);
        var result = new PartialResult(plan, new Shard((int)Whole(root, "shard", 0, shards - 1), shards));
        foreach (JsonElement sums in Field(root, "sums", e => e.EnumerateArray()))
        {
            double[] values = version == 1 ? [Real(sums, "mean"), Real(sums, "squares")] : Reals(sums, "values");
            AddSums(result, new Sums(result.Reducer, Whole(sums, "count", least: 1), values));
        }

        result.Pending = version == 1 ? [] : Reals(root, "pending");
        string[] bins = version == 1 ? [] : List(root, "valueBins", e => e.GetString() ?? throw new FormatException());
        if (Text(root, "check") != ResultJson.Check(result, version, bins))
        {
            throw new FormatException("its check field does not match the rest");
        }

        if (result.Pending.Length % plan.Outputs.Columns != 0
            || result.PendingCount >= (result.IsFinished ? 1 : result.Grid.LengthOf(result.Tree.End)))
        {
            throw new FormatException("its pending values do not fit its shard");
        }

        result.Bins?.Load(bins, result.Tree.Total().Count);
        result.Probe = root.TryGetProperty("probe", out _) ? ReadProbe(Object(root, "probe"), result) : null;

        // The remaining fields repeat what the sums say. They are checked, since people and scripts read them.
        Estimate estimate = result.Estimate();
        return Flag(root, "finished") == result.IsFinished && Whole(root, "count") == estimate.Count
            && estimate.Mean.Equals(RealOrNull(root, "mean") ?? double.NaN)
            && estimate.StandardError.Equals(RealOrNull(root, "standardError") ?? double.NaN)
                ? result
                : throw new FormatException("its estimate does not match its sums");
    }

    private static RunPlan ReadPlan(JsonElement run, int version)
    {
        var plan = new RunPlan
        {
            Name = Text(run, "name"),
            Inputs = Text(run, "inputs"),
            Stream = Text(run, "stream"),
            Count = Whole(run, "count", least: 1),
            Target = RealOrNull(run, "targetError") is double error
                ? new Target(error, null, 0, NeedsGoodVariance: false)
                : null,
            Scale = Real(run, "scale"),
            CountsHits = Flag(run, "countsHits"),
            Fingerprint = Text(run, "fingerprint"),
        };
        if (version == 1)
        {
            return plan;
        }

        var target = new Target(plan.Target?.Error, RealOrNull(run, "relativeTargetError"), Whole(run, "minimumCount"));
        OutputList outputs = Field(run, "outputs", e =>
            e.GetArrayLength() == 0 ? OutputList.Unnamed : OutputList.Of(e.EnumerateArray().Select(ReadOutput)));
        return plan with
        {
            Target = target is { Error: null, RelativeError: null, MinimumCount: 0 } ? null : target,
            Outputs = outputs,
            TargetOutput = (int)Whole(run, "targetOutput", 0, outputs.Count - 1),
            Points = Field(run, "points", e => Enum.GetValues<PointKind>().Single(kind => e.ValueEquals(Names.Of(kind)))),
            Replicates = (int)Whole(run, "replicates", 1, RunPlan.MostReplicates),
        };
    }

    private static SimulationOutput ReadOutput(JsonElement output) => new(Text(output, "name"))
    {
        HasDistribution = Flag(output, "hasDistribution"),
        HasWeights = Flag(output, "hasWeights"),
    };

    private static void AddSums(PartialResult result, Sums sums)
    {
        long first = result.Tree.End, blocks = 1;
        long Draws() => result.Grid.DrawsBefore(first + blocks) - result.Grid.DrawsBefore(first);
        while (blocks <= (result.EndBlock - first) / 2 && Draws() < sums.Count)
        {
            blocks *= 2;
        }

        if (first == result.EndBlock || first % blocks != 0 || Draws() != sums.Count
            || sums.Values.Length != result.Reducer.Length)
        {
            throw new FormatException("its sums do not fit its shard");
        }

        result.Tree.Add(sums, blocks);
    }

    private static Probe ReadProbe(JsonElement stored, PartialResult result)
    {
        var probe = new Probe(
            Whole(stored, "blocks", 0, result.Grid.Blocks),
            Reals(stored, "means"),
            Reals(stored, "deviations"),
            List(stored, "extremes", e => e.ValueKind == JsonValueKind.Null ? double.NaN : e.GetDouble()));
        int outputs = result.Plan.Outputs.Count;
        return Text(stored, "check") == ResultJson.Check(probe)
            && (probe.Means.Length, probe.Deviations.Length) == (outputs, outputs)
            ? probe
            : throw new FormatException("its probe does not match its check field");
    }

    private static JsonElement Object(JsonElement parent, string name) =>
        Field(parent, name, e => e.ValueKind == JsonValueKind.Object ? e : throw new FormatException());

    private static T[] List<T>(JsonElement parent, string name, Func<JsonElement, T> read) =>
        Field(parent, name, e => e.EnumerateArray().Select(read).ToArray());

    private static double[] Reals(JsonElement parent, string name) => List(parent, name, Finite);

    private static double Finite(JsonElement e) => double.IsFinite(e.GetDouble()) ? e.GetDouble() : throw new FormatException();

    private static bool Flag(JsonElement parent, string name) => Field(parent, name, e => e.GetBoolean());

    private static string Text(JsonElement parent, string name) =>
        Field(parent, name, e => e.GetString() ?? throw new FormatException());

    private static double Real(JsonElement parent, string name) => Field(parent, name, Finite);

    private static double? RealOrNull(JsonElement parent, string name) =>
        Field(parent, name, e => e.ValueKind == JsonValueKind.Null) ? null : Real(parent, name);

    // Some JSON tools write a whole number as 1e+09 or 5.0.
    private static long Whole(JsonElement parent, string name, long least = 0, long most = long.MaxValue) =>
        Field(parent, name, e => e.GetDecimal() is var n && decimal.IsInteger(n) && n >= least && n <= most
            ? (long)n
            : throw new FormatException());

    private static T Field<T>(JsonElement parent, string name, Func<JsonElement, T> read)
    {
        try
        {
            return read(parent.GetProperty(name));
        }
        catch (Exception error) when (error is KeyNotFoundException or InvalidOperationException or FormatException
            or ArgumentException)
        {
            throw new FormatException(
                $"its field '{name}' is {(error is KeyNotFoundException ? "missing" : "not valid")}", error);
        }
    }
}
