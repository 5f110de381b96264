using System.Numerics;

namespace FastVariates;

/// <summary>Normals with a mean and a standard deviation for each element.</summary>
internal readonly ref struct NormalElements<T> : IElementSampler<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private static readonly NormalDistribution StandardNormal = new();

    private readonly ReadOnlySpan<T> _means, _deviations;

    public NormalElements(ReadOnlySpan<T> means, ReadOnlySpan<T> standardDeviations)
    {
        _means = means;
        _deviations = standardDeviations;
        int fault = Elements.FirstFault(default(IsValid), means, standardDeviations);
        if (fault >= 0)
        {
            throw Refusal(fault, means[fault], standardDeviations[fault]);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws draws, int start, Span<T> destination)
    {
        if (typeof(T) == typeof(double))
        {
            var placement = new Placement(
                MemoryMarshal.Cast<T, double>(_means[start..]), MemoryMarshal.Cast<T, double>(_deviations[start..]));
            Ziggurat.Fill<NormalCurve, Placement>(draws, placement, MemoryMarshal.Cast<T, double>(destination));
            return;
        }

        ((ISampler<T>)(object)StandardNormal).Draw(draws, destination);
        Pass.Map(default(Place), destination, _means[start..], _deviations[start..], destination);
    }

    private static ArgumentOutOfRangeException Refusal(int index, T mean, T deviation) => T.IsFinite(mean)
        ? Elements.Refusal(
            "standardDeviations", index, deviation,
            $"at least 0 and small enough that |mean| + {NormalDistribution.Reach} deviations is finite")
        : Elements.Refusal("means", index, mean, "finite");

    private readonly struct IsValid : IMap2<T>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V mean, V deviation)
            where V : struct, ILanes<V, T> =>
            (deviation >= T.Zero)
            & (V.Abs(mean) + (deviation * T.CreateTruncating(NormalDistribution.Reach)) <= T.MaxValue);
    }

    private readonly struct Place : IMap3<T>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z, V mean, V deviation)
            where V : struct, ILanes<V, T> => mean + (deviation * z);
    }

    private readonly ref struct Placement(ReadOnlySpan<double> means, ReadOnlySpan<double> deviations) : IPlacement<Placement>
    {
        private readonly ReadOnlySpan<double> _means = means, _deviations = deviations;

        [MethodImpl(AggressiveInlining)]
        public Placement Slice(int start, int count) => new(_means.Slice(start, count), _deviations.Slice(start, count));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, nuint i)
            where V : struct, ILanes<V, double> => V.Load(_means, i) + (V.Load(_deviations, i) * x);
    }
}
