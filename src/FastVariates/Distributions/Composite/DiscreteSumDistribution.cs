namespace FastVariates;

/// <summary>Σ cᵢ Xᵢ for independent discrete components and whole coefficients, which fills integers.</summary>
/// <remarks>The arithmetic is exact. A value that does not fit in 64 bits throws an <see cref="OverflowException"/>.</remarks>
public sealed class DiscreteSumDistribution : DiscreteDistribution, IComposite
{
    // Below this, a sum of 32-bit values times the coefficients stays within 63 bits.
    private const double SmallCoefficients = 1 << 30;

    private readonly SumDistribution _asReals;
    private readonly long[] _coefficients;
    private readonly bool _cannotOverflow;

    /// <summary>Creates the distribution.</summary>
    /// <param name="components">At least one distribution. Compositions may nest 100 deep.</param>
    /// <param name="coefficients">One for each component, within ±2^31; all 1 if null.</param>
    /// <exception cref="ArgumentException">A list is invalid; the message names the index at fault.</exception>
    public DiscreteSumDistribution(IEnumerable<DiscreteDistribution> components, IEnumerable<int>? coefficients = null)
    {
        Components = Parts.Copy(components);
        _asReals = new SumDistribution(Components, coefficients?.Select(coefficient => (double)coefficient));
        _coefficients = [.. _asReals.Coefficients.Select(coefficient => (long)coefficient)];
        Coefficients = Array.ConvertAll(_coefficients, coefficient => (int)coefficient).AsReadOnly();
        _cannotOverflow = Components.All(component => component.AlwaysFitsInt32)
            && _asReals.Coefficients.Sum(Math.Abs) < SmallCoefficients;
    }

    /// <summary>The distributions that are added.</summary>
    public IReadOnlyList<DiscreteDistribution> Components { get; }

    /// <summary>What each component is multiplied by.</summary>
    public IReadOnlyList<int> Coefficients { get; }

    /// <inheritdoc/>
    public override Interval Support => _asReals.Support;

    int IComposite.Depth => ((IComposite)_asReals).Depth;

    double IComposite.Terms => Parts.Terms(_asReals);

    internal override MomentSet JointMoments => _asReals.JointMoments;

    internal override int ChunkLength => _asReals.ChunkLength;

    internal override bool CanDrawAhead => _cannotOverflow && _asReals.CanDrawAhead;

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination)
    {
        Parts.RequireStack(this);
        using var scratch = Scratch.Open();
        Span<long> term = scratch.Take<long>(draws.Count);
        Span<double> sums = MemoryMarshal.Cast<long, double>(destination), rough = scratch.Take<double>(draws.Count);
        sums.Clear();
        rough.Clear();
        for (int i = 0; i < _coefficients.Length; i++)
        {
            if (_coefficients[i] != 0)
            {
                Components[i].Draw(draws.Part(i), term);
                Pass.Map(new AddWrapping(_coefficients[i]), sums, MemoryMarshal.Cast<long, double>(term), sums);
                if (!_cannotOverflow)
                {
                    Pass.Map(new AddRoughly(_coefficients[i]), rough, MemoryMarshal.Cast<long, double>(term), rough);
                }
            }
        }

        // The wrapped sum is right to a multiple of 2^64, and the rough one shows whether that multiple is 0.
        for (int i = 0; !_cannotOverflow && i < destination.Length; i++)
        {
            if (Math.Abs(rough[i] - destination[i]) > long.MaxValue)
            {
                throw new OverflowException(FormattableString.Invariant(
                    $"The value of {this} at position {draws[i]}, about {rough[i]}, does not fit in 64 bits."));
            }
        }
    }

    private protected override CountLaw? CreateLaw() => SummedLaws.OfCounts(_asReals);

    internal readonly struct AddWrapping(long coefficient) : IMap2<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sum, V term)
            where V : struct, ILanes<V, double> => Apply(sum, term, V.FromBits((ulong)coefficient));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sum, V term, V factor)
            where V : struct, ILanes<V, double>
        {
            V cross = V.AddBits(V.MultiplyHalfBits(term >>> 32, factor), V.MultiplyHalfBits(term, factor >>> 32));
            return V.AddBits(sum, V.AddBits(V.MultiplyHalfBits(term, factor), cross << 32));
        }
    }

    private readonly struct AddRoughly(double coefficient) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sum, V term)
            where V : struct, ILanes<V, double> => sum + (coefficient * V.FromSignedBits(term));
    }
}
