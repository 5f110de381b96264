using System.Runtime.CompilerServices;

namespace FastVariates.Statistics;

/// <summary>What the tests need to know of a distribution, worked out once however many samples are checked.</summary>
internal sealed class Hypothesis
{
    private static readonly ConditionalWeakTable<UnivariateDistribution, Hypothesis> Known = [];

    private readonly Lazy<Shape> _shape;

    private Hypothesis(UnivariateDistribution distribution)
    {
        Distribution = distribution;
        Law = Law.TryOf(distribution, out Law? law) ? law : null;
        _shape = new Lazy<Shape>(() => Law switch
        {
            { IsNormal: true } => Shape.Normal,
            null => DrawnShape(distribution),
            _ => Shape.Of(Law),
        });
    }

    public UnivariateDistribution Distribution { get; }

    /// <summary>The law, or null where it has no usable form.</summary>
    public Law? Law { get; }

    public Shape Shape => _shape.Value;

    public static Hypothesis Of(UnivariateDistribution distribution) =>
        Known.GetValue(distribution, key => new Hypothesis(key));

    /// <summary>The third and fourth moments are the distribution's own; the higher ones are estimated.</summary>
    private static Shape DrawnShape(UnivariateDistribution distribution) =>
        Shape.Of([.. new RandomStream(0).NextArray<double>(distribution, 1 << 18).Select(value => (value, 1.0))]) with
        {
            Third = distribution.Skewness,
            Fourth = distribution.ExcessKurtosis + 3,
        };
}
