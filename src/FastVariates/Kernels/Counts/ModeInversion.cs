using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Inversion of a compact count law, whose values are ranked outwards from the mode: 0, +1, −1, +2, −2 and so on.
/// Each has a whole number of the 2^63 places that a word can name. A few values are found by walking the ranks, with
/// nothing built; once more are asked for, a <see cref="GuideTable"/> finds the same values with one load each.
/// </summary>
/// <remarks>
/// Edition 2 gives the values of a narrow law the same shares in another order, for which see <see cref="CircleTable"/>.
/// </remarks>
/// <param name="mode">The likeliest value.</param>
/// <param name="modeMass">Its probability, within one part in 2^33. The error is common to all, so it bends nothing.</param>
/// <param name="ratio">The ratio of neighbouring masses.</param>
/// <param name="variance">The measure of spread that the specification gives for the law.</param>
internal sealed partial class ModeInversion(long mode, double modeMass, MassRatio ratio, double variance)
{
    /// <summary>The widest law that is inverted. It has about 2,300 values with a place.</summary>
    public const double MostVariance = 1 << 14;

    /// <summary>The least p of a geometric tail that is inverted. It has about 3,400 values with a place.</summary>
    public const double LeastDecay = 1.0 / 64;

    /// <summary>Keeps rounding from pushing a tail past the last place. The places left over are drawn again.</summary>
    public const double Shrink = 1 - (1.0 / (1L << 32));

    /// <summary>What a search gives for a place that is left over.</summary>
    public const int LeftOver = int.MinValue;

    /// <summary>Room for every value that has a place.</summary>
    public const int MostRanks = 1 << 13;

    // Up to here, 64 values hold nearly all the mass.
    private const double MostNarrowVariance = 100;

    // About as many walks as cost what a table does.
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
    /// The value of an element whose first place gave <paramref name="offset"/>. One that was left over is drawn again,
    /// and is the mode if degenerate bits use up the attempts.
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

    /// <summary>The offset from the mode of the value that has a place.</summary>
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

    // A side ends for good at less than one place, or at the NaN that the end of the support may give.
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
