namespace FastVariates.Statistics.Tests.Laws;

public class LogGammaLawTests
{
    // The figures are from mpmath.
    [Theory]
    [InlineData(0.3, 4, -400, 5.636686708512846e-53, 1.0, 1.6910060125538538e-53)]
    [InlineData(0.3, 4, 0, 0.6955452146566595, 0.3044547853433405, 0.17175498850407242)]
    [InlineData(0.3, 4, 4, 0.9999999395783447, 6.042165531478247e-08, 8.644055329328284e-07)]
    [InlineData(0.3, 4, 800, 1, 0, 0)]
    [InlineData(3, 4, -1e300, 0, 1, 0)]
    [InlineData(1e-15, 1, -2e15, 0.13533528323661276, 0.8646647167633872, 1.3533528323661278e-16)]
    public void Tails_and_density_are_right(
        double shape, double scale, double x, double below, double above, double density)
    {
        var law = ContinuousLaw.Of(new LogGammaDistribution(shape, scale));
        Assert.Equal(below, law.Cdf(x), 1e-12 * below);
        Assert.Equal(above, law.Survival(x), 1e-12 * above);
        Assert.Equal(density, law.Density(x), 1e-12 * density);
    }
}
