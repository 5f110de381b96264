namespace FastVariates.Statistics;

/// <summary>The beta law on an interval, with its special case PERT.</summary>
internal sealed class BetaLaw(double a, double b, double minimum = 0, double maximum = 1)
    : ContinuousLaw(minimum, maximum)
{
    private readonly IncompleteBeta _beta = new(a, b);

    public static BetaLaw Pert(double minimum, double mode, double maximum) => new(
        1 + 4 * Elementary.Fraction(mode, minimum, maximum),
        1 + 4 * Elementary.Fraction(mode, maximum, minimum),
        minimum,
        maximum);

    private protected override double DensityAt(double x)
    {
        Proportion point = Locate(x);
        double standard = point switch
        {
            { X: 0 } => b * Math.Pow(0, a - 1),
            { Y: 0 } => a * Math.Pow(0, b - 1),
            _ => Math.Exp(_beta.LogKernel(point) - point.LogX - point.LogY),
        };
        return standard * Elementary.InverseWidth(Minimum, Maximum);
    }

    private protected override Tails Evaluate(double x) => _beta.At(Locate(x));

    private Proportion Locate(double x) =>
        Proportion.Of(Elementary.Fraction(x, Minimum, Maximum), Elementary.Fraction(x, Maximum, Minimum));
}
