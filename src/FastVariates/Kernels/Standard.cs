namespace FastVariates.Kernels;

/// <summary>The standard variates that other samplers are built from. Each takes its draws for itself.</summary>
internal static class Standard
{
    /// <summary>Long enough for a ziggurat to share out the cost of its retries, and short enough for a pass to follow.</summary>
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
