using System.Collections.ObjectModel;

namespace FastVariates;

/// <summary>Checks and summaries of the parts of a composition.</summary>
internal static class Parts
{
    /// <summary>Drawing recurses, so nesting must end well before the stack does.</summary>
    public const int MostDepth = 100;

    /// <summary>The most terms in a sum. With more, a single value would take many seconds.</summary>
    public const double MostTerms = 1L << 32;

    // This many levels fit in the spare stack that the runtime's own check leaves, so they need no check.
    private const int UncheckedDepth = 20;

    /// <summary>
    /// Throws before recursion into a deep composition can overflow a small stack, which would end the process.
    /// </summary>
    public static void RequireStack(UnivariateDistribution distribution)
    {
        if (distribution is IComposite { Depth: > UncheckedDepth } && !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw new InsufficientExecutionStackException(
                "The distribution is nested too deep for the stack of this thread; use one with a stack of 1 MB or more.");
        }
    }

    /// <inheritdoc cref="IComposite.Terms"/>
    public static double Terms(UnivariateDistribution part) => (part as IComposite)?.Terms ?? 1;

    public static ReadOnlyCollection<T> Copy<T>(IEnumerable<T> components)
        where T : UnivariateDistribution
    {
        ArgumentNullException.ThrowIfNull(components);
        T[] copy = [.. components];
        int missing = Array.FindIndex(copy, component => component is null);
        return copy.Length == 0 ? throw Lists.Refusal(nameof(components), $"include a distribution, but the list is empty")
            : missing >= 0 ? throw Lists.Refusal(nameof(components), $"all be distributions, but components[{missing}] is null")
            : copy.AsReadOnly();
    }

    /// <summary>The depth of a composition of these parts.</summary>
    public static int Depth(IEnumerable<UnivariateDistribution> parts, string name)
    {
        int depth = 1 + parts.Max(part => (part as IComposite)?.Depth ?? 0);
        return depth <= MostDepth
            ? depth
            : throw Lists.Refusal(name, $"be nested at most {MostDepth} deep; list many components in one sum or mixture");
    }

    /// <summary>Checked weights, one for each of <paramref name="count"/> things, or equal ones in place of null.</summary>
    public static double[] Weights(IEnumerable<double>? weights, int count, string things) =>
        OnePer(weights is null ? null : WeightList.Copy(weights), count, things, nameof(weights));

    /// <summary>A list with one entry for each of <paramref name="count"/> things, or ones in place of null.</summary>
    public static T[] OnePer<T>(T[]? list, int count, string things, string name)
        where T : System.Numerics.INumber<T> =>
        list is null ? [.. Enumerable.Repeat(T.One, count)]
        : list.Length == count ? list
        : throw Lists.Refusal(name, $"be as many as the {things}, {count}, but are {list.Length}");

    /// <summary>A copy of a list of finite reals that is not empty.</summary>
    public static double[] Finite(IEnumerable<double> values, [CallerArgumentExpression(nameof(values))] string name = "")
    {
        ArgumentNullException.ThrowIfNull(values, name);
        double[] copy = [.. values];
        int fault = Array.FindIndex(copy, value => !double.IsFinite(value));
        return copy.Length == 0 ? throw Lists.Refusal(name, $"include a number, but the list is empty")
            : fault >= 0 ? throw Lists.Refusal(name, $"be finite, but {name}[{fault}] is {copy[fault]}")
            : copy;
    }

    /// <summary>The items whose weights are above 0.</summary>
    public static T[] Drawn<T>(IEnumerable<T> items, double[] weights) => [.. items.Where((_, i) => weights[i] > 0)];

    public static Interval Hull(UnivariateDistribution[] parts) =>
        new(parts.Min(part => part.Support.Minimum), parts.Max(part => part.Support.Maximum));

    /// <summary>Where origin + factor × x lies, rounded as a draw is.</summary>
    public static Interval Shifted(Interval origin, double factor, Interval x) =>
        factor == 0 ? origin
        : factor > 0 ? new(origin.Minimum + (factor * x.Minimum), origin.Maximum + (factor * x.Maximum))
        : new(origin.Minimum + (factor * x.Maximum), origin.Maximum + (factor * x.Minimum));

    /// <summary>The size of a part's typical values. A count that has no variance still ends at 64 bits.</summary>
    public static double Magnitude(UnivariateDistribution part) =>
        part is ContinuousDistribution continuous ? continuous.Magnitude
        : !double.IsFinite(part.StandardDeviation) ? long.MaxValue
        : Math.Abs(part.Mean) + (NormalDistribution.Reach * part.StandardDeviation);
}
