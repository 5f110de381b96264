using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Marginals joined by Frank's copula, C(u) = −ln(1 + Π (e^(−θ uᵢ) − 1) / (e^−θ − 1)^(d − 1)) / θ. The dependence is
/// strongest in the middle, and fades far out in both tails.
/// </summary>
/// <remarks>
/// Drawn exactly, by Marshall and Olkin's (1988) method: each column has an exponential of its own, and all are divided by
/// one log-series variate, which comes from Kemp's (1981) method. A negative θ mirrors the second column.
/// </remarks>
public sealed class FrankCopulaDistribution : CopulaDistribution
{
    // Beyond this, e^−x is below the last digit of 1.
    private const double Far = 40;

    /// <summary>Creates the distribution.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function, continuous or discrete.</param>
    /// <param name="theta">θ, from 0 to 1e15, or from −1e15 for two marginals. At 0 the columns are independent.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or θ is out of range.</exception>
    public FrankCopulaDistribution(IEnumerable<UnivariateDistribution> marginals, double theta)
        : base(marginals, sharedInputs: 2) => Theta = RequireTheta(theta, Dimension == 2 ? -LogScale.MostTheta : 0);

    /// <summary>θ, the strength of the dependence. At 0 the columns are independent.</summary>
    public double Theta { get; }

    /// <summary>The copula with a given Kendall's tau for every pair.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="kendall">From 0, or from −1 for two marginals, and below 1.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or no Frank copula has this tau.</exception>
    public static FrankCopulaDistribution FromKendall(IEnumerable<UnivariateDistribution> marginals, double kendall)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        RequireKendall(kendall, laws.Length == 2 ? -1 : 0, laws.Length);
        double size = Bisection.First(0, LogScale.MostTheta, theta => KendallAt(theta) >= Math.Abs(kendall));
        return new(laws, kendall < 0 ? -size : size);
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Couple(Span<double> shared, Span<double> columns, int rows)
    {
        double theta = Math.Abs(Theta);
        if (theta < LogScale.Independent)
        {
            return;
        }

        Span<double> logDivisors = shared[..rows];
        Pass.Map(new LogSeries(theta), logDivisors, shared[rows..], logDivisors);

        // With t = E / divisor, θ u = −ln(1 − e^−(t + rate)) and θ (1 − u) = ln(1 + growth × (1 − e^−t)).
        double logRate = LogOfRate<OneLane<double>>(theta).Value;
        double logGrowth = theta + LogScale.LogOfComplement<OneLane<double>>(theta).Value;
        using var scratch = Scratch.Open();
        Span<double> lower = scratch.Take<double>(rows), upper = scratch.Take<double>(rows), between = scratch.Take<double>(rows);
        for (int k = 0; k < Dimension; k++)
        {
            Span<double> column = columns.Slice(k * rows, rows);
            LogScale.ToLogExponentials(column);
            Pass.Map(default(Difference), column, logDivisors, column);
            LogScale.LogsOfSums(column, logRate, between);
            LogsOfComplements(between, 0, lower);
            LogsOfComplements(column, logGrowth, between);
            LogScale.LogsOfSums(between, 0, upper);
            Pass.Map(new SmallerTail(k == 0 ? theta : Theta), lower, upper, column);
        }
    }

    /// <summary>Kendall's tau, 1 − 4 / θ + 4 / θ² × ∫ t / (e^t − 1) dt up to θ, by a series that suits the θ.</summary>
    private static double KendallAt(double theta)
    {
        if (theta < 0.25)
        {
            double[] divisors = [131_725_440, 2_721_600, 52_920, 900, 9];
            return theta * divisors.Aggregate(0.0, (sum, divisor) => (1 / divisor) - (sum * theta * theta));
        }

        double beyond = 0;
        for (int k = (int)(Far / theta) + 1; k > 0; k--)
        {
            beyond += Exp(-k * theta) * (theta + (1.0 / k)) / k;
        }

        return 1 - (4 / theta * (1 - (((Math.PI * Math.PI / 6) - beyond) / theta)));
    }

    /// <summary>ln(−ln(1 − e^−x)).</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V LogOfRate<V>(V x)
        where V : struct, ILanes<V, double> => V.Select(x > Far, -x, Log(-LogScale.LogOfComplement(x)));

    /// <summary>Writes shift + ln(1 − e^−x) for each x, from ln x, into another span.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void LogsOfComplements(ReadOnlySpan<double> logs, double shift, Span<double> destination)
    {
        LogScale.TailsOfLogs(logs, destination);
        Pass.Map(new LogOfComplement(shift), logs, destination, destination);
    }

    /// <summary>The logarithm of a log-series variate, which is geometric with a chance of e^(−θ u).</summary>
    private readonly struct LogSeries(double theta) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V tail)
            where V : struct, ILanes<V, double>
        {
            V logWait = Log(LogScale.Exponential(tail)) - LogOfRate(SignedTail.Lower(u) * theta);
            return V.Select(logWait > Far, logWait, Log(V.Floor(Exp(logWait)) + 1.0));
        }
    }

    /// <summary>
    /// Takes ln x and the signed tail of e^−x. For a tiny x, which may have underflowed, 1 − e^−x is x itself.
    /// </summary>
    private readonly struct LogOfComplement(double shift) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V logX, V tail)
            where V : struct, ILanes<V, double> => V.Select(logX < -Far, logX, SignedTail.LogUpper(tail)) + shift;
    }

    /// <summary>Takes −|θ| u and |θ| (1 − u). Dividing by a negative θ mirrors the column.</summary>
    private readonly struct SmallerTail(double theta) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V negatedLower, V upper)
            where V : struct, ILanes<V, double> => SignedTail.Of(-negatedLower, upper) / theta;
    }
}
