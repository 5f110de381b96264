namespace FastVariates;

/// <summary>How a bell-shaped count is drawn: by inversion where its mass is compact, and by rejection beyond.</summary>
internal readonly struct CountMethod
{
    private readonly WideCount? _rejection;
    private readonly int? _part;

    public CountMethod(ModeInversion inversion) => Inversion = inversion;

    /// <param name="rejection">The kernel.</param>
    /// <param name="part">
    /// The part of the draws that a per-element fill of the same law uses for its rejection, so that both give the same
    /// values. It is null if the law has no such fill.
    /// </param>
    public CountMethod(WideCount rejection, int? part = null) => (_rejection, _part) = (rejection, part);

    public ModeInversion? Inversion { get; }

    public int ChunkLength => Inversion is null ? CountRejection.ChunkLength : Plane.BestLength;

    /// <summary>How a mixture draws many such laws together, or null if this one is drawn by inversion.</summary>
    public PooledForm? PooledForm =>
        _rejection is null ? null : new(_part is null ? WideCount.FillPool : FillPoolAtPart, _rejection.ParameterRow);

    [MethodImpl(AggressiveInlining)]
    public void Fill(in Draws draws, Span<long> destination)
    {
        if (Inversion is not null)
        {
            Inversion.Fill(draws, destination);
        }
        else
        {
            _rejection!.Fill(_part is int part ? draws.Part(part) : draws, destination);
        }
    }

    // Every law that has a part has part 1.
    private static void FillPoolAtPart(in Draws draws, Parameters p, Span<double> destination) =>
        WideCount.FillPool(draws.Part(1), p, destination);
}
