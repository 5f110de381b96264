namespace FastVariates.Mixtures;

/// <summary>Distributions that can share a <see cref="Pool"/>.</summary>
/// <param name="Create">Makes the pool of some of them.</param>
/// <param name="Variant">Tells apart families that have the same <see cref="Create"/>.</param>
/// <param name="LeastMembers">Fewer than this are faster drawn one by one.</param>
internal sealed record Family(Func<UnivariateDistribution[], Pool> Create, object? Variant = null, int LeastMembers = 2)
{
    // A pool copies the levels beneath it, so pools of deep compositions that share parts would multiply at each level.
    private const int MostPooledDepth = 6;

    /// <summary>
    /// A distribution's family, or null. A pool also draws positions that nobody asked for, so a distribution that cannot
    /// draw ahead has none.
    /// </summary>
    public static Family? Of(UnivariateDistribution distribution) => distribution switch
    {
        { CanDrawAhead: false } => null,
        IComposite { Depth: > MostPooledDepth } => null,
        LocationScaleDistribution => new(LocationScalePool.Create),
        SumDistribution d => new(SumPool.OfReals, SumPool.SizeClass(d.Components.Count)),
        DiscreteSumDistribution d => new(SumPool.OfIntegers, SumPool.SizeClass(d.Components.Count)),
        MixtureDistribution => new(members => Composition.Pool(members, member => ((MixtureDistribution)member).Composition)),
        DiscreteMixtureDistribution =>
            new(members => Composition.Pool(members, member => ((DiscreteMixtureDistribution)member).Composition)),
        HistogramDistribution => new(HistogramDistribution.Pool),
        EmpiricalDistribution => new(members => EmpiricalDistribution.Pool(members, indexes => new Selection(indexes))),
        HyperexponentialDistribution => new(HyperexponentialDistribution.Pool),
        CategoricalDistribution => new(PoolCategoricals, LeastMembers: 4),
        DiscreteDistribution { Inversion: not null } => new(InversionPool.Create, LeastMembers: 4),
        _ when KernelPool.FormOf(distribution) is { } form => new(KernelPool.Create, (form.Kernel, form.ParameterRow.Length)),
        _ => null,
    };

    private static AliasPool PoolCategoricals(UnivariateDistribution[] members) =>
        new(members.Select(member => ((CategoricalDistribution)member).Table));
}
