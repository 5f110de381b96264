namespace FastVariates;

/// <summary>
/// How independent normals become a Brownian path. Every way gives the same law. On Sobol points the first coordinates are
/// spread best, so the constructions that let them decide most of the path give smaller errors.
/// </summary>
public enum BrownianConstruction
{
    /// <summary>One step after another.</summary>
    Steps,

    /// <summary>
    /// The Brownian bridge: the last date first, then the middle one, and so on by halves. It costs no more than steps do.
    /// </summary>
    Bridge,

    /// <summary>By principal components, in falling order of variance. The time for a path of n dates grows as n².</summary>
    Principal,
}
