namespace FastVariates;

/// <summary>
/// Sobol's points in Gray code order (Antonov and Saleev, 1979): the digits of point i are those of point 0, xored with
/// the direction numbers of the bits set in i xor i / 2. Each point thus differs from the last by one direction number.
/// </summary>
internal sealed class SobolSequence(Key? scrambler, long count) : PointSource
{
    private const int MostLanes = 8;

    // Rows are made in groups of about this many values, which stay in the first-level cache.
    private const int GroupValues = 2048;

    // Xoring the digits with One makes them a double in [1, 2). OneAndAHalf also exchanges the two halves of that interval,
    // so that subtracting 1.5 gives a signed tail.
    private const ulong One = 0x3FF0000000000000, OneAndAHalf = 0x3FF8000000000000;

    // A scrambled point lies in the middle of its last digit, so it is never 0.
    private readonly double _centre = scrambler is null ? 0 : Unit.LeastOpen;

    private readonly int _indexBits = Math.Max(64 - (int)long.LeadingZeroCount(count - 1), int.Log2(MostLanes));
    private readonly Lock _gate = new();
    private volatile SobolMatrices? _matrices;

    public override int Dimensions => SobolDirections.Dimensions;

    [MethodImpl(AggressiveOptimization)]
    public override void Column(int coordinate, long first, Span<double> tails)
    {
        SobolMatrices matrices = Covering(coordinate + 1, first, tails.Length);
        int stride = matrices.Stride;
        ReadOnlySpan<ulong> directions = MemoryMarshal.Cast<double, ulong>(matrices.Directions)[coordinate..];
        ulong digits = BitConverter.DoubleToUInt64Bits(matrices.Origins[coordinate]);
        for (long gray = first ^ (first >> 1); gray != 0; gray &= gray - 1)
        {
            digits ^= directions[(int)long.TrailingZeroCount(gray) * stride];
        }

        // The points of an aligned vector differ from its first point just as points 0 to 7 differ from point 0.
        (ulong a, ulong b, ulong c) = (directions[0], directions[stride], directions[2 * stride]);
        ReadOnlySpan<ulong> offsets = [0, a, a ^ b, b, b ^ c, a ^ b ^ c, a ^ c, c];
        int head = (int)Math.Min(-first & (Simd.WholeVectors(1) - 1), tails.Length);
        var step = new AlongPoints(_centre, directions, stride, offsets) { Next = first, Digits = digits ^ OneAndAHalf };
        step.Tails = tails[..head];
        Pass.Run<AlongPoints, double>(ref step, head);
        step.Tails = tails[head..];
        Pass.Run<AlongPoints, double>(ref step, tails.Length - head);
    }

    [MethodImpl(AggressiveOptimization)]
    public override void Rows(long first, int width, Span<double> rows)
    {
        if (width < MostLanes)
        {
            base.Rows(first, width, rows);
            return;
        }

        SobolMatrices matrices = Covering(width, first, rows.Length / width);
        using var scratch = Scratch.Open();
        Span<double> digits = scratch.Take<double>(width);
        var seek = new Seek(matrices, first ^ (first >> 1), digits);
        Pass.Run<Seek, double>(ref seek, width);
        for (int group = Math.Max((GroupValues / width) & -4, 4); !rows.IsEmpty; first += group)
        {
            Span<double> some = rows[..Math.Min(group * width, rows.Length)];
            var step = new AcrossCoordinates(1 - _centre, matrices, first, digits, some);
            Pass.Run<AcrossCoordinates, double>(ref step, width);
            rows = rows[some.Length..];
        }
    }

    /// <summary>The matrices of at least so many coordinates. They grow on demand, as a model may draw as it goes.</summary>
    [MethodImpl(AggressiveInlining)]
    private SobolMatrices Covering(int coordinates, long first, int points)
    {
        // The passes do not check their bounds.
        ArgumentOutOfRangeException.ThrowIfGreaterThan((ulong)first + (ulong)points, (ulong)count, nameof(points));
        return _matrices is { } matrices && matrices.Coordinates >= coordinates ? matrices : Grow(coordinates);
    }

    private SobolMatrices Grow(int coordinates)
    {
        Require.Between(coordinates, 1, Dimensions);
        lock (_gate)
        {
            int had = _matrices?.Coordinates ?? 0;
            return had >= coordinates
                ? _matrices!
                : _matrices = new SobolMatrices(scrambler, Math.Clamp(2 * had, coordinates, Dimensions), _indexBits);
        }
    }

    private ref struct AlongPoints(double centre, ReadOnlySpan<ulong> directions, int stride, ReadOnlySpan<ulong> offsets)
        : IStep<double>
    {
        public Span<double> Tails;
        public long Next;
        public ulong Digits;
        private readonly ReadOnlySpan<double> _offsets = MemoryMarshal.Cast<ulong, double>(offsets);
        private readonly ReadOnlySpan<ulong> _directions = directions, _offsetBits = offsets;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V.Store(((V.FromBits(Digits) ^ V.Load(_offsets, 0)) - 1.5) + centre, Tails, i);
            Next += V.Count;
            Digits ^= _offsetBits[V.Count - 1] ^ _directions[(int)long.TrailingZeroCount(Next) * stride];
        }
    }

    private readonly ref struct Seek(SobolMatrices matrices, long gray, Span<double> digits) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _origins = matrices.Origins, _directions = matrices.Directions;
        private readonly Span<double> _digits = digits;
        private readonly nuint _stride = (nuint)matrices.Stride;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V digits = V.Load(_origins, i) ^ V.FromBits(One);
            for (long left = gray; left != 0; left &= left - 1)
            {
                digits ^= V.Load(_directions, ((nuint)long.TrailingZeroCount(left) * _stride) + i);
            }

            V.Store(digits, _digits, i);
        }
    }

    private readonly ref struct AcrossCoordinates(
        double zero, SobolMatrices matrices, long first, Span<double> digits, Span<double> rows) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _directions = matrices.Directions;
        private readonly Span<double> _digits = digits, _rows = rows;
        private readonly nuint _stride = (nuint)matrices.Stride;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V digits = V.Load(_digits, i), firstDirection = V.Load(_directions, i), offset = zero;
            V secondDirection = V.Load(_directions, _stride + i);
            (nuint width, nuint end, long point) = ((nuint)_digits.Length, (nuint)_rows.Length, first);
            for (nuint cell = i; cell < end; cell += width)
            {
                // The steps within an aligned run of four points are always the same, so they need no look-up.
                if ((point & 3) == 0 && cell + (3 * width) < end)
                {
                    V.Store(digits - offset, _rows, cell);
                    V.Store((digits ^ firstDirection) - offset, _rows, cell += width);
                    digits ^= secondDirection;
                    V.Store((digits ^ firstDirection) - offset, _rows, cell += width);
                    (cell, point) = (cell + width, point + 3);
                }

                V.Store(digits - offset, _rows, cell);
                digits ^= V.Load(_directions, ((nuint)long.TrailingZeroCount(++point) * _stride) + i);
            }

            V.Store(digits, _digits, i);
        }
    }
}
