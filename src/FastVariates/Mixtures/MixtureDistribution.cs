using FastVariates.Mixtures;

namespace FastVariates;

/// <summary>The composition method: a value of a component chosen by weight. Its CDF is Σ wᵢ Fᵢ / Σ wᵢ.</summary>
/// <remarks>
/// A discrete component gives its values as reals. For a mixture that fills integers, see
/// <see cref="DiscreteMixtureDistribution"/>. Components are chosen by the alias method.
/// </remarks>
public sealed class MixtureDistribution : ContinuousDistribution, IComposite
{
    // This Lazy must not keep an exception, since a call that runs out of stack may succeed later.
    private readonly Lazy<MomentSet> _moments;
    private readonly int _depth;
    private readonly double _terms;

    /// <summary>Creates the distribution.</summary>
    /// <param name="components">At least one distribution. Compositions may nest 100 deep.</param>
    /// <param name="weights">One for each component, finite, none negative and not all 0; equal if null.</param>
    /// <exception cref="ArgumentException">A list is invalid; the message names the index at fault.</exception>
    public MixtureDistribution(IEnumerable<UnivariateDistribution> components, IEnumerable<double>? weights = null)
    {
        Components = Parts.Copy(components);
        _depth = Parts.Depth(Components, nameof(components));
        double[] masses = Parts.Weights(weights, Components.Count, nameof(components));
        Weights = masses.AsReadOnly();
        UnivariateDistribution[] drawn = Parts.Drawn(Components, masses);
        _terms = drawn.Max(Parts.Terms);
        Support = Parts.Hull(drawn);
        Magnitude = drawn.Max(Parts.Magnitude);
        CanDrawAhead = drawn.All(component => component.CanDrawAhead);
        Composition = new Composition(Components, masses);
        _moments = new(
            () => CombinedMoments.Mix(Components.Select(CombinedMoments.Of), masses), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The distributions that are mixed.</summary>
    public IReadOnlyList<UnivariateDistribution> Components { get; }

    /// <summary>The weights, as they were given.</summary>
    public IReadOnlyList<double> Weights { get; }

    /// <inheritdoc/>
    public override Interval Support { get; }

    int IComposite.Depth => _depth;

    double IComposite.Terms => _terms;

    internal override MomentSet JointMoments => _moments.Value;

    internal override int ChunkLength => Composition.ChunkLength;

    internal override bool CanDrawAhead { get; }

    internal override double Magnitude { get; }

    internal Composition Composition { get; }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Parts.RequireStack(this);
        Composition.Fill(draws, destination, whole: false);
    }

    private protected override ProbabilityLaw? CreateLaw() => MixedLaws.Of(Components, Weights);
}
