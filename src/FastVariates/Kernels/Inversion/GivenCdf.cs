namespace FastVariates.Kernels;

/// <summary>The caller's distribution function, truncated to a domain.</summary>
internal sealed class GivenCdf : ICumulative
{
    private readonly UserFunction _cdf;
    private readonly double _below, _slack;

    public GivenCdf(UserFunction cdf, Interval domain, double tolerance)
    {
        _cdf = cdf;
        _slack = tolerance / 16;
        double start = Math.Clamp(0, domain.Minimum, domain.Maximum);
        bool hasLeast = double.IsFinite(domain.Minimum), hasMost = double.IsFinite(domain.Maximum);
        double least = hasLeast ? domain.Minimum : FindEnd(start, -1);
        double most = hasMost ? domain.Maximum : FindEnd(start, 1);
        Range = new Interval(least, most);
        _below = Probability(least);
        double upTo = Probability(most);
        Area = upTo - _below;
        if (!(Area > 0))
        {
            throw cdf.Refusal($"must rise across the domain, but goes from {_below} at {least} to {upTo} at {most}");
        }

        double unseen = (hasLeast ? 0 : _below) + (hasMost ? 0 : 1 - upTo);
        if (Spacing.At(upTo) > _slack * Area || unseen > 2 * _slack * Area)
        {
            throw cdf.Refusal(
                $"rises by only {Area} across the domain, too few digits for the tolerance; give the density instead");
        }
    }

    public Interval Range { get; }

    public double Area { get; }

    public double At(double x) => (Probability(Math.Clamp(x, Range.Minimum, Range.Maximum)) - _below) / Area;

    // Finds where the function reaches 0 or 1. It goes no farther than it must, since formulas tend to overflow far out.
    private double FindEnd(double start, int direction)
    {
        double limit = direction > 0 ? 1 : 0, x = start, left = 1;
        for (double distance = 1; Math.Abs(start + (direction * distance)) <= ICumulative.Farthest; distance *= 2)
        {
            double next = start + (direction * distance);
            if (left <= _slack && double.IsNaN(_cdf.At(next)))
            {
                break;
            }

            x = next;
            left = Math.Abs(limit - Probability(x));
            if (left == 0)
            {
                break;
            }
        }

        return left <= _slack ? x : throw _cdf.Refusal($"must tend to {limit}, but is {_cdf.At(x)} at {x}");
    }

    private double Probability(double x)
    {
        double p = _cdf.At(x);
        return p >= -_slack && p <= 1 + _slack ? p : throw _cdf.Refusal($"must be from 0 to 1, but is {p} at {x}");
    }
}
