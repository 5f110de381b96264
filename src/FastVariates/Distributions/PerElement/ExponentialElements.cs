using System.Numerics;

namespace FastVariates;

/// <summary>Exponentials with a rate for each element.</summary>
internal readonly ref struct ExponentialElements<T> : IElementSampler<T>
    where T : unmanaged, IBinaryFloatingPointIeee754<T>, IMinMaxValue<T>
{
    private static readonly ExponentialDistribution StandardExponential = new();
    private static readonly T LeastRate = T.BitIncrement(T.CreateTruncating(ExponentialDistribution.Reach) / T.MaxValue);
    private static readonly string Rule =
        $"finite, above 0 and large enough that {ExponentialDistribution.Reach} / rate is finite";

    private readonly ReadOnlySpan<T> _rates;

    public ExponentialElements(ReadOnlySpan<T> rates)
    {
        Elements.Between(rates, LeastRate, T.MaxValue, Rule);
        _rates = rates;
    }

    [MethodImpl(AggressiveOptimization)]
    public void Draw(in Draws draws, int start, Span<T> destination)
    {
        if (typeof(T) == typeof(double))
        {
            // In the ziggurat's own pass, the divisions run while its table loads do.
            var rates = new Rates(MemoryMarshal.Cast<T, double>(_rates[start..]));
            Ziggurat.Fill<ExponentialCurve, Rates>(draws, rates, MemoryMarshal.Cast<T, double>(destination));
            return;
        }

        ((ISampler<T>)(object)StandardExponential).Draw(draws, destination);
        Pass.Map(default(Scale), destination, _rates[start..], destination);
    }

    // By the reciprocal, which gives the bits of ExponentialDistribution.
    private readonly struct Scale : IMap2<T>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V e, V rate)
            where V : struct, ILanes<V, T> => e * (T.One / rate);
    }

    private readonly ref struct Rates(ReadOnlySpan<double> rates) : IPlacement<Rates>
    {
        private readonly ReadOnlySpan<double> _rates = rates;

        [MethodImpl(AggressiveInlining)]
        public Rates Slice(int start, int count) => new(_rates.Slice(start, count));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, nuint i)
            where V : struct, ILanes<V, double> => x * (1.0 / V.Load(_rates, i));
    }
}
