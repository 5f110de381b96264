using System.Text;
using FastVariates.Cli.Commands;
using FastVariates.Cli.Output;
using FastVariates.Cli.Sample;
using FastVariates.Cli.Summary;

namespace FastVariates.Cli.Tests;

/// <summary>The way from a source of chunks to the output, with sources whose values tell their position.</summary>
public class ChunkTests
{
    private static readonly DrawPlan Triples = new() { VectorLength = 3 };

    private static readonly ChunkSource<long> Positions = ChunkSource.Seeking<long>(
        (stream, rows) =>
        {
            for (int i = 0; i < rows.Length; i++)
            {
                rows[i] = (3 * stream.Position) + i;
            }
        });

    [Fact]
    public void Vectors_are_rows()
    {
        Assert.Equal("3 4 5\n6 7 8\n", Write(Request(1, 2), Triples, Positions, DataFormat.Text));
        Assert.Equal("x1,x2,x3\n3,4,5\n6,7,8\n", Write(Request(1, 2), Triples, Positions, DataFormat.Csv));
        Assert.Equal("x1\tx2\tx3\n3\t4\t5\n", Write(Request(1, 1), Triples, Positions, DataFormat.Tsv));
        Assert.Contains(
            "'<i8', 'fortran_order': False, 'shape': (2, 3)", Write(Request(1, 2), Triples, Positions, DataFormat.Npy));
        Assert.EndsWith("\n299997 299998 299999\n", Write(Request(0, 100_000), Triples, Positions, DataFormat.Text));
    }

    [Fact]
    public void A_series_is_replayed_to_the_skip_and_continued_in_order()
    {
        ChunkSource<double> counting =
            ChunkSource.Series<double>(new BrownianProcess(drift: 1, volatility: 0, start: -1));

        Assert.Equal(
            string.Concat(Enumerable.Range(10_000, 300_000).Select(i => $"{i}\n")),
            Write(Request(10_000, 300_000), new DrawPlan(), counting, DataFormat.Text));
    }

    [Fact]
    public void An_error_on_any_thread_stops_the_run()
    {
        ChunkSource<int> failing = ChunkSource.Seeking<int>((stream, _) =>
        {
            if (stream.Position > 100_000)
            {
                throw new OverflowException($"at {stream.Position}");
            }
        });

        Assert.Equal(
            "at 131072",
            Assert.Throws<OverflowException>(
                () => Write(Request(0, long.MaxValue), new DrawPlan(), failing, DataFormat.Raw)).Message);
    }

    [Fact]
    public void Each_column_is_summarised()
    {
        using var progress = new ProgressLine(null, 1001);
        SampleSummary summary = Summarizer.Run(Request(0, 1001), Triples, Positions, progress);
        var output = new MemoryStream();
        new Terminal(Stream.Null, output, TextWriter.Null)
            .Print(console => SummaryPage.Draw(console, Request(0, 1001), Triples, summary));

        Assert.Equal([1500, 1501, 1502], summary.Columns.Select(column => Math.Round(column.Mean, 9)));
        Assert.Matches(@"x3 +1502 ", Encoding.UTF8.GetString(output.ToArray()));
        Assert.Matches(@"600 to +799 +67 ", Encoding.UTF8.GetString(output.ToArray()));
    }

    private static SampleRequest Request(long skip, long count) =>
        new(new NormalDistribution(0, 1), new StreamChoice(1, 0, SeedWasGiven: true), skip, count, Threads: 4);

    private static string Write<T>(SampleRequest request, DrawPlan plan, ChunkSource<T> source, DataFormat format)
        where T : unmanaged, IUtf8SpanFormattable
    {
        var output = new MemoryStream();
        using var progress = new ProgressLine(null, request.Count);
        ValueWriter.Write(request, plan, source, format, output.Write, progress);
        return Encoding.Latin1.GetString(output.ToArray());
    }
}
