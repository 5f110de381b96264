namespace FastVariates.Kernels;

/// <summary>
/// The polynomial through a density's values at nine Chebyshev points, or the line through its ends where the panel
/// holds too few doubles for that.
/// </summary>
internal sealed class PolynomialPanel : Panel
{
    public const int Nodes = 9;

    private readonly double _height;

    // The coefficients of the integral of density / height, for the powers of s from s^1 up. Across the panel, s runs from
    // -1 to 1.
    private readonly Coefficients _integral;
    private readonly double _integralAtStart;

    /// <summary>Interpolates finite values that are not all 0, at the points of <see cref="Place"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public PolynomialPanel(double start, double end, ReadOnlySpan<double> points, ReadOnlySpan<double> values)
        : base(start, end)
    {
        int count = points.Length, peak = 0;
        for (int i = 1; i < count; i++)
        {
            peak = values[i] > values[peak] ? i : peak;
        }

        _height = values[peak];
        Span<double> c = _integral;
        Interpolate(points, values, c);

        // The two highest Chebyshev coefficients estimate the size of the terms that were left out.
        bool indivisible = Math.BitIncrement(start) == end;
        double roughness = count == Nodes ? (Math.Abs(c[8]) / 128) + (Math.Abs(c[7]) / 64) : Math.Abs(c[1]);
        Error = indivisible ? 0 : roughness * _height * Width;
        for (int power = 1; power <= Nodes; power++)
        {
            c[power - 1] /= power;
        }

        _integralAtStart = Integral(-1);
        Mass = Math.Max(Integral(1) - _integralAtStart, 0) / 2 * _height * Width;

        double around = Math.Max(peak >= 2 ? values[peak - 2] : 0, peak + 2 < count ? values[peak + 2] : 0);
        HasSpike = count == Nodes && around < _height / 1024;

        // Cutting at a spike keeps it among the points of both halves.
        Cut = HasSpike && peak is > 0 and < Nodes - 1 ? points[peak] : start + (Width / 2);
    }

    /// <summary>Whether one point stands far above those near it. However low, it may be the foot of a narrow mode.</summary>
    public bool HasSpike { get; }

    /// <summary>Where to divide the panel.</summary>
    public double Cut { get; }

    // (1 − cos(iπ/8)) / 2.
    private static ReadOnlySpan<double> Fractions =>
    [
        0, 0.038060233744356624, 0.14644660940672624, 0.30865828381745514, 0.5,
        0.6913417161825449, 0.8535533905932737, 0.9619397662556434, 1,
    ];

    /// <summary>The points at which a panel needs the density.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Span<double> Place(double start, double end, Span<double> storage)
    {
        Span<double> points = storage[..(end - start >= 32 * Spacing.At(Math.Max(-start, end)) ? Nodes : 2)];
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = start + ((end - start) * Fractions[i]);
        }

        points[^1] = end;
        return points;
    }

    [MethodImpl(AggressiveOptimization)]
    public override double MassBelow(double x) =>
        Math.Clamp((Integral(Standardize(x)) - _integralAtStart) / 2 * _height * Width, 0, Mass);

    // The nodes are the points as they were rounded, and not the exact Chebyshev points. That matters far from 0 and beside
    // a pole.
    [MethodImpl(AggressiveOptimization)]
    private void Interpolate(ReadOnlySpan<double> points, ReadOnlySpan<double> values, Span<double> c)
    {
        int count = points.Length;
        Span<double> s = stackalloc double[Nodes];
        for (int i = 0; i < count; i++)
        {
            (s[i], c[i]) = (Standardize(points[i]), values[i] / _height);
        }

        Interpolation.ToCoefficients(s[..count], c);
    }

    [MethodImpl(AggressiveInlining)]
    private double Standardize(double x) => (2 * ((x - Start) / Width)) - 1;

    [MethodImpl(AggressiveInlining)]
    private double Integral(double s)
    {
        double sum = 0;
        for (int i = Nodes - 1; i >= 0; i--)
        {
            sum = (sum + _integral[i]) * s;
        }

        return sum;
    }

    [InlineArray(Nodes)]
    private struct Coefficients
    {
        private double _element;
    }
}
