using FastVariates.Reference.Oracle;
using FastVariates.Statistics;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.GeneralMethods;

public class UserFunctionTests
{
    [Fact]
    public void The_inverse_transform_equals_its_oracle() =>
        AssertOracle(new InverseTransformDistribution(Math.Log), new InverseTransformOracle(Math.Log), 3000);

    [Theory]
    [InlineData(1)]
    [InlineData(30)]
    [InlineData(1000)]
    public void Rejection_equals_its_oracle(double bound) => AssertOracle(
        new RejectionDistribution(x => x, 0, 1, bound), new RejectionOracle(x => x, new UniformOracle(0, 1), _ => bound), 200);

    [Theory]
    [InlineData(1, 1 << 18)]
    [InlineData(50, 1 << 15)]
    [InlineData(1e4, 1 << 10)]
    public void Rejection_is_exact_however_little_it_accepts(double bound, int count)
    {
        var distribution = new RejectionDistribution((x, f) => x.CopyTo(f), 0, 1, bound);
        double[] values = AssertLaw(distribution, "beta(2, 1)", count);
        Assert.Equal(count, values.Distinct().Count());
        Assert.Equal(1, distribution.AcceptanceRate * 2 * bound, 0.005);
        Assert.Equal(2.0 / 3, distribution.Mean, 1e-8);
    }

    [Fact]
    public void Rejection_under_an_envelope_that_touches_the_density_is_exact()
    {
        var distribution = new RejectionDistribution(
            x => Math.Exp(-x * x / 2), new ExponentialDistribution(), x => Math.Exp(0.5 - x));
        AssertLaw(distribution, "half-normal", 1 << 18);
        Assert.Equal(Math.Sqrt(Math.PI / 2 / Math.E), distribution.AcceptanceRate, 0.004);
    }

    [Theory]
    [InlineData(1.5, "must not exceed the bound")]
    [InlineData(-1, "not negative, but is -1")]
    [InlineData(double.NaN, "but is NaN")]
    public void A_fault_of_the_density_is_reported_when_it_is_met(double fault, string reason)
    {
        Assert.Contains(reason, Assert.Throws<ArgumentException>(
            () => new RejectionDistribution(x => x > 0.99 ? fault : 1, 0, 1, 1)).Message, StringComparison.Ordinal);

        // A fault that the constructor's candidates do not see.
        double from = 1;
        var distribution = new RejectionDistribution(x => x > from ? fault : 1, 0, 1, 1);
        from = 1 - 1e-4;
        AssertFillFails(distribution, reason);
    }

    [Fact]
    public void An_envelope_that_is_too_low_or_NaN_is_refused()
    {
        var normal = new NormalDistribution();
        Assert.Contains("must not exceed the envelope", Assert.Throws<ArgumentException>(() => new RejectionDistribution(
            x => 1 / (1 + (x * x)), normal, x => 2 * Math.Exp(-x * x / 2))).Message, StringComparison.Ordinal);
        Assert.Contains("The envelope must be finite", Assert.Throws<ArgumentException>(
            () => new RejectionDistribution(_ => 0, normal, Math.Sqrt)).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Accepting_nothing_ends_in_an_exception() =>
        AssertFillFails(new RejectionDistribution((_, f) => f.Clear(), 0, 1, 1), "accepted none");

    [Fact]
    public void A_quantile_that_is_NaN_or_unwritten_is_reported_and_an_infinite_one_saturates()
    {
        AssertFillFails(new InverseTransformDistribution(u => Math.Log(u - 0.001)), "is NaN at");
        AssertFillFails(new InverseTransformDistribution((u, x) => u[1..].CopyTo(x)), "is NaN at");
        Assert.Equal(double.MaxValue, new RandomStream(1).Next(new InverseTransformDistribution(u => u / 0)));
    }

    private static void AssertFillFails(ContinuousDistribution distribution, string reason)
    {
        var stream = new RandomStream(1);
        InvalidOperationException fault = Assert.Throws<InvalidOperationException>(
            () => stream.Fill(new double[1 << 20], distribution));
        Assert.Contains(reason, fault.Message, StringComparison.Ordinal);
        Assert.Equal(0, stream.Position);
    }

    private static double[] AssertLaw(ContinuousDistribution distribution, string law, int count)
    {
        double[] values = new double[count];
        new RandomStream(count).Fill(values, distribution);
        var check = new LawCheck(Law.Of(Distribution.Parse(law)), count, Math.Min(256, count / 64), single: false);
        check.Add(values);
        Assert.True(check.Verdict().Least > LawTests.Alpha, $"{check.Verdict()}");
        return values;
    }

    private static void AssertOracle(ContinuousDistribution distribution, ContinuousOracle oracle, int count)
    {
        const long Position = (1L << 62) + (1L << 31) - 100;
        var filler = Filler.For(distribution, "f64");
        var reference = new OracleStream(8, 0);
        var stream = new RandomStream(8) { Position = Position };
        OracleTests.AssertMatch(filler, oracle, filler.Bytes(stream, count), i => reference.At(Position + i));
        ulong[] listed = [5, 9, 2];
        OracleTests.AssertMatch(
            filler, oracle, filler.Listed(stream.Key, 3, listed), i => reference.At((long)listed[i]).Attempt(3));
    }
}
