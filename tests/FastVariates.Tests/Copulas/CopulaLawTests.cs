using FastVariates.Tests.Shared;
using FastVariates.Tests.Vectors;

namespace FastVariates.Tests.Copulas;

/// <summary>ColumnLaws, rank correlations and joint tails. <see cref="Rows"/> states the rate of false alarms.</summary>
public class CopulaLawTests
{
    private const string Two = "[uniform, uniform]", Three = "[uniform, uniform, uniform]";

    [Theory]
    [InlineData($"gaussian-copula({Three}, kendall=-0.25)", -0.25)]
    [InlineData($"t-copula({Three}, kendall=0.4, df=3.5)", 0.4)]
    [InlineData($"t-copula({Two}, 0.5, 0.1)", 1.0 / 3)]
    [InlineData($"t-copula({Two}, -0.5, 1e15)", -1.0 / 3)]
    [InlineData($"clayton-copula({Three}, kendall=0.5)", 0.5)]
    [InlineData($"clayton-copula({Three}, 1e-10)", 0)]
    [InlineData($"clayton-copula({Three}, 1000)", 1000.0 / 1002)]
    [InlineData($"clayton-copula({Two}, -0.5)", -1.0 / 3)]
    [InlineData($"clayton-copula({Three}, -0.5)", -1.0 / 3)]
    [InlineData($"clayton-copula({Two}, kendall=-1)", -1)]
    [InlineData($"clayton-copula({Three}, 1e15)", 1)]
    [InlineData($"gumbel-copula({Three}, kendall=0.3)", 0.3)]
    [InlineData($"gumbel-copula({Three}, 1)", 0)]
    [InlineData($"gumbel-copula({Three}, 63)", 62.0 / 63)]
    [InlineData($"gumbel-copula({Two}, 1e15)", 1)]
    [InlineData($"frank-copula({Three}, kendall=0.45)", 0.45)]
    [InlineData($"frank-copula({Two}, kendall=-0.7)", -0.7)]
    [InlineData($"frank-copula({Three}, 1e-30)", 0)]
    [InlineData($"frank-copula({Three}, kendall=0.998)", 0.998)]
    [InlineData($"frank-copula({Two}, -1e15)", -1)]
    public void Margins_are_uniform_and_tau_is_the_stated_one(string text, double tau)
    {
        double[][] rows = Draw(text, 30_000);
        Rows.AssertLaw(new UniformDistribution(), rows.Select(row => row[0]));
        Rows.AssertLaw(new UniformDistribution(), rows.Select(row => row[^1]));
        Assert.All([0, rows[0].Length - 2], k => AssertShare(
            (1 + tau) / 2, rows.Chunk(2).Select(pair => pair[0][k] < pair[1][k] == pair[0][^1] < pair[1][^1])));
    }

    [Fact]
    public void Spearman_s_rho_is_the_stated_one() => Rows.AssertMean(
        0.6, Draw($"gaussian-copula({Two}, spearman=0.6)", 400_000).Select(u => 12 * (u[0] - 0.5) * (u[1] - 0.5)));

    [Theory]
    [InlineData("gaussian-copula", "corr=0.6")]
    [InlineData("t-copula", "corr=0.6, df=4")]
    [InlineData("frank-copula", "theta=5")]
    public void Any_marginals_keep_their_laws(string family, string arguments)
    {
        string text = $"{family}([gamma(0.5), poisson(3), mixture([normal(-2), normal(3, 0.5)]), cauchy], {arguments})";
        double[][] rows = Draw(text, 10_000);
        Assert.All(
            ((CopulaDistribution)Distribution.Parse(text)).Marginals.Index(),
            entry => Rows.AssertLaw(entry.Item, rows.Select(row => row[entry.Index])));
    }

