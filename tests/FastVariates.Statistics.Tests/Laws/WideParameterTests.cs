using FsCheck;
using FsCheck.Xunit;

namespace FastVariates.Statistics.Tests.Laws;

/// <summary>
/// Identities that tie the tails to the density, at shapes spread over many decades. They cross every switch between
/// series, continued fraction, expansion and quadrature, which fixed points may miss.
/// </summary>
public class WideParameterTests
{
    private const string Seed = "(20261,7)";

    [Property(Replay = Seed, MaxTest = 1500)]
    public void A_tail_steps_by_the_mass(DoNotSize<uint> first, DoNotSize<uint> second, DoNotSize<uint> third, byte place)
    {
        long size = (long)Spread(first, 1, 9e15);
        double p = Spread(second, 1e-16, 1);
        DiscreteDistribution[] laws =
        [
            new PoissonDistribution(size * p),
            new BinomialDistribution(size, p),
            new BinomialDistribution(size, 1 - p),
            new NegativeBinomialDistribution(Spread(third, 1e-6, 1e12) * p, Math.Max(p, 1e-12)),
            new HypergeometricDistribution(size, (long)(size * Math.Pow(p, 0.2)), (long)(size * Spread(third, 1e-4, 1))),
        ];
        foreach (DiscreteDistribution law in laws)
        {
            double k = PointOf(law, place);
            (Tails before, Tails at) = (law.Law.TailsAt(k - 1), law.Law.TailsAt(k));
            (double larger, double smaller) = at.Lower < at.Upper ? (at.Lower, before.Lower) : (before.Upper, at.Upper);
            Assert.Equal(larger, smaller + law.Mass((long)k), 1e-11 * larger);
        }
    }

    [Property(Replay = Seed, MaxTest = 1500)]
    public void Raising_a_shape_by_one_moves_the_kernel_between_the_tails(
        DoNotSize<uint> first, DoNotSize<uint> second, byte place)
    {
        // Rounded so that a + 1 is exact.
        double a = Spread(first, 1e-9, 1e15) + 1 - 1;
        double b = Spread(second, 1e-9, 1e15);

        double x = Math.Max(PointOf(new GammaDistribution(a), place), 1e-300);
        var gamma = new IncompleteGamma(a);
        AssertStep(gamma.At(x), new IncompleteGamma(a + 1).At(x), Math.Exp(gamma.LogKernel(x)));

        var point = Proportion.Of(Math.Clamp(PointOf(new BetaDistribution(a, b), place), 1e-300, 1 - 1e-16));
        var beta = new IncompleteBeta(a, b);
        AssertStep(beta.At(point), new IncompleteBeta(a + 1, b).At(point), Math.Exp(beta.LogKernel(point)) / a);
    }

    private static void AssertStep(Tails before, Tails after, double kernel)
    {
        Assert.Equal(before.Lower, after.Lower + kernel, 1e-11 * before.Lower + 1e-290);
        Assert.Equal(after.Upper, before.Upper + kernel, 1e-11 * after.Upper + 1e-290);
    }

    // Log-uniform between the bounds.
    private static double Spread(DoNotSize<uint> bits, double low, double high) =>
        low * Math.Pow(high / low, bits.Item / 4294967296.0);

    // A point in either tail, most often near the median.
    private static double PointOf(UnivariateDistribution law, byte place)
    {
        double tail = 0.5 * Math.Exp(-0.01 * place * place);
        return place % 2 == 0 ? law.Quantile(tail) : law.UpperQuantile(tail);
    }
}
