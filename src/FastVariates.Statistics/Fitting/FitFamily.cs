namespace FastVariates.Statistics;

/// <summary>The values that a family can give.</summary>
internal enum FitSupport
{
    Reals,
    FromZero,
    AboveZero,
    UnitInterval,
    Integers,
    Counts,
    CountsFromOne,
}

/// <summary>All that fitting needs to know about a family.</summary>
/// <param name="Name">Its name in distribution text.</param>
/// <param name="Support">The values that it can give.</param>
/// <param name="Parameters">What is fitted.</param>
/// <param name="Create">The distribution with given parameters.</param>
/// <param name="Guess">Parameters under which the sample is possible, and from which the search starts.</param>
internal sealed record FitFamily(
    string Name,
    FitSupport Support,
    FitParameter[] Parameters,
    Func<double[], UnivariateDistribution> Create,
    Func<Cells, double[]> Guess)
{
    /// <summary>Whether the guess is the maximum itself, for exact values or for counts.</summary>
    public bool IsClosedForm { get; init; }

    /// <summary>
    /// The standard errors of a closed form, where they are not to be found from the likelihood's curvature.
    /// </summary>
    public Func<Cells, double[], double[]>? Errors { get; init; }

    /// <summary>
    /// Turns the quantities that the guess and the search use into the parameters. They differ where the parameters depend
    /// too strongly on each other to search well.
    /// </summary>
    public Func<double[], double[]> FromSearched { get; init; } = values => values;

    /// <summary>Says why the likelihood has no maximum, if the search has come to these parameters.</summary>
    public Func<double[], string?> Limit { get; init; } = _ => null;

    /// <summary>Says why the likelihood has no maximum, if the sample shows that without a search.</summary>
    public Func<Cells, string?> Obstacle { get; init; } = _ => null;

    /// <summary>The family with a fitted location in place of 0, if it can have one.</summary>
    public Func<FitFamily, FitFamily> WithLocation { get; init; } = family => family;

    public bool IsDiscrete => Support >= FitSupport.Integers;

    public static string TendsTo(string limit) => $"its likelihood has no maximum, and rises as it turns into the {limit}";

    public bool IsSolvedByGuess(Cells sample) => IsClosedForm && (IsDiscrete || sample.Rounding is null);

    /// <summary>Why the family does not suit a sample; or null if it may.</summary>
    public string? Refusal(Cells sample)
    {
        // A rounded value on an end of the support stands for an interval that reaches inside.
        bool isExact = sample.Rounding is null;
        int needed = Parameters.Length + 1;
        return Support switch
        {
            not (FitSupport.Reals or FitSupport.Integers) when sample.Minimum < 0 => "some values are negative",
            FitSupport.UnitInterval when sample.Maximum > 1 => "some values are above 1",
            FitSupport.UnitInterval when isExact && (sample.Minimum == 0 || sample.Maximum == 1) =>
                "some values are exactly 0 or 1",
            FitSupport.AboveZero when isExact && sample.Minimum == 0 => "some values are exactly 0",
            FitSupport.CountsFromOne when sample.Minimum == 0 => "it starts at 1, and some values are 0",
            _ when sample.Distinct(needed) < needed => $"it needs at least {needed} different values",
            _ => Obstacle(sample),
        };
    }

    /// <summary>The distribution, or null if the parameters are out of its range.</summary>
    public UnivariateDistribution? TryCreate(double[] parameters)
    {
        try
        {
            return parameters.All(double.IsFinite) ? Create(parameters) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public double LogLikelihood(Cells sample, double[] parameters) =>
        TryCreate(parameters)?.Law is { } law ? Likelihood.Of(sample, law) : double.NegativeInfinity;
}
