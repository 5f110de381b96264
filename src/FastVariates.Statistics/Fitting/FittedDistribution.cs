namespace FastVariates.Statistics;

/// <summary>The member of one family under which a sample is most likely.</summary>
public sealed class FittedDistribution
{
    internal FittedDistribution(FitFamily family, FamilyEstimate estimate, double? pValue)
    {
        (Family, Distribution, LogLikelihood, PValue) = (family.Name, estimate.Distribution, estimate.LogLikelihood, pValue);
        Parameters = [.. family.Parameters.Select((parameter, i) => (parameter.Name, estimate.Values[i], estimate.Errors[i]))];
    }

    /// <summary>The family's name, as in distribution text.</summary>
    public string Family { get; }

    /// <summary>The fitted distribution, ready to draw from.</summary>
    public UnivariateDistribution Distribution { get; }

    /// <summary>The fitted parameters, with standard errors that hold for a large sample of this family.</summary>
    public IReadOnlyList<(string Name, double Value, double StandardError)> Parameters { get; }

    /// <summary>
    /// The sum of the values' log densities. For a rounded value it takes the average density over the value's interval,
    /// which for a whole number is its probability.
    /// </summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's criterion: twice the number of parameters less twice the log-likelihood. Lower is better.</summary>
    public double Aic => 2 * (Parameters.Count - LogLikelihood);

    /// <summary>
    /// The p-value of the fit: the chance that a true sample of this family is as far from its own fit, by the
    /// Anderson-Darling statistic. It is null if <see cref="DistributionFitter.Resamples"/> is 0.
    /// </summary>
    public double? PValue { get; }
}
