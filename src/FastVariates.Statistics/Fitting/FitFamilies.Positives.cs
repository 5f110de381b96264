using static FastVariates.PortableMath;
using static FastVariates.Statistics.FitParameter;

namespace FastVariates.Statistics;

internal static partial class FitFamilies
{
    private static FitFamily[] OfPositives() =>
    [
        new("exponential", FitSupport.FromZero, [Positive("rate")],
            p => new ExponentialDistribution(p[0]),
            x => [1 / x.Mean]) { IsClosedForm = true, WithLocation = _ => ShiftedExponential() },

        new("gamma", FitSupport.AboveZero, [Positive("shape"), Positive("scale")],
            p => new GammaDistribution(p[0], p[1]),
            x => Gamma(x.AboveZero(), value => value)) { IsClosedForm = true, WithLocation = Shifted },

        new("weibull", FitSupport.AboveZero, [Positive("shape"), Positive("scale")],
            p => new WeibullDistribution(p[0], p[1]),
            x => WeibullGuess(x.Logarithms())) { WithLocation = Shifted },

        new("lognormal", FitSupport.AboveZero, [Real("mu"), Positive("sigma")],
            p => new LognormalDistribution(p[0], p[1]),
            x => [x.Logarithms().Mean, x.Logarithms().Deviation]) { IsClosedForm = true, WithLocation = Shifted },

        new("log-logistic", FitSupport.AboveZero, [Positive("shape"), Positive("scale")],
            p => new LogLogisticDistribution(p[0], p[1]),
            x => [1.8 / x.Logarithms().Deviation, x.AboveZero().Median]) { WithLocation = Shifted },

        // The search is over the median in place of the scale, because the scale grows without bound as k does.
        new("burr", FitSupport.AboveZero, [Positive("c"), Positive("k"), Positive("scale")],
            p => new BurrDistribution(p[0], p[1], p[2]),
            x => [1.8 / x.Logarithms().Deviation, 1, x.AboveZero().Median])
        {
            FromSearched = s => Log(2) / s[1] is var y ? [s[0], s[1], s[2] * Exp(-(y + Log(-ExpM1(-y))) / s[0])] : [],
            Limit = p => p[1] > HugeShape ? FitFamily.TendsTo("weibull")
                : p[1] < 1 / HugeShape ? FitFamily.TendsTo("pareto")
                : null,
            WithLocation = Shifted,
        },

        new("inverse-gamma", FitSupport.AboveZero, [Positive("shape"), Positive("scale")],
            p => new InverseGammaDistribution(p[0], p[1]),
            x => Gamma(x.AboveZero(), value => 1 / value) is [var shape, var scale] ? [shape, 1 / scale] : [])
        {
            IsClosedForm = true,
            WithLocation = Shifted,
        },

        new("inverse-gaussian", FitSupport.AboveZero, [Positive("mean"), Positive("shape")],
            p => new InverseGaussianDistribution(p[0], p[1]),
            x => [x.Mean, x.Mean / MeanOverHarmonicLessOne(x.AboveZero())]) { IsClosedForm = true, WithLocation = Shifted },

        new("birnbaum-saunders", FitSupport.AboveZero, [Positive("alpha"), Positive("beta")],
            p => new BirnbaumSaundersDistribution(p[0], p[1]),
            x => BirnbaumSaundersGuess(x.AboveZero())) { WithLocation = Shifted },

        new("rayleigh", FitSupport.AboveZero, [Positive("scale")],
            p => new RayleighDistribution(p[0]),
            x => [x.RootMeanSquare(0) / Math.Sqrt(2)]) { IsClosedForm = true, WithLocation = Shifted },

        new("half-normal", FitSupport.FromZero, [Positive("sd")],
            p => new HalfNormalDistribution(p[0]),
            x => [x.RootMeanSquare(0)]) { IsClosedForm = true },

        new("pareto", FitSupport.AboveZero, [Positive("shape"), Positive("scale")],
            p => new ParetoDistribution(p[0], p[1]),
            x => x.Logarithms() is var logs ? [1 / (logs.Mean - logs.Minimum), x.AboveZero().Minimum] : [])
        {
            IsClosedForm = true,
            Errors = (x, p) => [DecayError(x, p[0]), EndError(x, 0, p[1] / p[0])],
        },

        new("lomax", FitSupport.FromZero, [Positive("shape"), Positive("scale")],
            p => new LomaxDistribution(p[0], p[1]),
            x => [2, 2.4 * Math.Max(x.Median, x.Spread)])
        {
            Limit = p => p[0] > HugeShape ? FitFamily.TendsTo("exponential") : null,
        },

        new("generalized-pareto", FitSupport.FromZero, [Real("shape"), Positive("scale")],
            p => new GeneralizedParetoDistribution(p[0], scale: p[1]),
            x => [0.3, 1.3 * Math.Max(x.Median, x.Spread)]) { Limit = PoleAtTheEnd },

        new("beta", FitSupport.UnitInterval, [Positive("a"), Positive("b")],
            p => new BetaDistribution(p[0], p[1]),
            BetaGuess),
    ];

