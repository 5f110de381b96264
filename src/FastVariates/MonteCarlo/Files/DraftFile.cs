using System.Diagnostics;

namespace FastVariates.Estimation;

/// <summary>
/// A file that is written beside its target, and takes the target's place only once it is safely on disk. A failure or a
/// crash at any moment thus leaves the old contents or the new. Disposing of a draft that was not committed deletes it.
/// </summary>
internal sealed class DraftFile : IDisposable
{
    private const int Interrupted = 4, InvalidArgument = 22, SharingViolation = unchecked((int)0x80070020);

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly string _path, _target;
    private bool _isCommitted;

    /// <summary>Starts a draft at <paramref name="path"/>, which must be in the target's directory.</summary>
    public DraftFile(string path, string target, FileMode mode, FileShare share)
    {
        (_path, _target) = (path, target);
        Stream = new FileStream(path, mode, FileAccess.Write, share, bufferSize: 0);
    }

    public FileStream Stream { get; }

    /// <summary>Whether an open file is an ordinary one, which may be replaced, and not a pipe or a device.</summary>
    /// <remarks>
    /// .NET does not tell a file's type. Pipes cannot seek; devices have no length and refuse to be given one.
    /// </remarks>
    public static bool IsOrdinary(FileStream file)
    {
        try
        {
            if (file.CanSeek && file.Length == 0)
            {
                file.SetLength(0);
            }

            return file.CanSeek;
        }
        catch (IOException)
        {
            return false;
        }
    }

    /// <summary>Repeats a move for as long as another process holds the file, which on Windows makes the move fail.</summary>
    public static void Retry(Action move, TimeSpan patience)
    {
        long start = Stopwatch.GetTimestamp();
        for (int pause = 1; ; pause = Math.Min(2 * pause, 250))
        {
            try
            {
                move();
                return;
            }
            catch (Exception error) when (error is UnauthorizedAccessException or IOException { HResult: SharingViolation }
                && Stopwatch.GetElapsedTime(start) < patience)
            {
                Thread.Sleep(pause);
            }
        }
    }

    /// <exception cref="IOException">The contents did not reach the disk, or the target could not be replaced.</exception>
    public void Commit()
    {
        FlushToDisk();
        Stream.Dispose();
        Retry(() => File.Move(_path, _target, overwrite: true), OperatingSystem.IsWindows() ? Patience : TimeSpan.Zero);
        _isCommitted = true;
    }

    public void Dispose()
    {
        Stream.Dispose();
        if (!_isCommitted && File.Exists(_path))
        {
            File.Delete(_path);
        }
    }

    // A full disk or quota may show only at fsync. On Unix, FileStream.Flush(true) calls it and drops its error.
    private unsafe void FlushToDisk()
    {
        if (!OperatingSystem.IsWindows()
            && NativeLibrary.TryGetExport(NativeLibrary.GetMainProgramHandle(), "fsync", out nint address))
        {
            var fsync = (delegate* unmanaged<int, int>)address;
            int descriptor = (int)Stream.SafeFileHandle.DangerousGetHandle(), error;
            do
            {
                error = fsync(descriptor) == 0 ? 0 : Marshal.GetLastSystemError();
            }
            while (error == Interrupted);

            // Some file systems have no way to flush, which is no fault of this write.
            int notSupported = OperatingSystem.IsLinux() ? 95 : 45;
            if (error is not (0 or InvalidArgument) && error != notSupported)
            {
                throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
            }

            if (OperatingSystem.IsLinux())
            {
                return;
            }
        }

        // On macOS this also empties the drive's own cache.
        Stream.Flush(flushToDisk: true);
    }
}
