using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// Marginals joined by Clayton's copula, C(u) = (1 + Σ (uᵢ^−θ − 1))^(−1/θ). For a positive θ their low values come
/// together, with a tail dependence of 2^(−1/θ). Kendall's tau is θ / (θ + 2) for every pair.
/// </summary>
/// <remarks>
/// Drawn exactly, one column after another: each comes from its law given those before it, which has a closed form.
/// </remarks>
public sealed class ClaytonCopulaDistribution : CopulaDistribution
{
    /// <summary>Creates the distribution.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function, continuous or discrete.</param>
    /// <param name="theta">θ, from −1 / (d − 1) for d marginals to 1e15. At 0 the columns are independent.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or θ is out of range.</exception>
    public ClaytonCopulaDistribution(IEnumerable<UnivariateDistribution> marginals, double theta)
        : base(marginals, sharedInputs: 0) => Theta = RequireTheta(theta, -1.0 / (Dimension - 1));

    /// <summary>θ, the strength of the dependence. At 0 the columns are independent.</summary>
    public double Theta { get; }

    /// <summary>The copula with a given Kendall's tau for every pair.</summary>
    /// <param name="marginals">At least two distributions that have a quantile function.</param>
    /// <param name="kendall">From −1 / (2d − 3) for d marginals, and below 1.</param>
    /// <exception cref="ArgumentException">A marginal cannot be inverted, or no Clayton copula has this tau.</exception>
    public static ClaytonCopulaDistribution FromKendall(IEnumerable<UnivariateDistribution> marginals, double kendall)
    {
        UnivariateDistribution[] laws = [.. Checked(marginals).Laws];
        RequireKendall(kendall, -1.0 / ((2 * laws.Length) - 3), laws.Length);
        return new(laws, Math.Clamp(2 * kendall / (1 - kendall), -1.0 / (laws.Length - 1), LogScale.MostTheta));
    }

    [MethodImpl(AggressiveOptimization)]
    internal override void Couple(Span<double> shared, Span<double> columns, int rows)
    {
        if (Math.Abs(Theta) < LogScale.Independent)
        {
            return;
        }

        // Each level is ln(1 + Σ (u^−θ − 1)) over the columns so far. Given those, it rises by a multiple of an
        // exponential. The first column stays as it is.
        using var scratch = Scratch.Open();
        Span<double> levels = scratch.Take<double>(rows), rises = scratch.Take<double>(rows);
        Pass.Map(new LogScale.Exponentials(Theta), columns, levels);
        for (int k = 1; k < Dimension; k++)
        {
            Span<double> column = columns.Slice(k * rows, rows);
            Pass.Map(new LogScale.Exponentials(Theta / Math.Max(1 + (k * Theta), 0)), column, rises);
            Pass.Map(new Conditional(Theta), levels, rises, column);
            Pass.Map(default(LogScale.Tails), column, column);
            Pass.Map(new PlusMultiple(1), levels, rises, levels);
        }
    }

    /// <summary>The −ln u that makes a rise, from u^−θ = 1 + e^level (e^rise − 1).</summary>
    private readonly struct Conditional(double theta) : IMap2<double>
    {
        private const double MostLevel = 600;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V level, V rise)
            where V : struct, ILanes<V, double>
        {
            V excess = Exp(level) * ExpM1(rise), logPower = Log1P(excess);
            if (theta < 0)
            {
                // Near −1 the excess has lost the digits of the power, which is a sum of two positive terms.
                logPower = V.Select(excess > -0.5, logPower, Log(Exp(level + rise) - ExpM1(level)));
            }
            else if (!AnyReal.AllBelow(level + rise, MostLevel))
            {
                logPower = V.Select(level + rise < MostLevel, logPower, level + rise + LogScale.LogOfComplement(rise));
            }

            return logPower / theta;
        }
    }
}
