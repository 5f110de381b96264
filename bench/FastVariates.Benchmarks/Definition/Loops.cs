namespace FastVariates.Benchmarks.Definition;

/// <summary>Loops that turn a call for one value into a contender for many.</summary>
internal static class Loops
{
    public static Action Repeat(int times, Action action) => () =>
    {
        for (int i = 0; i < times; i++)
        {
            action();
        }
    };

    public static void Map(Func<double, double> function, ReadOnlySpan<double> x, Span<double> destination)
    {
        for (int i = 0; i < x.Length; i++)
        {
            destination[i] = function(x[i]);
        }
    }
}
