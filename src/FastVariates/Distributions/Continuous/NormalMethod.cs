namespace FastVariates;

/// <summary>
/// How normals are drawn. A method's reach is how many standard deviations from the mean a value can lie, rounded down.
/// </summary>
public enum NormalMethod
{
    /// <summary>
    /// The fastest exact method: <see cref="Ziggurat"/> in double precision, <see cref="BoxMuller"/> in single.
    /// </summary>
    Default,

    /// <summary>Marsaglia and Tsang's ziggurat (2000), with 1,024 layers. Exact; reach 12.59.</summary>
    Ziggurat,

    /// <summary>Box and Muller's pairs (1958). Exact; reach 8.57 in double precision and 9.7 in single.</summary>
    BoxMuller,

    /// <summary>Marsaglia and Bray's polar pairs (1964). Exact; reach 11.5.</summary>
    Polar,

    /// <summary>The inverse CDF of one uniform. Exact; reach 8.2 in double precision and 9.4 in single.</summary>
    Inversion,

    /// <summary>Rejection from the exponential, as Ross gives it. Exact; reach 9.57.</summary>
    Rejection,

    /// <summary>Approximate: twelve uniforms less 6. Its CDF is off by up to 2.3e-3; reach 6.</summary>
    SumOf12,

    /// <summary>Approximate: Teichroew's polynomial of the sum of 12. Its CDF is off by up to 1.0e-5; reach 8.65.</summary>
    Teichroew,

    /// <summary>Approximate: a generalised lambda fitted to the normal. Its CDF is off by up to 1.2e-3; reach 5.03.</summary>
    Lambda,
}
