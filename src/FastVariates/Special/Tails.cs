using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>
/// The probabilities on the two sides of a point. The smaller one keeps its relative accuracy, and the other may be rounded
/// to 1.
/// </summary>
internal readonly record struct Tails(double Lower, double Upper)
{
    public Tails Swapped => new(Upper, Lower);

    public double LogLower => Lower < Upper ? Log(Lower) : Log1P(-Upper);

    public double LogUpper => Swapped.LogLower;

    public static Tails FromLower(double lower) => new(lower, 1 - lower);

    public static Tails FromUpper(double upper) => new(1 - upper, upper);

    /// <summary>Both tails, from a <see cref="SignedTail"/>.</summary>
    public static Tails FromSigned(double tail) => double.IsNegative(tail) ? FromUpper(-tail) : FromLower(tail);

    public static Tails FromLogUpper(double logUpper) =>
        logUpper < -0.5 ? FromUpper(Exp(logUpper)) : FromLower(-ExpM1(logUpper));

    /// <summary>Works out the likely smaller tail, and the other only if the first is most of the law.</summary>
    /// <param name="state">What the function needs. It is handed over so that a call inside a fill allocates nothing.</param>
    /// <param name="tail">Gives the upper tail for true, and the lower for false.</param>
    /// <param name="upper">Whether the upper one is likely to be the smaller.</param>
    public static Tails FromEither<T>(T state, Func<T, bool, double> tail, bool upper)
    {
        double beyond = tail(state, upper);
        (upper, beyond) = beyond > 0.9 ? (!upper, tail(state, !upper)) : (upper, beyond);
        return upper ? FromUpper(beyond) : FromLower(beyond);
    }

    /// <summary>The tails at x of a law symmetric about 0, from its probability beyond |x| on one side.</summary>
    public static Tails Symmetric(double x, double beyond) => x < 0 ? FromLower(beyond) : FromUpper(beyond);

    /// <summary>Whether a point with these tails is at or past the quantile of a <see cref="SignedTail"/>.</summary>
    public bool Reaches(double tail) => double.IsNegative(tail) ? Upper <= -tail : Lower >= tail;

    /// <summary>The probability between an earlier point and this one, from the pair of tails that has more digits.</summary>
    public double MassSince(Tails earlier) => Lower <= earlier.Upper ? Lower - earlier.Lower : earlier.Upper - Upper;

    public override string ToString() => $"({Lower}, {Upper})";
}
