using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The inverse gamma, or Pearson's type V, with density β^a x^(−a − 1) exp(−β / x) / Γ(a) for x &gt; 0.
/// </summary>
/// <remarks>
/// Drawn as β over a gamma variate of shape a, in a form that stays exact where that variate would underflow. Below a shape
/// of about 0.07 (0.55 in single precision) a value can pass the type's range, and is then the largest finite one.
/// </remarks>
public sealed class InverseGammaDistribution : ContinuousDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="shape">a, from 1e-300 to 1e300.</param>
    /// <param name="scale">β, from 1e-300 to 1e300.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public InverseGammaDistribution(double shape, double scale = 1)
    {
        Shape = GammaFamily.Shape(shape);
        Scale = Limits.Scale(scale);
    }

    /// <summary>a, the shape. Only moments of a lower order exist.</summary>
    public double Shape { get; }

    /// <summary>β, the rate of the gamma that the reciprocals follow.</summary>
    public double Scale { get; }

    /// <inheritdoc/>
    public override Interval Support => Interval.From(0);

    internal override MomentSet JointMoments => Shape <= 2
        ? DerivedMoments.WithoutVariance(Shape > 1 ? Scale / (Shape - 1) : double.PositiveInfinity)
        : new(
            Scale / (Shape - 1),
            Scale / (Shape - 1) / Math.Sqrt(Shape - 2),
            Shape > 3 ? 4 * Math.Sqrt(Shape - 2) / (Shape - 3) : double.PositiveInfinity,
            Shape > 4 ? ((30 * Shape) - 66) / (Shape - 3) / (Shape - 4) : double.PositiveInfinity);

    internal override int ChunkLength => GammaFamily.ChunkLength;

    internal override double Magnitude => Scale / Math.Max(Shape, 1);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        StandardGamma.FillBodies(draws, Shape, destination);
        Pass.Map(new Reciprocal(Scale), destination, destination);
        if (Shape < 1)
        {
            using var scratch = Scratch.Open();
            Span<double> drops = scratch.Take<double>(draws.Count);
            StandardGamma.FillDrops(draws, Shape, drops);
            Pass.Map(new TimesPower(1), destination, drops, destination);
        }
    }

    private protected override ProbabilityLaw CreateLaw() => new InverseGammaLaw(Shape, Scale);

    private readonly struct Reciprocal(double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V body)
            where V : struct, ILanes<V, double> => V.Min(scale / body, double.MaxValue);
    }

    private sealed class InverseGammaLaw(double shape, double scale) : PearsonLaw(Interval.From(0))
    {
        private readonly IncompleteGamma _gamma = new(shape);

        protected override Tails Evaluate(double x) =>
            (IsHuge(x) ? _gamma.AtTiny(LogRatio(scale, x)) : _gamma.At(scale / x)).Swapped;

        protected override double LogDensityAt(double x) => x == 0
            ? double.NegativeInfinity
            : LogRatio(shape, x) + (IsHuge(x) ? _gamma.LogKernelAtTiny(LogRatio(scale, x)) : _gamma.LogKernel(scale / x));

        protected override double Guess(double tail) => scale / _gamma.Guess(-tail);

        protected override Slope SlopeAt(double x, double unit)
        {
            double u = unit / x;
            return new(u * ((scale / x) - shape - 1), -(shape + 1) * u * u, 2 * u, u * u);
        }

        private bool IsHuge(double x) => scale / x < 1e-305;
    }
}
