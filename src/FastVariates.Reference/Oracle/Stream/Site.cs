namespace FastVariates.Reference.Oracle;

/// <summary>
/// One position on one path of a stream, with the random words that belong to it. They come from blocks of SFC64 output, or
/// straight from Threefry if the site is <paramref name="Listed"/>, as the later attempts of a rejection method are.
/// </summary>
internal readonly record struct Site(OracleStream Stream, ulong Path, ulong Position, bool Listed)
{
    /// <summary>A rejection method gives up after this many attempts.</summary>
    public const int MostAttempts = 128;

    /// <summary>The edition whose method a distribution uses here. Every step keeps it.</summary>
    public int Edition { get; init; } = 1;

    public Site InFirstEdition() => this with { Edition = 1 };

    public ulong Word(int number = 0) => Listed
        ? Stream.DirectWord(Path, number, Position)
        : Stream.PlaneWord(OracleStream.Words, Path, number, Position);

    public uint Half() => Listed
        ? (uint)Word()
        : (uint)(Stream.PlaneWord(OracleStream.Halves, Path, 0, Position / 2) >> (32 * (int)(Position % 2)));

    public ushort Quarter() => Listed
        ? (ushort)Word()
        : (ushort)(Stream.PlaneWord(OracleStream.Quarters, Path, 0, Position / 4) >> (16 * (int)(Position % 4)));

    public byte Byte() => (byte)(Stream.PlaneWord(OracleStream.Bytes, Path, 0, Position / 8) >> (8 * (int)(Position % 8)));

    /// <summary>A uniform on (0, 1) from a word.</summary>
    public double Open(int number = 0) => Uniforms.Open(Word(number));

    public Site Part(int number) => Step(1, number);

    /// <summary>An attempt of a rejection method, from 0. All but the first are listed.</summary>
    public Site Attempt(int number) => Step(2, number) with { Listed = Listed || number > 0 };

    /// <summary>The pair that holds this position, under a pair method's number.</summary>
    public Site Pair(int method) => Step(3, method) with { Position = Position / 2 };

    /// <summary>An element of the sequence that belongs to this position alone.</summary>
    public Site OwnSequence(ulong index)
    {
        Site own = Step(4, (int)(Position >> 62)).Step(4, (int)((Position >> 31) % (1UL << 31)));
        return own.Step(4, (int)(Position % (1UL << 31))) with { Position = index, Listed = false };
    }

    public Site Step(int branch, int number)
    {
        ulong z = Path + (((8 * (ulong)number) + (ulong)branch) * 0x9E3779B97F4A7C15);
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return this with { Path = z ^ (z >> 31) };
    }
}
