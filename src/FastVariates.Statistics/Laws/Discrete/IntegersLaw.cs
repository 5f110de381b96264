namespace FastVariates.Statistics;

/// <summary>The uniform law on the integers from the minimum up to, but not including, the maximum.</summary>
internal sealed class IntegersLaw(long minimum, long maximum) : DiscreteLaw(minimum, maximum - 1)
{
    private readonly double _count = (double)((Int128)maximum - minimum);

    // The base class compares doubles, which cannot tell neighbours apart beyond 2^53.
    private protected override double MassAt(long k) => k >= minimum && k < maximum ? 1 / _count : 0;

    private protected override Tails EvaluateWhole(double k)
    {
        Int128 next = (Int128)k + 1;
        return new Tails((double)(next - minimum) / _count, (double)(maximum - next) / _count);
    }
}
