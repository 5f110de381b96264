using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The skew-normal distribution, with density 2 φ(z) Φ(αz) / ω on all reals, where z = (x − ξ) / ω, and φ and Φ are the
/// standard normal's density and CDF.
/// </summary>
/// <remarks>
/// Drawn as ξ + ω (α |Z₁| + Z₂) / √(1 + α²) for two standard normals. The method is exact, and each normal has the reach of
/// <see cref="NormalMethod.Ziggurat"/>.
/// </remarks>
public sealed class SkewNormalDistribution : ContinuousDistribution
{
    private const double MostShape = 1e100;

    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">α, within ±1e100. At 0 the law is normal, and a positive one skews it to the right.</param>
    /// <param name="location">ξ, within ±1e300.</param>
    /// <param name="scale">ω, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public SkewNormalDistribution(double shape, double location = 0, double scale = 1)
    {
        Shape = Require.Between(shape, -MostShape, MostShape);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>α, the shape. At 0 the law is normal, and a positive one skews it to the right.</summary>
    public double Shape { get; }

    /// <summary>ξ, which is the mean only if the shape is 0.</summary>
    public double Location { get; }

    /// <summary>ω, which is the standard deviation only if the shape is 0.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    internal override MomentSet JointMoments
    {
        get
        {
            double mean = Shape * Noise * (2 / Constants.RootTwoPi), deviation = Math.Sqrt(1 - (mean * mean));
            double skewness = (4 - Math.PI) / 2 * MomentSet.Power(mean / deviation, 3);
            return new MomentSet(mean, deviation, skewness, 2 * (Math.PI - 3) * MomentSet.Power(mean / deviation, 4))
                .Placed(Location, Scale);
        }
    }

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + (1.5 * NormalDistribution.Reach * Scale);

    /// <summary>The weight of the normal that is not folded.</summary>
    private double Noise => 1 / Math.Sqrt(1 + (Shape * Shape));

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> noise = scratch.Take<double>(draws.Count);
        Standard.Normal(draws.Part(0), destination);
        Standard.Normal(draws.Part(1), noise);
        Pass.Map(new Blend(Shape * Noise, Noise, Location, Scale), destination, noise, destination);
    }

    private protected override ProbabilityLaw CreateLaw() => new SkewNormalLaw(Shape, Location, Scale);

    private readonly struct Blend(double foldedWeight, double noiseWeight, double location, double scale) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V folded, V noise)
            where V : struct, ILanes<V, double> =>
            V.Fma(V.Fma(V.Abs(folded), foldedWeight, noise * noiseWeight), scale, location);
    }

    /// <summary>The CDF is Φ(z) − 2 T(z, α) with Owen's T, rearranged so that neither tail cancels.</summary>
    private sealed class SkewNormalLaw(double shape, double location, double scale) : DensityLaw(Interval.Reals)
    {
        private static readonly GaussLegendre Rule = new(24);
        private static readonly HalfNormalDistribution Folded = new(1);

        private readonly double _slant = Math.Abs(shape), _side = shape < 0 ? -1 : 1, _logScale = Log(scale / 2);

        protected override Tails Evaluate(double x)
        {
            double z = _side * Standardize(x, location, scale), wedge = Wedge(Math.Abs(z), _slant);
            Tails tails = z <= 0 ? Tails.FromLower(wedge)
                : z < 0.5 ? Tails.FromLower(Folded.Cdf(z) + wedge)
                : Tails.FromUpper((2 * Gaussian.Survival(z)) - wedge);
            return shape < 0 ? tails.Swapped : tails;
        }

        protected override double LogDensityAt(double x)
        {
            double z = Standardize(x, location, scale), y = shape == 0 ? 0 : -shape * z;
            double logShare = y < 8 ? Log(Gaussian.Survival(y)) : Gaussian.LogDensity(y) + Log(Gaussian.Mills(y));
            return Gaussian.LogDensity(z) + logShare - _logScale;
        }

        // The long tail is nearly a half-normal's, and the short one falls like a narrower normal.
        protected override double Guess(double tail)
        {
            double size = Math.Abs(tail), spread = Math.Sqrt(1 + (shape * shape)), atZero = Arctangent.Of(1 / _slant) / Math.PI;
            double z = _side * tail < 0 ? -Gaussian.Quantile(size * (0.5 + atZero))
                : size < atZero ? Gaussian.Quantile(size / atZero / 2) / spread
                : 1.3 * (size - atZero);
            return location + (scale * _side * z);
        }

        /// <summary>2 (T(h, ∞) − T(h, a)), which is the short tail beyond −h.</summary>
        private static double Wedge(double h, double a)
        {
            if (h > 40)
            {
                return 0;
            }

            double b = a * h;
            if (b >= 2)
            {
                // The integrand has fallen by e^−38 at this distance.
                double reach = 76 / (Math.Sqrt((b * b) + 76) + b);
                double integral = Rule.Integrate(new OwenIntegrand(1, b, h), 0, reach);
                return Exp(-((h * h) + (b * b)) / 2) * (h * integral / Math.PI);
            }

            return a <= 1 ? Gaussian.Survival(h) - TwiceOwen(h, a) : TwiceOwen(b, 1 / a) - (Gaussian.Survival(b) * Folded.Cdf(h));
        }

        /// <summary>2 T(h, a) for a ≤ 1 and a h ≤ 2.</summary>
        private static double TwiceOwen(double h, double a) =>
            Exp(-h * h / 2) / Math.PI * Rule.Integrate(new OwenIntegrand(h * h, 0, 1), 0, a);
    }

    /// <summary>exp(−rate (x² − start²) / 2) / (x² + side²), at x = start + t.</summary>
    private readonly struct OwenIntegrand(double rate, double start, double side) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V t)
            where V : struct, ILanes<V, double> =>
            Exp(t * V.Fma(t, 0.5, start) * -rate) / V.Fma(t + start, t + start, side * side);
    }
}
