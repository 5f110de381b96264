namespace FastVariates.Statistics;

/// <summary>The laws of compositions, where those of their parts give one.</summary>
internal static class CompositeLaws
{
    public static Law? Mixture(
        IEnumerable<UnivariateDistribution> components, IReadOnlyList<double> weights, bool discrete)
    {
        double[] masses = [.. weights.Where(weight => weight > 0)];
        Law[] laws = [.. components.Where((_, i) => weights[i] > 0).Select(Find).OfType<Law>()];
        if (laws.Length < masses.Length)
        {
            return null;
        }

        return discrete ? new DiscreteMixtureLaw(new Blend(laws, masses))
            : laws.All(law => law is ContinuousLaw && law.Minimum < law.Maximum)
                ? new MixtureLaw(laws.Cast<ContinuousLaw>(), masses)
            : new MixtureWithAtomsLaw(new Blend(laws, masses));
    }

    public static Law? Placed(UnivariateDistribution part, double location, double scale) => Find(part) switch
    {
        _ when scale == 0 => new EmpiricalLaw([location]),
        ContinuousLaw law => new LocationScaleLaw(scale > 0 ? law : new MirroredLaw(law), location, Math.Abs(scale)),
        Law law => new PlacedAtomsLaw(law, location, scale),
        null => null,
    };

    /// <summary>One term has a closed law, and so have exact normals, and gammas of one scale.</summary>
    public static Law? Sum(SumDistribution sum)
    {
        (UnivariateDistribution Part, double Factor)[] terms =
            [.. sum.Components.Zip(sum.Coefficients).Where(t => t.Second != 0)];
        if (terms.Length <= 1)
        {
            return terms.Length == 0 ? new EmpiricalLaw([0.0]) : Placed(terms[0].Part, 0, terms[0].Factor);
        }

        if (terms.All(term => Find(term.Part) is NormalLaw))
        {
            return new NormalLaw(sum.Mean, sum.StandardDeviation);
        }

        (double Shape, double Scale)[] gammas = [.. terms.Select(term => AsGamma(term.Part, term.Factor))];
        return gammas.All(gamma => gamma.Scale > 0 && gamma.Scale == gammas[0].Scale)
            ? new GammaLaw(gammas.Sum(gamma => gamma.Shape), gammas[0].Scale)
            : null;
    }

    /// <summary>Poisson counts add up to one.</summary>
    public static Law? Sum(DiscreteSumDistribution sum) =>
        sum.Components.All(part => part is PoissonDistribution) && sum.Coefficients.All(factor => factor is 0 or 1)
            ? new PoissonLaw(sum.Mean)
            : null;

    private static Law? Find(Distribution distribution) => Law.TryOf(distribution, out Law? law) ? law : null;

    private static (double Shape, double Scale) AsGamma(UnivariateDistribution part, double factor) => part switch
    {
        GammaDistribution d => (d.Shape, factor * d.Scale),
        ErlangDistribution d => (d.Shape, factor / d.Rate),
        ChiSquareDistribution d => (d.DegreesOfFreedom / 2, factor * 2),
        ExponentialDistribution { Location: 0 } d => (1, factor / d.Rate),
        _ => default,
    };
}
