namespace FastVariates;

/// <summary>
/// The tails and quantiles of a distribution. This class handles the ends of the support, infinities and NaN, so that a
/// law is asked only about ordinary points. Laws are immutable.
/// </summary>
/// <remarks>
/// A law with a density derives from <see cref="DensityLaw"/>, and one on the integers from <see cref="CountLaw"/>.
/// A span method gives the bits of the scalar one, and its destination may be its input.
/// </remarks>
internal abstract partial class ProbabilityLaw(Interval support)
{
    /// <summary>The lower end of the support. It equals <see cref="Maximum"/> when the law is one point.</summary>
    public double Minimum { get; } = support.Minimum;

    /// <summary>The upper end of the support.</summary>
    public double Maximum { get; } = support.Maximum;

    /// <summary>Whether <see cref="QuantilesAt"/> is a vectorised formula that no table would beat.</summary>
    public virtual bool HasQuickQuantile => false;

    /// <summary>How many simple laws one evaluation visits at most. Only a composite has more than one.</summary>
    public virtual double Size => 1;

    /// <summary>
    /// The largest probability p whose quantile is sought in the tail that the caller named. A larger one is sought as 1 − p in
    /// the other tail, which has more digits. A law that jumps never switches, so that Quantile(Cdf(x)) is x despite rounding.
    /// </summary>
    protected virtual double OwnTailLimit => 1;

    /// <summary>P(X ≤ x) and P(X &gt; x).</summary>
    public Tails TailsAt(double x)
    {
        if (x >= Maximum)
        {
            return new Tails(1, 0);
        }

        if (x < Minimum || !double.IsFinite(x))
        {
            return double.IsNaN(x) ? new Tails(double.NaN, double.NaN) : double.IsPositiveInfinity(x) ? new(1, 0) : new(0, 1);
        }

        // Adding 0 turns −0 into 0, whose reciprocal has the sign that the formulas expect.
        (double lower, double upper) = Evaluate(x + 0.0);
        return new Tails(Math.Clamp(lower, 0, 1), Math.Clamp(upper, 0, 1));
    }

    /// <summary>Writes P(X ≤ x) for each x, or P(X &gt; x) if the upper tail is wanted.</summary>
    public virtual void TailsAt(ReadOnlySpan<double> x, bool upper, Span<double> destination)
    {
        for (int i = 0; i < x.Length; i++)
        {
            Tails tails = TailsAt(x[i]);
            destination[i] = upper ? tails.Upper : tails.Lower;
        }
    }

    /// <summary>The smallest x with P(X ≤ x) ≥ p; or, in the upper tail, with P(X &gt; x) ≤ p.</summary>
    public double Quantile(double p, bool upper) =>
        QuantileAt(new ToSignedTail(upper, OwnTailLimit).Apply<OneLane<double>>(p).Value);

    /// <summary>Writes <see cref="Quantile(double, bool)"/> of each probability.</summary>
    public void Quantile(ReadOnlySpan<double> p, bool upper, Span<double> destination)
    {
        Pass.Map(new ToSignedTail(upper, OwnTailLimit), p, destination);
        QuantilesAt(destination, destination);
    }

    /// <summary>
    /// The smallest x that reaches a <see cref="SignedTail"/>, which for a law with a density should be the smaller tail.
    /// The result is infinite where it is too large for a double.
    /// </summary>
    public double QuantileAt(double tail) =>
        tail == 0 || Minimum == Maximum ? (double.IsNegative(tail) ? Maximum : Minimum) + 0.0
        : Math.Clamp(Invert(tail), Minimum, Maximum) + 0.0;

    /// <summary>Writes <see cref="QuantileAt"/> of each signed tail.</summary>
    public virtual void QuantilesAt(ReadOnlySpan<double> tails, Span<double> destination)
    {
        for (int i = 0; i < tails.Length; i++)
        {
            destination[i] = QuantileAt(tails[i]);
        }
    }

    /// <summary><see cref="Reaches"/>, as a condition for <see cref="Bisection"/>.</summary>
    internal static bool HasReached((ProbabilityLaw Law, double Tail) goal, double x) => goal.Law.Reaches(x, goal.Tail);

    /// <summary>Both tails at a finite x in [Minimum, Maximum).</summary>
    protected abstract Tails Evaluate(double x);

    /// <summary>The quantile of a signed tail other than 0.</summary>
    protected abstract double Invert(double tail);

    /// <summary>Whether x is at or past the quantile of a signed tail.</summary>
    protected bool Reaches(double x, double tail) => TailsAt(x).Reaches(tail);

    /// <summary>The first double in a range that reaches a signed tail, in at most 64 evaluations.</summary>
    protected double FirstReaching(double tail, double low, double high) =>
        Bisection.First(low, high, (this, tail), HasReached);

    private readonly struct ToSignedTail(bool upper, double ownTailLimit) : IMap<double>
    {
        private readonly double _sign = upper ? -0.0 : 0.0;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V p)
            where V : struct, ILanes<V, double> => V.Select(p < ownTailLimit, V.Abs(p), -(1.0 - p)) ^ _sign;
    }
}
