using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>The standard normal law, in the forms that other laws are built from.</summary>
internal static class Gaussian
{
    public const double LogRootTwoPi = 0.9189385332046728;

    public static double Density(double z) => Exp(-0.5 * z * z) / Constants.RootTwoPi;

    public static double LogDensity(double z) => LogDensity<OneLane<double>>(z).Value;

    public static double Survival(double z) => PortableMath.NormalCdf(-z);

    public static Tails TailsAt(double z) => Tails.Symmetric(z, Survival(Math.Abs(z)));

    /// <inheritdoc cref="Quantile{V}"/>
    public static double Quantile(double tail) => Quantile<OneLane<double>>(tail).Value;

    /// <summary>Mills' ratio, survival over density, for z ≥ 0. It stays near 1/z where both underflow.</summary>
    public static double Mills(double z)
    {
        if (z < 8)
        {
            return Survival(z) / Density(z);
        }

        // This is Laplace's continued fraction. From z = 8, sixteen levels give every digit.
        double denominator = z;
        for (int level = 16; level > 0; level--)
        {
            denominator = z + (level / denominator);
        }

        return 1 / denominator;
    }

    [MethodImpl(AggressiveInlining)]
    public static V LogDensity<V>(V z)
        where V : struct, ILanes<V, double> => (z * -0.5 * z) - LogRootTwoPi;

    /// <summary>The <see cref="SignedTail"/> at z.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static V Tail<V>(V z)
        where V : struct, ILanes<V, double> => SignedTail.Symmetric(z, StandardNormal.Cdf(-V.Abs(z)));

    /// <summary>The point that has a <see cref="SignedTail"/>.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static V Quantile<V>(V tail)
        where V : struct, ILanes<V, double> => V.XorMasked(StandardNormal.Quantile(V.Abs(tail)), tail, -0.0);
}
