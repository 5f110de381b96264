using System.Buffers.Binary;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace FastVariates.Cli.Output;

/// <summary>The values of <c>--format</c>.</summary>
internal enum DataFormat
{
    Text,
    Csv,
    Tsv,
    Npy,
    Raw,
}

/// <summary>Turns rows of numbers into bytes.</summary>
/// <param name="format">The format to write.</param>
/// <param name="vectorLength">The length of a row, or null where a draw is a single value.</param>
/// <param name="style">How text is written.</param>
internal sealed class RowEncoder<T>(DataFormat format, int? vectorLength, TableStyle style)
    where T : unmanaged, IUtf8SpanFormattable
{
    private byte[] _text = [];
    private int _length;

    private bool IsBinary => format is DataFormat.Npy or DataFormat.Raw;

    public byte[] Header(long rows) => format switch
    {
        DataFormat.Npy => NpyHeader(rows),
        DataFormat.Raw => [],
        _ => style.Header(format, vectorLength),
    };

    /// <summary>Formats whole rows as text, for <see cref="Bytes"/> to hand over. Binary formats need no such work.</summary>
    public void Encode(ReadOnlySpan<T> values)
    {
        if (IsBinary)
        {
            return;
        }

        int room = values.Length * (ShortestDecimal.MaxLength + 1) + ShortestDecimal.Room;
        _text = _text.Length < room ? new byte[room] : _text;
        byte separator = (byte)style.SeparatorIn(format);
        int columns = vectorLength ?? 1;
        int length = 0;
        int column = 0;
        foreach (T value in values)
        {
            length += Write(value, _text.AsSpan(length));
            column = column + 1 == columns ? 0 : column + 1;
            _text[length++] = column == 0 ? (byte)'\n' : separator;
        }

        _length = length;
        if (style.HasDecimalComma)
        {
            _text.AsSpan(0, length).Replace((byte)'.', (byte)',');
        }
    }

    /// <summary>The text of the rows last encoded, or in a binary format the memory of the values themselves.</summary>
    public ReadOnlySpan<byte> Bytes(ReadOnlySpan<T> values) =>
        !IsBinary ? _text.AsSpan(0, _length)
        : BitConverter.IsLittleEndian ? MemoryMarshal.AsBytes(values)
        : throw new NotSupportedException("Binary output needs a little-endian machine.");

    private static int Write(T value, Span<byte> text)
    {
        switch (value)
        {
            case double real:
                return ShortestDecimal.Write(real, text);
            case float real:
                return ShortestDecimal.Write(real, text);
            default:
                value.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
                return length;
        }
    }

    // Version 1.0 of NumPy's format: magic, length, then a Python dictionary padded to a multiple of 64 bytes.
    private byte[] NpyHeader(long rows)
    {
        ReadOnlySpan<byte> magic = [0x93, .. "NUMPY"u8, 1, 0];
        string type = $"<{(default(T) is double or float ? 'f' : 'i')}{Unsafe.SizeOf<T>()}";
        string shape = vectorLength is int columns ? $"({rows}, {columns})" : $"({rows},)";
        string fields = $"{{'descr': '{type}', 'fortran_order': False, 'shape': {shape}, }}";
        int start = magic.Length + sizeof(ushort);
        int length = (start + fields.Length + 64) / 64 * 64 - start;
        byte[] header = [.. magic, 0, 0, .. Encoding.ASCII.GetBytes(fields.PadRight(length - 1) + "\n")];
        BinaryPrimitives.WriteUInt16LittleEndian(header.AsSpan(magic.Length), (ushort)length);
        return header;
    }
}
