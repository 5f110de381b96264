using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Johnson's bounded distribution, in which γ + δ ln(z / (1 − z)) is a standard normal, where
/// z = (x − location) / scale is between 0 and 1.
/// </summary>
/// <remarks>
/// Drawn as the quantile of one uniform, which is exact down to tails of 2^-53. Its moments have no closed form, and are
/// integrated on first use.
/// </remarks>
public sealed class JohnsonSbDistribution : ContinuousDistribution
{
    private readonly Lazy<MomentSet> _moments;

    /// <summary>Creates the distribution.</summary>
    /// <param name="gamma">γ, which is positive for a lean towards low values, within ±1e100.</param>
    /// <param name="delta">δ, which narrows the distribution as it grows, from 1e-100 to 1e100.</param>
    /// <param name="location">The lower end of the support, within ±1e300.</param>
    /// <param name="scale">The width of the support, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public JohnsonSbDistribution(double gamma, double delta, double location = 0, double scale = 1)
    {
        Gamma = Require.Between(gamma, -Limits.MostExponent, Limits.MostExponent);
        Delta = Limits.Exponent(delta);
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
        _moments = new(Integrate);
    }

    /// <summary>γ, which is positive for a lean towards low values.</summary>
    public double Gamma { get; }

    /// <summary>δ, which narrows the distribution as it grows.</summary>
    public double Delta { get; }

    /// <summary>The lower end of the support.</summary>
    public double Location { get; }

    /// <summary>The width of the support.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Location, Location + Scale);

    internal override int ChunkLength => Standard.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + Scale;

    internal override MomentSet JointMoments => _moments.Value;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => DrawByQuantile(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(new(Gamma, Delta, Scale), Support, Location);

    // The law is mirrored to lean towards 0, where doubles are dense. A narrow one is a normal with a slight skew.
    private MomentSet Integrate()
    {
        double median = 1 / (1 + Exp(Math.Abs(Gamma) / Delta));
        MomentSet leaning = Delta > 1e5
            ? new(median, median * (1 - median) / Delta, 3 * (1 - (2 * median)) / Delta, 0)
            : LawMoments.Of(new JohnsonSbDistribution(Math.Abs(Gamma), Delta).RequiredLaw);
        return (Gamma < 0 ? leaning.Placed(1, -1) : leaning).Placed(Location, Scale);
    }

    private readonly struct Formulas(double gamma, double delta, double scale) : IClosedForm
    {
        private readonly double _logFactor = LogRatio(delta, scale), _inverseDelta = 1 / delta, _inverseScale = 1 / scale;

        public static StandardVariate Variate => StandardVariate.Normal;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V x)
            where V : struct, ILanes<V, double> => Gaussian.Tail(Score(x));

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V score)
            where V : struct, ILanes<V, double>
        {
            V w = (score - gamma) * _inverseDelta, scaledOdds = ScaledExp(scale, -V.Abs(w));
            V fromEnd = scaledOdds / V.Fma(scaledOdds, _inverseScale, 1.0);
            return V.SelectByTopBit(w, fromEnd, scale - fromEnd);
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V x)
            where V : struct, ILanes<V, double>
        {
            V logarithm = _logFactor + Gaussian.LogDensity(Score(x)) - LogRatio<V>(x, scale) - LogRatio<V>(scale - x, scale);
            return V.Select((x > 0.0) & (x < scale), logarithm, double.NegativeInfinity);
        }

        [MethodImpl(AggressiveInlining)]
        private V Score<V>(V x)
            where V : struct, ILanes<V, double> => V.Fma(LogRatio(x, V.Max(scale - x, 0.0)), delta, gamma);
    }
}
