namespace FastVariates;

/// <summary>A quantile function written once on lanes.</summary>
internal interface IClosedQuantile
{
    /// <summary>The standard variate that the formula turns into a quantile.</summary>
    static virtual StandardVariate Variate => StandardVariate.Tail;

    /// <summary>Whether the formula is as fast as a table, so that inverted draws use it and build none.</summary>
    static virtual bool IsQuick => false;

    /// <summary>
    /// Whether the formula is so long that it runs faster as two passes, of which <see cref="FirstHalf"/> is the first.
    /// </summary>
    static virtual bool HasTwoHalves => false;

    /// <summary>
    /// The first pass of a long formula. It takes the <see cref="Variate"/>, and <see cref="Quantile"/> takes its result.
    /// </summary>
    V FirstHalf<V>(V variate)
        where V : struct, ILanes<V, double> => variate;

    /// <summary>
    /// The point at which the <see cref="Variate"/> has a given value. That comes from a <see cref="SignedTail"/> of a size
    /// above 0 and at most about ½. The result is never NaN.
    /// </summary>
    V Quantile<V>(V variate)
        where V : struct, ILanes<V, double>;
}

/// <summary>
/// The law of location + scale × Z, where Z has a formula for its quantile. That formula serves single quantiles, spans
/// and draws. A law with formulas for the rest as well is a <see cref="ClosedForm{T}"/>.
/// </summary>
internal abstract class ClosedQuantile<T>(T formulas, Interval support, double location = 0, double scale = 1)
    : DensityLaw(support)
    where T : struct, IClosedQuantile
{
    private const int Batch = 1024;

    private readonly FirstHalves _firstHalves = new(formulas);
    private readonly Inverse _inverse = new(formulas, support.Minimum, support.Maximum, location, scale);

    public sealed override bool HasQuickQuantile => T.IsQuick;

    [MethodImpl(AggressiveOptimization)]
    public sealed override void QuantilesAt(ReadOnlySpan<double> tails, Span<double> destination)
    {
        if (T.Variate == StandardVariate.Tail && !T.HasTwoHalves)
        {
            Pass.Map(_inverse, tails, tails, destination);
            return;
        }

        using var scratch = Scratch.Open();
        Span<double> variates = scratch.Take<double>(Math.Min(Batch, destination.Length));
        for (int done = 0; done < destination.Length; done += Batch)
        {
            int count = Math.Min(Batch, destination.Length - done);
            Prepare(tails.Slice(done, count), variates[..count]);
            Pass.Map(_inverse, tails[done..], variates, destination.Slice(done, count));
        }
    }

    protected sealed override double Invert(double tail)
    {
        double variate = 0;
        Prepare(new ReadOnlySpan<double>(in tail), new Span<double>(ref variate));
        return _inverse.Apply<OneLane<double>>(tail, variate).Value;
    }

    [MethodImpl(AggressiveInlining)]
    private void Prepare(ReadOnlySpan<double> tails, Span<double> variates)
    {
        T.Variate.QuantilesAt(tails, variates);
        if (T.HasTwoHalves)
        {
            Pass.Map(_firstHalves, variates, variates);
        }
    }

    private readonly struct FirstHalves(T formulas) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V variate)
            where V : struct, ILanes<V, double> => formulas.FirstHalf(variate);
    }

    private readonly struct Inverse(T formulas, double minimum, double maximum, double location, double scale) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail, V variate)
            where V : struct, ILanes<V, double>
        {
            V x = Saturation.Within(V.Fma(formulas.Quantile(variate), scale, location), minimum, maximum);
            return V.Select(V.Equal(tail, default), V.SelectByTopBit(tail, maximum, minimum), x) + 0.0;
        }
    }
}