    /// <summary>A positive family moved to start at a fitted location, just below the values or far below them.</summary>
    private static FitFamily Shifted(FitFamily family) => new(
        family.Name,
        FitSupport.Reals,
        [.. family.Parameters, Location()],
        p => new LocationScaleDistribution(family.Create(p[..^1]), p[^1]),
        x => x.Minimum - (0.2 * x.Spread) is var location ? [.. family.Guess(x.Map(value => value - location)), location] : [])
    {
        FromSearched = p => [.. family.FromSearched(p[..^1]), p[^1]],
        Limit = p => family.Limit(p[..^1]),
    };

    /// <summary>
    /// The standard error of a rate of decay from a fitted start. The values of the first cell only place that start, so
    /// they are not counted.
    /// </summary>
    private static double DecayError(Cells sample, double rate) => rate / Math.Sqrt(sample.Total - sample.CountAt(0));

    private static FitFamily ShiftedExponential() => new(
        "exponential",
        FitSupport.Reals,
        [Positive("rate"), Location()],
        p => new ExponentialDistribution(p[0], p[1]),
        x => [1 / (x.Mean - x.Minimum), x.Minimum])
    {
        IsClosedForm = true,
        Errors = (x, p) => [DecayError(x, p[0]), EndError(x, 0, 1 / p[0])],
    };

    /// <summary>The gamma of a function y of the values. Its shape a solves ln a − ψ(a) = ln(mean(y)) − mean(ln y).</summary>
    private static double[] Gamma(Cells sample, Func<double, double> y)
    {
        // The product a (ln a − ψ(a)) stays between 1/2 and 1 and changes slowly, so this iteration converges from any
        // start.
        double mean = sample.Average(y), gap = sample.Average(x => (y(x) / mean) - 1 - Log(y(x) / mean)), shape = 0.5 / gap;
        for (int i = 0; i < 30 && shape is > 0 and < double.PositiveInfinity; i++)
        {
            shape *= -Polygamma.DigammaLessLog(shape) / gap;
        }

        return [shape, mean / shape];
    }

    /// <summary>The shape from the spread of the logarithms, and the best scale for that shape.</summary>
    private static double[] WeibullGuess(Cells logs)
    {
        double shape = Math.PI / Math.Sqrt(6) / logs.Deviation;
        return [shape, Exp(logs.Maximum + (Log(logs.Average(y => Exp(shape * (y - logs.Maximum)))) / shape))];
    }

    /// <summary>The arithmetic mean over the harmonic, less 1, as a sum of squares that cannot cancel.</summary>
    private static double MeanOverHarmonicLessOne(Cells sample)
    {
        double mean = sample.Mean;
        return sample.Average(x => (x - mean) / mean * ((x - mean) / x));
    }

    /// <summary>The estimates from the arithmetic and harmonic means.</summary>
    private static double[] BirnbaumSaundersGuess(Cells sample)
    {
        double excess = MeanOverHarmonicLessOne(sample), root = Math.Sqrt(1 + excess);
        return [Math.Sqrt(2 * excess / (root + 1)), sample.Mean / root];
    }

    private static double[] BetaGuess(Cells sample)
    {
        double mean = sample.Mean, deviation = sample.Deviation;
        double sum = Math.Max((mean / deviation * ((1 - mean) / deviation)) - 1, 0.01);
        return [mean * sum, (1 - mean) * sum];
    }
}