    [Theory]
    [InlineData("clayton", 2)]
    [InlineData("clayton", -0.4)]
    [InlineData("gumbel", 1.7)]
    [InlineData("frank", 6)]
    public void An_Archimedean_copula_has_its_joint_law_in_the_middle_and_in_both_tails(string family, double theta)
    {
        double Joint(params double[] u) => family switch
        {
            "clayton" => Math.Pow(Math.Max(1 + u.Sum(x => Math.Pow(x, -theta) - 1), 0), -1 / theta),
            "gumbel" => Math.Exp(-Math.Pow(u.Sum(x => Math.Pow(-Math.Log(x), theta)), 1 / theta)),
            _ => -Math.Log(1 + (u.Aggregate(1.0, (p, x) => p * (Math.Exp(-theta * x) - 1) / (Math.Exp(-theta) - 1))
                * (Math.Exp(-theta) - 1))) / theta,
        };

        double[][] rows = Draw(FormattableString.Invariant($"{family}-copula({Three}, {theta})"), 200_000);
        AssertShare(Joint(0.4, 0.6, 0.9), rows.Select(u => u[0] < 0.4 && u[1] < 0.6 && u[2] < 0.9));
        AssertShare(Joint(0.01, 0.01), rows.Select(u => u[1] < 0.01 && u[2] < 0.01));
        AssertShare(Joint(0.99, 0.99) - 0.98, rows.Select(u => u[1] > 0.99 && u[2] > 0.99));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1e15)]
    public void An_elliptical_copula_has_its_joint_tails(double degrees)
    {
        // Given the first t, the second is a t with one more degree of freedom. At 1e15 both are normal.
        const double Rho = 0.5, Tail = 0.005;
        StudentTDistribution law = new(degrees), given = new(degrees + 1);
        double joint = Tail * Enumerable.Range(0, 200).Select(i => law.Quantile(Tail * (i + 0.5) / 200)).Average(x =>
            given.Cdf((law.Quantile(Tail) - (Rho * x)) / Math.Sqrt((degrees + (x * x)) * (1 - (Rho * Rho)) / (degrees + 1))));
        double[][] rows = Draw(degrees < 1e15 ? $"t-copula({Two}, 0.5, 3)" : $"gaussian-copula({Two}, 0.5)", 400_000);
        AssertShare(joint, rows.Select(u => u.Max() < Tail));
        AssertShare(joint, rows.Select(u => u.Min() > 1 - Tail));
    }

    // Confining the first input, which drives the tail, to its last 1e-11 reaches the limit that no sample of rows could.
    [Theory]
    [InlineData($"clayton-copula({Two}, 2)", 1, 0.70710678)]
    [InlineData($"gumbel-copula({Two}, 2)", -1, 0.58578644)]
    [InlineData($"t-copula({Two}, 0.5, 3)", 1, 0.3125)]
    [InlineData($"t-copula({Two}, 0.5, 3)", -1, 0.3125)]
    public void Tail_dependence_holds_far_out(string text, int side, double dependence)
    {
        const int Count = 100_000;
        const double Window = 1e-11;
        var copula = (CopulaDistribution)Distribution.Parse(text);
        double[] tails = new double[Count * copula.CoordinatesNeeded];
        new RandomStream(Cases.Seed(text)).Fill(tails, new UniformDistribution(-0.5, 0.5));
        for (int i = 0; i < Count; i++)
        {
            tails[i] = (tails[i] + 0.5) * (copula is GumbelCopulaDistribution ? -Window : Window);
        }

        copula.Couple(tails.AsSpan(..^(2 * Count)), tails.AsSpan(^(2 * Count)..), Count);
        bool IsExtreme(double tail) => side * tail is > 0 and < Window / 100;
        AssertShare(dependence, tails[^(2 * Count)..^Count].Zip(tails[^Count..])
            .Where(u => IsExtreme(u.First)).Select(u => IsExtreme(u.Second)));
    }

    private static double[][] Draw(string text, int rows) =>
        Rows.Draw((VectorDistribution)Distribution.Parse(text), rows, Cases.Seed(text));

    /// <summary>Holds a count of hits within the binomial quantiles that leave out one case in 15 million.</summary>
    private static void AssertShare(double share, IEnumerable<bool> hits)
    {
        bool[] all = [.. hits];
        var law = new BinomialDistribution(all.Length, share);
        Assert.True(all.Length > 500, $"There are only {all.Length} trials.");
        Assert.InRange(all.Count(hit => hit), law.Quantile(3e-8), law.UpperQuantile(3e-8));
    }
}
