namespace FastVariates.Kernels;

/// <summary>Finds the polynomial through some points.</summary>
internal static class Interpolation
{
    /// <summary>
    /// Replaces the values in <paramref name="c"/>, one for each node, with the polynomial's coefficients from the constant up.
    /// </summary>
    public static void ToCoefficients(ReadOnlySpan<double> nodes, Span<double> c)
    {
        // The first loop finds Newton's divided differences, and the second multiplies his form out.
        int count = nodes.Length;
        for (int order = 1; order < count; order++)
        {
            for (int i = count - 1; i >= order; i--)
            {
                c[i] = (c[i] - c[i - 1]) / (nodes[i] - nodes[i - order]);
            }
        }

        for (int node = count - 2; node >= 0; node--)
        {
            for (int i = node; i < count - 1; i++)
            {
                c[i] -= nodes[node] * c[i + 1];
            }
        }
    }
}
