namespace FastVariates;

/// <summary>
/// How exponentials are drawn. A method's reach is how many means past the location a value can lie, rounded down.
/// </summary>
public enum ExponentialMethod
{
    /// <summary><see cref="Ziggurat"/> in double precision, <see cref="Inversion"/> in single.</summary>
    Default,

    /// <summary>Marsaglia and Tsang's ziggurat (2000), with 2,048 layers. Exact; reach 46.7.</summary>
    Ziggurat,

    /// <summary>−ln of one uniform. Exact; reach 36.7 in double precision and 47.8 in single.</summary>
    Inversion,
}
