namespace FastVariates.Statistics;

/// <summary>The binomial law, and Bernoulli's law of one trial.</summary>
internal sealed class BinomialLaw(long trials, double p) : DiscreteLaw(p == 1 ? trials : 0, p == 0 ? 0 : trials)
{
    private readonly Proportion _success = Proportion.Of(p);

    private protected override double MassAt(long k)
    {
        if (k == 0 || k >= trials)
        {
            return k > trials ? 0 : Minimum == Maximum ? 1 : Math.Exp(trials * (k == 0 ? _success.LogY : _success.LogX));
        }

        return Math.Exp(new IncompleteBeta(k, trials - k).LogKernel(_success)) * (1.0 / k + 1.0 / (trials - k));
    }

    private protected override Tails EvaluateWhole(double k) =>
        new IncompleteBeta(k + 1, trials - (long)k).At(_success).Swapped;
}
