namespace FastVariates;

/// <summary>
/// A distribution of integers, which fills <see cref="long"/> and <see cref="int"/> spans with the same values.
/// </summary>
/// <remarks>
/// A value that does not fit an <see cref="int"/> span throws an <see cref="OverflowException"/>. The method that each
/// distribution states is that of edition 1 unless it says otherwise.
/// </remarks>
public abstract class DiscreteDistribution : UnivariateDistribution, ISampler<long>, ISampler<int>
{
    private protected DiscreteDistribution()
    {
    }

    int ISampler<long>.ChunkLength => ChunkLength;

    int ISampler<int>.ChunkLength => ChunkLength;

    int ISampler<long>.ChunkLengthInEdition2 => ChunkLengthInEdition2;

    int ISampler<int>.ChunkLengthInEdition2 => ChunkLengthInEdition2;

    bool ISampler<long>.CanDrawAhead => CanDrawAhead;

    // A value that nobody asked for must not raise an overflow.
    bool ISampler<int>.CanDrawAhead => CanDrawAhead && AlwaysFitsInt32;

    /// <summary>Whether every value that the sampler can give fits in an <see cref="int"/>.</summary>
    internal virtual bool AlwaysFitsInt32 => Support is { Minimum: >= int.MinValue, Maximum: <= int.MaxValue };

    /// <summary>The inversion from the mode that draws the values, or null if the distribution uses another method.</summary>
    internal virtual ModeInversion? Inversion => null;

    /// <summary>Whether edition 2 draws most values from 16 or 32 bits.</summary>
    private protected virtual bool SavesBitsInEdition2 => Inversion is { IsNarrow: true };

    // Where a value takes 16 bits, one block of 64-bit words serves four times as many positions.
    private int ChunkLengthInEdition2 => SavesBitsInEdition2 ? 4 * Plane.BlockLength : ChunkLength;

    /// <summary>The probability P(X = k).</summary>
    /// <param name="k">Any integer.</param>
    /// <exception cref="NotSupportedException"><see cref="UnivariateDistribution.HasCdf"/> is false.</exception>
    public double Mass(long k) => ((CountLaw)RequiredLaw).Mass(k);

    /// <summary>The natural logarithm of the mass, which stays accurate where the mass itself underflows.</summary>
    /// <param name="k">Any integer.</param>
    /// <exception cref="NotSupportedException"><see cref="UnivariateDistribution.HasCdf"/> is false.</exception>
    public double LogMass(long k) => ((CountLaw)RequiredLaw).LogMass(k);

    /// <inheritdoc cref="UnivariateDistribution.Inverted"/>
    public sealed override DiscreteDistribution Inverted() => new DiscreteInvertedDistribution(this);

    /// <inheritdoc cref="UnivariateDistribution.Truncated"/>
    public sealed override DiscreteDistribution Truncated(
        double minimum = double.NegativeInfinity, double maximum = double.PositiveInfinity) =>
        new DiscreteTruncatedDistribution(this, minimum, maximum);

    [MethodImpl(AggressiveOptimization)]
    void ISampler<long>.Draw(in Draws draws, Span<long> destination) => Draw(draws, destination);

    [MethodImpl(AggressiveOptimization)]
    void ISampler<int>.Draw(in Draws draws, Span<int> destination) => Draw(draws, destination);

    /// <inheritdoc cref="ISampler{T}.Draw"/>
    internal abstract void Draw(in Draws draws, Span<long> destination);

    [MethodImpl(AggressiveOptimization)]
    internal virtual void Draw(in Draws draws, Span<int> destination)
    {
        if (Inversion is { FitsInt32: true } inversion)
        {
            inversion.Fill(draws, destination);
            return;
        }

        using var scratch = Scratch.Open();
        Span<long> values = scratch.Take<long>(draws.Count);
        Draw(draws, values);
        if (!Narrowing.ToLowHalves(values, destination))
        {
            throw Overflow(draws, values);
        }
    }

    /// <summary>The values as reals, for compositions and Monte Carlo functions.</summary>
    [MethodImpl(AggressiveOptimization)]
    internal sealed override void Draw(in Draws draws, Span<double> destination)
    {
        Draw(draws, MemoryMarshal.Cast<double, long>(destination));
        Pass.Map(default(ToReal), destination, destination);
    }

    private protected abstract override CountLaw? CreateLaw();

    private OverflowException Overflow(in Draws draws, ReadOnlySpan<long> values)
    {
        int i = values.IndexOfAnyExceptInRange(int.MinValue, int.MaxValue);
        return new OverflowException(FormattableString.Invariant(
            $"The value {values[i]} of {this} at position {draws[i]} does not fit in 32 bits, so it needs 64."));
    }
}
