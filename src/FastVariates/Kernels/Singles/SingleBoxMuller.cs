namespace FastVariates.Kernels;

/// <summary>
/// Edition 2's Box-Muller floats. A pair is two positions 16 apart, so that no lane has to move: the first position's
/// half gives the radius, and the second's the angle. The one radius in 65,536 that is farthest out is drawn again from a
/// whole word.
/// </summary>
internal static class SingleBoxMuller
{
    private const int Gap = Draws.TwinGap, LeastNear = 1 << 15;

    /// <summary>Writes normals, which are within ±10 before scaling.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, float mean, double deviation, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Draws twins = draws.Twins((int)PairMethod.BoxMullerTwins, scratch);
        Span<float> values = twins.Count == draws.Count ? destination[..draws.Count] : scratch.Take<float>(twins.Count);
        int pairs = twins.Count / 2;
        twins.ReadHalves(default(RawBits), values);
        foreach (int pair in LaneList.Of<Radius, float>(new(values), pairs, scratch.Take<int>(pairs + 1)))
        {
            int first = (int)FirstOf((nuint)pair);
            values[first] = Far(LoneWord.Of(twins, first, attempt: 1));
        }

        var step = new Rotate(values, mean, (float)(deviation * Math.Sqrt(2)));
        Pass.Run<Rotate, float>(ref step, pairs);
        if (!draws.IsRun)
        {
            for (int i = 0; i < draws.Count; i++)
            {
                destination[i] = values[(int)FirstOf((nuint)i) + (int)(draws[i] & Gap)];
            }
        }
        else if (twins.Count != draws.Count)
        {
            values.Slice((int)(draws[0] - twins[0]), draws.Count).CopyTo(destination);
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static nuint FirstOf(nuint pair) => pair + (pair & ~(nuint)(Gap - 1));

    private static float Far(ulong word)
    {
        // A half stands for the uniforms within half a step of it, so the far ones end half a step before the first near
        // half.
        double u = Unit.Open(OneLane<double>.FromBits(word)).Value * ((LeastNear - 0.5) / (1L << 31));
        return (float)-PortableMath.Log(u);
    }

    /// <summary>
    /// Replaces the bits of each pair's first position by radius² / 2, and flags the radii that need more bits.
    /// </summary>
    private readonly ref struct Radius(Span<float> values) : ISieve<float>
    {
        private readonly Span<float> _values = values;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V size = V.Abs(V.FromSignedBits(V.Load(_values, FirstOf(i))));
            V.Store(SingleLogarithm.NegatedOfFraction(size), _values, FirstOf(i));
            return V.LanesBelow(size, LeastNear);
        }
    }

    private readonly ref struct Rotate(Span<float> values, float mean, float factor) : IStep<float>
    {
        private readonly Span<float> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            nuint first = FirstOf(i);
            V angle = V.Load(_values, first + Gap);
            Circle.PointSingle(angle, out V cos, out V sin);
            V radius = V.Sqrt(V.Load(_values, first)) * V.XorMasked(factor, angle, -0f);
            V.Store(V.Fma(radius, cos, mean), _values, first);
            V.Store(V.Fma(radius, sin, mean), _values, first + Gap);
        }
    }
}
