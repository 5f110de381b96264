using static FastVariates.LaneMath.Constants;

namespace FastVariates;

/// <summary>
/// Each coordinate is cut into as many strata as there are points, and a permutation of its own gives each point one of
/// them. The permutation is a small cipher and not a table, so any point can be computed alone.
/// </summary>
/// <remarks>
/// The cipher is a Feistel network on a grid of numbers that is slightly larger than the count. A number that lands past
/// the count is enciphered again until it falls within it (Black and Rogaway, 2002).
/// </remarks>
internal sealed class LatinHypercube : PointSource
{
    /// <summary>With more strata, a double would have no digits left for the place within one.</summary>
    public const long MostStrata = 1L << 50;

    private readonly Key _key;
    private readonly long _count;

    // The grid has 2^_lowBits columns and _highCount rows.
    private readonly int _bits, _lowBits;
    private readonly ulong _highCount;

    // The numbers 0, 1, 2 and so on, one for each pair of rounds.
    private readonly ulong[] _rounds;

    public LatinHypercube(Key key, long count)
    {
        (_key, _count) = (key, count);
        _bits = 64 - (int)long.LeadingZeroCount(count - 1);
        _lowBits = (_bits + 1) / 2;
        _highCount = ((ulong)(count - 1) >> _lowBits) + 1;

        // Each pair of rounds divides the remaining dependence between two points by about the count, so a small count needs
        // more rounds.
        _rounds = new ulong[Math.Max(3, 2 + (31 / Math.Max(_bits, 1)))];
        Ramp.Fill<ulong>(_rounds);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Column(int coordinate, long first, Span<double> tails)
    {
        // A number past the count might never be enciphered to one within it.
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)first + (ulong)tails.Length, (ulong)_count, nameof(tails));
        using var scratch = Scratch.Open();
        int rounds = _rounds.Length;
        Span<double> keys = scratch.Take<double>(3 * rounds), jitters = scratch.Take<double>(tails.Length);
        Draws draws = new Draws(_key, (ulong)first, tails.Length).Part(coordinate);
        draws.Attempt(1, _rounds).Read(keys, keys[rounds..], keys[(2 * rounds)..]);
        draws.Read(jitters);

        Span<long> strata = MemoryMarshal.Cast<double, long>(tails);
        ReadOnlySpan<ulong> words = MemoryMarshal.Cast<double, ulong>(keys);
        Ramp.Fill(strata);
        Pass.Map(new Shifted((ulong)first), tails, tails);
        Encipher(words, tails);
        for (int done = 0, found; (found = strata[done..].IndexOfAnyInRange(_count, long.MaxValue)) >= 0;)
        {
            done += found;
            Encipher(words, tails.Slice(done, 1));
        }

        // A random rotation makes every stratum equally likely for each point, whatever the flaws of the cipher.
        double rotation = Math.BigMul(words[2 * rounds], (ulong)_count, out _);
        Pass.Map(new Place(_count, rotation, _bits), tails, jitters, tails);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Encipher(ReadOnlySpan<ulong> keys, Span<double> numbers)
    {
        for (int round = 0; round < _rounds.Length; round++)
        {
            Pass.Map(new TwoRounds(keys[round], keys[_rounds.Length + round], _lowBits, _highCount), numbers, numbers);
        }
    }

    private readonly struct Shifted(ulong first) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V index)
            where V : struct, ILanes<V, double> => V.AddBits(index, V.FromBits(first));
    }

    /// <summary>Moves a number's column by a hash of its row, and then its row by a hash of its column.</summary>
    private readonly struct TwoRounds(ulong lowKey, ulong highKey, int lowBits, ulong highCount) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V number)
            where V : struct, ILanes<V, double>
        {
            V rows = V.FromBits(highCount), high = number >>> lowBits;
            V low = (number ^ Hash(high, lowKey)) & V.FromBits((1UL << lowBits) - 1);
            high = V.AddBits(high, V.MultiplyHalfBits(Hash(low, highKey), rows) >>> 32);
            return low | (V.Select(V.LessBits(high, rows), high, V.SubtractBits(high, rows)) << lowBits);
        }

        [MethodImpl(AggressiveInlining)]
        private static V Hash<V>(V x, ulong key)
            where V : struct, ILanes<V, double> => Fold(Fold(x ^ V.FromBits(key)) ^ V.FromBits(key >> 32));

        /// <summary>Multiplies 32 bits by 2^32 over the golden ratio, and folds the product back to 32 bits.</summary>
        [MethodImpl(AggressiveInlining)]
        private static V Fold<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V product = V.MultiplyHalfBits(x, V.FromBits(0x9E3779B9));
            return product ^ (product >>> 32);
        }
    }

    /// <summary>
    /// Places each point within its stratum. The jitter keeps only the digits that its sum with a stratum can hold, so
    /// rounding never carries a point to the next one.
    /// </summary>
    private readonly struct Place(double count, double rotation, int bits) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V stratum, V word)
            where V : struct, ILanes<V, double>
        {
            V jitter = ((((word >>> (12 + bits)) | V.FromBits(1)) << bits) | 1.0) - 1.0;
            V place = ((stratum | TwoTo52) - TwoTo52) + rotation + jitter;
            place = V.Select(place > count, place - count, place);
            return V.Select(place > count / 2, place - count, place) / count;
        }
    }
}
