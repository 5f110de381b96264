using static FastVariates.PortableMath;
using static FastVariates.Statistics.FitParameter;

namespace FastVariates.Statistics;

internal static partial class FitFamilies
{
    private const double MostTrials = 1e15;

    private static FitFamily[] OfCounts() =>
    [
        new("poisson", FitSupport.Counts, [Positive("mean")],
            p => new PoissonDistribution(p[0]),
            x => [x.Mean]) { IsClosedForm = true, Errors = (x, p) => [Math.Sqrt(p[0] / x.Total)] },

        new("geometric", FitSupport.Counts, [Probability()],
            p => new GeometricDistribution(p[0]),
            x => [1 / (1 + x.Mean)]) { IsClosedForm = true, Errors = (x, p) => [p[0] * Math.Sqrt((1 - p[0]) / x.Total)] },

        new("negative-binomial", FitSupport.Counts, [Positive("successes"), Probability()],
            p => new NegativeBinomialDistribution(p[0], p[1]),
            x => [x.Mean / (Dispersion(x) - 1), 1 / Dispersion(x)])
        {
            Obstacle = x => Dispersion(x) > 1 + 1e-9 ? null : FitFamily.TendsTo("poisson"),
        },

        new("bernoulli", FitSupport.Counts, [Probability()],
            p => new BernoulliDistribution(p[0]),
            x => [x.Mean])
        {
            IsClosedForm = true,
            Errors = (x, p) => [Math.Sqrt(p[0] * (1 - p[0]) / x.Total)],
            Obstacle = x => x.Maximum > 1 ? "some values are above 1" : null,
        },

        new("binomial", FitSupport.Counts, [Positive("n"), Probability()],
            p => new BinomialDistribution((long)p[0], p[1]),
            x => Trials(x) is var trials ? [trials, x.Mean / trials] : [])
        {
            IsClosedForm = true,
            Errors = BinomialErrors,
            Obstacle = x => Dispersion(x) < 1 - 1e-9 ? null : FitFamily.TendsTo("poisson"),
        },

        new("zipf", FitSupport.CountsFromOne, [Positive("exponent")],
            p => new ZipfDistribution(p[0]),
            x => [1 / x.Average(k => Log(2 * k))])
        {
            FromSearched = s => [1 + s[0]],

            // The fit matches the mean logarithm, which is 9.44 at the least exponent that the distribution takes.
            Obstacle = x => x.Average(Log) > 9.44 ? "its exponent would be below 1.1" : null,
        },

        new("log-series", FitSupport.CountsFromOne, [Probability()],
            p => new LogSeriesDistribution(p[0]),
            x => [1 - (1 / (1 + ((x.Mean - 1) * (2 + Log(x.Mean)))))]),

        new("integers", FitSupport.Integers, [Location("min"), Location("max")],
            p => new IntegersDistribution((long)p[0], (long)p[1]),
            x => [x.Minimum, x.Maximum + 1])
        {
            IsClosedForm = true,

            // The number of steps by which the sample stops short of an end is nearly geometric.
            Errors = (x, p) => Pow(1 - (1 / (p[1] - p[0])), x.Total) is var miss
                ? [Math.Sqrt(miss) / (1 - miss), Math.Sqrt(miss) / (1 - miss)]
                : [],
        },
    ];

    /// <summary>The variance over the mean.</summary>
    private static double Dispersion(Cells sample) =>
        sample.Deviation is var deviation ? deviation * deviation / sample.Mean : 0;

    /// <summary>
    /// The binomial's number of trials. Its likelihood, at the best p for each, rises to one peak and then falls.
    /// </summary>
    private static double Trials(Cells sample) => Bisection.FirstWhole(
        Math.Round(sample.Mean / (1 - Dispersion(sample))),
        sample.Maximum,
        MostTrials,
        trials => GainOfOneTrial(sample, trials) <= 0);

    /// <summary>What one more trial adds to the log-likelihood, without the large terms that the two share.</summary>
    private static double GainOfOneTrial(Cells sample, double trials)
    {
        double mean = sample.Mean, next = trials + 1;
        double ofSpread = sample.Average(k => -LogP1((mean - k) / (next - mean)));
        double ofMean = ((trials - mean) * LogP1(1 / (trials - mean))) - (trials * LogP1(1 / trials));
        return sample.Total * (ofSpread + ofMean);
    }

    private static double[] BinomialErrors(Cells sample, double[] parameters)
    {
        // The method of moments gives a first variance of n. It is too large when the largest value pins n down; the
        // likelihood of one more trial then gives a smaller one.
        (double trials, double p) = (parameters[0], parameters[1]);
        double odds = (1 - p) / p, variance = 2 * trials * (trials - 1) * odds * odds / sample.Total;
        if (trials == sample.Maximum)
        {
            double gain = GainOfOneTrial(sample, trials);
            variance = Math.Min(variance, Exp(gain) / ExpM1(gain) / ExpM1(gain));
        }

        double ofP = (p * (1 - p) / trials / sample.Total) + (p / trials * (p / trials) * variance);
        return [Math.Sqrt(variance), Math.Sqrt(ofP)];
    }
}
