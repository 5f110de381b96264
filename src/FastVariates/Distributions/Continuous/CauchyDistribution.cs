using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The Cauchy distribution, with density 1 / (π scale (1 + z²)) on all reals, where z = (x − location) / scale.
/// </summary>
/// <remarks>
/// Drawn as the tangent or, with an equal chance, the cotangent of a uniform angle within ±π / 4. The method is exact, and
/// reaches 5.7e15 scales either way. The distribution has no moments, so they are all NaN.
/// </remarks>
public sealed class CauchyDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The median, within ±1e300.</param>
    /// <param name="scale">The distance from the median to either quartile, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public CauchyDistribution(double location = 0, double scale = 1)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
    }

    /// <summary>The median.</summary>
    public double Location { get; }

    /// <summary>The distance from the median to either quartile.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    /// <inheritdoc/>
    public override double Mean => double.NaN;

    /// <inheritdoc/>
    public override double StandardDeviation => double.NaN;

    /// <inheritdoc/>
    public override double Variance => double.NaN;

    /// <inheritdoc/>
    public override double Skewness => double.NaN;

    /// <inheritdoc/>
    public override double ExcessKurtosis => double.NaN;

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int SingleChunkLength => SingleInversion.ChunkLength;

    internal override double Magnitude => Math.Abs(Location) + Scale;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        draws.Read(destination);
        if (draws.Edition == 2)
        {
            Pass.Map(new Tangent(Location, Scale), destination, destination);
        }
        else
        {
            Pass.Map(new TangentOrCotangent(Location, Scale), destination, destination);
        }
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2 && SingleInversion.Suits(Location, Scale))
        {
            SingleInversion.Fill(draws, new CauchyQuantile((float)Location, (float)Scale), destination);
        }
        else
        {
            base.Draw(draws, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(default, Support, Location, Scale);

    /// <summary>Edition 2's value, ±tan(πu / 2), as one quotient of short polynomials.</summary>
    private readonly struct Tangent(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double>
        {
            // The pole is a factor of its own, with one rounding, so the tails keep their digits.
            V u = Unit.Open(word), pole = V.Fma(u, u, -1.0);
            V z = (u ^ (word << 63)) * Polynomials.TangentQuotient(pole, out V below) / (pole * below);
            return Saturation.Within(V.Fma(z, scale, location), double.MinValue, double.MaxValue);
        }
    }

    /// <summary>Edition 1's value: the tangent or the cotangent of an angle within ±π / 4.</summary>
    private readonly struct TangentOrCotangent(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double>
        {
            // The angle is never 0, and both tails come from small angles, where the sine is precise.
            V turns = V.Fma(Unit.Open(word), 0.25, -0.125);
            V square = turns * turns;
            V sin = turns * Polynomials.SinTurns(square), cos = V.Fma(square, Polynomials.CosTurnsRest(square), 1.0);
            V steep = V.LessBits(word << 63, default);
            V z = V.Select(steep, cos, sin) / V.Select(steep, sin, cos);
            return Saturation.Within(V.Fma(z, scale, location), double.MinValue, double.MaxValue);
        }
    }

    private readonly struct Formulas : IClosedForm
    {
        private const double LogPi = 1.1447298858494002;

        public static bool IsQuick => true;

        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double>
        {
            // The tail is 1/2 − atan |z| / π. The whole eighths of a turn come off exactly, so a far tail keeps its digits.
            V angle = Arctangent.FromNearestEighth(V.Abs(z), out V near, out V far);
            return SignedTail.Symmetric(z, V.Fma(angle, -1 / Math.PI, V.Select(near, 0.5, V.Select(far, default, 0.25))));
        }

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double>
        {
            V size = V.Abs(tail), far = size < 0.25, halfTurns = V.Select(far, size, 0.5 - size);
            V square = halfTurns * halfTurns * 0.25;
            V sin = halfTurns * (0.5 * Polynomials.SinTurns(square));
            V cos = V.Fma(square, Polynomials.CosTurnsRest(square), 1.0);
            return SignedTail.OnItsSide(
                tail, V.Select(V.Equal(size, 0.25), 1.0, V.Select(far, cos, sin) / V.Select(far, sin, cos)));
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double>
        {
            // Past 1e9 the square alone counts, and it is not formed, since it may overflow.
            V far = V.Abs(z) > 1e9, logarithm = Log(V.Select(far, V.Abs(z), V.Fma(z, z, 1.0)));
            return -LogPi - V.Select(far, logarithm + logarithm, logarithm);
        }
    }
}
