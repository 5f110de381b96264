using System.Numerics;
using FastVariates;

namespace Models;

/// <summary>
/// A European call of one year under Heston's stochastic volatility, step by step. The scheme is Euler's, with a negative
/// variance read as 0 ("full truncation": Lord, Koekkoek and van Dijk, 2010).
/// </summary>
internal static class Heston
{
    public const int Steps = 252;
    public const double Spot = 100, Strike = 100, Rate = 0.05, Dt = 1.0 / Steps;
    public const double FirstVariance = 0.04, Level = 0.04, Speed = 1.5, VolatilityOfVariance = 0.5, Correlation = -0.7;

    private static readonly NormalDistribution Normal = new();

    public static Simulation Simulation { get; } = MonteCarlo.Simulate(
        $"Heston call in {Steps} steps: spot {Spot}, strike {Strike}, rate {Rate}, variance {FirstVariance}, level {Level}, "
        + $"speed {Speed}, volatility {VolatilityOfVariance}, correlation {Correlation}",
        ["price"],
        Model);

    /// <summary>
    /// Moves the logarithm of the discounted price, and the variance, by one step of two independent normals.
    /// </summary>
    public static void Step(Span<double> logs, Span<double> variances, Span<double> first, Span<double> second)
    {
        Span<Vector<double>> x = logs.AsVectors(), v = variances.AsVectors(), z1 = first.AsVectors(), z2 = second.AsVectors();
        double apart = Math.Sqrt(1 - (Correlation * Correlation));
        for (int i = 0; i < x.Length; i++)
        {
            Vector<double> variance = Vector.Max(v[i], Vector<double>.Zero), spread = Vector.SquareRoot(variance * Dt);
            x[i] += (spread * ((Correlation * z1[i]) + (apart * z2[i]))) - (Dt / 2 * variance);
            v[i] += (Speed * Dt * (Vector.Create(Level) - variance)) + (VolatilityOfVariance * spread * z1[i]);
        }
    }

    /// <summary>Turns the logarithms of the discounted prices at expiry into discounted payoffs.</summary>
    public static void Pay(Span<double> logs, Span<double> payoffs)
    {
        double strike = Strike * PortableMath.Exp(-Rate);
        PortableMath.Exp(logs, payoffs);
        foreach (ref double payoff in payoffs)
        {
            payoff = Math.Max((Spot * payoff) - strike, 0);
        }
    }

    private static void Model(ScenarioBatch batch)
    {
        Span<double> logs = batch.Buffer(), variances = batch.Buffer(FirstVariance);
        Span<double> first = batch.Buffer(), second = batch.Buffer();
        for (int step = 0; step < Steps; step++)
        {
            batch.Fill(first, Normal);
            batch.Fill(second, Normal);
            Step(logs, variances, first, second);
        }

        Pay(logs, batch.Output("price"));
    }
}
