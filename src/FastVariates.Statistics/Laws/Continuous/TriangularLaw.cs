namespace FastVariates.Statistics;

/// <summary>The triangular law. Its mode may be at either end.</summary>
internal sealed class TriangularLaw(double minimum, double mode, double maximum) : ContinuousLaw(minimum, maximum)
{
    private readonly Tails _atMode =
        new(Elementary.Fraction(mode, minimum, maximum), Elementary.Fraction(mode, maximum, minimum));

    private protected override double DensityAt(double x) => 2 * Elementary.InverseWidth(Minimum, Maximum)
        * (x == mode ? 1 : Elementary.Fraction(x, x < mode ? Minimum : Maximum, mode));

    private protected override Tails Evaluate(double x) =>
        x < mode ? OnSlope(x, Minimum, _atMode) : OnSlope(x, Maximum, _atMode.Swapped).Swapped;

    private protected override double Invert(Tails target) =>
        (target.Side < 0 ? target.Lower < _atMode.Lower : target.Upper > _atMode.Upper)
            ? FromSlope(target, Minimum, _atMode)
            : FromSlope(target.Swapped, Maximum, _atMode.Swapped);

    // Written for the rising slope. The far tail is a sum, since 1 − near would cancel when the mode is at an end.
    private Tails OnSlope(double x, double foot, Tails peak)
    {
        double height = Elementary.Fraction(x, foot, mode);
        double rest = Elementary.Fraction(x, mode, foot);
        return new Tails(peak.Lower * height * height, peak.Upper + peak.Lower * rest * (1 + height));
    }

    private double FromSlope(Tails target, double foot, Tails peak)
    {
        double height = Math.Sqrt(target.Lower / peak.Lower);
        return target.Side < 0
            ? Elementary.Between(foot, mode, height)
            : Elementary.Between(mode, foot, (target.Upper - peak.Upper) / (peak.Lower * (1 + height)));
    }
}
