namespace FastVariates.Tests.Gammas;

public sealed class PerElementDoubleTests : PerElementTests<double>
{
    [Theory]
    [ClassData(typeof(PerElementKinds))]
    public void Each_element_has_the_bits_of_its_own_distribution(string kind)
    {
        (double[] first, double[] second) = Parameters(3000);
        var stream = new RandomStream(4);
        Assert.Equal(
            first.Select((x, i) => stream.Next(DistributionOf(kind, x, second[i]))),
            Draw(kind, new RandomStream(4), first, second));
    }

    [Fact]
    public void The_values_of_one_fill_can_be_the_parameters_of_the_next()
    {
        var stream = new RandomStream(seed: 42);
        double[] shapes = [0.5, 2, 40], scales = [1, 10, 0.1];
        var rates = new double[3];
        stream.FillGamma(rates, shapes, scales);

        var waits = new double[3];
        stream.FillExponential(waits, rates);

        Assert.Equal(6, stream.Position);
        Assert.All(waits, wait => Assert.True(wait > 0));
    }

    protected override void Fill(
        string kind, RandomStream stream, Span<double> values, ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        switch (kind)
        {
            case "normal":
                stream.FillNormal(values, first, second);
                break;
            case "exponential":
                stream.FillExponential(values, first);
                break;
            case "gamma":
                stream.FillGamma(values, first, second);
                break;
            default:
                stream.FillGamma(values, first);
                break;
        }
    }
}

public sealed class PerElementSingleTests : PerElementTests<float>
{
    protected override void Fill(
        string kind, RandomStream stream, Span<float> values, ReadOnlySpan<float> first, ReadOnlySpan<float> second)
    {
        switch (kind)
        {
            case "normal":
                stream.FillNormal(values, first, second);
                break;
            case "exponential":
                stream.FillExponential(values, first);
                break;
            case "gamma":
                stream.FillGamma(values, first, second);
                break;
            default:
                stream.FillGamma(values, first);
                break;
        }
    }
}
