namespace FastVariates;

/// <summary>
/// The inverse Gaussian, or Wald, distribution, with density √(λ / 2πx³) exp(−λ (x − μ)² / 2μ²x) for x ≥ 0.
/// </summary>
/// <remarks>
/// The method of Michael, Schucany and Haas (1976): a normal gives two roots, and a uniform chooses one. Exact, with
/// the reach of the default normal method.
/// </remarks>
public sealed class InverseGaussianDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">μ, from 1e-300 to 1e300.</param>
    /// <param name="shape">The shape λ, from 1e-300 to 1e300 and at least 1e-300 μ.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public InverseGaussianDistribution(double mean, double shape)
    {
        Mean = Limits.Scale(mean);
        Shape = Require.Between(shape, Math.Max(Limits.Least, Limits.Least * mean), Limits.Most);
    }

    /// <summary>The shape λ.</summary>
    public double Shape { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Mean { get; }

    /// <inheritdoc/>
    public override double StandardDeviation => Mean * Variation;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness => 3 * Variation;

    /// <inheritdoc/>
    public override double ExcessKurtosis => 15 * Mean / Shape;

    internal override int ChunkLength => 2 * Plane.BlockLength;

    internal override double Magnitude => Math.Min(Mean, 2 * Shape);

    internal double Variation => Math.Sqrt(Mean) / Math.Sqrt(Shape);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count);
        Standard.Normal(draws.Part(0), destination, 0, Variation / 2);
        Standard.Uniform(draws.Part(1), u);
        Pass.Map(new Root(Mean), destination, u, destination);
    }

    internal readonly struct Root(double mean) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V w, V u)
            where V : struct, ILanes<V, double> => Of<V>(w, u, mean);

        [MethodImpl(AggressiveInlining)]
        public static V Of<V>(V w, V u, V mean)
            where V : struct, ILanes<V, double>
        {
            // The larger root has probability 1 / (1 + ratio).
            V ratio = TwoRoots.Ratio(w);
            return TwoRoots.Choose(V.Fma(u, ratio, u) < 1.0, mean, ratio);
        }
    }
}
