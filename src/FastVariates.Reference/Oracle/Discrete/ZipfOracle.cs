namespace FastVariates.Reference.Oracle;

internal sealed class ZipfOracle(double exponent, long? maximum) : DiscreteOracle
{
    private readonly StaircaseOracle _counts = new(exponent, 0, maximum);

    public override long Draw(Site site) => _counts.Draw(site);
}
