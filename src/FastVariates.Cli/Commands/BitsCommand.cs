using System.CommandLine;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Commands;

/// <summary><c>bits</c>: raw words for test batteries.</summary>
internal static class BitsCommand
{
    // These take 64 KiB, which is what a pipe holds.
    private const int ChunkWords = 8192;

    public static Command Create(Terminal terminal)
    {
        var stream = new StreamOptions();
        Option<Int128?> count = Options.Whole(
            "--count", "N", "How many words. Default: until the pipe closes.", 0, long.MaxValue);
        var command = new Command("bits", "Write raw little-endian 64-bit words.") { stream.Seed, stream.Stream, count };
        command.SetAction(call => Run(terminal, stream.Read(call), (long?)call.GetValue(count)));
        return command;
    }

    private static void Run(Terminal terminal, StreamChoice choice, long? count)
    {
        if (terminal.OutputIsScreen)
        {
            throw new ArgumentException("Raw bits would garble the terminal; pipe them to a program or a file.");
        }

        choice.Announce(terminal);
        RandomStream stream = choice.Open();
        var encoder = new RowEncoder<ulong>(DataFormat.Raw, vectorLength: null, new TableStyle());
        var words = new ulong[ChunkWords];
        for (long left = count ?? long.MaxValue; left > 0; left -= ChunkWords)
        {
            Span<ulong> chunk = words.AsSpan(0, (int)Math.Min(left, ChunkWords));
            stream.FillBits(chunk);
            terminal.Output.Write(encoder.Bytes(chunk));
        }
    }
}
