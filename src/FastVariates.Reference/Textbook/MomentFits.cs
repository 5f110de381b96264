namespace FastVariates.Reference.Textbook;

/// <summary>
/// The parameters that give a law a chosen mean and variance. The numbers in brackets are those of Naylor's formulas.
/// </summary>
public static class MomentFits
{
    /// <summary>mean ∓ √(3·variance) (4-21, 4-22).</summary>
    public static (double Min, double Max) Uniform(double mean, double variance)
    {
        Require.Finite(mean);
        Require.Positive(variance);
        double halfWidth = Math.Sqrt(3) * Math.Sqrt(variance);
        return (mean - halfWidth, mean + halfWidth);
    }

    /// <summary>rate = 1 / mean (4-28).</summary>
    public static double ExponentialRate(double mean)
    {
        Require.Positive(mean);
        return 1 / mean;
    }

    /// <summary>rate = 1 / mean and p = ½ − ½·√(1 − 2/(c + 1)), with c = variance / mean² ≥ 1 (4-37).</summary>
    public static (double Rate, double P) BalancedHyperexponential(double mean, double variance)
    {
        double c = RelativeVariance(mean, variance);
        Require.That(c >= 1, variance, "at least the squared mean");

        // Multiplied through by the conjugate, so that a small p is not a difference of nearly equal halves.
        return (1 / mean, 1 / (c + 1) / (1 + Math.Sqrt((c - 1) / (c + 1))));
    }

    /// <summary>shape = 2·variance / (variance − mean²) and scale = (shape − 1)·mean (4-41, 4-42).</summary>
    public static (double Shape, double Scale) PearsonXI(double mean, double variance)
    {
        double c = RelativeVariance(mean, variance);
        Require.That(c > 1, variance, "above the squared mean");
        double shape = 2 * (c / (c - 1));
        return (shape, (shape - 1) * mean);
    }

    /// <summary>shape = mean² / variance and rate = mean / variance (4-51, 4-52).</summary>
    public static (double Shape, double Rate) Gamma(double mean, double variance) =>
        (1 / RelativeVariance(mean, variance), mean / variance);

    /// <summary>σ² = ln(1 + variance / mean²) and μ = ln mean − σ²/2 (4-107, 4-109).</summary>
    public static (double Mu, double Sigma) Lognormal(double mean, double variance)
    {
        double sigmaSquared = NearZero.LogOnePlus(RelativeVariance(mean, variance));
        return (Math.Log(mean) - sigmaSquared / 2, Math.Sqrt(sigmaSquared));
    }

    /// <summary>p = 1 / (1 + mean), counting failures (4-123).</summary>
    public static double GeometricProbability(double mean)
    {
        Require.NonNegative(mean);
        return 1 / (1 + mean);
    }

    /// <summary>successes = mean² / (variance − mean) and p = mean / variance (4-131, 4-132).</summary>
    public static (double Successes, double P) NegativeBinomial(double mean, double variance)
    {
        Require.Positive(mean);
        Require.That(variance > mean && double.IsFinite(variance), variance, "finite and above the mean");
        return (mean / (variance - mean) * mean, mean / variance);
    }

    /// <summary>p = 1 − variance / mean and trials = mean / p, which need not be whole (4-139, 4-140).</summary>
    public static (double Trials, double P) Binomial(double mean, double variance)
    {
        Require.Positive(mean);
        Require.That(variance >= 0 && variance < mean, variance, "at least 0 and below the mean");
        double p = (mean - variance) / mean;
        return (mean / p, p);
    }

    private static double RelativeVariance(double mean, double variance)
    {
        Require.Positive(mean);
        double ratio = variance / mean / mean;
        Require.That(ratio > 0 && double.IsFinite(ratio), variance, "a positive, finite multiple of the squared mean");
        return ratio;
    }
}
