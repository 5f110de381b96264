namespace FastVariates.Statistics;

/// <summary>A law on the integers. Its quantiles are whole numbers.</summary>
public abstract class DiscreteLaw : Law
{
    private protected DiscreteLaw(double minimum, double maximum)
        : base(minimum, maximum)
    {
    }

    /// <summary>The law of a distribution of integers.</summary>
    /// <param name="distribution">A discrete distribution.</param>
    /// <exception cref="NotSupportedException">It has no usable distribution function, or is continuous.</exception>
    public static new DiscreteLaw Of(Distribution distribution) => Law.Of(distribution) as DiscreteLaw
        ?? throw new NotSupportedException($"{distribution} is not a distribution of integers; use Law.Of.");

    /// <summary>The probability P(X = k).</summary>
    /// <param name="k">Any integer.</param>
    public double Mass(long k) => k < Minimum || k > Maximum ? 0 : MassAt(k);

    /// <summary>The mass at k in [Minimum, Maximum].</summary>
    private protected abstract double MassAt(long k);

    /// <summary>Both tails at a whole k in [Minimum, Maximum).</summary>
    private protected abstract Tails EvaluateWhole(double k);

    private protected sealed override Tails Evaluate(double x) => EvaluateWhole(Math.Floor(x));

    // The caller's own tail decides, even when it is the larger, so that Quantile(Cdf(k)) is k despite rounding.
    private protected sealed override double LowerInverse(double p) => p is 0 or 1
        ? base.LowerInverse(p)
        : Bisection.FirstWhole(Minimum, Maximum, k => Cdf(k) >= p);

    private protected sealed override double UpperInverse(double q) => q is 0 or 1
        ? base.UpperInverse(q)
        : Bisection.FirstWhole(Minimum, Maximum, k => Survival(k) <= q);
}
