namespace FastVariates.Kernels;

/// <summary>
/// The ratio of a count's mass at mode + j + 1 to that at mode + j, for a j of either sign: Scale (A + AStep j)(B + BStep j)
/// / ((C + j)(D + DStep j)).
/// </summary>
internal readonly record struct MassRatio(
    double Scale, double A, double AStep, double C, double B = 1, double BStep = 0, double D = 1, double DStep = 0)
{
    [MethodImpl(AggressiveInlining)]
    public double Numerator(double j) => Scale * (A + (AStep * j)) * (B + (BStep * j));

    [MethodImpl(AggressiveInlining)]
    public double Denominator(double j) => (C + j) * (D + (DStep * j));
}
