using System.Buffers;
using System.Text;

namespace FastVariates.Estimation;

/// <summary>The file of one shard. It is replaced in one step, so a crash leaves the old contents or the new.</summary>
internal sealed class ResultFile(string pattern, Shard shard)
{
    // A large file is read to its end only if its head names the format. Only a result with many distributions comes near
    // the longest text.
    private const int HeadLength = 1 << 17, LongestText = 1 << 28;
    private const string Remedy = "delete it or choose another file";

    private readonly string _path = pattern.Replace("{shard}", Digest.Text(shard.Index), StringComparison.Ordinal);

    /// <summary>Reads a file in UTF-8, or in the encoding that its byte-order mark names.</summary>
    public static PartialResult Load(string path)
    {
        char[] buffer = ArrayPool<char>.Shared.Rent(HeadLength);
        var text = new StringBuilder();
        try
        {
            using var reader = new StreamReader(
                new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
            for (int read = buffer.Length; read == buffer.Length;)
            {
                read = reader.ReadBlock(buffer);
                bool isForeign = text.Length == 0 && read == buffer.Length
                    && !buffer.AsSpan().Contains(ResultJson.Format, StringComparison.Ordinal);
                if (isForeign || text.Append(buffer, 0, read).Length > LongestText)
                {
                    throw new InvalidDataException($"'{path}' is foreign: it is too large to be a FastVariates result file.");
                }
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure("read", path, error);
        }
        finally
        {
            ArrayPool<char>.Shared.Return(buffer);
        }

        return ResultReader.Read(text.ToString(), path);
    }

    /// <summary>The checkpoint in the file, or null if the file is missing or empty.</summary>
    /// <exception cref="InvalidDataException">The file holds anything else.</exception>
    public PartialResult? Existing(RunPlan plan)
    {
        if (Target() is not { Exists: true, Length: > 0 })
        {
            return null;
        }

        PartialResult found;
        try
        {
            found = Load(_path);
        }
        catch (InvalidDataException error)
        {
            throw new InvalidDataException($"{error.Message.TrimEnd('.')}; {Remedy}.", error);
        }

        // A job array that is submitted again in part numbers its tasks anew. The file may then be a good one, so the
        // message does not advise deleting it.
        return plan.Difference(found.Plan) is string difference ? throw Foreign(difference)
            : found.Shard == shard ? found
            : throw new InvalidDataException($"'{_path}' holds shard {found.Shard}, not {shard}; "
                + (found.Shard.Count == shard.Count
                    ? "put {shard} in the name to give each its own."
                    : $"to resume, submit the whole array or job of {found.Shard.Count} again, whose finished shards end at "
                        + $"once, or set FASTVARIATES_SHARD=I/{found.Shard.Count} to redo shard I alone."));
    }

    public InvalidDataException Foreign(string difference) => new($"'{_path}' holds another run: {difference}; {Remedy}.");

    public void Save(PartialResult result)
    {
        // Several shards may have been given one file name, and all have found it free at the start. This refuses to
        // overwrite another's file.
        Existing(result.Plan);
        try
        {
            FileInfo target = Target();
            if (target is { Exists: true, Length: 0 })
            {
                using FileStream empty = target.Open(FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite);
                if (!DraftFile.IsOrdinary(empty))
                {
                    throw new IOException("it is not an ordinary file");
                }
            }

            // The draft is hidden from wildcards, and the next run reuses one that a crash left.
            target.Directory!.Create();
            string name = Path.Join(target.DirectoryName, $".{target.Name}.{shard.Index}.draft");
            using var draft = new DraftFile(name, target.FullName, FileMode.Create, FileShare.None);
            ResultJson.Write(result, draft.Stream);
            draft.Commit();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Failure("write", _path, error);
        }
    }

    private static IOException Failure(string verb, string path, Exception error)
    {
        string cause = Directory.Exists(path) ? "it is a directory"
            : verb == "read" && error is FileNotFoundException or DirectoryNotFoundException ? "the file is missing"
            : error is UnauthorizedAccessException ? "permission is denied"
            : error.Message.TrimEnd('.');
        return new IOException($"Cannot {verb} '{path}': {cause}.", error);
    }

    private FileInfo Target()
    {
        var file = new FileInfo(_path);
        return file.LinkTarget is null ? file : new FileInfo(file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
    }
}
