namespace FastVariates;

/// <summary>The limits, refusals and choice of kernel that the distributions built from gammas share.</summary>
internal static class GammaFamily
{
    /// <summary>A chunk this long spreads the fixed cost of each round of retries over many values.</summary>
    public const int ChunkLength = 8 * Plane.BlockLength;

    public const string ScaleRule = "small enough that (2 shape + 200) scale is finite";

    /// <summary>Writes gammas by the kernel of the draws' edition.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Draw(in Draws draws, double shape, double scale, Span<double> destination)
    {
        if (draws.Edition == 2 && LeanGamma.Suits(shape, scale))
        {
            LeanGamma.Fill(draws, shape, scale, destination);
        }
        else
        {
            StandardGamma.Fill(draws, shape, destination, scale);
        }
    }

    public static bool IsShape(double value) => value is >= StandardGamma.LeastShape and <= StandardGamma.MostShape;

    public static double Shape(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, StandardGamma.LeastShape, StandardGamma.MostShape, name);

    public static double Rate(double rate, double shape) =>
        double.IsFinite(StandardGamma.Reach(shape) * (1 / Require.Positive(rate)))
            ? rate
            : throw Require.Refusal(nameof(rate), rate, $"large enough that (2 shape + 200) / rate is finite");

    public static ArgumentOutOfRangeException NoFit(double mean, double variance) =>
        Require.Refusal(
            nameof(variance), variance, $"such that the parameters that fit it and the mean, {mean}, are in range");
}
