using FastVariates.Text;

namespace FastVariates.Statistics;

/// <summary>The families that can be fitted. Each is one entry in a list of this class.</summary>
internal static partial class FitFamilies
{
    /// <summary>A shape past this makes a family the same as its limit, for any sample that fits in memory.</summary>
    private const double HugeShape = 1000;

    public static IReadOnlyList<FitFamily> All { get; } = [.. OfReals(), .. OfPositives(), .. OfCounts()];

    /// <summary>The family of a name or an alias, in any case.</summary>
    public static FitFamily Find(string name)
    {
        Entry? entry = Catalogue.Find(name);
        string known = entry?.Name ?? name;
        string[] names = [.. All.Select(family => family.Name)];
        return All.FirstOrDefault(family => Names.Key(family.Name) == Names.Key(known)) ?? throw new ArgumentException(
            $"There is no fit for the family {SourceText.Quote(name)}; " +
            ((entry is null ? Names.Suggest(name, names) : null) ?? $"choose from {Names.Join(names, "and")}."));
    }

    /// <summary>
    /// The <see cref="FitFamily.Limit"/> of the two extreme-value families. Below a shape of −1, their density has a pole at
    /// its upper end.
    /// </summary>
    private static string? PoleAtTheEnd(double[] parameters) =>
        parameters[0] < -1 ? "its likelihood has no maximum, and rises as its upper end closes on the largest value" : null;

    /// <summary>The standard error of an end of the support that is fitted to the values of an end cell.</summary>
    private static double EndError(Cells sample, Index cell, double inverseDensity) =>
        Math.Sqrt(sample.CountAt(cell.GetOffset(sample.Length))) * inverseDensity / sample.Total;
}
