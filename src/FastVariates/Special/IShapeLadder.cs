using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>
/// An incomplete gamma or beta function at one point, as its first shape climbs in steps of 1, like the rungs of a ladder.
/// A <see cref="PoissonMixture{TLadder}"/> sums over those shapes.
/// </summary>
/// <remarks>
/// Raising the shape c by 1 moves Kernel(c) / c from the lower tail to the upper, and multiplies the kernel by
/// (Constant + Linear c) / c.
/// </remarks>
internal interface IShapeLadder
{
    double Constant { get; }

    double Linear { get; }

    double LogKernel(double shape);

    Tails At(double shape);
}

/// <summary>The incomplete gamma function at x, whose logarithm serves where x is too small for a double.</summary>
internal readonly struct GammaLadder(double x, double logX) : IShapeLadder
{
    public double Constant => x;

    public double Linear => 0;

    private bool IsTiny => x < 1e-305;

    public double LogKernel(double shape) =>
        Log(shape) + (IsTiny ? new IncompleteGamma(shape).LogKernelAtTiny(logX) : new IncompleteGamma(shape).LogKernel(x));

    public Tails At(double shape) => IsTiny ? new IncompleteGamma(shape).AtTiny(logX) : new IncompleteGamma(shape).At(x);
}

/// <summary>The incomplete beta function at a point.</summary>
internal readonly struct BetaLadder(Proportion point, BetaRungs rungs) : IShapeLadder
{
    public double Constant => point.X * rungs.B;

    public double Linear => point.X;

    public double LogKernel(double shape) => rungs.Of(shape).LogKernel(point);

    public Tails At(double shape) => rungs.Of(shape).At(point);
}

/// <summary>
/// The incomplete beta functions whose first shape is a plus a multiple of ½. Setting one up costs more than using it, so the
/// lowest are kept.
/// </summary>
internal sealed class BetaRungs(double a, double b)
{
    // Threads may race, which only sets one up twice.
    private readonly StrongBox<IncompleteBeta>?[] _kept = new StrongBox<IncompleteBeta>[512];

    public double B => b;

    public IncompleteBeta Of(double shape) => Math.Round(2 * (shape - a)) is double rung && rung < _kept.Length
        ? (_kept[(int)rung] ??= new(new(shape, b))).Value
        : new(shape, b);
}
