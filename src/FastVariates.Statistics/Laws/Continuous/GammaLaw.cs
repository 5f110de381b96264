namespace FastVariates.Statistics;

/// <summary>The gamma law, with its special cases Erlang and chi-square.</summary>
internal sealed class GammaLaw(double shape, double scale = 1) : ContinuousLaw(0)
{
    private readonly IncompleteGamma _gamma = new(shape);

    public static GammaLaw Erlang(double k, double rate = 1) => new(k, 1 / rate);

    public static GammaLaw ChiSquare(double degreesOfFreedom) => new(degreesOfFreedom / 2, 2);

    private protected override double DensityAt(double x)
    {
        if (x == 0)
        {
            return Math.Pow(0, shape - 1) / scale;
        }

        double logKernel =
            IsTiny(x) ? _gamma.LogKernelAtTiny(Elementary.LogRatio(x, scale)) : _gamma.LogKernel(x / scale);
        return Math.Exp(logKernel + Elementary.LogRatio(shape, x));
    }

    private protected override Tails Evaluate(double x) =>
        IsTiny(x) ? _gamma.AtTiny(Elementary.LogRatio(x, scale)) : _gamma.At(x / scale);

    private bool IsTiny(double x) => x / scale < 1e-305;
}
