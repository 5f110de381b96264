using FastVariates.Statistics;

namespace FastVariates.Tests.GeneralMethods;

/// <summary>Statistical bounds are 5.4 standard errors, a false-alarm rate of 1e-7 each.</summary>
public class CompositionTests
{
    private const int Count = 1 << 17;

    [Theory]
    [InlineData("sum([exponential, gamma(2), chi-square(3)], [1, 1, 0.5])", "gamma(4.5)")]
    [InlineData("sum([uniform, uniform], [1, -1])", "triangular(-1, 0, 1)")]
    [InlineData("sum([poisson(2), poisson(5)])", "poisson(7)")]
    [InlineData("mixture([exponential, location-scale(exponential, 0, -1)])", "laplace")]
    [InlineData("mixture([uniform(0, 1), uniform(1, 4), cauchy], [1, 3, 0])", "uniform(0, 4)")]
    [InlineData("mixture([poisson(0), integers(1, 2)], [7, 3])", "bernoulli(0.3)")]
    [InlineData("histogram([1e150, 2e150, 4e150], [1, 2])", "uniform(1e150, 4e150)")]
    [InlineData("empirical([3, 1, 2])", "integers(1, 4)")]
    [InlineData("location-scale(beta(2, 5), 1, -1)", "beta(5, 2)")]
    [InlineData("mixture([student-t(3), student-t(3)])", "student-t(3)")]
    [InlineData("mixture([pareto(1.5), pareto(1.5)])", "pareto(1.5)")]
    [InlineData("sum([cauchy, cauchy])", "cauchy(0, 2)")]
    [InlineData("empirical([0.1, 0.1, 0.1])", "normal(0.1, 0)")]
    public void Moments_and_support_are_those_of_the_same_law_by_another_name(string text, string same)
    {
        static double[] Summary(UnivariateDistribution d) =>
            [d.Support.Minimum, d.Support.Maximum, d.Mean, d.Variance, d.Skewness, d.ExcessKurtosis];
        foreach ((double expected, double actual) in Summary(Parse(same)).Zip(Summary(Parse(text))))
        {
            Assert.Equal(expected, actual, double.IsFinite(expected) ? 1e-13 * (1 + Math.Abs(expected)) : 0);
        }
    }

    [Theory]
    [InlineData("normal(method=box-muller)")]
    [InlineData("gamma(0.5)")]
    [InlineData("mixture([normal, exponential, poisson(3)], [10, 1, 1])")]
    [InlineData("sum([normal, mixture([uniform, laplace])])")]
    public void The_same_part_twice_is_two_independent_values(string part)
    {
        var difference = (ContinuousDistribution)Parse($"sum([{part}, {part}], [1, -1])");
        double[] values = new double[Count];
        new RandomStream(4).Fill(values, difference);
        double error = Math.Sqrt((difference.ExcessKurtosis + 2) / Count);
        Assert.Equal(1, values.Average(x => x * x) / difference.Variance, 5.4 * error);
    }

    [Fact]
    public void Neighbouring_positions_are_independent_across_different_mixtures()
    {
        var one = (ContinuousDistribution)Parse("mixture([normal(method=polar), normal(method=box-muller)], [9, 1])");
        var other = (ContinuousDistribution)Parse("mixture([normal(method=polar), normal(method=box-muller)], [1, 9])");
        double[] x = new double[Count + 3], y = new double[Count + 3];
        new RandomStream(6).Fill(x, one);
        new RandomStream(6).Fill(y, other);
        for (int lag = 1; lag <= 3; lag++)
        {
            Assert.Equal(0, Enumerable.Range(0, Count).Sum(i => x[i] * y[i + lag]) / Math.Sqrt(Count), 5.4);
        }
    }

    [Fact]
    [Trait("Widths", "All")]
    public void Each_of_a_thousand_components_serves_the_positions_that_chose_it()
    {
        double[] weights = [.. Enumerable.Range(0, 1000).Select(i => i == 500 ? 400.0 : i % 3)];
        const long Far = long.MaxValue - 1000;
        var mixture = new DiscreteMixtureDistribution(
            weights.Select((_, i) => new IntegersDistribution(Far + i, Far + i + 1)), weights);
        long[] values = new long[20_000], few = new long[9], choices = new long[16_000];
        var stream = new RandomStream(7);
        stream.Fill(values, mixture);
        new RandomStream(7).Fill(few, mixture);
        new CategoricalDistribution(weights).Draw(new Bits.Draws(stream.Key, 0, choices.Length).Part(0), choices);
        Assert.Equal(choices.Select(choice => Far + choice), values[..choices.Length]);
        Assert.Equal(values[..9], few);
    }

