using System.Text;

namespace FastVariates.Cli.Reading;

/// <summary>Reads one column of numbers from a stream. The content decides the format, not a file's name.</summary>
internal static class SampleReader
{
    /// <summary>Enough to hold the longest line allowed, even in UTF-16.</summary>
    private const int HeadBytes = (2 * RowReader.LongestLine) + 1024;

    private const int LongestByteOrderMark = 4;

    public static LoadedColumn Read(Stream input, ReadOptions options)
    {
        LoadedColumn column = ReadAnyFormat(input, options);
        return column.Values.Length > 0
            ? column
            : throw new InvalidDataException(string.Join(' ', ["The input holds no values.", .. column.Notes]));
    }

    private static LoadedColumn ReadAnyFormat(Stream input, ReadOptions options)
    {
        byte[] buffer = GC.AllocateUninitializedArray<byte>(HeadBytes);
        ReadOnlyMemory<byte> head = buffer.AsMemory(0, input.ReadAtLeast(buffer, HeadBytes, throwOnEndOfStream: false));
        if (head.Span.StartsWith(WorkbookReader.Magic))
        {
            (Stream sheet, string[] notes) = new WorkbookReader(options).Read(new ResumedStream(head, input));
            LoadedColumn column = ReadAnyFormat(sheet, options with { Delimiter = ',', Sheet = null });
            return column with { Notes = [.. notes, .. column.Notes] };
        }

        if (options.Sheet is not null)
        {
            throw new InvalidDataException("--sheet needs an .xlsx workbook, and the input is not one.");
        }

        if (head.Span.StartsWith(NpyReader.Magic))
        {
            return NpyReader.Read(new ResumedStream(head, input), options);
        }

        (Encoding encoding, int markLength) = TextEncoding.Detect(head.Span);
        string text = encoding.GetString(head.Span[markLength..]);
        var preview = new Preview(text, isWhole: head.Length < HeadBytes, options.SkipLines);
        var layout = TableLayout.Find(preview, options);
        using var reader = new StreamReader(
            new ResumedStream(head[markLength..], input),
            encoding,
            detectEncodingFromByteOrderMarks: false,
            1 << 16);
        return TableReader.Read(reader, layout, options);
    }

    /// <summary>The bytes already looked at, and then the rest. Standard input cannot be rewound.</summary>
    private sealed class ResumedStream(ReadOnlyMemory<byte> head, Stream rest) : Stream
    {
        public override bool CanRead => true;

        public override bool CanSeek => false;

        public override bool CanWrite => false;

        public override long Length => throw new NotSupportedException();

        public override long Position
        {
            get => throw new NotSupportedException();
            set => throw new NotSupportedException();
        }

        // A terminal gives end-of-file once, and would wait for more if it were asked again.
        private bool HasRest { get; } = head.Length >= HeadBytes - LongestByteOrderMark;

        public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

        public override int Read(Span<byte> buffer)
        {
            if (head.IsEmpty)
            {
                return HasRest ? rest.Read(buffer) : 0;
            }

            int count = Math.Min(buffer.Length, head.Length);
            head.Span[..count].CopyTo(buffer);
            head = head[count..];
            return count;
        }

        public override void Flush() { }

        public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

        public override void SetLength(long value) => throw new NotSupportedException();

        public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
    }
}
