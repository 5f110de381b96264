using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Johnson's unbounded distribution, in which γ + δ asinh((x − location) / scale) is a standard normal.
/// </summary>
/// <remarks>Its support is all reals. Drawn as the quantile of one uniform, which is exact down to tails of 2^-53.</remarks>
public sealed class JohnsonSuDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="gamma">γ, which is positive for a lean towards low values, within ±1e100.</param>
    /// <param name="delta">δ, which narrows the distribution as it grows, from 1e-100 to 1e100.</param>
    /// <param name="location">The median where γ is 0, within ±1e300.</param>
    /// <param name="scale">The unit of distance from the location, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public JohnsonSuDistribution(double gamma, double delta, double location = 0, double scale = 1)
    {
        Gamma = Require.Between(gamma, -Limits.MostExponent, Limits.MostExponent);
        Delta = Limits.Exponent(delta);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>γ, which is positive for a lean towards low values.</summary>
    public double Gamma { get; }

    /// <summary>δ, which narrows the distribution as it grows.</summary>
    public double Delta { get; }

    /// <summary>The median where γ is 0.</summary>
    public double Location { get; }

    /// <summary>The unit of distance from the location.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + Scale;

    internal override MomentSet JointMoments
    {
        get
        {
            // Johnson's formulas in ω = exp(1 / δ²) and Ω = γ / δ, each over its largest power of ω and of e^|Ω|.
            double square = 1 / (Delta * Delta), lean = Math.Abs(Gamma / Delta), side = Gamma > 0 ? -1 : 1;
            double omega = Exp(Math.Min(square, 700)), growth = ExpM1(Math.Min(square, 700)), q = Exp(-2 * lean), r = 1 / omega;
            double Sinh(int multiple) => -ExpM1(-2 * multiple * lean) / 2;
            double Cosh(int multiple) => 1 - Sinh(multiple);
            double Scaled(double logarithm) => ScaledExp<OneLane<double>>(Scale, logarithm).Value;
            double spread = Cosh(2) + (q * r);
            double third = ((1 + (2 * r)) * Sinh(3)) + (3 * Sinh(1) * q * r * r);
            double fourth = (((omega * omega * ((omega * (omega + 2)) + 3)) - 3) * Cosh(4))
                + (4 * (omega + 2) * Cosh(2) * q) + (3 * r * (2 + r) * q * q);
            return new MomentSet(
                Location + (side * Scaled((square / 2) + lean + Log(Sinh(1)))),
                Scaled(square + lean + (Log(-ExpM1(-square) * spread / 2) / 2)),
                side * third * omega * Math.Sqrt(growth / (2 * spread)) / spread,
                (fourth / (2 * spread * spread)) - 3);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Gamma, Delta, Scale), Support, Location);

    private readonly struct Formulas(double gamma, double delta, double scale) : IClosedForm
    {
        // Beyond this, 1 + z² is z² to the last digit.
        private const double Large = 1e9;

        private readonly double _logFactor = LogRatio(delta, scale), _inverseDelta = 1 / delta;

        public static StandardVariate Variate => StandardVariate.Normal;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => Gaussian.Tail(Score(x));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V score)
            where V : struct, ILanes<V, double>
        {
            V w = (score - gamma) * _inverseDelta, size = V.Abs(w), grown = NearOne.ExpM1(size);
            V x = (grown + (grown / (grown + 1.0))) * (scale / 2);
            return (AnyReal.AllBelow(size, 700.0) ? x : V.Select(size < 700.0, x, Exp(size + Log(scale / 2)))) | (w & -0.0);
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V z = V.Abs(x) / scale;
            return _logFactor + Gaussian.LogDensity(Score(x))
                - V.Select(z < Large, 0.5 * Log1P(z * z), LogRatio<V>(V.Abs(x), scale));
        }

        [MethodImpl(AggressiveInlining)]
        private V Score<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V z = V.Abs(x) / scale, near = Log1P(z + (z * z / (1.0 + V.Sqrt(V.Fma(z, z, 1.0)))));
            V asinh = V.Select(z < Large, near, LogRatio<V>(V.Abs(x), scale) + Constants.Ln2);
            return V.Fma(asinh | (x & -0.0), delta, gamma);
        }
    }
}
