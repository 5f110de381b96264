using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The half-normal distribution, with density √(2 / π) exp(−x² / (2 scale²)) / scale for x ≥ 0: that of |X| for a normal
/// X of mean 0.
/// </summary>
/// <remarks>
/// Drawn as the absolute value of a normal. The method is exact, and has the reach of <see cref="NormalMethod.Default"/>.
/// </remarks>
public sealed class HalfNormalDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="scale">The standard deviation of the normal before folding, from 0 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public HalfNormalDistribution(double scale = 1) => Scale = Require.Between(scale, 0, Limits.Most);

    /// <summary>The standard deviation of the normal before folding.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Scale == 0 ? new(0, 0) : Interval.From(0);

    /// <inheritdoc/>
    public override double Mean => Math.Sqrt(2 / Math.PI) * Scale;

    /// <inheritdoc/>
    public override double StandardDeviation => Math.Sqrt(1 - (2 / Math.PI)) * Scale;

    /// <inheritdoc/>
    public override double Variance => MomentSet.Power(StandardDeviation, 2);

    /// <inheritdoc/>
    public override double Skewness =>
        Scale == 0 ? double.NaN : Math.Sqrt(2 / (Math.PI - 2)) * (4 - Math.PI) / (Math.PI - 2);

    /// <inheritdoc/>
    public override double ExcessKurtosis => Scale == 0 ? double.NaN : 8 * (Math.PI - 3) / ((Math.PI - 2) * (Math.PI - 2));

    internal override MomentSet JointMoments => new(Mean, StandardDeviation, Skewness, ExcessKurtosis);

    internal override int ChunkLength => 8 * Plane.BlockLength;

    internal override int SingleChunkLength => 4 * Plane.BlockLength;

    internal override double Magnitude => NormalDistribution.Reach * Scale;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Standard.Normal(draws, destination, 0, Scale);
        Pass.Map(default(Fold), destination, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<float> destination)
    {
        if (draws.Edition == 2)
        {
            SingleBoxMuller.Fill(draws, 0, Scale, destination);
        }
        else
        {
            BoxMuller.Fill(draws, 0f, (float)Scale, destination);
        }

        Pass.Map(default(Fold), destination, destination);
    }

    private protected override ProbabilityLaw CreateLaw() => new ClosedForm<Formulas>(default, Support, 0, Scale);

    private readonly struct Fold : IMap<double>, IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        V IMap<double>.Apply<V>(V x) => V.Abs(x);

        [MethodImpl(AggressiveInlining)]
        V IMap<float>.Apply<V>(V x) => V.Abs(x);
    }

    private readonly struct Formulas : IClosedForm
    {
        [MethodImpl(AggressiveInlining)]
        public V Tail<V>(V z)
            where V : struct, ILanes<V, double>
        {
            // Below the median, subtracting the upper tail from 1 would lose digits. A series gives the lower tail there.
            V square = z * z, series = 1.0;
            for (int odd = 25; odd >= 3; odd -= 2)
            {
                series = V.Fma(series, square * (1.0 / odd), 1.0);
            }

            return V.Select(z < 0.675, Exp(square * -0.5) * (2 / Constants.RootTwoPi) * z * series, 2.0 * Gaussian.Tail(z));
        }

        [MethodImpl(AggressiveInlining)]
        public V Quantile<V>(V tail)
            where V : struct, ILanes<V, double>
        {
            // The normal quantile of (1 + p) / 2 is p times a polynomial, so p need not be rounded in that sum.
            V lower = tail * Polynomials.ProbitCentre(-3.0 - Log(V.Fma(-tail, tail, 1.0)));
            return V.SelectByTopBit(tail, Gaussian.Quantile(-V.Max(V.Abs(tail) * 0.5, double.Epsilon)), lower);
        }

        [MethodImpl(AggressiveInlining)]
        public V LogDensity<V>(V z)
            where V : struct, ILanes<V, double> => Gaussian.LogDensity(z) + Constants.Ln2;
    }
}
