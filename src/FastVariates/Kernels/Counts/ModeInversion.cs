using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Inversion of a count law of small variance. A word names one of 2^63 places, and each value owns a share of the places in
/// proportion to its mass. The shares follow one another by rank, outwards from the mode: offsets 0, +1, −1, +2, −2 and so
/// on. The first few values are found by walking through the ranks, which needs no set-up. Once more are asked for, a
/// <see cref="GuideTable"/> finds the same values with one load each.
/// </summary>
/// <remarks>
/// Edition 2 lays out the shares of a narrow law in another order, which <see cref="CircleTable"/> describes.
/// </remarks>
/// <param name="mode">The likeliest value.</param>
/// <param name="modeMass">
/// Its probability, within one part in 2^33. Every share has the same relative error, so the law is unchanged.
/// </param>
/// <param name="ratio">The ratio of neighbouring masses.</param>
/// <param name="variance">The measure of spread that the specification gives for the law.</param>
internal sealed partial class ModeInversion(long mode, double modeMass, MassRatio ratio, double variance)
{
    /// <summary>The greatest variance that is inverted. Such a Poisson law has about 2,300 values with a place.</summary>
    public const double MostVariance = 1 << 14;

    /// <summary>
    /// The least p of a geometric or negative binomial law that is inverted. Under 3,400 values then have a place.
    /// </summary>
    public const double LeastDecay = 1.0 / 64;

    /// <summary>
    /// Every mass is multiplied by this, so that rounding cannot push a tail past the last place. A word that names one of
    /// the places left over is drawn again.
    /// </summary>
    public const double Shrink = 1 - (1.0 / (1L << 32));

    /// <summary>What a search gives for a place that is left over.</summary>
    public const int LeftOver = int.MinValue;

    /// <summary>Room for every value that has a place.</summary>
    public const int MostRanks = 1 << 13;

    // Up to this variance, the 64 values that a SearchTree can tell apart hold nearly all the mass.
    private const double MostNarrowVariance = 100;

    // Building a table costs about as much as this many walks.
    private const int MostWalks = 64;

    private readonly double _modePlaces = modeMass * Shrink * (1UL << 63);

    // Threads may race on these, which changes only when a table is built, and how many times.
    private GuideTable? _guide;
    private int _walks;

    public long Mode => mode;

    /// <summary>Whether edition 2 draws the law from quarters.</summary>
    public bool IsNarrow { get; } = variance <= MostNarrowVariance;

    /// <summary>Whether every value surely fits in 32 bits: none is negative, and an offset is a short.</summary>
    public bool FitsInt32 => mode <= int.MaxValue - short.MaxValue;

    /// <summary>Writes <see cref="long"/> values, or <see cref="int"/> ones if <see cref="FitsInt32"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill<T>(in Draws draws, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        destination = destination[..draws.Count];
        if (IsNarrow && draws.Edition == 2)
        {
            FillFromQuarters(draws, destination);
        }
        else if (_guide is null && (_walks += destination.Length) <= MostWalks)
        {
            using var scratch = Scratch.Open();
            Span<double> words = scratch.Take<double>(destination.Length);
            draws.Read(words);
            for (int i = 0; i < destination.Length; i++)
            {
                destination[i] = T.CreateTruncating(Value(Walk(BitConverter.DoubleToInt64Bits(words[i]) >>> 1), draws, i));
            }
        }
        else
        {
            (_guide ??= new GuideTable(this)).Fill(draws, destination);
        }
    }

    /// <summary>
    /// The value of an element whose first place gave <paramref name="offset"/>. If that place was left over, the element is
    /// drawn again. It gets the mode if degenerate bits use up the attempts.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public long Value(int offset, in Draws draws, int i)
    {
        for (int attempt = 1; offset == LeftOver && attempt < Rejection.MostAttempts; attempt++)
        {
            offset = Walk((long)(LoneWord.Of(draws, i, attempt) >> 1));
        }

        return offset == LeftOver ? mode : mode + offset;
    }

    /// <summary>Lists each value that has a place, by rank: its offset from the mode, and the end of its places.</summary>
    /// <returns>How many there are.</returns>
    [MethodImpl(AggressiveOptimization)]
    public int Rank(Span<short> offsets, Span<long> ends)
    {
        double above = _modePlaces, below = above;
        long end = ends[0] = (long)above;
        int count = 1;
        offsets[0] = 0;
        for (int distance = 1; Advance(distance, ref above, ref below); distance++)
        {
            if (above > 0)
            {
                (offsets[count], ends[count++]) = ((short)distance, end += (long)above);
            }

            if (below > 0)
            {
                (offsets[count], ends[count++]) = ((short)-distance, end += (long)below);
            }
        }

        return count;
    }

    /// <summary>The offset from the mode of the value that owns a place, or <see cref="LeftOver"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public int Walk(long place)
    {
        double above = _modePlaces, below = above;
        if ((place -= (long)above) < 0)
        {
            return 0;
        }

        for (int distance = 1; Advance(distance, ref above, ref below); distance++)
        {
            long pastAbove = place - double.ConvertToIntegerNative<long>(above);
            if ((place = pastAbove - double.ConvertToIntegerNative<long>(below)) < 0)
            {
                return pastAbove < 0 ? distance : -distance;
            }
        }

        return LeftOver;
    }

    // Moves to the shares at a distance above and below the mode, and tells whether either side goes on. A side ends at its
    // first share below one place, or at the NaN that the end of the support may give.
    [MethodImpl(AggressiveInlining)]
    private bool Advance(double distance, ref double above, ref double below)
    {
        above *= ratio.Numerator(distance - 1) / ratio.Denominator(distance - 1);
        below *= ratio.Denominator(-distance) / ratio.Numerator(-distance);
        above = above >= 1 ? above : 0;
        below = below >= 1 ? below : 0;
        return above + below > 0;
    }
}
