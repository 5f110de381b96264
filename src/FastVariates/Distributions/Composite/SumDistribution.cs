namespace FastVariates;

/// <summary>The convolution method: Σ cᵢ Xᵢ for independent components Xᵢ.</summary>
/// <remarks>
/// A component that is listed twice is drawn twice. A discrete one gives its values as reals; for a sum that fills
/// integers, see <see cref="DiscreteSumDistribution"/>.
/// </remarks>
public sealed class SumDistribution : ContinuousDistribution, IComposite
{
    private readonly double[] _coefficients;

    // This must not cache an exception: a thread with more stack may succeed where another ran short.
    private readonly Lazy<MomentSet> _moments;
    private readonly int _depth;
    private readonly double _terms;

    /// <summary>Creates the distribution.</summary>
    /// <param name="components">At least one distribution. Compositions may nest 100 deep.</param>
    /// <param name="coefficients">One for each component, of any sign, such that the sum is finite; all 1 if null.</param>
    /// <exception cref="ArgumentException">A list is invalid; the message names the index at fault.</exception>
    public SumDistribution(IEnumerable<UnivariateDistribution> components, IEnumerable<double>? coefficients = null)
    {
        Components = Parts.Copy(components);
        _depth = Parts.Depth(Components, nameof(components));
        _coefficients = Parts.OnePer(
            coefficients is null ? null : Parts.Finite(coefficients), Components.Count, nameof(components), nameof(coefficients));
        Coefficients = _coefficients.AsReadOnly();
        foreach ((UnivariateDistribution component, double coefficient) in Components.Zip(_coefficients))
        {
            Support = Parts.Shifted(Support, coefficient, component.Support);
            _terms += coefficient == 0 ? 0 : Parts.Terms(component);
            Magnitude += Math.Abs(coefficient) * Parts.Magnitude(component);
        }

        if (!double.IsFinite(Magnitude))
        {
            throw Lists.Refusal(nameof(coefficients), $"be small enough that typical values of the sum are finite");
        }

        if (_terms > Parts.MostTerms)
        {
            throw Lists.Refusal(
                nameof(components), $"add up to at most 2^32 terms, those of nested sums included, but have {_terms}");
        }

        CanDrawAhead = Components.All(component => component.CanDrawAhead);
        ChunkLength = Components.OfType<IComposite>().Any() ? Components.Max(c => c.ChunkLength) : 2 * Plane.BlockLength;
        _moments = new(() => CombinedMoments.Add(Components, _coefficients), LazyThreadSafetyMode.PublicationOnly);
    }

    /// <summary>The distributions that are added.</summary>
    public IReadOnlyList<UnivariateDistribution> Components { get; }

    /// <summary>What each component is multiplied by.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <inheritdoc/>
    public override Interval Support { get; }

    int IComposite.Depth => _depth;

    double IComposite.Terms => _terms;

    internal override MomentSet JointMoments => _moments.Value;

    internal override int ChunkLength { get; }

    internal override bool CanDrawAhead { get; }

    internal override double Magnitude { get; }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination)
    {
        Parts.RequireStack(this);
        using var scratch = Scratch.Open();
        Span<double> term = scratch.Take<double>(draws.Count);
        destination.Clear();
        for (int i = 0; i < _coefficients.Length; i++)
        {
            if (_coefficients[i] != 0)
            {
                Components[i].Draw(draws.Part(i), term);
                Pass.Map(new Add(_coefficients[i]), destination, term, destination);
            }
        }
    }

    private protected override ProbabilityLaw? CreateLaw() => SummedLaws.Of(this);

    // Saturating each partial sum keeps opposite overflows from meeting in a NaN.
    internal readonly struct Add(double coefficient) : IMap2<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sum, V term)
            where V : struct, ILanes<V, double> => Apply<V>(sum, term, coefficient);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sum, V term, V coefficient)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(sum + (coefficient * term), double.MinValue, double.MaxValue);
    }
}
