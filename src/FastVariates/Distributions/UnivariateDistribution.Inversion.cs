namespace FastVariates;

public abstract partial class UnivariateDistribution
{
    /// <summary>Whether <see cref="FromTails"/> works, so that it can be drawn on points and be a copula's marginal.</summary>
    internal virtual bool CanInvert => HasCdf;

    internal sealed override int CoordinatesNeeded => CanInvert ? 1 : throw NotInvertible("it has no usable quantile function");

    /// <summary>Replaces each <see cref="SignedTail"/>, of a size from 1e-300 to ½, with its finite quantile.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal virtual void FromTails(Span<double> tails) => Inverse.Map(tails, tails);

    [MethodImpl(AggressiveOptimization)]
    internal override void Invert(in PointRun points, Span<double> columns)
    {
        bool startsAtOrigin = points.Read(0, columns);
        FromTails(columns[..points.Count]);
        if (startsAtOrigin && double.IsFinite(Support.Minimum))
        {
            columns[0] = Support.Minimum;
        }
    }

    /// <summary>The vectorised map from signed tails to values. It is built once, and throws if there is no law.</summary>
    internal QuantileMap Inverse => RequiredLaw.FastQuantile;

    /// <summary>
    /// The same law, drawn as a non-decreasing function of one uniform. At the same position of equal streams, all inverted
    /// distributions use the same uniform, so they give common random numbers even across families.
    /// </summary>
    /// <remarks>
    /// The function is the quantile's closed form, or else a table that is built on first use, whose relative error in the
    /// smaller tail is at most 1e-10. Draws reach tails of 2^-53.
    /// </remarks>
    /// <returns>A distribution of the same kind, whose text is <c>inverted(…)</c>.</returns>
    /// <exception cref="ArgumentException">
    /// <see cref="HasCdf"/> is false, or the values are counts that could pass 64 bits, or that lie beyond 2^53 and so close
    /// together that doubles cannot tell them apart.
    /// </exception>
    public abstract UnivariateDistribution Inverted();

    /// <summary>The law of a value given that it lies in a window, with tails, quantiles and moments of its own.</summary>
    /// <remarks>
    /// It is drawn as <see cref="Inverted"/> draws, so its speed does not depend on the window's probability. Its moments
    /// are integrated on first use, and one that depends on values beyond the range of doubles may be NaN.
    /// </remarks>
    /// <param name="minimum">The lower bound, which is included.</param>
    /// <param name="maximum">The upper bound, which is included.</param>
    /// <returns>A distribution of the same kind, whose text is <c>truncated(…)</c>.</returns>
    /// <exception cref="ArgumentException">
    /// The distribution cannot be <see cref="Inverted"/>, a bound is NaN, or the window's probability is below 1e-4000.
    /// </exception>
    public abstract UnivariateDistribution Truncated(
        double minimum = double.NegativeInfinity, double maximum = double.PositiveInfinity);
}
