using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The noncentral chi-square distribution, on x ≥ 0. For a whole ν it is the sum of the squares of ν independent normals of
/// variance 1, whose squared means add up to λ.
/// </summary>
/// <remarks>
/// Drawn exactly, as (Z + √λ)² for a standard normal Z, plus a chi-square of ν − 1 degrees of freedom. Below ν = 1 it is
/// drawn as a chi-square of ν + 2N degrees, for a Poisson count N of mean λ / 2. Below about ν = 0.14 a value can underflow
/// to 0.
/// </remarks>
public sealed class NoncentralChiSquareDistribution : ContinuousDistribution
{
    private readonly NoncentralSquares _squares;

    /// <summary>Creates the distribution.</summary>
    /// <param name="degreesOfFreedom">ν, any real from 1e-6 to 1e15.</param>
    /// <param name="noncentrality">λ, from 0 to 1e15.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public NoncentralChiSquareDistribution(double degreesOfFreedom, double noncentrality)
    {
        DegreesOfFreedom = NoncentralSquares.Degrees(degreesOfFreedom);
        Noncentrality = Require.Between(noncentrality, 0, NoncentralSquares.Most);
        _squares = new(degreesOfFreedom, noncentrality);
    }

    /// <summary>ν, the degrees of freedom.</summary>
    public double DegreesOfFreedom { get; }

    /// <summary>λ, the noncentrality. The mean is ν + λ.</summary>
    public double Noncentrality { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    /// <inheritdoc/>
    public override double Variance => 2 * (DegreesOfFreedom + (2 * Noncentrality));

    internal override MomentSet JointMoments => _squares.Moments;

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => 2 * StandardGamma.Reach(DegreesOfFreedom + Noncentrality);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> drops = scratch.Take<double>(draws.Count);
        _squares.Fill(draws, destination, drops);
        if (_squares.HasDrops)
        {
            Pass.Map(new TimesPower(-1), destination, drops, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() =>
        new NoncentralChiSquareLaw(DegreesOfFreedom / 2, Noncentrality / 2, _squares.MatchingShape);

    private sealed class NoncentralChiSquareLaw(double shape, double mean, double matchingShape) : DensityLaw(Interval.From(0))
    {
        private readonly IncompleteGamma _matching = new(matchingShape);

        protected override Tails Evaluate(double x) => x == 0 ? new(0, 1) : At(x).BothTails();

        protected override double LogDensityAt(double x) =>
            x == 0 ? Log(PortableMath.Pow(0, shape - 1)) - mean - Constants.Ln2 : At(x).LogKernel() - Log(x);

        protected override double Guess(double tail) => 2 * (shape + mean) / matchingShape * _matching.Guess(tail);

        private PoissonMixture<GammaLadder> At(double x) => new(new GammaLadder(x / 2, Log(x) - Constants.Ln2), shape, mean);
    }
}
