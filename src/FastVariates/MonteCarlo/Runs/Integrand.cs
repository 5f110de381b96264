namespace FastVariates.Estimation;

/// <summary>The function of an estimator, as a function of a batch.</summary>
/// <remarks>The loops are left to tiered compilation, whose profile can inline the user's function.</remarks>
/// <param name="Apply">Writes a value for each draw.</param>
/// <param name="TakesOneDraw">Whether the user's own function takes one draw at a time.</param>
internal sealed record Integrand(BatchFunction Apply, bool TakesOneDraw = true)
{
    public static Integrand Of(BatchFunction function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new(function, TakesOneDraw: false);
    }

    public static Integrand Of(Func<double, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new((draws, values) =>
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = function(draws[i]);
            }
        });
    }

    public static Integrand Of(Func<ReadOnlySpan<double>, double> function)
    {
        ArgumentNullException.ThrowIfNull(function);
        return new((draws, values) =>
        {
            int width = draws.Length / values.Length;
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = function(draws.Slice(i * width, width));
            }
        });
    }

    public static Integrand Of(Func<double, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return new((draws, values) =>
        {
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Indicator(condition(draws[i]));
            }
        });
    }

    public static Integrand Of(Func<ReadOnlySpan<double>, bool> condition)
    {
        ArgumentNullException.ThrowIfNull(condition);
        return new((draws, values) =>
        {
            int width = draws.Length / values.Length;
            for (int i = 0; i < values.Length; i++)
            {
                values[i] = Indicator(condition(draws.Slice(i * width, width)));
            }
        });
    }

    // Hits come at random, so a branch would often be mispredicted.
    [MethodImpl(AggressiveInlining)]
    private static double Indicator(bool hit) => Unsafe.BitCast<bool, byte>(hit);
}
