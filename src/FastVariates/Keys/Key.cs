namespace FastVariates.Keys;

/// <summary>
/// A stream's identity: seed, stream id, and lineage, which is a 128-bit hash of the child indexes that lead to it.
/// </summary>
internal sealed class Key(ulong seed, ulong stream, ulong lineage0 = 0, ulong lineage1 = 0)
{
    public const int LatestEdition = 2;

    public readonly Threefry.Schedule Schedule = Threefry.Expand(seed, stream, lineage0, lineage1);

    public ulong Seed => seed;

    public ulong Stream => stream;

    public ulong Lineage0 => lineage0;

    public ulong Lineage1 => lineage1;

    /// <summary>Chooses among the kernels of a distribution. The words do not depend on it.</summary>
    public int Edition { get; init; } = 1;

    /// <summary>Replaces the generator, so that tests can steer a kernel into its rare branches.</summary>
    public WordScript? Script { get; init; }

    public Key InEdition(int edition) =>
        edition == Edition ? this : new Key(seed, stream, lineage0, lineage1) { Edition = edition, Script = Script };

    public Key Child(ulong index, CounterKind kind = CounterKind.Child)
    {
        Span<double> words = stackalloc double[2];
        Threefry.Encrypt(Schedule, new Counter(0, 0, 0, kind), [index], words[..1], words[1..], default, default);
        return new Key(seed, stream, BitConverter.DoubleToUInt64Bits(words[0]), BitConverter.DoubleToUInt64Bits(words[1]))
        {
            Edition = Edition,
        };
    }
}

/// <summary>Stands in for the generator in tests: gives word <paramref name="word"/> (0 to 3) at an index of a path.</summary>
internal delegate ulong WordScript(CounterKind kind, ulong path, int word, ulong index);
