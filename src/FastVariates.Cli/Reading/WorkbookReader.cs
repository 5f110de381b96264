using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using FastVariates.Cli.Output;

namespace FastVariates.Cli.Reading;

/// <summary>
/// Turns a sheet of an .xlsx workbook into CSV, a line for each row, so that it is read like any other table.
/// </summary>
internal sealed class WorkbookReader(ReadOptions options)
{
    /// <summary>The most that a workbook may unpack to. A column of a million numbers takes about 60 MB.</summary>
    public const int MostBytes = 200_000_000;

    /// <summary>The most rows times columns. A single far cell can give a tiny file a huge sheet.</summary>
    private const long MostCells = 50_000_000;

    private const int LongestCell = 300;

    private long _textLength;
    private int _errorCells;

    public static ReadOnlySpan<byte> Magic => [0x50, 0x4B, 3, 4];

    /// <summary>
    /// The wanted sheet as UTF-8 text with commas between its cells, and sentences on what was passed over.
    /// </summary>
    public (Stream Text, string[] Notes) Read(Stream input)
    {
        List<Sheet> sheets;
        try
        {
            using MemoryStream packed = Load(input);

            // The library asks for Windows-1252 even where it has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader book = ExcelReaderFactory.CreateOpenXmlReader(packed);
            sheets = [];
            for (bool hasSheet = book.ResultsCount > 0; hasSheet; hasSheet = book.NextResult())
            {
                bool isWanted = options.Sheet is null || ColumnChoice.SameName(book.Name, options.Sheet);
                sheets.Add(isWanted ? Convert(book) : new Sheet(book.Name));
            }
        }
        catch (RefusalException refusal)
        {
            throw new InvalidDataException(refusal.Message);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // The library lets through whatever its parsers throw.
            throw new InvalidDataException("The workbook is damaged or cut short; save it again, as .xlsx or CSV.", error);
        }

        Sheet chosen = Choose(sheets);
        string?[] notes =
        [
            options.Sheet is null && sheets.Count > 1
                ? $"Read sheet {SafeText.Quote(chosen.Name)}, and passed over {List(sheets.Except([chosen]))}."
                : null,
            chosen.HiddenRows > 0 ? $"Read {Tally.Plural(chosen.HiddenRows, "hidden row")} with the others." : null,
            _errorCells > 0
                ? $"The workbook has {Tally.Plural(_errorCells, "cell")} with an error such as #N/A, which counts as empty."
                : null,
        ];
        chosen.Text.Position = 0;
        return (chosen.Text, [.. notes.OfType<string>()]);
    }

