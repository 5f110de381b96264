namespace FastVariates.Statistics;

/// <summary>Student's t law: df / (df + t²) is beta(df / 2, 1 / 2).</summary>
internal sealed class StudentTLaw(double degreesOfFreedom) : ContinuousLaw
{
    private readonly IncompleteBeta _beta = new(degreesOfFreedom / 2, 0.5);
    private readonly double _logDegrees = Math.Log(degreesOfFreedom);
    private readonly double _logPeak =
        Stirling.LogGammaStep(degreesOfFreedom / 2, 0.5) - 0.5 * Math.Log(Math.PI * degreesOfFreedom);

    private protected override double DensityAt(double x) =>
        Math.Exp(_logPeak + 0.5 * (degreesOfFreedom + 1) * Locate(x).LogX);

    private protected override Tails Evaluate(double x) => Tails.Symmetric(x, 0.5 * _beta.At(Locate(x)).Lower);

    private protected override double Invert(Tails target) => target.Side == 0
        ? 0
        : target.Side * Bisection.First(0, Maximum, x => Survival(x) <= target.Smaller);

    private Proportion Locate(double t) =>
        Proportion.FromOdds(degreesOfFreedom / t / t, _logDegrees - 2 * Math.Log(Math.Abs(t)));
}
