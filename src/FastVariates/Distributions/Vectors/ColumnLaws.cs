using System.Collections.ObjectModel;

namespace FastVariates;

/// <summary>The laws of the columns of a vector, and the element types that they fit.</summary>
internal sealed class ColumnLaws
{
    /// <summary>No value is drawn from further into a tail than this.</summary>
    public const double LeastTail = 1e-300;

    private readonly int _dimension;
    private readonly Lazy<ValueRange> _range;
    private readonly Lazy<(double[] Least, double[] Most)> _singleBounds;

    /// <summary>Takes a law for each column, or one law for all of <paramref name="dimension"/> columns.</summary>
    public ColumnLaws(ReadOnlyCollection<UnivariateDistribution> laws, int dimension)
    {
        (Laws, _dimension) = (laws, dimension);
        _range = new(FindRange);
        _singleBounds = new(() =>
        {
            (float Least, float Most)[] bounds = [.. laws.Select(SingleBounds)];
            return ([.. bounds.Select(bound => bound.Least)], [.. bounds.Select(bound => bound.Most)]);
        });
    }

    public ReadOnlyCollection<UnivariateDistribution> Laws { get; }

    /// <summary>The same laws, with equal ones merged into one object, so that they share one table of quantiles.</summary>
    public UnivariateDistribution[] Shared => field ??= Share();

    public IReadOnlyList<double> Mean => field ??= Each(law => law.Mean);

    public IReadOnlyList<double> Variance => field ??= Each(law => law.Variance);

    public ValueRange Range => _range.Value;

    /// <summary>Checks a list with a law for each column.</summary>
    public static ColumnLaws Of(IEnumerable<UnivariateDistribution> laws, int fewest, int most, string name)
    {
        ArgumentNullException.ThrowIfNull(laws, name);
        UnivariateDistribution[] copy = [.. laws];
        int missing = Array.FindIndex(copy, law => law is null);
        return copy.Length < fewest || copy.Length > most
            ? throw Lists.Refusal(name, $"be from {fewest} to {most} distributions, but are {copy.Length}")
            : missing >= 0 ? throw Lists.Refusal(name, $"all be distributions, but {name}[{missing}] is null")
            : new ColumnLaws(copy.AsReadOnly(), copy.Length);
    }

    /// <summary>Moves the values that would round to a single outside their column's support.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void FitSingles(Span<double> rows)
    {
        using var scratch = Scratch.Open();
        Span<double> least = scratch.Take<double>(rows.Length), most = scratch.Take<double>(rows.Length);
        Cells.Repeat(_singleBounds.Value.Least, 0, least);
        Cells.Repeat(_singleBounds.Value.Most, 0, most);
        Pass.Map(default(Singles.Clamp), rows, least, most, rows);
    }

    private static (float, float) SingleBounds(UnivariateDistribution law)
    {
        if (law is DiscreteDistribution)
        {
            return (float.MinValue, float.MaxValue);
        }

        // A uniform never draws its maximum, in any element type.
        (float least, float most) = Singles.Within(law, law.Support.Minimum, law.Support.Maximum);
        return (least, law is UniformDistribution ? Math.Max(MathF.BitDecrement((float)law.Support.Maximum), least) : most);
    }

    /// <summary>The size of the largest whole number that a law gives.</summary>
    private static double Reach(UnivariateDistribution law) => law.HasCdf
        ? Math.Max(Math.Abs(law.Quantile(LeastTail)), Math.Abs(law.UpperQuantile(LeastTail)))
        : Math.Max(-law.Support.Minimum, law.Support.Maximum);

    private ValueRange FindRange() => Laws.All(law => law is DiscreteDistribution)
        ? new(Shared.Distinct().Max(Reach), IsWhole: true)
        : new(Laws.OfType<ContinuousDistribution>().Max(law => law.Magnitude));

    // A law with a CDF holds no function of the user's, so two such laws are equal if their texts are.
    private UnivariateDistribution[] Share()
    {
        Dictionary<string, UnivariateDistribution> byText = [];
        Dictionary<UnivariateDistribution, UnivariateDistribution> firsts = Laws.Distinct().ToDictionary(
            law => law,
            law => law.HasCdf && law.ToString() is var text && !byText.TryAdd(text, law) ? byText[text] : law);
        return [.. Laws.Select(law => firsts[law])];
    }

    private ReadOnlyCollection<double> Each(Func<UnivariateDistribution, double> moment)
    {
        double[] moments = new double[_dimension];
        Cells.Repeat([.. Laws.Select(moment)], 0, moments);
        return moments.AsReadOnly();
    }
}