    private MemoryStream Load(Stream input)
    {
        var packed = new MemoryStream();
        byte[] block = new byte[1 << 16];
        for (int read; (read = input.Read(block)) > 0;)
        {
            packed.Write(block, 0, packed.Length + read <= MostBytes ? read : throw TooLarge());
        }

        // An entry cannot lie about its size, since .NET stops unpacking it at the size that it states.
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true))
        {
            if (!archive.Entries.Any(entry => entry.Name.Equals("workbook.xml", StringComparison.OrdinalIgnoreCase)))
            {
                throw new RefusalException("The input is a zip archive, but no .xlsx workbook; give .xlsx, CSV or .npy.");
            }

            if (archive.Entries.Sum(entry => (double)(ulong)entry.Length) > MostBytes)
            {
                throw TooLarge();
            }

            _errorCells = archive.Entries.Where(entry => entry.FullName.Contains("worksheets")).Sum(CountErrorCells);
        }

        packed.Position = 0;
        return packed;
    }

    /// <summary>The library gives nothing for a cell with an error, so those are counted by their attribute.</summary>
    private static int CountErrorCells(ZipArchiveEntry sheet)
    {
        byte[] xml = new byte[sheet.Length];
        using Stream unpacked = sheet.Open();
        unpacked.ReadExactly(xml);
        return xml.AsSpan().Count(" t=\"e\""u8) + xml.AsSpan().Count(" t='e'"u8);
    }

    private static RefusalException TooLarge() =>
        new($"The workbook unpacks to more than the limit of {MostBytes / 1_000_000} MB; save the sheet as CSV.");

    private static string List(IEnumerable<Sheet> sheets) =>
        ColumnChoice.List(sheets.Select(sheet => SafeText.Quote(sheet.Name)));

    private Sheet Choose(List<Sheet> sheets)
    {
        if (options.Sheet is { } wanted)
        {
            return sheets.Find(sheet => ColumnChoice.SameName(sheet.Name, wanted)) ?? throw new InvalidDataException(
                $"There is no sheet {SafeText.Quote(wanted)}; give --sheet one of {List(sheets)}.");
        }

        // Each test narrows the choice, unless no sheet passes it. A cover sheet may hold a date or two.
        Predicate<Sheet>[] tests =
        [
            sheet => sheet.RowsOfValues > 0,
            sheet => sheet.NamesColumn,
            sheet => sheet.IsVisible,
            sheet => sheet.RowsOfValues > 3,
        ];
        List<Sheet> left = tests.Aggregate(sheets, (some, test) => some.Exists(test) ? some.FindAll(test) : some);
        return left switch
        {
            [var only] => only,
            [] or [{ RowsOfValues: 0 }, ..] => throw new InvalidDataException("The workbook holds no values."),
            _ => throw new InvalidDataException($"Several sheets hold numbers ({List(left)}); choose one with --sheet."),
        };
    }

    private Sheet Convert(IExcelDataReader book)
    {
        if ((long)book.RowCount * book.FieldCount > MostCells)
        {
            throw new RefusalException(
                $"Sheet {SafeText.Quote(book.Name)} spans more than the limit of {MostCells:N0} cells; save it as CSV.");
        }

        var sheet = new Sheet(book.Name) { IsVisible = book.VisibleState is null or "visible" };
        using var text = new StreamWriter(sheet.Text, Encoding.UTF8, leaveOpen: true) { NewLine = "\n" };
        for (int row = 0; row < book.RowCount && book.Read(); row++)
        {
            bool hasValue = false;
            for (int column = 0; column < book.FieldCount; column++)
            {
                string cell = TextOf(book, column);
                _textLength += _textLength <= MostBytes ? cell.Length + 1 : throw TooLarge();
                cell = cell.Length > LongestCell ? cell[..LongestCell] + "..." : cell;
                hasValue = hasValue || CellText.IsNumber(cell) || CellText.IsWritten(cell);
                sheet.NamesColumn |=
                    row < Preview.MostRows && options.Column is { } name && ColumnChoice.SameName(cell, name);
                text.Write(column == 0 ? "" : ",");
                text.Write(Quoted(cell));
            }

            text.WriteLine();
            sheet.RowsOfValues += hasValue ? 1 : 0;
            sheet.HiddenRows += hasValue && book.RowHeight == 0 ? 1 : 0;
        }

        return sheet;
    }

    /// <summary>A cell with all of its digits, in the notation that the sheet shows it in.</summary>
    private string TextOf(IExcelDataReader book, int column) => book.GetValue(column) switch
    {
        double share when Math.Abs(share) < 1e20 && IsPercent(book.GetNumberFormatString(column)) =>
            Number((double)(100 * (decimal)share)) + "%",
        double number => Number(number),
        TimeSpan duration => Clock(duration),

        // A time with no date comes as a moment on the first days of the workbook's calendar.
        DateTime { Year: < 1904 } time => Clock(time - new DateTime(1899, 12, 31)),
        DateTime { Year: 1904, Month: 1 } time => Clock(time - new DateTime(1904, 1, 1)),
        DateTime moment => moment.ToString(
            moment.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss.FFF", CultureInfo.InvariantCulture),
        var other => System.Convert.ToString(other, CultureInfo.InvariantCulture)?.Trim() ?? "",
    };

    // A line break would shift the line numbers away from the sheet's rows.
    private static string Quoted(string cell) =>
        cell.AsSpan().ContainsAny(",\"\r\n") ? $"\"{cell.ReplaceLineEndings(" ").Replace("\"", "\"\"")}\"" : cell;

    // A percent sign in quotes or after a backslash is only shown, and does not scale the number.
    private static bool IsPercent(string? format) =>
        format is not null && format.Contains('%') &&
        format.Replace("\\%", "").Split('"').Where((_, i) => i % 2 == 0).Any(part => part.Contains('%'));

    private static string Clock(TimeSpan time) => TimeSpan.FromMilliseconds(Math.Round(time.TotalMilliseconds)).ToString("c");

    // --decimal describes the numbers that were typed as text. Numeric cells get the same mark, so that all are read alike.
    private string Number(double value) =>
        value.ToString(CultureInfo.InvariantCulture).Replace('.', options.DecimalMark ?? '.');

    private sealed class Sheet(string name)
    {
        public string Name => name;

        public MemoryStream Text { get; } = new();

        public bool IsVisible { get; init; }

        /// <summary>Whether it has the header that <c>--column</c> asks for.</summary>
        public bool NamesColumn { get; set; }

        public int RowsOfValues { get; set; }

        public int HiddenRows { get; set; }
    }

    /// <summary>A refusal of the tool's own, which must not be mistaken for the library's report of damage.</summary>
    private sealed class RefusalException(string message) : Exception(message);
}