    [Fact]
    public void Text_with_only_discrete_parts_is_discrete_and_has_the_values_of_the_real_form()
    {
        var counts = Assert.IsType<DiscreteMixtureDistribution>(Parse("mixture([poisson(0), poisson(9)], [1, 3])"));
        long[] whole = new long[1000];
        double[] reals = new double[1000];
        new RandomStream(1).Fill(whole, counts);
        new RandomStream(1).Fill(reals, new MixtureDistribution(counts.Components, counts.Weights));
        Assert.Equal(whole.Select(k => (double)k), reals);
        Assert.Equal(0.25 + (0.75 * Math.Exp(-9)), ((DiscreteLaw)Law.Of(counts)).Mass(0), 1e-15);
        Assert.IsType<DiscreteSumDistribution>(Parse("sum([poisson(1), poisson(2)], [1, -1])"));
        Assert.IsType<SumDistribution>(Parse("sum([poisson(1), poisson(2)], [1, 0.5])"));
    }

    [Fact]
    public void A_sum_is_exact_to_the_last_integer_and_overflows_past_it()
    {
        string large = $"integers({long.MaxValue - 1}, {long.MaxValue})";
        long Draw(string coefficients) => new RandomStream(1).Next((DiscreteDistribution)Parse(
            $"sum([{large}, {large}, integers(1, 2)], {coefficients})"));
        Assert.Equal(long.MaxValue, Draw("[1000, -999, 1]"));
        Assert.Equal(long.MinValue, Draw("[-1, 0, -2]"));
        Assert.Throws<OverflowException>(() => Draw("[1, 0, 2]"));
        Assert.Throws<OverflowException>(() => Draw("[2, 2, 8]"));
    }

    [Fact]
    public void An_excluded_upper_edge_is_not_drawn_after_rounding()
    {
        const double Step = 1.0 / (1 << 20), Hair = 1.0 / (1L << 48);
        float[] singles = new float[5000];
        new RandomStream(1).Fill(singles, new HistogramDistribution([1, 1 + Step, 2, 2 + Step], [1, 0, 1]));
        Assert.All(singles, x => Assert.True(x - Math.Floor(x) < Step));

        double[] doubles = new double[5000];
        new RandomStream(1).Fill(
            doubles, new MixtureDistribution([new UniformDistribution(1, 1 + Hair), new UniformDistribution(2, 2 + Hair)]));
        Assert.All(doubles, x => Assert.True(x - Math.Floor(x) < Hair));
    }

    [Fact]
    public void Heavy_tails_that_overflow_on_both_sides_stay_finite()
    {
        double[] values = new double[5000];
        new RandomStream(1).Fill(values, (ContinuousDistribution)Parse("sum([pareto(0.001), pareto(0.001)], [10, -10])"));
        Assert.All(values, x => Assert.True(double.IsFinite(x)));
    }

    [Theory]
    [InlineData("mixture([])", "the list is empty")]
    [InlineData("mixture([normal], [1, 2])", "as many as the components, 1, but are 2")]
    [InlineData("mixture([normal, normal], [1, -1])", "weights[1] is -1")]
    [InlineData("sum([normal], [inf])", "coefficients[0] is Infinity")]
    [InlineData("sum([normal(0, 1e300)], [1e300])", "typical values")]
    [InlineData("histogram([1])", "at least two")]
    [InlineData("histogram([0, 2, 2], [1, 1])", "edges[2] is 2 after 2")]
    [InlineData("histogram([0, 1], [1, 1])", "as many as the bins")]
    [InlineData("empirical([1, inf])", "values[1] is Infinity")]
    [InlineData("location-scale(normal, 0, 1e308)", "'scale' must")]
    public void Bad_parameters_are_refused_with_the_reason(string text, string reason) =>
        Assert.Contains(reason, Assert.ThrowsAny<ArgumentException>(() => Parse(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void Nesting_is_drawn_to_its_limit_and_refused_past_it()
    {
        ContinuousDistribution nested = new UniformDistribution();
        for (int depth = 0; depth < 100; depth++)
        {
            nested = new MixtureDistribution([nested, new UniformDistribution()], [99, 1]);
        }

        double[] values = new double[2000];
        new RandomStream(1).Fill(values, nested);
        Assert.Equal(0.5, values.Average(), 5.4 / Math.Sqrt(12 * values.Length));
        Assert.Throws<ArgumentException>(() => new SumDistribution([nested]));
    }

    [Fact]
    public void Changing_one_component_changes_only_its_own_values()
    {
        static double[] Values(string text)
        {
            double[] values = new double[Count];
            new RandomStream(7).Fill(values, (ContinuousDistribution)Parse(text));
            return values;
        }

        double[] before = Values("mixture([gamma(2), laplace, cauchy], [80, 19, 1])");
        double[] after = Values("mixture([gamma(2), laplace, gamma(3)], [80, 19, 1])");
        int changed = before.Zip(after).Count(pair => pair.First != pair.Second);
        Assert.Equal(0.01 * Count, changed, 5.4 * Math.Sqrt(0.01 * Count));
    }

    private static UnivariateDistribution Parse(string text) => (UnivariateDistribution)Distribution.Parse(text);
}
