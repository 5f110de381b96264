namespace FastVariates.Tests.GeneralMethods;

/// <summary>The examples of docs/general-methods.md. Each mean is held to 5.4 standard errors.</summary>
public class GeneralMethodExamples
{
    private readonly RandomStream stream = new(seed: 42);
    private readonly double[] values = new double[10_000];

    [Fact]
    public void Inverse_transform()
    {
        // example: inverse-transform
        var ramp = new InverseTransformDistribution(u => Math.Sqrt(u));
        stream.Fill(values, ramp);
        // end example
        AssertMean(ramp, 2.0 / 3);

        // example: span-function
        var minutes = new InverseTransformDistribution((u, x) =>
        {
            for (int i = 0; i < u.Length; i++)
            {
                x[i] = -12 * PortableMath.Log(1 - u[i]);
            }
        });
        // end example
        AssertMean(minutes, 12);
    }

    [Fact]
    public void Numerical_inversion()
    {
        // example: numerical-inversion
        var step = NumericalInversionDistribution.FromDensity(x => x < 1 ? 0.25 : 0.75, minimum: 0, maximum: 2);
        double median = step.Quantile(0.5); // 4/3

        var bell = NumericalInversionDistribution.FromDensity(x => PortableMath.Exp(-x * x / 2));
        var ramp = NumericalInversionDistribution.FromCdf(x => x * x, minimum: 0, maximum: 1, tolerance: 1e-12);
        // end example
        Assert.Equal(4.0 / 3, median, 1e-10);
        Assert.Equal(Math.Sqrt(2 * Math.PI), bell.Area, 1e-10);
        AssertMean(step, 1.25);
        AssertMean(ramp, 2.0 / 3);
    }

    [Fact]
    public void Rejection()
    {
        // example: rejection-under-a-bound
        var arc = new RejectionDistribution(x => Math.Sqrt(1 - (x * x)), minimum: 0, maximum: 1, bound: 1);
        double pi = 4 * arc.AcceptanceRate; // about 3.14
        // end example
        Assert.Equal(Math.PI, pi, 0.017);

        // example: rejection-under-an-envelope
        var size = new RejectionDistribution(
            density: x => PortableMath.Exp(-x * x / 2),
            proposal: new ExponentialDistribution(rate: 1),
            envelope: x => PortableMath.Exp(0.5 - x));
        double triesPerValue = 1 / size.AcceptanceRate; // about 1.32

        var normal = new MixtureDistribution([size, new LocationScaleDistribution(size, scale: -1)]);
        // end example
        Assert.Equal(1.315489, triesPerValue, 0.007);
        AssertMean(normal, 0);
    }

    [Fact]
    public void Compositions()
    {
        // example: mixture
        var service = new MixtureDistribution(
            [new ExponentialDistribution(rate: 0.4), new ExponentialDistribution(rate: 1.6)], weights: [0.2, 0.8]);

        var claims = new DiscreteMixtureDistribution(
            [new PoissonDistribution(0), new PoissonDistribution(4)], weights: [0.3, 0.7]);
        long count = stream.Next(claims);
        // end example
        AssertMean(service, 1);
        Assert.InRange(count, 0, 30);

        // example: sum
        var twelve = new SumDistribution(Enumerable.Repeat(new UniformDistribution(), 12));
        var income = new LocationScaleDistribution(twelve, location: 620_000 - (6 * 15_000), scale: 15_000);
        // end example
        AssertMean(income, 620_000);
        Assert.Equal(15_000, income.StandardDeviation, 1e-8);

        // example: histogram-and-resampling
        var step = new HistogramDistribution(edges: [0, 1, 2], weights: [0.25, 0.75]);

        var observed = new EmpiricalDistribution(
            values: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10],
            weights: [273, 37, 195, 9, 124, 58, 62, 151, 47, 44]);
        // end example
        AssertMean(step, 1.25);
        AssertMean(observed, 4.441);
    }

    private void AssertMean(ContinuousDistribution distribution, double mean)
    {
        stream.Fill(values, distribution);
        Assert.Equal(mean, distribution.Mean, 1e-7);
        Assert.Equal(mean, values.Average(), 5.4 * distribution.StandardDeviation / 100);
    }
}
