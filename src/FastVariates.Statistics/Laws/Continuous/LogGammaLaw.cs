namespace FastVariates.Statistics;

/// <summary>The law of the logarithm of a gamma.</summary>
internal sealed class LogGammaLaw(double shape, double scale = 1) : ContinuousLaw
{
    // The exponential of anything within this is a normal double.
    private const double Moderate = 700;

    private readonly IncompleteGamma _gamma = new(shape);
    private readonly double _logScale = Math.Log(scale);

    private protected override double DensityAt(double x) => Math.Exp(
        Math.Log(shape) + (IsTiny(x) ? _gamma.LogKernelAtTiny(x - _logScale) : _gamma.LogKernel(Standardise(x))));

    private protected override Tails Evaluate(double x) =>
        IsTiny(x) ? _gamma.AtTiny(x - _logScale) : _gamma.At(Standardise(x));

    private bool IsTiny(double x) => x - _logScale < -Moderate;

    // Dividing where that is possible avoids rounding a large exponent, which a large shape would magnify.
    private double Standardise(double x) => Math.Abs(x) < Moderate ? Math.Exp(x) / scale : Math.Exp(x - _logScale);
}
