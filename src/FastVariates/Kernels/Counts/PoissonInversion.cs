namespace FastVariates.Kernels;

/// <summary>
/// Edition 2's Poisson counts for means from 16: the count at the same quantile as a standard normal. As in Giles (2016),
/// an asymptotic series gives it, and masses are summed only where the series ends too near a whole number to be sure.
/// </summary>
internal static class PoissonInversion
{
    /// <summary>From this mean on the series alone decides, since its error moves no probability by 2^-55.</summary>
    public const double LeastUnchecked = 1 << 24;

    /// <summary>Writes each count less the whole part of its mean. A mean below 16 gets a meaningless value.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, ReadOnlySpan<double> means, Span<double> offsets)
    {
        using var scratch = Scratch.Open();
        Span<double> inverses = scratch.Take<double>(draws.Count);

        // Square roots and divisions are slow, so they get passes of their own, in which nothing waits for their results.
        Pass.Map(default(Root), means, offsets[..draws.Count]);
        Pass.Map(default(Inverse), offsets, inverses);
        FillFromRoots(draws, means, inverses, offsets);
    }

    /// <summary>Writes the counts of one mean, which is at least 16.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double mean, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> values = MemoryMarshal.Cast<long, double>(destination[..draws.Count]);
        double root = Math.Sqrt(mean);
        values.Fill(root);
        Span<double> means = Columns.Repeat(mean, draws.Count, scratch);
        FillFromRoots(draws, means, Columns.Repeat(1 / root, draws.Count, scratch), values);
        Pass.Map(new WideCount.Place((long)mean, 1), values, values);
    }

    /// <summary>The series for count − mean − z √mean, in powers of the inverse of √mean.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Correction<V>(V z, V inverse)
        where V : struct, ILanes<V, double>
    {
        V square = z * z;
        V first = z * V.Fma(square, -1.0 / 72, -1.0 / 36);
        V second = V.Fma(square, V.Fma(square, 1.0 / 270, 7.0 / 810), -8.0 / 405);
        return V.Fma(inverse, V.Fma(inverse, second, first), V.Fma(square, 1.0 / 6, 1.0 / 3));
    }

    /// <summary>
    /// A bound on the series' error, with room for rounding. It exceeds ½, so that the masses are summed, before z is too
    /// large for the series.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static V ErrorBound<V>(V z, V inverse)
        where V : struct, ILanes<V, double>
    {
        V square = z * z;
        return V.Fma(V.Fma(square * square, square * 0.001, 0.02), inverse * inverse * inverse, 1.0 / (1 << 30));
    }

    /// <summary>
    /// The exact count for z. It sums the masses from the far end of z's tail inwards, until they exceed the normal's tail.
    /// </summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static double BySums(double mean, double z)
    {
        // The masses are taken relative to the mode's and divided by their total, which avoids the error of an exponential.
        const double Negligible = 1.0 / (1L << 58);
        double tail = PortableMath.NormalCdf(-Math.Abs(z)), outwards = z > 0 ? 1 : -1;
        Walk near = new(mean, Math.Floor(mean)), far = near;
        far.GoOut(-outwards, Negligible);
        near.GoOut(outwards, Negligible * tail);
        double target = tail * (near.Sum + far.Sum + (near.SumError + far.SumError - 1));
        (near.Sum, near.SumError) = (near.Mass, near.MassError);
        while (near.Sum - target + near.SumError <= 0)
        {
            near.Step(-outwards);
        }

        return near.Count;
    }

    /// <summary>Replaces the root of each mean with the offset.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void FillFromRoots(
        in Draws draws, ReadOnlySpan<double> means, ReadOnlySpan<double> inverses, Span<double> offsets)
    {
        using var scratch = Scratch.Open();
        int count = draws.Count;
        Span<double> normals = scratch.Take<double>(count);
        Standard.Normal(draws, normals);
        var sieve = new Round(means[..count], normals, inverses, offsets[..count]);
        foreach (int i in LaneList.Of<Round, double>(sieve, count, scratch.Take<int>(count + 1)))
        {
            offsets[i] = BySums(means[i], normals[i]) - Math.Floor(means[i]);
        }
    }

    /// <summary>
    /// A count, its mass and the sum of the masses so far. The mass and the sum each carry their rounding error.
    /// </summary>
    private struct Walk(double mean, double count)
    {
        public double Count = count, Mass = 1, MassError, Sum = 1, SumError;

        [MethodImpl(AggressiveInlining)]
        public void GoOut(double direction, double leastMass)
        {
            while (Mass > leastMass && Count + direction >= 0)
            {
                Step(direction);
            }
        }

        [MethodImpl(AggressiveInlining)]
        public void Step(double direction)
        {
            (double top, double bottom) = direction > 0 ? (mean, Count + 1) : (Count, mean);
            double ratio = top / bottom, ratioError = Math.FusedMultiplyAdd(-ratio, bottom, top) / bottom, mass = Mass * ratio;
            MassError = Math.FusedMultiplyAdd(MassError, ratio, Math.FusedMultiplyAdd(Mass, ratio, -mass) + (Mass * ratioError));
            double sum = Sum + mass, added = sum - Sum;
            SumError += Sum - (sum - added) + (mass - added) + MassError;
            (Count, Mass, Sum) = (Count + direction, mass, sum);
        }
    }

    private readonly struct Root : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => V.Sqrt(x);
    }

    private readonly struct Inverse : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => 1.0 / x;
    }

    /// <summary>Replaces each root of a mean with the offset, and flags those that are unsure.</summary>
    private readonly ref struct Round(
        ReadOnlySpan<double> means, ReadOnlySpan<double> normals, ReadOnlySpan<double> inverses, Span<double> values)
        : ISieve<double>
    {
        private readonly ReadOnlySpan<double> _means = means, _normals = normals, _inverses = inverses;
        private readonly Span<double> _values = values;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V mean = V.Load(_means, i), z = V.Load(_normals, i), inverse = V.Load(_inverses, i);
            V x = V.Fma(V.Load(_values, i), z, Correction(z, inverse) + (mean - V.Floor(mean))), offset = V.Floor(x);
            V.Store(offset, _values, i);
            V isChecked = (mean >= CountRejection.LeastMean) & (mean < LeastUnchecked);
            return V.LanesBelow(0.5 - (ErrorBound(z, inverse) & isChecked), V.Abs(x - offset - 0.5));
        }
    }
}
