namespace FastVariates.Reference.Oracle;

/// <summary>A part of a composition: its oracle, of either kind.</summary>
internal sealed record Component(object Oracle)
{
    public long Whole(Site site) => ((DiscreteOracle)Oracle).Draw(site);

    /// <summary>The value as a finite real, and its error scale.</summary>
    public (double Value, double ErrorScale) Real(Site site)
    {
        if (Oracle is not ContinuousOracle continuous)
        {
            return (Whole(site), 0);
        }

        double value = Math.Clamp(continuous.Draw(site), double.MinValue, double.MaxValue);
        return (value, continuous.ErrorScale(value));
    }
}
