namespace FastVariates.Lanes;

/// <summary>Tables of 16 bytes, each repeated to fill the widest register, since a shuffle stays within 16 bytes.</summary>
internal static class ByteTables
{
    public const int Stride = 64;

    public static void Set(Span<byte> tables, int table, int index, byte entry)
    {
        for (int copy = 0; copy < Stride; copy += 16)
        {
            tables[(table * Stride) + copy + index] = entry;
        }
    }
}
