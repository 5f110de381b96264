using static FastVariates.Estimation.BinFormat;

namespace FastVariates.Estimation;

/// <summary>Turns <see cref="Bins"/> into a sorted list of segments, each of which has some mass.</summary>
internal static class Segments
{
    // Among c evenly spread values, a rank has a standard deviation of at most √c / 2. This allows for three of them.
    private const double Scatter = 1.5;

    [MethodImpl(AggressiveOptimization)]
    public static Segment[] Of(Bins bins)
    {
        int[] order = bins.Order();
        var segments = new Segment[CountOf(bins)];
        for (int i = 0, count = 0; i < order.Length; i++)
        {
            Span<long> bin = bins[order[i]];
            (double low, double high) = (ValueOf(bin[Least]), ValueOf(bin[Greatest]));
            foreach (int cell in (ReadOnlySpan<int>)[AtLeast, Inside, AtGreatest])
            {
                if (Mass(bins.Format, bin, cell) is double mass and > 0)
                {
                    double error = cell == Inside ? (high - low) * Unevenness(bins, order, i, mass) : 0;
                    Segment segment =
                        new(cell == AtGreatest ? high : low, cell == AtLeast ? low : high, mass, order[i], cell, error);
                    segments[count++] = cell == Inside ? Tilted(segment, bins, order, i) : segment;
                }
            }
        }

        return segments;
    }

    [MethodImpl(AggressiveOptimization)]
    private static int CountOf(Bins bins)
    {
        int count = 0;
        for (int number = 1; number <= bins.Count; number++)
        {
            foreach (int cell in (ReadOnlySpan<int>)[AtLeast, Inside, AtGreatest])
            {
                count += Mass(bins.Format, bins[number], cell) > 0 ? 1 : 0;
            }
        }

        return count;
    }

    /// <summary>
    /// Gives the inside of a bin the slope that its neighbours show. An even spread would bias every bin of a tail the same
    /// way, and that outgrows the sampling error of a run with points or weights.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    private static Segment Tilted(Segment segment, Bins bins, int[] order, int i)
    {
        // The relative difference of a neighbour's density from the segment's, and the distance between their middles in
        // widths of the segment.
        (double Change, double Gap)? Neighbour(int side)
        {
            if (!Touches(bins, order, i, side))
            {
                return null;
            }

            Span<long> bin = bins[order[i + side]];
            double low = ValueOf(bin[Least]), width = (ValueOf(bin[Greatest]) - low) / segment.Width;
            double ratio = Mass(bins.Format, bin, Inside) / segment.Mass / width;
            return double.IsNormal(ratio) ? (ratio - 1, ((low - segment.Low) / segment.Width) + ((width - 1) / 2)) : null;
        }

        var (before, after) = (Neighbour(-1), Neighbour(1));
        double tilt = 0, stray = Math.Abs((before ?? after)?.Change ?? 1);
        if (before is var (fall, back) && after is var (rise, on))
        {
            // The harmonic mean of the two slopes (van Leer, 1974) is not carried off by a lump on one side.
            (double left, double right) = (fall / back, rise / on);
            tilt = left * right > 0 ? Math.Clamp(1 / ((1 / left) + (1 / right)), -1, 1) : 0;
            stray = Math.Abs((right - left) * on * back / (on - back));
        }

        return segment with { Tilt = tilt, StrayMass = segment.Mass * (stray < 1 ? stray : 1) };
    }

    [MethodImpl(AggressiveInlining)]
    private static bool Touches(Bins bins, int[] order, int i, int side) => (uint)(i + side) < order.Length
        && bins[order[i + side]][Least] >> bins.Shift == (bins[order[i]][Least] >> bins.Shift) + side;

    /// <summary>How far the values inside a bin may be from an even spread, as a share of their range.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static double Unevenness(Bins bins, int[] order, int i, double mass)
    {
        // If the density differs from a neighbour's, the bin has a slope or a lump in it.
        double density = Density(bins, bins[order[i]]), step = 0;
        for (int side = -1; side <= 1; side += 2)
        {
            double beside = Touches(bins, order, i, side) ? Density(bins, bins[order[i + side]]) : 0;
            step = Math.Max(step, Math.Abs(beside - density));
        }

        double uneven = (step / density) + (bins.Format.HasWeights ? 0 : Scatter / Math.Sqrt(mass));
        return uneven < 1 ? uneven : 1;
    }

    [MethodImpl(AggressiveOptimization)]
    private static double Density(Bins bins, Span<long> bin)
    {
        long low = (1L << bins.Shift) - 1;
        return (Mass(bins.Format, bin, Inside) + Mass(bins.Format, bin, AtLeast) + Mass(bins.Format, bin, AtGreatest))
            / (ValueOf(bin[Least] | low) - ValueOf(bin[Least] & ~low));
    }

    [MethodImpl(AggressiveInlining)]
    private static double Mass(BinFormat format, Span<long> bin, int cell)
    {
        double mass = 0;
        for (int group = 0; group < format.Groups; group++)
        {
            mass += format.Tally(format.Cell(bin, cell), group);
        }

        return mass;
    }
}
