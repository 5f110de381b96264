using static FastVariates.SobolDirections;

namespace FastVariates;

/// <summary>
/// The origin and the direction numbers of the first coordinates of a Sobol sequence, plain or scrambled. The scramble is
/// Matoušek's (1998): a random triangular matrix on the digits, then a random shift. Since it is linear, it is applied
/// here once, and scrambled points cost no more than plain ones.
/// </summary>
internal sealed class SobolMatrices
{
    private const int WordsEach = 64;

    // The first row holds the origins. A row for each direction number follows, and then a row of zeros for the step past
    // the last point.
    private readonly double[] _rows;

    /// <summary>Builds enough direction numbers for the points below 2^<paramref name="indexBits"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public SobolMatrices(Key? scrambler, int coordinates, int indexBits)
    {
        // An odd number of cache lines to a row spreads the numbers of one coordinate over the cache.
        (Coordinates, Stride) = (coordinates, ((coordinates + 7) & -8) | 8);
        _rows = new double[(indexBits + 2) * Stride];
        Span<ulong> rows = MemoryMarshal.Cast<double, ulong>(_rows.AsSpan()), directions = stackalloc ulong[indexBits];
        Span<double> buffer = stackalloc double[WordsEach];
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<double, ulong>(buffer);
        var plain = new SobolDirections(coordinates);
        for (int k = 0; k < coordinates; k++)
        {
            plain.Next(directions);
            if (scrambler is not null)
            {
                new Draws(scrambler, (ulong)k * WordsEach, WordsEach).Read(buffer);
                rows[k] = words[Digits] >> (64 - Digits);
            }

            for (int bit = 0; bit < indexBits; bit++)
            {
                rows[((bit + 1) * Stride) + k] = scrambler is null ? directions[bit] : Scrambled(directions[bit], words);
            }
        }
    }

    public int Coordinates { get; }

    /// <summary>The distance from one row of <see cref="Directions"/> to the next.</summary>
    public int Stride { get; }

    /// <summary>The digits of point 0 in each coordinate.</summary>
    public ReadOnlySpan<double> Origins => _rows.AsSpan(0, Coordinates);

    /// <summary>Direction number b of coordinate k is at b × <see cref="Stride"/> + k.</summary>
    public ReadOnlySpan<double> Directions => _rows.AsSpan(Stride);

    /// <summary>Each digit that is set flips itself and a random choice of the finer digits.</summary>
    [MethodImpl(AggressiveInlining)]
    private static ulong Scrambled(ulong direction, ReadOnlySpan<ulong> words)
    {
        ulong scrambled = 0;
        for (; direction != 0; direction &= direction - 1)
        {
            int digit = Digits - 1 - (int)ulong.TrailingZeroCount(direction);
            scrambled ^= (words[digit] | (1UL << 63)) >> (64 - Digits + digit);
        }

        return scrambled;
    }
}
