namespace FastVariates.Lanes;

/// <summary>A lane-wise function from quarters to small counts, which may leave some lanes for more bits to decide.</summary>
internal interface IQuarterMap
{
    /// <summary>The counts. Those of the lanes that <paramref name="unsure"/> flags may be wrong.</summary>
    Q Apply<Q>(Q quarters, out ulong unsure)
        where Q : struct, IQuarters<Q>;
}
