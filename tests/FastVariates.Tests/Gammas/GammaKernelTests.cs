using FastVariates.Bits;
using FastVariates.Kernels;
using FastVariates.Keys;
using FastVariates.Reference.Oracle;
using FastVariates.Tests.Shared;
using FastVariates.Validation;

namespace FastVariates.Tests.Gammas;

/// <summary>
/// Each statistical check is held to 1e-7 or 5.4 standard errors, so together they fail 1 seed in 300,000.
/// </summary>
public class GammaKernelTests
{
    private const int Count = 1 << 19;

    // The rate is Γ(a) e^d d^(½ − a) / √(2π).
    [Theory]
    [InlineData(1, 0.9516677449781396)]
    [InlineData(0.5, 0.9731619331236387)]
    [InlineData(2.5, 0.9861283380731244)]
    [InlineData(100, 0.9997207121491225)]
    public void The_first_attempt_is_accepted_at_its_analytic_rate(double shape, double rate)
    {
        double d = (shape < 1 ? shape + 1 : shape) - (1.0 / 3);
        double[] bodies = new double[4096], normals = new double[4096];
        var key = new Key(11, 0);
        int kept = 0;
        for (ulong position = 0; position < Count; position += 4096)
        {
            var draws = new Draws(key, position, 4096);
            StandardGamma.FillBodies(draws, shape, bodies);
            Standard.Normal(draws.Part(0).FirstAttempt().Part(0), normals);
            kept += bodies.Where((body, i) => IsCandidate(body, d, normals[i])).Count();
        }

        Assert.True(LawCheck.TwoSided(kept, Count, rate) > LawTests.Alpha, $"{kept} of {Count}");
    }

