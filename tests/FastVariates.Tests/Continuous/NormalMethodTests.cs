using FastVariates.Bits;
using FastVariates.Kernels;
using FastVariates.Keys;
using FastVariates.Statistics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Continuous;

/// <summary>The textbooks' normal methods have the errors, reaches and acceptance rate that are documented.</summary>
public class NormalMethodTests
{
    [Theory]
    [InlineData(NormalMethod.SumOf12, 2.3e-3, 6)]
    [InlineData(NormalMethod.Teichroew, 1.0e-5, 8.65)]
    [InlineData(NormalMethod.Lambda, 1.2e-3, 5.03)]
    public void An_approximate_method_has_its_stated_error_and_reach(NormalMethod method, double error, double reach)
    {
        var distribution = new NormalDistribution(method: method);
        (Law own, Law normal) = (Law.Of(distribution), Law.Of(new NormalDistribution()));
        double worst = Enumerable.Range(0, 500).Max(i => Math.Abs(own.Cdf(i / 100.0) - normal.Cdf(i / 100.0)));
        Assert.Equal(error, worst, error / 20);
        Assert.Equal(-reach, Filler.Scripted(0).Next(distribution), 0.005);
        Assert.Equal(reach, Filler.Scripted(ulong.MaxValue).Next(distribution), 0.005);
    }

    [Fact]
    public void Rejection_accepts_at_its_analytic_rate()
    {
        const int Count = 1 << 14, Rounds = 64;
        double[] candidates = new double[Count];
        int accepted = 0;
        for (ulong round = 0; round < Rounds; round++)
        {
            new NormalRejection(0, 1).Try(new Draws(new Key(5, round), 0, Count), default, candidates);
            accepted += candidates.Count(double.IsFinite);
        }

        Assert.True(LawCheck.TwoSided(accepted, Count * Rounds, Math.Sqrt(Math.PI / (2 * Math.E))) > LawTests.Alpha);
    }
}
