using System.Globalization;
using System.Text.Json.Nodes;

namespace FastVariates.Tests.Released;

/// <summary>
/// The build of each release wrote the files in the folder of its name, with the values that it went on to give. They are
/// never written again, and .ci/released fails if one changes.
/// </summary>
public sealed class ReleasedFileTests : IDisposable
{
    private readonly string _copy = Path.Join(Path.GetTempPath(), Path.GetRandomFileName());

    public static TheoryData<string> Runs => [.. ReleasedRun.All.Keys];

    public static TheoryData<string> Streams => Rows("streams.txt");

    public static TheoryData<string> Series => Rows("series.txt");

    public void Dispose() => File.Delete(_copy);

    /// <summary>A row is a checkpoint, the next three words, and the first word of child 5.</summary>
    [Theory]
    [MemberData(nameof(Streams))]
    public void A_stream_checkpoint_goes_on_as_it_did(string row)
    {
        string checkpoint = row.Split(" | ")[0];
        var stream = RandomStream.Restore(checkpoint);
        Assert.Equal(
            row,
            $"{stream.Checkpoint()} | {stream.NextBits():x} {stream.NextBits():x} {stream.NextBits():x} "
            + $"| {stream.Child(5).NextBits():x}");
    }

    /// <summary>A row is a process, a checkpoint, and the values of the next two steps.</summary>
    [Theory]
    [MemberData(nameof(Series))]
    public void A_series_checkpoint_goes_on_as_it_did(string row)
    {
        string[] cells = row.Split(" | ");
        var series = RandomSeries.Restore(cells[1], (RandomProcess)Distribution.Parse(cells[0]));
        Assert.Equal(cells[1], series.Checkpoint());
        double[] values = new double[2 * series.Paths];
        series.Fill(values);
        Assert.Equal(cells[2].Split(' ').Select(value => double.Parse(value, CultureInfo.InvariantCulture)), values);
    }

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_finished_file_gives_its_estimate_to_a_merge(string name) =>
        Assert.Equal(Recorded($"{name}.finished"), Figures(MonteCarlo.Merge(Stored($"{name}.finished.json"))));

    [Theory]
    [MemberData(nameof(Runs))]
    public void A_finished_file_is_not_worked_again(string name) => AssertResumes(name, "finished");

    [Theory]
    [MemberData(nameof(Runs))]
    public void An_unfinished_file_resumes_to_the_released_estimate(string name) => AssertResumes(name, "unfinished");

    private static string Stored(string name) => Path.Join(AppContext.BaseDirectory, "Released", name);

    private static TheoryData<string> Rows(string file) =>
        [.. Directory.GetFiles(Stored(""), file, SearchOption.AllDirectories).Order().SelectMany(File.ReadLines)];

    private static JsonNode Parsed(string path) => JsonNode.Parse(File.ReadAllText(path))!;

    private static (long Count, double Mean, double Error) Recorded(string name)
    {
        JsonNode file = Parsed(Stored($"{name}.json"));
        return ((long)file["count"]!, (double)file["mean"]!, (double)file["standardError"]!);
    }

    private static (long, double, double) Figures(Estimate estimate) => (estimate.Count, estimate.Mean, estimate.StandardError);

    private void AssertResumes(string name, string state)
    {
        File.Copy(Stored($"{name}.{state}.json"), _copy);
        ReleasedRun run = ReleasedRun.All[name];
        RandomStream stream = run.Stream();
        long draws = 0, kept = Recorded($"{name}.{state}").Count;
        Estimate estimate = run.Run(stream, Path.GetFileName(name), _copy, () => draws++);
        Assert.Equal(Recorded($"{name}.finished"), Figures(estimate));
        Assert.Equal(run.Stream().Position + estimate.Count, stream.Position);
        Assert.Equal(estimate, MonteCarlo.Merge(_copy));

        // The check field covers what the estimate does not show: the other outputs, their products and their bins.
        Assert.Equal((string?)Parsed(Stored($"{name}.finished.json"))["check"], (string?)Parsed(_copy)["check"]);

        // A run that started afresh would give the same estimate. Recognising the function may take a few draws.
        Assert.InRange(draws - (estimate.Count - kept), 0, kept / 2);
    }
}
