namespace FastVariates.Kernels;

/// <summary>Gumbel variates, which are negated logarithms of exponentials.</summary>
internal static class Gumbel
{
    /// <summary>The standard values lie from −3.85 to this.</summary>
    public const double Reach = 41;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double location, double scale, Span<double> destination)
    {
        Standard.Exponential(draws, destination);
        Pass.Map(new Place(location, scale), destination, destination);
    }

    private readonly struct Place(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, double> => V.Fma(Logarithm.Negated(exponential), scale, location);
    }
}
