namespace FastVariates.Kernels;

/// <summary>A density that falls from a peak of 1 at x = 0, with the tables of its <see cref="Ziggurat"/>.</summary>
internal interface ICurve
{
    static abstract bool IsSymmetric { get; }

    /// <summary>Whether the later layers have negative widths, and cover a left side that has no tail.</summary>
    static virtual bool IsTwoSided => false;

    static abstract uint LayerMask { get; }

    static abstract double TailStart { get; }

    static abstract ReadOnlySpan<double> Widths { get; }

    static abstract ReadOnlySpan<double> Heights { get; }

    static abstract V Density<V>(V x)
        where V : struct, ILanes<V, double>;

    /// <summary>The distance past the tail's start from two standard exponentials, or NaN to try again.</summary>
    static abstract double TailExcess(double first, double second);
}

internal readonly struct NormalCurve : ICurve
{
    public static bool IsSymmetric => true;

    public static uint LayerMask => 1023;

    public static double TailStart => ZigguratTables.NormalTailStart;

    public static ReadOnlySpan<double> Widths => ZigguratTables.NormalWidths;

    public static ReadOnlySpan<double> Heights => ZigguratTables.NormalHeights;

    [MethodImpl(AggressiveInlining)]
    public static V Density<V>(V x)
        where V : struct, ILanes<V, double> => Exponential.OfModerate(-0.5 * x * x);

    // Marsaglia's (1964) exponential proposal for the normal tail.
    public static double TailExcess(double first, double second)
    {
        double excess = first / TailStart;
        return excess * excess < 2 * second ? excess : double.NaN;
    }
}

internal readonly struct ExponentialCurve : ICurve
{
    public static bool IsSymmetric => false;

    public static uint LayerMask => 2047;

    public static double TailStart => ZigguratTables.ExponentialTailStart;

    public static ReadOnlySpan<double> Widths => ZigguratTables.ExponentialWidths;

    public static ReadOnlySpan<double> Heights => ZigguratTables.ExponentialHeights;

    [MethodImpl(AggressiveInlining)]
    public static V Density<V>(V x)
        where V : struct, ILanes<V, double> => Exponential.OfModerate(-x);

    public static double TailExcess(double first, double second) => first;
}

/// <summary>The standard Gumbel density from −3.846. The mass below that is 5e-21.</summary>
internal readonly struct GumbelCurve : ICurve
{
    /// <summary>No variate is larger than this.</summary>
    public const double Reach = 48;

    public static bool IsSymmetric => false;

    public static bool IsTwoSided => true;

    public static uint LayerMask => 2047;

    public static double TailStart => ZigguratTables.GumbelTailStart;

    public static ReadOnlySpan<double> Widths => ZigguratTables.GumbelWidths;

    public static ReadOnlySpan<double> Heights => ZigguratTables.GumbelHeights;

    [MethodImpl(AggressiveInlining)]
    public static V Density<V>(V x)
        where V : struct, ILanes<V, double> => Exponential.OfModerate(1.0 - x - Exponential.OfModerate(-x));

    // The tail is an exponential's times exp(−e^−x), which is the chance to accept.
    public static double TailExcess(double first, double second) =>
        second > PortableMath.Exp(-TailStart - first) ? first : double.NaN;
}
