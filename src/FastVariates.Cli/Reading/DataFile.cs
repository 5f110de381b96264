using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>An open file of values, or standard input.</summary>
internal sealed class DataFile : IDisposable
{
    private readonly string? _path;
    private readonly Stream _stream;
    private readonly Terminal _terminal;

    /// <param name="path">The file; null or <c>-</c> is standard input.</param>
    /// <param name="terminal">Supplies standard input, and is told how the file was read.</param>
    public DataFile(string? path, Terminal terminal)
    {
        (_path, _terminal) = (path is "-" ? null : path, terminal);
        _stream = _path is null ? terminal.Input : Open(_path);
    }

    /// <summary>What a title calls it.</summary>
    public string Name => _path is null ? "standard input" : Path.GetFileName(_path);

    /// <summary>Refuses an output that would replace this file.</summary>
    public void RequireOther(string? outputPath, string option)
    {
        if (_path is not null && outputPath is { Length: > 0 } && RealPath.AreSame(_path, outputPath))
        {
            throw new ArgumentException($"{option} names the input file, which it would replace; choose another name.");
        }
    }

    /// <summary>Reads the values. Call <see cref="Tell"/> once they have proved usable.</summary>
    public LoadedColumn Read(ReadOptions options)
    {
        try
        {
            return SampleReader.Read(_stream, options);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            string reason = (error.InnerException ?? error).Message.TrimEnd('.');
            throw new IOException($"Cannot read {(_path is null ? Name : $"'{SafeText.Of(_path)}'")}: {reason}.", error);
        }
    }

    /// <summary>Says on standard error what was skipped or assumed in reading.</summary>
    /// <param name="column">What was read.</param>
    /// <param name="options">What the user said.</param>
    /// <param name="showsName">
    /// Whether the output shows the column's name. If it does not, the name is told here, since it may really be a mistyped
    /// first value.
    /// </param>
    public void Tell(LoadedColumn column, ReadOptions options, bool showsName)
    {
        if (!showsName && column.Name is { } name && !ColumnChoice.SameName(name, options.Column ?? ""))
        {
            _terminal.Tell($"Took {SafeText.Quote(name)} as the column's name, not as a value.");
        }

        foreach (string note in column.Notes)
        {
            _terminal.Tell(note);
        }
    }

    public void Dispose()
    {
        if (_path is not null)
        {
            _stream.Dispose();
        }
    }

    private static FileStream Open(string path)
    {
        try
        {
            // A spreadsheet may still have the file open.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException
            or UnauthorizedAccessException or ArgumentException)
        {
            if (path.StartsWith("--", StringComparison.Ordinal) && !Path.Exists(path))
            {
                throw new ArgumentException($"Unknown option {SafeText.Quote(path)}; see the command's --help.");
            }

            string reason =
                Directory.Exists(path) ? "it is a directory"
                : error is UnauthorizedAccessException ? "permission denied"
                : "there is no such file";
            throw new IOException($"Cannot read '{SafeText.Of(path)}': {reason}.", error);
        }
    }
}
