using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The von Mises distribution of an angle, with density exp(κ cos(x − μ)) / (2π I₀(κ)) on [μ − π, μ + π].</summary>
/// <remarks>
/// Drawn by Best and Fisher's rejection from a wrapped Cauchy law. It is written in the tangent of the half angle, which keeps
/// it exact at every κ. The moments are those of the number on that interval, not circular ones.
/// </remarks>
public sealed class VonMisesDistribution : ContinuousDistribution
{
    private static readonly Lazy<GaussLegendre> Rule = new(() => new(32));

    private readonly Attempt _attempt;

    /// <summary>Creates the distribution.</summary>
    /// <param name="mean">μ, in radians, within ±1e300.</param>
    /// <param name="concentration">κ, from 0, which is uniform, to 1e300. For a large κ the variance is near 1 / κ.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public VonMisesDistribution(double mean, double concentration)
    {
        Mean = Limits.Location(mean);
        Concentration = Require.Between(concentration, 0, Limits.Most);
        double least = 0.5 + (0.25 / (Math.Sqrt(0.25 + (concentration * concentration)) + concentration));
        _attempt = new(new CauchyDistribution(0, Math.Sqrt(least / (least + (2 * concentration)))), least, 2 * concentration);
    }

    /// <summary>μ, the mean direction and the middle of the support.</summary>
    public override double Mean { get; }

    /// <summary>κ, the concentration. At 0 the angle is uniform.</summary>
    public double Concentration { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Mean - Math.PI, Mean + Math.PI);

    internal override MomentSet JointMoments
    {
        get
        {
            double reach = Reach(0, fall: 46);
            double Moment(int order) => Rule.Value.Integrate(t => MomentSet.Power(t, order) * Height(t * reach), 0, 1);
            double total = Rule.Value.Integrate(t => Height(t * reach), 0, 1), second = Moment(2) / total;
            return new(Mean, reach * Math.Sqrt(second), 0, (Moment(4) / total / (second * second)) - 3);
        }
    }

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => Math.Abs(Mean) + Math.PI;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Rejection.Run(_attempt, draws, fallback: 0, destination);
        Pass.Map(new Angle(Mean), destination, destination);
    }

    private protected override ProbabilityLaw CreateLaw() => new VonMisesLaw(this);

    /// <summary>κ (1 − cos angle), by which the log density lies below its peak.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V Depth<V>(V angle, double concentration)
        where V : struct, ILanes<V, double>
    {
        V sine = Trigonometry.Sin(angle * 0.5);
        return sine * (2 * concentration) * sine;
    }

    private double Depth(double angle) => Depth<OneLane<double>>(angle, Concentration).Value;

    private double Height(double angle) => Exp(-Depth(angle));

    /// <summary>The angle at which the log density has fallen this much further, or π if it never does.</summary>
    private double Reach(double angle, double fall)
    {
        double sineSquare = (Depth(angle) + fall) / (2 * Concentration);
        return sineSquare is >= 0 and < 1 ? 2 * Arctangent.Of(Math.Sqrt(sineSquare / (1 - sineSquare))) : Math.PI;
    }

    /// <summary>Gives the tangent of half the angle, which under the wrapped Cauchy law is a plain Cauchy variate.</summary>
    private readonly struct Attempt(CauchyDistribution tangents, double least, double range) : IAttempt, IMap2<double>
    {
        [MethodImpl(AggressiveOptimization)]
        public void Try(in Draws draws, ReadOnlySpan<int> elements, Span<double> candidates)
        {
            using var scratch = Scratch.Open();
            Span<double> uniforms = scratch.Take<double>(draws.Count);
            tangents.Draw(draws.Part(0), candidates);
            Standard.Uniform(draws.Part(1), uniforms);
            Pass.Map(this, candidates, uniforms, candidates);
        }

        // The density over the envelope is c e^(1 − c), where c is a constant plus the depth.
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tangent, V uniform)
            where V : struct, ILanes<V, double>
        {
            V square = tangent * tangent, c = V.Min(V.Fma(square / (square + 1.0), range, least), 100.0);
            return V.Select(uniform < c * Exponential.OfModerate(1.0 - c), tangent, double.NaN);
        }
    }

    private readonly struct Angle(double mean) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tangent)
            where V : struct, ILanes<V, double> => V.Fma(Arctangent.Of(tangent), 2.0, mean);
    }

    /// <summary>The height at start + width t.</summary>
    private readonly struct Heights(double concentration, double start, double width) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V t)
            where V : struct, ILanes<V, double> => Exp(-Depth(V.Fma(t, width, start), concentration));
    }

    private sealed class VonMisesLaw(VonMisesDistribution d) : DensityLaw(d.Support)
    {
        private readonly double _total = 2 * Beyond(d, 0, unit: 1);

        protected override Tails Evaluate(double x)
        {
            double angle = Math.Min(Math.Abs(x - d.Mean), Math.PI);
            return Tails.Symmetric(x - d.Mean, angle == 0 ? 0.5 : d.Depth(angle) > 750 ? 0 : Beyond(d, angle, _total));
        }

        protected override double LogDensityAt(double x) => -d.Depth(x - d.Mean) - Log(_total);

        // Twice the sine of the half angle is nearly normal, until the tail ends as a strip beside ±π.
        protected override double Guess(double tail)
        {
            double sine = -Gaussian.Quantile(Math.Abs(tail)) / (2 * Math.Sqrt(d.Concentration));
            double angle = sine is >= 0 and < 1
                ? Math.Min(2 * Arctangent.Of(sine / Math.Sqrt(1 - (sine * sine))), Math.PI * (1 - (2 * Math.Abs(tail))))
                : Math.PI - Math.Min(Math.Abs(tail) * _total / d.Height(Math.PI), Math.PI);
            return d.Mean - (Math.Sign(tail) * angle);
        }

        /// <summary>The area under the height from an angle to π, over a unit that keeps it from underflowing.</summary>
        private static double Beyond(VonMisesDistribution d, double angle, double unit)
        {
            double width = d.Reach(angle, fall: 38) - angle;
            return width / unit * Rule.Value.Integrate(new Heights(d.Concentration, angle, width), 0, 1);
        }
    }
}
