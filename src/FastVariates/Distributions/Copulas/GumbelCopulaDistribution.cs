using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Marginals joined by Gumbel's copula, C(u) = exp(−(Σ (−ln uᵢ)^θ)^(1/θ)). Their high values come together, with a tail
/// dependence of 2 − 2^(1/θ). Kendall's tau is 1 − 1/θ for every pair.
/// </summary>
/// <remarks>
/// Drawn exactly, by Marshall and Olkin's (1988) method: each column has an exponential of its own, and all are divided by
/// one positive stable variate, which comes from Kanter's formula.
/// </remarks>
public sealed class GumbelCopulaDistribution : CopulaDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function, continuous or discrete.</param>
    /// <param name="theta">θ, from 1 to 1e15. At 1 the columns are independent.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or θ is out of range.</exception>
    public GumbelCopulaDistribution(IEnumerable<UnivariateDistribution> marginals, double theta)
        : base(marginals, sharedInputs: 2) => Theta = RequireTheta(theta, 1);

    /// <summary>θ, the strength of the dependence. At 1 the columns are independent.</summary>
    public double Theta { get; }

    /// <summary>The copula with a given Kendall's tau for every pair.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="kendall">From 0, and below 1.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or no Gumbel copula has this tau.</exception>
    public static GumbelCopulaDistribution FromKendall(IEnumerable<UnivariateDistribution> marginals, double kendall)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        RequireKendall(kendall, 0, laws.Length);
        return new(laws, Math.Min(1 / (1 - kendall), LogScale.MostTheta));
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Couple(Span<double> shared, Span<double> columns, int rows)
    {
        if (Theta == 1)
        {
            return;
        }

        Span<double> logDivisors = shared[..rows];
        Pass.Map(new LogStablePower(1 / Theta, (Theta - 1) / Theta), logDivisors, shared[rows..], logDivisors);
        for (; !columns.IsEmpty; columns = columns[rows..])
        {
            Span<double> column = columns[..rows];
            LogScale.ToLogExponentials(column);
            Pass.Map(new Divided(1 / Theta), column, logDivisors, column);
            LogScale.TailsOfLogs(column, column);
        }
    }

    /// <summary>ln S^α for a positive stable S of index α, from an angle and an exponential. The rest is 1 − α.</summary>
    private readonly struct LogStablePower(double alpha, double rest) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V angle, V tail)
            where V : struct, ILanes<V, double> =>
            (LogSine(angle, alpha, rest) * alpha) - LogSine(angle, 1, 0)
            + ((LogSine(angle, rest, alpha) - Log(LogScale.Exponential(tail))) * rest);

        /// <summary>ln sin(π × share × u), taken from the nearer end of the half turn.</summary>
        [MethodImpl(AggressiveOptimization | NoInlining)]
        private static V LogSine<V>(V angle, double share, double shareLeft)
            where V : struct, ILanes<V, double> => Log(Trigonometry.Sin(
                V.Min(SignedTail.Lower(angle) * share, (SignedTail.Upper(angle) * share) + shareLeft) * Math.PI));
    }

    /// <summary>ln (E / S)^α, which is ln(−ln u).</summary>
    private readonly struct Divided(double alpha) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logExponential, V logDivisor)
            where V : struct, ILanes<V, double> => (logExponential * alpha) - logDivisor;
    }
}
