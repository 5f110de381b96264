using System.Runtime.InteropServices;
using FastVariates.Estimation;

namespace FastVariates.Cli.Output;

/// <summary>
/// A file that replaces an earlier one only on <see cref="Commit"/>, so that an error, a full disk or Ctrl-C loses
/// nothing. A symbolic link is followed and kept; a pipe or a device is written in place.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private const PosixSignal FileTooLargeSignal = (PosixSignal)25;

    private static PosixSignalRegistration? s_fileTooLarge;

    private readonly string _path;
    private readonly FileStream _stream;
    private readonly List<PosixSignalRegistration> _signals = [];
    private readonly string? _draftPath;
    private readonly DraftFile? _draft;

    public OutputFile(string path)
    {
        _path = path;
        try
        {
            if (path.Length == 0 || Path.EndsInDirectorySeparator(path) || Directory.Exists(path))
            {
                throw new IOException(path.Length == 0 ? "The path is empty" : "It is a directory");
            }

            FileStream? earlier = OpenEarlier(path);
            if (earlier is not null && !DraftFile.IsOrdinary(earlier))
            {
                _stream = earlier;
                return;
            }

            using (earlier)
            {
                string target = RealPath.Of(path);
                _draftPath = Path.Join(Path.GetDirectoryName(target), $".fastvariates-{Guid.NewGuid():N}.partial");
                WatchSignals();
                _draft = new DraftFile(_draftPath, target, FileMode.CreateNew, FileShare.Delete);
                _stream = _draft.Stream;
                if (earlier is not null && !OperatingSystem.IsWindows())
                {
                    File.SetUnixFileMode(_stream.SafeFileHandle, File.GetUnixFileMode(earlier.SafeFileHandle));
                }
            }
        }
        catch (Exception error) when (IsFileError(error))
        {
            Dispose();
            throw Explain(error);
        }
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        try
        {
            _stream.Write(bytes);
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw Explain(error);
        }
    }

    /// <summary>Puts the whole file in place.</summary>
    public void Commit()
    {
        try
        {
            _draft?.Commit();
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw Explain(error);
        }
    }

    public void Dispose()
    {
        _stream?.Dispose();
        _draft?.Dispose();
        _signals.ForEach(signal => signal.Dispose());
    }

    // Opening the earlier file also proves that it may be written: a rename alone would replace a read-only one.
    private static FileStream? OpenEarlier(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    // A file past the size limit of the process or the file system is reported as an argument out of range.
    private static bool IsFileError(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException;

    private Exception Explain(Exception error)
    {
        string reason = error switch
        {
            DirectoryNotFoundException => "Its directory does not exist",

            // The file itself may well be writable: it is the draft beside it that cannot be made or renamed.
            UnauthorizedAccessException => _draftPath is null ? "Permission denied" : "Permission denied in its directory",
            PathTooLongException => "The name is too long",
            ArgumentOutOfRangeException => "The file would be larger than the system allows",
            { HResult: > 0 } => Marshal.GetPInvokeErrorMessage(error.HResult),
            _ => error.Message.TrimEnd('.'),
        };
        return StandardOutput.IsClosedPipe(error)
            ? new ClosedPipeException()
            : new IOException($"Cannot write '{_path}': {char.ToLowerInvariant(reason[0])}{reason[1..]}.", error);
    }

    // The signal still ends the process, as the shell expects; the handler only tidies up first.
    private void WatchSignals()
    {
        PosixSignal[] endings = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGHUP, PosixSignal.SIGQUIT];
        foreach (PosixSignal signal in endings)
        {
            _signals.Add(PosixSignalRegistration.Create(signal, _ => DeleteDraft()));
        }

        if (!OperatingSystem.IsWindows())
        {
            // This signal would end the process before the failed write is reported. Its handler may run after this file is
            // disposed of, so it stays registered.
            s_fileTooLarge ??= PosixSignalRegistration.Create(FileTooLargeSignal, context => context.Cancel = true);
        }
    }

    private void DeleteDraft()
    {
        if (File.Exists(_draftPath))
        {
            File.Delete(_draftPath);
        }
    }
}