    // No sample shows the test of a large shape, so each uniform is placed just to one side of its exact threshold.
    [Theory]
    [InlineData(1)]
    [InlineData(2.5)]
    [InlineData(300)]
    [InlineData(1e4)]
    [InlineData(1e7)]
    [InlineData(1e12)]
    public void The_acceptance_threshold_is_exact(double shape)
    {
        double d = shape - (1.0 / 3);
        var reference = new OracleStream(5, 0);
        ulong uniformPath = reference.At(0).Part(0).Attempt(0).Part(1).Path;
        ulong[] steered = new ulong[1024];
        var key = new Key(5, 0)
        {
            Script = (_, path, word, index) =>
                path == uniformPath ? steered[index] : reference.DirectWord(path, word, index),
        };
        double[] normals = new double[1024], values = new double[1024];
        var draws = new Draws(key, 0, 1024);
        Standard.Normal(draws.Part(0).FirstAttempt().Part(0), normals);
        double[] thresholds =
            [.. normals.Select(z => Math.Exp(-3 * d * Remainder(Math.Max(z / (3 * Math.Sqrt(d)), -0.9))))];
        for (int i = 0; i < steered.Length; i++)
        {
            double u = thresholds[i] + ((i % 2 == 0 ? -1 : 1) * (1e-15 + (1e-7 * (1 - thresholds[i]))));
            steered[i] = (ulong)Math.Min(u * (1L << 52), (1L << 52) - 1) << 12;
        }

        StandardGamma.Fill(draws, shape, values);
        int[] judged =
            [.. Enumerable.Range(0, 1024).Where(i => normals[i] > -2.7 * Math.Sqrt(d) && thresholds[i] < 1 - 3e-15)];
        Assert.True(judged.Length > 400);
        Assert.All(judged, i => Assert.Equal(i % 2 == 0, IsCandidate(values[i], d, normals[i])));
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(false, true)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_position_has_the_same_value_with_a_shape_of_its_own(bool logarithms, bool listed)
    {
        double[] choices = [1e-300, 0.001, 0.5, 1, 2.5, 1e9, 1e150];
        ulong[] positions = [.. Enumerable.Range(0, 701).Select(i => (ulong)(i * i))];
        var run = new Draws(new Key(3, 4), 1000, positions.Length);
        Draws draws = listed ? run.Attempt(2, positions) : run;
        double[] values = [.. positions.Select((_, i) => choices[i % choices.Length])];
        double[] shared = new double[values.Length];
        if (logarithms)
        {
            StandardGamma.FillLog(draws, values, values);
        }
        else
        {
            StandardGamma.Fill(draws, values, values);
        }

        for (int choice = 0; choice < choices.Length; choice++)
        {
            if (logarithms)
            {
                StandardGamma.FillLog(draws, choices[choice], shared);
            }
            else
            {
                StandardGamma.Fill(draws, choices[choice], shared);
            }

            Assert.Equal(
                shared.Where((_, i) => i % choices.Length == choice),
                values.Where((_, i) => i % choices.Length == choice));
        }
    }

    [Theory]
    [InlineData("gamma(0.9, 1.5)")]
    [InlineData("chi-square(3)")]
    [InlineData("chi-square(0.7)")]
    [InlineData("beta(4.243e-6, 1.2676e-3)")]
    [InlineData("beta(1e-300, 3e-300)")]
    [InlineData("gamma(1e28)")]
    [InlineData("log-gamma(1e26, 1e-26)")]
    public void Hard_cases_have_their_mean_and_variance(string text)
    {
        var distribution = (ContinuousDistribution)Distribution.Parse(text);
        double[] standard = [.. Draw(text).Select(x => (x - distribution.Mean) / distribution.StandardDeviation)];
        Assert.InRange(standard.Average() * Math.Sqrt(Count), -5.4, 5.4);
        Assert.InRange(
            (standard.Average(z => z * z) - 1) * Math.Sqrt(Count / (distribution.ExcessKurtosis + 2)), -5.4, 5.4);
    }

    [Fact]
    public void A_huge_shape_reaches_every_double_near_its_mean()
    {
        // The deviation is 45 steps between doubles; cubing a rounded 1 + t would leave gaps.
        HashSet<double> values = [.. Draw("gamma(1e28)")];
        double step = Math.BitIncrement(1e28) - 1e28;
        Assert.All(Enumerable.Range(-90, 180), i => Assert.Contains(1e28 + (i * step), values));
    }

    // The shares are from mpmath. Values that round to a bound count with it.
    [Theory]
    [InlineData("gamma(1e-15)", 0, 1 - 7.4e-13)]
    [InlineData("gamma(0.001)", 0, 0.4749447367008432)]
    [InlineData("f(0.001, 1000)", 1e-20, 0.97381)]
    [InlineData("beta(1e-300, 3e-300)", 0, 0.75)]
    [InlineData("student-t(1e-300)", double.MinValue, 0.5)]
    public void Mass_beyond_the_range_of_doubles_lands_on_its_end(string text, double bound, double share) =>
        Assert.True(LawCheck.TwoSided(Draw(text).Count(x => x > bound), Count, 1 - share) > LawTests.Alpha);

    [Fact]
    public void Relatives_draw_the_values_of_their_gamma()
    {
        static double[] First(string text) => Filler.For(text, "f64").Reals(new RandomStream(1), 3000);
        Assert.Equal(First("gamma(3, 4)"), First("erlang(3, scale=4)"));
        Assert.Equal(First("gamma(0.35, rate=0.5)"), First("chi2(0.7)"));
        Assert.Equal(
            First("gamma(0.3, 4)").Select(x => Math.Log(x)),
            First("log-gamma(0.3, 4)"), (x, y) => Math.Abs(x - y) < 1e-13);
    }

    private static double[] Draw(string text) => Filler.For(text, "f64").Reals(new RandomStream(Cases.Seed(text)), Count);

    private static bool IsCandidate(double value, double d, double z) =>
        Math.Abs((value / (d * Math.Pow(1 + (z / (3 * Math.Sqrt(d))), 3))) - 1) < 1e-12;

    /// <summary>The integral of s³ / (1 + s) from 0 to t, by quadrature, which cannot cancel.</summary>
    private static double Remainder(double t) =>
        MathNet.Numerics.Integration.GaussLegendreRule.Integrate(s => s * s * s / (1 + s), 0, t, 32);
}
