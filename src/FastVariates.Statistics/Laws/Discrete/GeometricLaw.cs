namespace FastVariates.Statistics;

/// <summary>The law of the failures before the first success, or of the trials up to and including it.</summary>
internal sealed class GeometricLaw(double p, bool countTrials = false)
    : DiscreteLaw(countTrials ? 1 : 0, p < 1 ? double.PositiveInfinity : countTrials ? 1 : 0)
{
    private readonly double _logFailure = Elementary.Log1P(-p);

    private protected override double MassAt(long k) => k == Minimum ? p : p * Math.Exp((k - Minimum) * _logFailure);

    private protected override Tails EvaluateWhole(double k) => Tails.FromLogUpper((k - Minimum + 1) * _logFailure);
}
