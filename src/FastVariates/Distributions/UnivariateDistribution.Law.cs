namespace FastVariates;

public abstract partial class UnivariateDistribution
{
    private ProbabilityLaw? _law;
    private volatile bool _lacksLaw;

    /// <summary>
    /// Whether <see cref="Cdf(double)"/>, <see cref="Survival(double)"/> and the quantiles can be asked for. It is false for
    /// most sums, for stable distributions, and for a distribution made from a function of your own.
    /// </summary>
    public bool HasCdf => Law is not null;

    /// <summary>
    /// The law, or null. It is made on first use, so that a distribution that only draws pays nothing for it.
    /// </summary>
    internal ProbabilityLaw? Law
    {
        get
        {
            if (_law is null && !_lacksLaw)
            {
                Parts.RequireStack(this);

                // Every thread must see one law, since mixtures merge their parts by identity.
                Interlocked.CompareExchange(ref _law, CreateLaw(), null);
                _lacksLaw = _law is null;
            }

            return _law;
        }
    }

    /// <summary>The law, for a caller that cannot do without one.</summary>
    internal ProbabilityLaw RequiredLaw => Law ?? throw NoLaw(this);

    /// <summary>The distribution function, P(X ≤ x).</summary>
    /// <param name="x">Any value; NaN gives NaN.</param>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public double Cdf(double x) => RequiredLaw.TailsAt(x).Lower;

    /// <summary>Writes <see cref="Cdf(double)"/> of each element, with the same bits.</summary>
    /// <param name="x">The points.</param>
    /// <param name="destination">A span of the same length. It may be <paramref name="x"/> itself.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or partly overlap.</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public void Cdf(ReadOnlySpan<double> x, Span<double> destination)
    {
        Spans.RequireMatching(x, destination);
        RequiredLaw.TailsAt(x, upper: false, destination);
    }

    /// <summary>The survival function, P(X &gt; x), which keeps its digits where 1 − Cdf would not.</summary>
    /// <param name="x">Any value; NaN gives NaN.</param>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public double Survival(double x) => RequiredLaw.TailsAt(x).Upper;

    /// <summary>Writes <see cref="Survival(double)"/> of each element, with the same bits.</summary>
    /// <param name="x">The points.</param>
    /// <param name="destination">A span of the same length. It may be <paramref name="x"/> itself.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or partly overlap.</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public void Survival(ReadOnlySpan<double> x, Span<double> destination)
    {
        Spans.RequireMatching(x, destination);
        RequiredLaw.TailsAt(x, upper: true, destination);
    }

    /// <summary>The smallest x with P(X ≤ x) ≥ p. At 0 and 1 it gives the ends of the support.</summary>
    /// <param name="p">The probability of the lower tail.</param>
    /// <exception cref="ArgumentOutOfRangeException">A probability is NaN, or outside [0, 1].</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public double Quantile(double p) => RequiredLaw.Quantile(Probability(p), upper: false);

    /// <summary>Writes <see cref="Quantile(double)"/> of each element, with the same bits.</summary>
    /// <param name="p">The probabilities.</param>
    /// <param name="destination">A span of the same length. It may be <paramref name="p"/> itself.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or partly overlap.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A probability is NaN, or outside [0, 1].</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public void Quantile(ReadOnlySpan<double> p, Span<double> destination)
    {
        Spans.RequireMatching(p, destination);
        RequiredLaw.Quantile(Probabilities(p), upper: false, destination);
    }

    /// <summary>
    /// The smallest x with P(X &gt; x) ≤ q, which keeps its digits where Quantile(1 − q) would not. At 1 and 0 it gives the
    /// ends of the support.
    /// </summary>
    /// <param name="q">The probability of the upper tail.</param>
    /// <exception cref="ArgumentOutOfRangeException">A probability is NaN, or outside [0, 1].</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public double UpperQuantile(double q) => RequiredLaw.Quantile(Probability(q), upper: true);

    /// <summary>Writes <see cref="UpperQuantile(double)"/> of each element, with the same bits.</summary>
    /// <param name="q">The probabilities.</param>
    /// <param name="destination">A span of the same length. It may be <paramref name="q"/> itself.</param>
    /// <exception cref="ArgumentException">The spans differ in length, or partly overlap.</exception>
    /// <exception cref="ArgumentOutOfRangeException">A probability is NaN, or outside [0, 1].</exception>
    /// <exception cref="NotSupportedException"><see cref="HasCdf"/> is false.</exception>
    public void UpperQuantile(ReadOnlySpan<double> q, Span<double> destination)
    {
        Spans.RequireMatching(q, destination);
        RequiredLaw.Quantile(Probabilities(q), upper: true, destination);
    }

    internal static NotSupportedException NoLaw(Distribution distribution) =>
        new($"{distribution} has no usable distribution function; compare with a large sample drawn from it instead.");

    /// <summary>Makes the law, or gives null for a distribution that has no usable one.</summary>
    private protected abstract ProbabilityLaw? CreateLaw();

    private static double Probability(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        value is >= 0 and <= 1
            ? value
            : throw new ArgumentOutOfRangeException(name, value, $"{name} must be a probability, from 0 to 1.");

    private static ReadOnlySpan<double> Probabilities(
        ReadOnlySpan<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        Spans.RequireProbabilities(values, name, allowNaN: false);
        return values;
    }
}
