namespace FastVariates.Kernels;

/// <summary>One piece of a quantile function, in t from 0 to 1.</summary>
internal readonly record struct Cubic(double C0, double C1, double C2, double C3)
{
    /// <summary>The cubic through values at 0, ¼, ¾ and 1 if it is surely monotone, else the line through the ends.</summary>
    public static Cubic Through(double start, double early, double late, double end)
    {
        double a = early - start, b = late - start, rise = end - start;
        double c1 = (8 * a) - (8 * b / 3) + rise, c3 = 16 * ((2 * (a - b)) + rise) / 3, c2 = rise - c1 - c3;

        // The slope keeps one sign if its three Bernstein coefficients do.
        int sign = Math.Sign(rise);
        bool monotone = sign * c1 >= 0 && sign * (c1 + c2) >= 0 && sign * (c1 + (2 * c2) + (3 * c3)) >= 0;
        return monotone && sign != 0 ? new Cubic(start, c1, c2, c3) : new Cubic(start, rise, 0, 0);
    }

    [MethodImpl(AggressiveInlining)]
    public static V At<V>(V t, V c0, V c1, V c2, V c3)
        where V : struct, ILanes<V, double> => c0 + (t * (c1 + (t * (c2 + (t * c3)))));

    [MethodImpl(AggressiveInlining)]
    public double At(double t) => At<OneLane<double>>(t, C0, C1, C2, C3).Value;
}
