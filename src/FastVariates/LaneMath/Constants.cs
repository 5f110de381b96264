namespace FastVariates.LaneMath;

/// <summary>The numbers that several functions share.</summary>
internal static class Constants
{
    public const double Log2E = 1.4426950408889634, Ln2 = 0.6931471805599453;

    public const double Root2 = 1.4142135623730951, RootTwoPi = 2.5066282746310007, EulerGamma = 0.5772156649015329;

    /// <summary>The rounding error of <see cref="Ln2"/>: ln 2 less that double.</summary>
    public const double Ln2Rest = 2.3190468138462996e-17;

    /// <summary>From here to 2^53, a double's low bits are the whole number by which it exceeds this.</summary>
    public const double TwoTo52 = 1L << 52;

    /// <summary>Adding this rounds a real within ±2^51 to an integer, which is then in the low bits.</summary>
    public const double Rounder = 3L << 51;

    /// <summary>Adding this rounds a float within ±2^22 to an integer, which is then in the low bits.</summary>
    public const float SingleRounder = 3 << 22;
}
