namespace FastVariates.Cli.Sample;

/// <summary>How the tool draws from a distribution: a source for each element type that suits it.</summary>
internal sealed record DrawPlan
{
    public ChunkSource<double>? F64 { get; init; }

    public ChunkSource<float>? F32 { get; init; }

    public ChunkSource<long>? I64 { get; init; }

    public ChunkSource<int>? I32 { get; init; }

    /// <summary>The length of a draw that is a vector; null for single values.</summary>
    public int? VectorLength { get; init; }

    /// <summary>The theory of a column, by its index.</summary>
    public Func<int, Theory>? TheoryOf { get; init; }

    /// <summary>Whether the draws are a series that may end far from where it starts.</summary>
    public bool Wanders { get; init; }

    public int Columns => VectorLength ?? 1;

    /// <summary>The plan for a request, which is refused if its points cannot draw its distribution.</summary>
    public static DrawPlan Of(SampleRequest request)
    {
        (Distribution distribution, PointKind kind) = (request.Distribution, request.Points);
        if (kind == PointKind.Random)
        {
            return Of(distribution);
        }

        long count = Math.Max(request.Skip + request.Count, 1), most = PointSource.MostPoints(kind);
        if (count > most)
        {
            throw new ArgumentException($"--skip plus --count is {count}, but there are at most {most} such points.");
        }

        bool isWhole = request.Stream.Open().StartPoints(kind, count).AsRows(distribution).Range.FitsIntegers;
        return Of(distribution) with
        {
            F64 = isWhole ? null : ChunkSource.OnPoints<double>(distribution, kind, count),
            F32 = isWhole ? null : ChunkSource.OnPoints<float>(distribution, kind, count),
            I64 = isWhole ? ChunkSource.OnPoints<long>(distribution, kind, count) : null,
            I32 = isWhole ? ChunkSource.OnPoints<int>(distribution, kind, count) : null,
        };
    }

    /// <summary>The plan for ordinary random draws, with one case for each kind of distribution.</summary>
    public static DrawPlan Of(Distribution distribution) => distribution switch
    {
        ContinuousDistribution d => new DrawPlan
        {
            F64 = ChunkSource.Seeking<double>((stream, rows) => stream.Fill(rows, d)),
            F32 = ChunkSource.Seeking<float>((stream, rows) => stream.Fill(rows, d)),
            TheoryOf = _ => Theory.Of(d),
        },
        DiscreteDistribution d => new DrawPlan
        {
            I64 = ChunkSource.Seeking<long>((stream, rows) => stream.Fill(rows, d)),
            I32 = ChunkSource.Seeking<int>((stream, rows) => stream.Fill(rows, d)),
            TheoryOf = _ => Theory.Of(d),
        },
        VectorDistribution d => new DrawPlan
        {
            F64 = d.Range.FitsIntegers ? null : ChunkSource.Seeking<double>((stream, rows) => stream.Fill(rows, d)),
            F32 = d.Range.FitsIntegers ? null : ChunkSource.Seeking<float>((stream, rows) => stream.Fill(rows, d)),
            I64 = d.Range.FitsIntegers ? ChunkSource.Seeking<long>((stream, rows) => stream.Fill(rows, d)) : null,
            I32 = d.Range.FitsIntegers ? ChunkSource.Seeking<int>((stream, rows) => stream.Fill(rows, d)) : null,
            VectorLength = d.Dimension,
            TheoryOf = column => new Theory(d.Mean[column], d.Variance[column]),
        },
        MarkovChain chain => new DrawPlan
        {
            I64 = ChunkSource.Series<long>(chain),
            I32 = ChunkSource.Series<int>(chain),
            TheoryOf = _ => Theory.OfLongRun(chain),
        },
        RandomProcess process => new DrawPlan
        {
            F64 = ChunkSource.Series<double>(process),
            F32 = ChunkSource.Series<float>(process),
            TheoryOf = process is AutoregressiveProcess or MovingSumProcess
                ? _ => Theory.OfStationaryGaussian(process)
                : null,
            Wanders = process is not (AutoregressiveProcess or MovingSumProcess),
        },
        _ => throw new NotSupportedException($"The tool cannot draw from a {distribution.GetType().Name}."),
    };
}
