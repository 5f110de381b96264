using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The inverse Gaussian, or Wald, distribution, with density √(λ / 2πx³) exp(−λ (x − μ)² / 2μ²x) for x ≥ 0.
/// </summary>
/// <remarks>
/// Drawn by the method of Michael, Schucany and Haas (1976): a normal gives a quadratic with two roots, and a uniform
/// chooses one of them. The method is exact, and has the reach of <see cref="NormalMethod.Ziggurat"/>.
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

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => 2 * Plane.BlockLength;

    internal override double Magnitude => Math.Min(Mean, 2 * Shape);

    /// <summary>The standard deviation over the mean.</summary>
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

    private protected override ProbabilityLaw CreateLaw() => new InverseGaussianLaw(Mean, Shape);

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

    private sealed class InverseGaussianLaw(double mean, double shape) : DensityLaw(Interval.From(0))
    {
        private static readonly GaussLegendre Rule = new(4);

        protected override double LogDensityAt(double x) =>
            x == 0 ? double.NegativeInfinity : Gaussian.LogDensity(Score(x)) + (0.5 * LogRatio(shape, x)) - Log(x);

        // The guess ignores the second term of the CDF below, which leaves a Birnbaum-Saunders quantile.
        protected override double Guess(double tail) => BirnbaumSaundersDistribution.Root
            .Of<OneLane<double>>(Gaussian.Quantile(tail) / Steepness(mean) / 2, mean).Value;

        // F = Φ(z) + exp(2 shape / mean) Φ(−z − gap). With Mills' ratio M the second term is φ(z) M(z + gap), which
        // cannot overflow, and the upper tail is φ(z) (M(z) − M(z + gap)).
        protected override Tails Evaluate(double x)
        {
            double z = Score(x);
            double normal = Gaussian.Density(z);
            if (normal == 0)
            {
                return Tails.Symmetric(z, 0);
            }

            double gap = 2 * Steepness(x);
            if (gap < 0.05 * Math.Max(1, z))
            {
                return Tails.FromUpper(normal * MillsDrop(z, gap));
            }

            (double lower, double upper) = Gaussian.TailsAt(z);
            double reflected = normal * Gaussian.Mills(z + gap);
            return new Tails(lower + reflected, upper - reflected);
        }

        // Over a short gap the two ratios would cancel, so integrate −M′ = 1 − zM instead.
        private static double MillsDrop(double z, double gap) =>
            gap * Rule.Integrate((z, gap), static (line, t) => MillsFall(line.z + (t * line.gap)), 0, 1);

        private static double MillsFall(double z) => 1 - (z * Gaussian.Mills(z));

        private double Steepness(double x) => Math.Sqrt(shape) / Math.Sqrt(x);

        private double Score(double x) => Steepness(x) * ((x - mean) / mean);
    }
}
