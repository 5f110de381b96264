using System.CommandLine;
using System.Numerics;
using FastVariates.Cli.Output;
using FastVariates.Cli.Sample;
using FastVariates.Cli.Summary;

namespace FastVariates.Cli.Commands;

/// <summary><c>sample</c>: reads the call, then writes or summarises the draws.</summary>
internal sealed class SampleCommand(Terminal terminal)
{
    private readonly Argument<string?> _spec =
        new("SPEC") { Description = "The distribution, such as \"normal(10, sd=2)\"; see list.", Arity = ArgumentArity.ZeroOrOne };
    private readonly ResampleOptions _resample = new();
    private readonly StreamOptions _stream = new();
    private readonly TableOptions _table = new();

    private readonly Option<PointKind?> _points = Options.Choice<PointKind>(
        "--points", "Draw by inversion from points that are spread more evenly than random ones. Default: random.");

    private readonly Option<Int128?> _count =
        Options.Whole("--count", "N", "How many draws, such as 1000, 1e9 or 1_000_000.", 0, long.MaxValue);

    private readonly Option<Int128?> _skip =
        Options.Whole("--skip", "P", "Start after this many draws. Default: 0.", 0, long.MaxValue);

    private readonly Option<Int128?> _threads =
        Options.Whole(
            "--threads", "T", "The most threads to use; the values stay the same. Default: all cores.", 1, int.MaxValue);

    private readonly Option<ElementType?> _dtype =
        Options.Choice<ElementType>("--dtype", "The element type. Default: f64, or i64 for whole numbers.");

    private readonly Option<DataFormat?> _format =
        Options.Choice<DataFormat>("--format", "Default: by the output file's extension, else text.");

    private readonly Option<string?> _output =
        Options.Text("--output", "FILE", "Write here, replacing the file only once it is whole.");

    private readonly Option<bool> _summary =
        new("--summary") { Description = "Print moments, a histogram and the rate instead of the values." };

    private enum ElementType
    {
        F64,
        F32,
        I64,
        I32,
    }

    public static Command Create(Terminal terminal) => new SampleCommand(terminal).Build();

    private static DataFormat FormatOf(string? path) => Path.GetExtension(path)?.ToLowerInvariant() switch
    {
        ".csv" => DataFormat.Csv,
        ".tsv" => DataFormat.Tsv,
        ".npy" => DataFormat.Npy,
        ".raw" or ".bin" => DataFormat.Raw,
        _ => DataFormat.Text,
    };

    private Command Build()
    {
        var command = new Command("sample", "Draw from a distribution.")
        {
            _spec, _count, _stream.Seed, _stream.Stream, _stream.Edition, _points, _skip, _threads, _dtype, _format, _output,
            _summary,
        };
        _table.AddTo(command);
        _resample.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private void Run(ParseResult call)
    {
        Distribution distribution = _resample.Read(call, terminal, call.GetValue(_spec), call.GetValue(_output));
        var request = new SampleRequest(
            distribution,
            _stream.Read(call),
            Skip: (long)(call.GetValue(_skip) ?? 0),
            Count: (long)(call.GetValue(_count)
                ?? throw new ArgumentException("--count is missing; say how many draws, as in --count 1e6.")),
            Threads: (int)(call.GetValue(_threads) ?? Environment.ProcessorCount))
        {
            Points = call.GetValue(_points) ?? PointKind.Random,
        };
        if (request.Count > long.MaxValue - request.Skip)
        {
            throw new ArgumentException($"--skip plus --count would overflow the last position, {long.MaxValue}.");
        }

        DrawPlan plan = DrawPlan.Of(request);
        ElementType type = call.GetValue(_dtype) ?? (plan.F64 is null ? ElementType.I64 : ElementType.F64);
        switch (type)
        {
            case ElementType.F64 when plan.F64 is not null:
                Run(call, request, plan, plan.F64);
                break;
            case ElementType.F32 when plan.F32 is not null:
                Run(call, request, plan, plan.F32);
                break;
            case ElementType.I64 when plan.I64 is not null:
                Run(call, request, plan, plan.I64);
                break;
            case ElementType.I32 when plan.I32 is not null:
                Run(call, request, plan, plan.I32);
                break;
            default:
                string offered = plan.F64 is null ? "i64 or i32" : "f64 or f32";
                throw new ArgumentException(
                    $"--dtype {Options.NameOf(type)} does not suit {distribution.Name}; use {offered}.");
        }
    }

    private void Run<T>(ParseResult call, SampleRequest request, DrawPlan plan, ChunkSource<T> source)
        where T : unmanaged, INumber<T>
    {
        string? path = Options.FileName(call, _output) is var given and not ("-" or "/dev/stdout") ? given : null;
        DataFormat format = call.GetValue(_format) ?? FormatOf(path);
        bool summary = call.GetValue(_summary);
        if (summary && request.Count == 0)
        {
            throw new ArgumentException("--summary needs a --count of at least 1.");
        }

        if (path is null && summary && call.GetValue(_format) is not null)
        {
            throw new ArgumentException("--summary prints no values, so --format needs an --output file.");
        }

        if (path is null && terminal.OutputIsScreen && format is DataFormat.Npy or DataFormat.Raw)
        {
            throw new ArgumentException(
                $"The {Options.NameOf(format)} format would garble the terminal; use --output or a pipe.");
        }

        DataFormat? written = path is not null || !summary ? format : null;
        request = request with { Table = _table.Read(call, plan.Columns, written, summary) };
        using (OutputFile? file = path is null ? null : new OutputFile(path))
        {
            Announce(request, path, written);
            if (written is not null)
            {
                using ProgressLine progress = Progress(request, valuesOnScreen: file is null && terminal.OutputIsScreen);
                ValueWriter.Write(
                    request, plan, source, format, file is null ? terminal.Output.Write : file.Write, progress);
                file?.Commit();
            }
        }

        if (summary)
        {
            Summarize(request, plan, source);
        }
    }

    // This is a method of its own, so that a run which only writes values never loads the library that draws tables.
    private void Summarize<T>(SampleRequest request, DrawPlan plan, ChunkSource<T> source)
        where T : unmanaged, INumber<T>
    {
        SampleSummary result;
        using (ProgressLine progress = Progress(request, valuesOnScreen: false))
        {
            result = Summarizer.Run(request, plan, source, progress);
        }

        terminal.Print(console => SummaryPage.Draw(console, request, plan, result));
    }

    private void Announce(SampleRequest request, string? path, DataFormat? written)
    {
        foreach (string warning in SampleWarnings.For(request, path, written))
        {
            terminal.Tell(warning);
        }

        // Plain Sobol points are the same for every seed.
        if (request.Points != PointKind.PlainSobol)
        {
            request.Stream.Announce(terminal);
        }
    }

    private ProgressLine Progress(SampleRequest request, bool valuesOnScreen) =>
        new(terminal.ErrorIsScreen && !valuesOnScreen ? terminal.Error : null, request.Count);
}
