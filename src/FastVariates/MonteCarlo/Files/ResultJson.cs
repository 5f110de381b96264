using System.Text.Encodings.Web;
using System.Text.Json;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Writes the stored form of a <see cref="PartialResult"/>. docs/stream/monte-carlo.md gives the format.</summary>
internal static class ResultJson
{
    public const string Format = "fastvariates-result";
    public const int LatestVersion = 2;

    public static JsonWriterOptions Layout => new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(PartialResult result, Stream destination)
    {
        int version = VersionOf(result);
        string[] bins = result.Bins is null ? [] : [.. result.Bins.Total().OfType<Bins>().Select(BinText.Write)];
        using var json = new Utf8JsonWriter(destination, Layout);
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", version);
        WritePlan(json, result.Plan, version);
        json.WriteNumber("shard", result.Shard.Index);
        json.WriteNumber("shards", result.Shard.Count);
        json.WriteBoolean("finished", result.IsFinished);
        WriteEstimate(json, result.Summary(withPending: version > 1).Estimate(result.Plan.TargetOutput));
        WriteSums(json, result.Tree, version);
        if (version > 1)
        {
            WriteReals(json, "pending", result.Pending);
            json.WriteStartArray("valueBins");
            Array.ForEach(bins, json.WriteStringValue);
            json.WriteEndArray();
        }

        if (result.Probe is Probe probe)
        {
            WriteProbe(json, probe);
        }

        json.WriteString("check", Check(result, version, bins));
        json.WriteEndObject();
        json.Flush();
        destination.WriteByte((byte)'\n');
    }

    public static void WriteEstimate(Utf8JsonWriter json, Estimate estimate)
    {
        json.WriteNumber("count", estimate.Count);
        WriteReal(json, "mean", estimate.Mean);
        WriteReal(json, "standardError", estimate.StandardError);
    }

    /// <summary>Writes null for what JSON has no number for.</summary>
    public static void WriteReal(Utf8JsonWriter json, string name, double value)
    {
        json.WritePropertyName(name);
        WriteReal(json, value);
    }

    public static string Check(PartialResult result, int version, string[] bins)
    {
        RunPlan plan = result.Plan;
        IEnumerable<string> fields =
        [
            plan.Name, plan.Inputs, plan.Stream, Digest.Text(plan.Count), Digest.Text(plan.Target?.Error ?? 0),
            Digest.Text(plan.Scale), Flag(plan.CountsHits), plan.Fingerprint, result.Shard.ToString(),
            .. result.Tree.Subtrees.Select(subtree => subtree.Summary)
                .SelectMany(sums => sums.Values.Select(Digest.Text).Prepend(Digest.Text(sums.Count))),
        ];
        return Digest.Of(version == 1 ? fields :
        [
            .. fields, Digest.Text(plan.Target?.RelativeError ?? 0), Digest.Text(plan.Target?.MinimumCount ?? 0),
            Digest.Text(plan.TargetOutput), Names.Of(plan.Points), Digest.Text(plan.Replicates),
            .. OutputsOf(plan).SelectMany(
                output => new[] { output.Name, Flag(output.HasDistribution), Flag(output.HasWeights) }),
            .. result.Pending.Select(Digest.Text), .. bins,
        ]);
    }

    public static string Check(Probe probe) => Digest.Of(
    [
        Digest.Text(probe.Blocks),
        .. probe.Means.Concat(probe.Deviations).Concat(probe.Extremes).Select(x => double.IsNaN(x) ? "" : Digest.Text(x)),
    ]);

    // A file has version 1 whenever release 1.0 would read it correctly. A run with a target that 1.0 began always stays in
    // version 1, which has no pending values, so it saves only whole blocks.
    private static int VersionOf(PartialResult result) =>
        result.Plan.Target is { NeedsGoodVariance: false }
        || (!result.Reducer.HasNorms && result.Pending.Length == 0 && RandomStream.Restore(result.Plan.Stream).Edition == 1)
            ? 1
            : LatestVersion;

    private static IEnumerable<SimulationOutput> OutputsOf(RunPlan plan) => plan.IsSimulation ? plan.Outputs.All : [];

    private static string Flag(bool value) => value ? "1" : "0";

    private static void WritePlan(Utf8JsonWriter json, RunPlan plan, int version)
    {
        json.WriteStartObject("run");
        json.WriteString("name", plan.Name);
        json.WriteString("inputs", plan.Inputs);
        json.WriteString("stream", plan.Stream);
        json.WriteNumber("count", plan.Count);
        WriteReal(json, "targetError", plan.Target?.Error ?? double.NaN);
        json.WriteNumber("scale", plan.Scale);
        json.WriteBoolean("countsHits", plan.CountsHits);
        json.WriteString("fingerprint", plan.Fingerprint);
        if (version > 1)
        {
            WriteReal(json, "relativeTargetError", plan.Target?.RelativeError ?? double.NaN);
            json.WriteNumber("minimumCount", plan.Target?.MinimumCount ?? 0);
            json.WriteNumber("targetOutput", plan.TargetOutput);
            json.WriteString("points", Names.Of(plan.Points));
            json.WriteNumber("replicates", plan.Replicates);
            json.WriteStartArray("outputs");
            foreach (SimulationOutput output in OutputsOf(plan))
            {
                json.WriteStartObject();
                json.WriteString("name", output.Name);
                json.WriteBoolean("hasDistribution", output.HasDistribution);
                json.WriteBoolean("hasWeights", output.HasWeights);
                json.WriteEndObject();
            }

            json.WriteEndArray();
        }

        json.WriteEndObject();
    }

    private static void WriteSums(Utf8JsonWriter json, BlockTree<Sums> tree, int version)
    {
        json.WriteStartArray("sums");
        foreach ((_, Sums sums) in tree.Subtrees)
        {
            json.WriteStartObject();
            json.WriteNumber("count", sums.Count);
            if (version == 1)
            {
                json.WriteNumber("mean", sums.Values[0]);
                json.WriteNumber("squares", sums.Values[1]);
            }
            else
            {
                WriteReals(json, "values", sums.Values);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private static void WriteProbe(Utf8JsonWriter json, Probe probe)
    {
        json.WriteStartObject("probe");
        json.WriteNumber("blocks", probe.Blocks);
        WriteReals(json, "means", probe.Means);
        WriteReals(json, "deviations", probe.Deviations);
        WriteReals(json, "extremes", probe.Extremes);
        json.WriteString("check", Check(probe));
        json.WriteEndObject();
    }

    private static void WriteReals(Utf8JsonWriter json, string name, double[] values)
    {
        json.WriteStartArray(name);
        Array.ForEach(values, value => WriteReal(json, value));
        json.WriteEndArray();
    }

    private static void WriteReal(Utf8JsonWriter json, double value)
    {
        if (double.IsFinite(value))
        {
            json.WriteNumberValue(value);
        }
        else
        {
            json.WriteNullValue();
        }
    }
}
