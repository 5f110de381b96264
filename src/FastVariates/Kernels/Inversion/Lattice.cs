namespace FastVariates.Kernels;

/// <summary>The points origin + step × k for whole k. The step is above 0.</summary>
internal readonly record struct Lattice(double Origin, double Step)
{
    public static Lattice Integers => new(0, 1);

    public double Point(double k) => Origin + (Step * k);

    /// <summary>The k of the nearest point.</summary>
    public double IndexOf(double x) => Math.Round((x - Origin) / Step);
}
