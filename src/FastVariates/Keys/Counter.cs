namespace FastVariates.Keys;

/// <summary>The four words that Threefry encrypts.</summary>
internal readonly record struct Counter(ulong Index, ulong Path, ulong Word, CounterKind Kind);

/// <summary>The last word of a Threefry counter, which keeps the uses of one key apart.</summary>
internal enum CounterKind : ulong
{
    /// <summary>Seeds a lane of a block of 64-bit words.</summary>
    Words = 0,

    /// <summary>Seeds a lane of a block that is read as 32-bit halves.</summary>
    Halves = 1,

    /// <summary>Gives the four words of one position.</summary>
    Direct = 2,

    /// <summary>Gives a child stream's lineage, the hash that is the second half of its key.</summary>
    Child = 3,

    /// <summary>Seeds a lane of a block that is read as bytes.</summary>
    Bytes = 4,

    /// <summary>Gives the lineage of the series that starts at a position.</summary>
    Series = 5,

    /// <summary>Seeds a lane of a block that is read as 16-bit quarters.</summary>
    Quarters = 6,
}
