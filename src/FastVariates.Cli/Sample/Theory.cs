namespace FastVariates.Cli.Sample;

/// <summary>What theory says of one column. NaN stands for undefined, and null for not stated.</summary>
internal sealed record Theory(
    double? Mean,
    double? Variance,
    double? Skewness = null,
    double? ExcessKurtosis = null,
    double? Minimum = null,
    double? Maximum = null)
{
    public static Theory Of(UnivariateDistribution d) =>
        new(d.Mean, d.Variance, d.Skewness, d.ExcessKurtosis, d.Support.Minimum, d.Support.Maximum);

    public static Theory OfStationaryGaussian(RandomProcess process)
    {
        (double mean, double variance) = process.Moments().First();
        return Of(new NormalDistribution(mean, Math.Sqrt(variance)));
    }

    /// <summary>
    /// The moments of the chain's stationary law, if it has exactly one. The extremes are not stated, since the chain may
    /// first visit states that it later leaves for good.
    /// </summary>
    public static Theory OfLongRun(MarkovChain chain)
    {
        try
        {
            var longRun = new CategoricalDistribution(chain.StationaryProbabilities());
            return Of(longRun) with { Minimum = null, Maximum = null };
        }
        catch (InvalidOperationException)
        {
            return new Theory(Mean: null, Variance: null);
        }
    }
}
