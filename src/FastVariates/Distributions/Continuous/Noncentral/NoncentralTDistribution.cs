using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The noncentral t distribution of (Z + δ) / √(V / ν), for a standard normal Z and an independent chi-square V of ν degrees
/// of freedom.
/// </summary>
/// <remarks>
/// Its support is all reals. Drawn as that ratio, in a form that stays exact where V would underflow. Below about ν = 0.07
/// (0.55 in single precision) a value can pass the type's range, and is then the largest finite one of its sign.
/// </remarks>
public sealed class NoncentralTDistribution : ContinuousDistribution
{
    private const double MostNoncentrality = 1e7;

    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">ν, any real from 1e-6 to 1e15.</param>
    /// <param name="noncentrality">δ, within ±1e7.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public NoncentralTDistribution(double degreesOfFreedom, double noncentrality)
    {
        DegreesOfFreedom = NoncentralSquares.Degrees(degreesOfFreedom);
        Noncentrality = Require.Between(noncentrality, -MostNoncentrality, MostNoncentrality);
    }

    /// <summary>ν, the degrees of freedom. Only moments of a lower order exist.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>δ, the mean of the numerator.</summary>
    public double Noncentrality { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.Reals;

    internal override MomentSet JointMoments
    {
        get
        {
            if (DegreesOfFreedom <= 1)
            {
                return new(double.NaN, double.NaN, double.NaN, double.NaN);
            }

            MomentSet moments = DerivedMoments.OfProduct(new(Noncentrality, 1, 0, 0), FactorMoments(DegreesOfFreedom));
            return DegreesOfFreedom > 3 ? moments : moments with { Skewness = double.NaN };
        }
    }

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1 + Math.Abs(Noncentrality);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> below = scratch.Take<double>(draws.Count);
        double shape = DegreesOfFreedom / 2;
        Standard.Normal(draws.Part(0), destination);
        StandardGamma.FillBodies(draws.Part(1), shape, below);
        Pass.Map(new Quotient(Noncentrality, shape), destination, below, destination);
        if (shape < 1)
        {
            StandardGamma.FillDrops(draws.Part(1), shape, below);
            Pass.Map(new TimesPower(0.5), destination, below, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new NoncentralTLaw(DegreesOfFreedom, Noncentrality);

    /// <summary>The moments of √(ν / V), for ν above 1.</summary>
    private static MomentSet FactorMoments(double degrees)
    {
        if (degrees >= 30)
        {
            // The formulas below cancel as the law narrows, so its logarithm is integrated instead.
            double step = 0.5 / Math.Sqrt(2 * degrees);
            (double, double) Node(double u) => (ExpM1(u), Exp(-degrees / 2 * NoncentralTLaw.Gap<OneLane<double>>(-2 * u).Value));
            return MomentSet.OfNodes(40, i => Node(i * step)).Placed(1, 1);
        }

        double mean = Math.Sqrt(degrees / 2) * Exp(-Stirling.LogGammaStep((degrees - 1) / 2, 0.5));
        double Step(int order) => degrees > order ? degrees / (degrees - order) : double.PositiveInfinity;
        return DerivedMoments.FromPowers(0, mean, Step(2), mean * Step(3), Step(2) * Step(4));
    }

    private readonly struct Quotient(double noncentrality, double shape) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V normal, V body)
            where V : struct, ILanes<V, double> => (normal + noncentrality) * V.Sqrt(shape / body);
    }
}
