namespace FastVariates;

/// <summary>
/// What the Archimedean copulas share. They work in logarithms, because strong dependence takes their terms far beyond the
/// range of doubles.
/// </summary>
/// <remarks>
/// Each function that a column needs gets a pass of its own, since one long chain of them would run far slower.
/// </remarks>
internal static class LogScale
{
    /// <summary>The largest θ. Beyond it the columns differ only by rounding.</summary>
    public const double MostTheta = 1e15;

    /// <summary>A θ closer to 0 than this changes no digit of independent columns.</summary>
    public const double Independent = 1e-50;

    /// <summary>The exponential −ln u of a uniform that is given as a signed tail.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static V Exponential<V>(V tail)
        where V : struct, ILanes<V, double> => -SignedTail.LogLower(tail);

    /// <summary>The signed tail of the uniform e^(−x).</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    public static V Tail<V>(V x)
        where V : struct, ILanes<V, double> => -SignedTail.FromLogUpper(-x);

    /// <summary>ln(1 − e^(−x)) for x &gt; 0.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V LogOfComplement<V>(V x)
        where V : struct, ILanes<V, double> => -Exponential(-Tail(x));

    /// <summary>Replaces each signed tail with the logarithm of its <see cref="Exponential"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void ToLogExponentials(Span<double> tails)
    {
        Pass.Map(new Exponentials(1), tails, tails);
        PortableMath.Log(tails, tails);
    }

    /// <summary>Writes the <see cref="Tail"/> of each x, from ln x.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void TailsOfLogs(ReadOnlySpan<double> logs, Span<double> tails)
    {
        PortableMath.Exp(logs, tails);
        Pass.Map(default(Tails), tails, tails);
    }

    /// <summary>Writes ln(e^x + e^y) for each finite x, into another span.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void LogsOfSums(ReadOnlySpan<double> x, double y, Span<double> destination)
    {
        Pass.Map(new LogOfSum(y), x, destination);
        Pass.Map(new LogOfSum(y), x, destination, destination);
    }

    /// <summary>A multiple of each signed tail's <see cref="Exponential"/>.</summary>
    public readonly struct Exponentials(double multiple) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> => Exponential(tail) * multiple;
    }

    public readonly struct Tails : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => Tail(x);
    }

    /// <summary>Gives the smaller term's share of the larger, and then from it the logarithm of their sum.</summary>
    private readonly struct LogOfSum(double y) : IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => AnyReal.Exp(-V.Abs(x - y));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V share)
            where V : struct, ILanes<V, double> => V.Max(x, y) + NearOne.Log1P(share);
    }
}
