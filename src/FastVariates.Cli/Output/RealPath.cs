namespace FastVariates.Cli.Output;

/// <summary>Where a path leads once its symbolic links are followed, those of its directories too.</summary>
internal static class RealPath
{
    // As many as Linux follows. Opening the file reports a loop.
    private const int MostLinks = 40;

    public static string Of(string path)
    {
        int links = 0;
        return Follow(Path.GetFullPath(path));

        string Follow(string full)
        {
            if (Path.GetDirectoryName(full) is not { } parent)
            {
                return full;
            }

            // A relative link counts from the real directory: ".." after a linked directory is not its parent.
            string directory = Follow(parent), joined = Path.Join(directory, Path.GetFileName(full));
            return new FileInfo(joined).LinkTarget is { } link && ++links <= MostLinks
                ? Follow(Path.TrimEndingDirectorySeparator(Path.GetFullPath(link, directory)))
                : joined;
        }
    }

    /// <summary>Whether two paths lead to one file. Windows and macOS usually ignore case.</summary>
    public static bool AreSame(string path, string other) => string.Equals(
        Of(path), Of(other), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);
}
