using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The noncentral F distribution of (X / m) / (Y / n), for a noncentral chi-square X of m degrees of freedom and an
/// independent central one Y of n.
/// </summary>
/// <remarks>
/// Its support is x ≥ 0. Drawn as that ratio, in a form that stays exact where X and Y would underflow. Below about 0.14
/// degrees of freedom a value can leave the range of a double, and is then 0 or the largest finite one.
/// </remarks>
public sealed class NoncentralFDistribution : ContinuousDistribution
{
    private readonly NoncentralSquares _squares;

    /// <summary>Creates the distribution.</summary>
    /// <param name="numeratorDegreesOfFreedom">m, any real from 1e-6 to 1e15.</param>
    /// <param name="denominatorDegreesOfFreedom">n, any real from 1e-6 to 1e15.</param>
    /// <param name="noncentrality">The numerator's λ, from 0 to 1e15.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public NoncentralFDistribution(double numeratorDegreesOfFreedom, double denominatorDegreesOfFreedom, double noncentrality)
    {
        NumeratorDegreesOfFreedom = NoncentralSquares.Degrees(numeratorDegreesOfFreedom);
        DenominatorDegreesOfFreedom = NoncentralSquares.Degrees(denominatorDegreesOfFreedom);
        Noncentrality = Require.Between(noncentrality, 0, NoncentralSquares.Most);
        _squares = new(numeratorDegreesOfFreedom, noncentrality);
    }

    /// <summary>m, the degrees of freedom of the numerator.</summary>
    public double NumeratorDegreesOfFreedom { get; }

    /// <summary>n, the degrees of freedom of the denominator. Only moments of an order below n / 2 exist.</summary>
    public double DenominatorDegreesOfFreedom { get; }

    /// <summary>λ, by which the mean of X exceeds m.</summary>
    public double Noncentrality { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    internal override MomentSet JointMoments =>
        DerivedMoments.OfProduct(_squares.Moments, new InverseGammaDistribution(B, B / NumeratorDegreesOfFreedom).JointMoments);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 1 + (Noncentrality / NumeratorDegreesOfFreedom);

    /// <summary>The shape of the gamma Y / 2.</summary>
    private double B => DenominatorDegreesOfFreedom / 2;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> drops = scratch.Take<double>(draws.Count), below = scratch.Take<double>(draws.Count);
        _squares.Fill(draws.Part(0), destination, drops);
        StandardGamma.FillBodies(draws.Part(1), B, below);
        Pass.Map(new Quotient(B / NumeratorDegreesOfFreedom), destination, below, destination);
        if (_squares.HasDrops || B < 1)
        {
            StandardGamma.FillDrops(draws.Part(1), B, below);
            if (_squares.HasDrops)
            {
                Pass.Map(default(Difference), below, drops, below);
            }

            Pass.Map(new TimesPower(1), destination, below, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new NoncentralFLaw(NumeratorDegreesOfFreedom, DenominatorDegreesOfFreedom, Noncentrality, _squares.MatchingShape);

    private readonly struct Quotient(double factor) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => x * factor / y;
    }

    /// <summary>Given the Poisson count j, m x / (m x + n) has the law of beta(m / 2 + j, n / 2).</summary>
    private sealed class NoncentralFLaw(double m, double n, double noncentrality, double matchingShape)
        : DensityLaw(Interval.From(0))
    {
        private readonly IncompleteBeta _matching = new(matchingShape, n / 2);
        private readonly BetaRungs _rungs = new(m / 2, n / 2);
        private readonly double _logRatio = LogRatio(m, n);

        protected override Tails Evaluate(double x) => x == 0 ? new(0, 1) : At(x).BothTails();

        protected override double LogDensityAt(double x) =>
            x == 0 ? Log(PortableMath.Pow(0, m - 2)) - (noncentrality / 2) : At(x).LogKernel() - Log(x);

        protected override double Guess(double tail) =>
            Exp(_matching.GuessLogOdds(tail) - _logRatio) * ((m + noncentrality) / (2 * matchingShape));

        private PoissonMixture<BetaLadder> At(double x) =>
            new(new BetaLadder(Proportion.FromOdds(m / n * x, _logRatio + Log(x)), _rungs), m / 2, noncentrality / 2);
    }
}
