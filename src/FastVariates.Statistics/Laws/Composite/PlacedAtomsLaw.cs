namespace FastVariates.Statistics;

/// <summary>The law of location + scale × X where single points have mass, rounded as the sampler rounds.</summary>
internal sealed class PlacedAtomsLaw(Law law, double location, double scale) : Law(
    location + (scale * (scale > 0 ? law.Minimum : law.Maximum)),
    location + (scale * (scale > 0 ? law.Maximum : law.Minimum)))
{
    private protected override Tails Evaluate(double x)
    {
        double firstPast = Bisection.First(
            double.NegativeInfinity, double.PositiveInfinity, z => (location + (scale * z) > x) == (scale > 0));
        Tails tails = law.TailsAt(Math.BitDecrement(firstPast));
        return scale > 0 ? tails : tails.Swapped;
    }
}
