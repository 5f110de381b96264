using System.Numerics;

namespace FastVariates.Sampling;

/// <summary>
/// Weighted draws without replacement, after Efraimidis and Spirakis (2006). Each index finishes at an exponential time
/// whose rate is its weight. Exponentials have no memory, so the order of finishing is that of successive draws.
/// </summary>
internal static class ExponentialRace
{
    /// <summary>Refuses invalid weights, and those with fewer than <paramref name="wanted"/> above 0.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Check(ReadOnlySpan<double> weights, int wanted)
    {
        var census = new Census(weights);
        Pass.Run<Census, double>(ref census, weights.Length);
        if (census.Valid < weights.Length || census.Positive == 0)
        {
            WeightList.Check(weights);
        }

        if (census.Positive < wanted)
        {
            throw new ArgumentException(
                $"Drawing {wanted} without replacement needs as many weights above 0, but their number is {census.Positive}.",
                nameof(weights));
        }
    }

    /// <summary>Writes the first indexes to finish. Each checked weight takes one position.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill<T>(Key key, long position, ReadOnlySpan<double> weights, Span<T> destination)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (destination.IsEmpty)
        {
            return;
        }

        using var room = new Rented<Leaders.Entry>((int)Math.Min(2L * destination.Length, weights.Length));
        var leaders = new Leaders(room.Span, destination.Length);
        using var scratch = Scratch.Open();
        Span<double> times = scratch.Take<double>(Plane.BlockLength);
        Span<int> storage = scratch.Take<int>(Plane.BlockLength + 1);
        foreach (BlockRun run in new BlockRuns(key, position, weights.Length))
        {
            int count = run.Draws.Count;
            Standard.Exponential(run.Draws, times[..count]);
            var divide = new Divide(times, weights.Slice(run.Start, count), leaders.TimeToBeat);
            foreach (int i in LaneList.Of<Divide, double>(divide, count, storage))
            {
                leaders.Offer(BitConverter.DoubleToInt64Bits(times[i]), run.Start + i);
            }
        }

        ReadOnlySpan<Leaders.Entry> ranking = leaders.Rank();
        for (int i = 0; i < destination.Length; i++)
        {
            destination[i] = T.CreateTruncating(ranking[i].Index);
        }
    }

    private ref struct Census(ReadOnlySpan<double> weights) : IStep<double>
    {
        public int Valid, Positive;
        private readonly ReadOnlySpan<double> _weights = weights;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V weight = V.Load(_weights, i);
            Valid += BitOperations.PopCount(V.TopBits((weight >= 0.0) & (weight <= double.MaxValue)));
            Positive += BitOperations.PopCount(V.TopBits(weight > 0.0));
        }
    }

    /// <summary>
    /// Replaces each exponential by exponential / weight, and notes the times below a limit. The quotients span more
    /// than a double can, so a time is an integer: a signed 12-bit exponent above the quotient's 52 bits of fraction.
    /// </summary>
    private readonly ref struct Divide(Span<double> times, ReadOnlySpan<double> weights, long limit) : ISieve<double>
    {
        private const double Lift = 1L << 52;
        private const ulong Fraction = (1UL << 52) - 1;

        private readonly Span<double> _times = times;
        private readonly ReadOnlySpan<double> _weights = weights;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V weight = V.Load(_weights, i), subnormal = weight < AnyReal.LeastNormal;
            V normal = V.Select(subnormal, weight * Lift, weight);
            V exponent = V.SubtractBits(normal & V.FromBits(~Fraction), subnormal & V.FromBits(52UL << 52));
            V time = V.SubtractBits(V.Load(_times, i) / ((normal & V.FromBits(Fraction)) | 1.0), exponent);
            V.Store(time, _times, i);
            return V.TopBits(V.LessBits(time, V.FromBits((ulong)limit)) & (weight > 0.0));
        }
    }
}
