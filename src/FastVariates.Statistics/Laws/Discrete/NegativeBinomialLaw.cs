namespace FastVariates.Statistics;

/// <summary>
/// The law of the failures before a number of successes, which may be fractional; or, for a whole number, of the trials.
/// </summary>
internal sealed class NegativeBinomialLaw(double successes, double p, bool countTrials = false) : DiscreteLaw(
    countTrials ? successes : 0,
    p < 1 && successes > 0 ? double.PositiveInfinity : countTrials ? successes : 0)
{
    private readonly Proportion _success = Proportion.Of(p);

    private protected override double MassAt(long k)
    {
        double failures = k - (long)Minimum;
        return failures <= 0
            ? Math.Exp(successes * _success.LogX)
            : Math.Exp(new IncompleteBeta(successes, failures).LogKernel(_success)) / failures;
    }

    private protected override Tails EvaluateWhole(double k) =>
        new IncompleteBeta(successes, k - Minimum + 1).At(_success);
}
