namespace FastVariates.Kernels;

/// <summary>
/// The standard variates that other samplers are built from. Each may use any word of the draws that it is given, so a
/// caller must not use those draws again.
/// </summary>
internal static class Standard
{
    /// <summary>
    /// A chunk this long lets a ziggurat retry many values together, and is still in the cache for the next pass.
    /// </summary>
    public const int ChunkLength = 4 * Plane.BlockLength;

    /// <summary>Normals, within ±<see cref="NormalDistribution.Reach"/> before scaling.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Normal(in Draws draws, Span<double> destination, double mean = 0, double deviation = 1) =>
        Ziggurat.Normal(draws, mean, deviation, destination);

    /// <summary>Exponentials, above 2.4e-18 and below <see cref="ExponentialDistribution.Reach"/> before scaling.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Exponential(in Draws draws, Span<double> destination, double scale = 1) =>
        Ziggurat.Exponential(draws, 0, scale, destination);

    /// <summary>Uniforms on (0, 1), as <see cref="Unit.Open"/> makes them.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Uniform(in Draws draws, Span<double> destination) => draws.Read(default(OpenUniform), destination);
}
