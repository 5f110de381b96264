using System.Numerics;
using FastVariates.Sampling;

namespace FastVariates;

public sealed partial class RandomStream
{
    /// <summary>Puts items in random order, with every order equally likely. The position advances by their number.</summary>
    /// <typeparam name="T">Any type. The order does not depend on it.</typeparam>
    /// <param name="items">What to shuffle, in place.</param>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    [MethodImpl(AggressiveInlining)]
    public void Shuffle<T>(Span<T> items)
    {
        long end = PositionAfter(items.Length);
        FisherYates.Shuffle(Key, end - items.Length, items, items.Length);
        _position = end;
    }

    /// <summary>
    /// Fills a span of length n with 0 to n − 1, in the order that a shuffle would give them. The position advances by n.
    /// </summary>
    /// <param name="destination">Where the permutation goes.</param>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void FillPermutation(Span<int> destination) => FillDistinct(destination, destination.Length);

    /// <inheritdoc cref="FillPermutation(Span{int})"/>
    public void FillPermutation(Span<long> destination) => FillDistinct(destination, destination.Length);

    /// <summary>
    /// Draws indexes without replacement, with every selection and order equally likely. They are the start of the
    /// permutation of the whole population. The position advances by the destination's length, and time and
    /// memory are in proportion to it.
    /// </summary>
    /// <param name="destination">Where the indexes go.</param>
    /// <param name="population">How many there are to choose from: the indexes are from 0 to one less than this.</param>
    /// <exception cref="ArgumentOutOfRangeException">The population is smaller than the destination.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void FillDistinct(Span<int> destination, int population) => FillIndexes(destination, population);

    /// <inheritdoc cref="FillDistinct(Span{int}, int)"/>
    public void FillDistinct(Span<long> destination, long population) => FillIndexes(destination, population);

    /// <summary>
    /// Draws indexes without replacement, each in proportion to its weight among those not yet drawn. The position
    /// advances by the number of weights.
    /// </summary>
    /// <remarks>Drawn by the method of Efraimidis and Spirakis (2006). A weight of 0 is never drawn.</remarks>
    /// <param name="destination">Where the indexes go, in the order drawn.</param>
    /// <param name="weights">Finite weights, none negative, with enough above 0. They need not sum to 1.</param>
    /// <exception cref="ArgumentException">A weight is invalid, or too few are above 0.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void FillDistinct(Span<int> destination, ReadOnlySpan<double> weights) => FillIndexes(destination, weights);

    /// <inheritdoc cref="FillDistinct(Span{int}, ReadOnlySpan{double})"/>
    public void FillDistinct(Span<long> destination, ReadOnlySpan<double> weights) => FillIndexes(destination, weights);

    [MethodImpl(AggressiveOptimization)]
    private void FillIndexes<T>(Span<T> destination, long population)
        where T : unmanaged, IBinaryInteger<T>
    {
        if (population < destination.Length)
        {
            throw Require.Refusal(nameof(population), population, $"at least the destination's length, {destination.Length}");
        }

        long end = PositionAfter(destination.Length);
        DistinctIndexes.Fill(Key, end - destination.Length, population, destination);
        _position = end;
    }

    private void FillIndexes<T>(Span<T> destination, ReadOnlySpan<double> weights)
        where T : unmanaged, IBinaryInteger<T>
    {
        ExponentialRace.Check(weights, destination.Length);
        long end = PositionAfter(weights.Length);
        ExponentialRace.Fill(Key, end - weights.Length, weights, destination);
        _position = end;
    }
}
