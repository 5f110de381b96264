using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// One side of a law, from its median outwards, as <see cref="LawMoments"/> integrates it. Quantiles lead out to a tail of
/// 1e-299. A high moment can lie beyond that, so a density is followed on in logarithms, as far as the doubles go.
/// </summary>
internal sealed class LawSide
{
    private const int OctavesPerStretch = 16, MostStretches = 62, OctavesPerSlope = 4;
    private const double Farthest = double.MaxValue / 2;

    private readonly double _median;

    public LawSide(ProbabilityLaw law, PieceFitter fitter, double median, bool upper)
    {
        (_median, Sign) = (median, upper ? 1 : -1);
        for (int i = 0; i <= MostStretches; i++)
        {
            double tail = Math.ScaleB(upper ? -0.5 : 0.5, -i * OctavesPerStretch), value = fitter.ValueAt(tail);
            double offset = fitter.PointOf(value) - median;
            if (i > 0 && !(Math.Abs(offset) < Farthest))
            {
                break;
            }

            Ends.Add(new End(tail, offset, Math.Abs(fitter.TailOf(value, upper))));
        }

        double bound = upper ? law.Maximum : law.Minimum, reach = Math.Abs(bound - median);
        End last = Ends[^1];
        Rest = Math.Abs(last.Offset) >= reach ? new(last.Offset, Log(last.Beyond), double.PositiveInfinity, 0)
            : Ends.Count < 4 ? new(last.Offset, Log(last.Beyond), 0, double.PositiveInfinity)
            : RestOf(last.Offset, Log(last.Beyond), ExponentBefore(Ends.Count - 1), ExponentBefore(Ends.Count - 2));

        // More than a trace is left beyond the last quantile only if the next one overflows, or if rounding has merged them.
        if (law is DensityLaw density && Math.Abs(last.Offset) < reach && (last.Beyond < 1e-280 || Ends.Count <= MostStretches))
        {
            Rest = Follow(density, double.IsFinite(reach) ? reach : Farthest, endsThere: double.IsFinite(reach)) ?? Rest;
        }

        Rest = double.IsFinite(bound) ? Rest with { Drift = double.PositiveInfinity } : Rest;
    }

    /// <summary>1 on the upper side, and −1 on the lower.</summary>
    public int Sign { get; }

    /// <summary>The ends of the stretches between quantiles, from the median outwards.</summary>
    public List<End> Ends { get; } = [];

    /// <summary>The panels beyond the last quantile on which a density is above 0.</summary>
    public List<Panel> Panels { get; } = [];

    /// <summary>What lies beyond the stretches and the panels.</summary>
    public Remainder Rest { get; }

    private static Remainder RestOf(double offset, double logMass, double exponent, double earlier) =>
        new(offset, logMass, exponent >= 0 ? exponent : double.PositiveInfinity, Math.Abs(exponent - earlier));

    /// <summary>The exponent of the power tail that joins the two ends of a stretch.</summary>
    private double ExponentBefore(int end) =>
        OctavesPerStretch * Constants.Ln2 / LogRatio(Math.Abs(Ends[end].Offset), Math.Abs(Ends[end - 1].Offset));

    /// <summary>Lists the panels out to a distance, and gives what is left beyond them, or null if there are none.</summary>
    private Remainder? Follow(DensityLaw law, double reach, bool endsThere)
    {
        double LogDensity(double distance) => law.LogDensity(_median + (Sign * distance));
        double[] corners = [.. law.Corners.Select(corner => Sign * (corner - _median)).Order()];
        for (double inner = Math.Max(Math.Abs(Ends[^1].Offset), 1e-300), outer; inner < reach; inner = outer)
        {
            int corner = Bisection.CountUpTo(corners, inner);
            outer = Math.Min(Math.Min(2 * inner, reach), corner < corners.Length ? corners[corner] : reach);
            double logMass = LogDensity(inner + ((outer - inner) / 2)) + Log(outer - inner);
            if (logMass > double.NegativeInfinity)
            {
                Panels.Add(new Panel(Sign * inner, Sign * outer, logMass));
            }
        }

        // A formula that overflows makes the density vanish early, so the last panel counts only if it reaches the bound.
        if (endsThere && Panels.Count > 0 && Math.Abs(Panels[^1].Outer) == reach)
        {
            return new Remainder(Sign * reach, double.NegativeInfinity, double.PositiveInfinity, 0);
        }

        if (Panels.Count == 0)
        {
            return null;
        }

        double edge = Math.Abs(Panels[^1].Inner);
        Panels.RemoveAt(Panels.Count - 1);
        double Exponent(double distance) =>
            ((LogDensity(Math.ScaleB(distance, -OctavesPerSlope)) - LogDensity(distance)) / (OctavesPerSlope * Constants.Ln2)) - 1;
        double exponent = Math.Max(Exponent(edge), 1e-300), logRest = LogDensity(edge) + Log(edge) - Log(exponent);
        return RestOf(Sign * edge, Math.Min(logRest, 0), exponent, Exponent(Math.ScaleB(edge, -OctavesPerSlope)));
    }

    /// <summary>
    /// Where a stretch ends: its nominal signed tail, its offset from the median, and the mass still to come.
    /// </summary>
    public readonly record struct End(double Tail, double Offset, double Beyond);

    /// <summary>An interval of offsets from the median, with a rough logarithm of its mass.</summary>
    public readonly record struct Panel(double Inner, double Outer, double LogMass);

    /// <summary>
    /// The mass beyond an offset, and the exponent α with which the tail falls there, like x^−α. The drift is the change in α
    /// over the last step. It is near 0 in a power tail, and infinite in one that has a bound.
    /// </summary>
    public readonly record struct Remainder(double Offset, double LogMass, double Exponent, double Drift);
}
