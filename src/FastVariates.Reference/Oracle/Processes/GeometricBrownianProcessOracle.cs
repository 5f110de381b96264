namespace FastVariates.Reference.Oracle;

internal sealed class GeometricBrownianProcessOracle(double drift, double volatility, double timeStep, double start)
    : ProcessOracle
{
    private readonly BrownianProcessOracle _logarithm =
        new(drift - (volatility * volatility / 2), volatility, timeStep, Math.Log(start));

    public override IEnumerable<double> Path(Func<long, Site> noise) =>
        _logarithm.Path(noise).Select(x => Math.Min(Math.Exp(x), double.MaxValue));
}
