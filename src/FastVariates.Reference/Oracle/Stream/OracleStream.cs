namespace FastVariates.Reference.Oracle;

/// <summary>The words of a stream, from the specification in docs/stream.md.</summary>
internal sealed class OracleStream(ulong seed, ulong stream = 0, ulong lineage0 = 0, ulong lineage1 = 0)
{
    public const int Words = 0, Halves = 1, Direct = 2, Children = 3, Bytes = 4, Series = 5, Quarters = 6;

    private readonly ulong[] _key = [seed, stream, lineage0, lineage1];

    // Blocks are cached only for benchmarks, which would otherwise time the making of a whole block for each word.
    private readonly Dictionary<(int Kind, ulong Path, int Word), Block> _blocks = [];
    private readonly Block?[] _recent = new Block?[256];

    /// <summary>Replaces the generator: gives the word for a kind, path, word number and index.</summary>
    public Func<int, ulong, int, ulong, ulong>? Script { get; init; }

    public int Edition { get; init; } = 1;

    public Site At(long position) => new(this, 0, (ulong)position, Listed: false) { Edition = Edition };

    public OracleStream Child(long index, int kind = Children)
    {
        Span<ulong> x = [(ulong)index, 0, 0, (ulong)kind];
        ThreefryOracle.Encrypt(_key, x);
        return new OracleStream(seed, stream, x[0], x[1]) { Edition = Edition };
    }

    public ulong DirectWord(ulong path, int word, ulong position)
    {
        Span<ulong> x = [position, path, 0, Direct];
        ThreefryOracle.Encrypt(_key, x);
        return Script?.Invoke(Direct, path, word, position) ?? x[word];
    }

    public ulong PlaneWord(int kind, ulong path, int word, ulong index)
    {
        if (Script is not null)
        {
            return Script(kind, path, word, index);
        }

        ref Block? block = ref _recent[(byte)(path + (ulong)((4 * kind) + word))];
        if (block?.Plane != (kind, path, word) && !_blocks.TryGetValue((kind, path, word), out block))
        {
            _blocks[(kind, path, word)] = block = new Block((kind, path, word));
        }

        if (block!.Number != index / 1024)
        {
            block.Generate(_key, index / 1024);
        }

        return block.Words[index % 1024];
    }

    private sealed class Block((int Kind, ulong Path, int Word) plane)
    {
        public (int Kind, ulong Path, int Word) Plane => plane;

        public ulong Number { get; private set; } = ulong.MaxValue;

        public ulong[] Words { get; } = new ulong[1024];

        // Sixteen SFC64 generators take turns. Twelve counters give their 48 words of state.
        public void Generate(ulong[] key, ulong number)
        {
            Number = number;
            Span<ulong> state = stackalloc ulong[48];
            for (int j = 0; j < 12; j++)
            {
                Span<ulong> x = [(12 * number) + (ulong)j, plane.Path, (ulong)plane.Word, (ulong)plane.Kind];
                ThreefryOracle.Encrypt(key, x);
                (state[j], state[12 + j], state[24 + j], state[36 + j]) = (x[0], x[1], x[2], x[3]);
            }

            for (int lane = 0; lane < 16; lane++)
            {
                var generator = new Sfc64Oracle(state[lane], state[16 + lane], state[32 + lane]);
                for (int step = 0; step < 64; step++)
                {
                    Words[(16 * step) + lane] = generator.Next();
                }
            }
        }
    }
}
