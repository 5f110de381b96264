using FastVariates.Sampling;

namespace FastVariates;

public sealed partial class RandomStream
{
    /// <summary>One of the items, all equally likely. The position advances by one.</summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="items">What to choose from.</param>
    /// <exception cref="ArgumentException">There are no items.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public T Choose<T>(ReadOnlySpan<T> items)
    {
        T chosen = default!;
        Choose(new Span<T>(ref chosen), items);
        return chosen;
    }

    /// <summary>One of the items, by weight. The position advances by one.</summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="items">What to choose from.</param>
    /// <param name="distribution">The weights, one for each item.</param>
    /// <exception cref="ArgumentException">The items and the weights differ in number.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public T Choose<T>(ReadOnlySpan<T> items, CategoricalDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Items.RequireOneForEachWeight(items, distribution.Weights.Count);
        return items[(int)Next(distribution)];
    }

    /// <summary>Draws items with replacement, all equally likely. Each draw advances the position by one.</summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="destination">Where the chosen items go. It must not overlap the items.</param>
    /// <param name="items">What to choose from.</param>
    /// <exception cref="ArgumentException">There are no items, or the spans overlap.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void Choose<T>(Span<T> destination, ReadOnlySpan<T> items)
    {
        if (items.IsEmpty)
        {
            throw new ArgumentException("There must be an item to choose, but the items are empty.", nameof(items));
        }

        ChooseWithReplacement(destination, items, null);
    }

    /// <summary>Draws items with replacement, by weight. Each draw advances the position by one.</summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="destination">Where the chosen items go. It must not overlap the items.</param>
    /// <param name="items">What to choose from.</param>
    /// <param name="distribution">The weights, one for each item.</param>
    /// <exception cref="ArgumentException">The items and the weights differ in number, or the spans overlap.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void Choose<T>(Span<T> destination, ReadOnlySpan<T> items, CategoricalDistribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        Items.RequireOneForEachWeight(items, distribution.Weights.Count);
        ChooseWithReplacement(destination, items, distribution);
    }

    /// <summary>
    /// Draws items without replacement, at the indexes that <see cref="FillDistinct(Span{int}, int)"/> gives. The
    /// position advances by the destination's length.
    /// </summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="destination">Where the chosen items go. It must not overlap the items.</param>
    /// <param name="items">What to choose from. Equal items count separately.</param>
    /// <exception cref="ArgumentException">There are too few items, or the spans overlap.</exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void ChooseDistinct<T>(Span<T> destination, ReadOnlySpan<T> items)
    {
        Items.RequireAtLeast(items, destination.Length);
        Items.RequireApart(destination, items);
        using var indexes = new Rented<int>(destination.Length);
        FillDistinct(indexes.Span, items.Length);
        Items.Gather<T, int>(items, indexes.Span, destination);
    }

    /// <summary>
    /// Draws items without replacement, at the indexes that <see cref="FillDistinct(Span{int}, ReadOnlySpan{double})"/>
    /// gives. The position advances by the number of weights.
    /// </summary>
    /// <typeparam name="T">Any type.</typeparam>
    /// <param name="destination">Where the chosen items go, in the order drawn. It must not overlap the items.</param>
    /// <param name="items">What to choose from. Equal items count separately.</param>
    /// <param name="weights">A finite weight for each item, none negative, with enough above 0.</param>
    /// <exception cref="ArgumentException">
    /// The items and the weights differ in number, a weight is invalid, too few are above 0, or the spans overlap.
    /// </exception>
    /// <exception cref="OverflowException">The position would overflow.</exception>
    public void ChooseDistinct<T>(Span<T> destination, ReadOnlySpan<T> items, ReadOnlySpan<double> weights)
    {
        Items.RequireOneForEachWeight(items, weights.Length);
        Items.RequireApart(destination, items);
        using var indexes = new Rented<int>(destination.Length);
        FillDistinct(indexes.Span, weights);
        Items.Gather<T, int>(items, indexes.Span, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private void ChooseWithReplacement<T>(Span<T> destination, ReadOnlySpan<T> items, CategoricalDistribution? distribution)
    {
        Items.RequireApart(destination, items);
        long end = PositionAfter(destination.Length);
        using var scratch = Scratch.Open();
        Span<long> storage = scratch.Take<long>(Plane.BlockLength);
        ulong count = (ulong)items.Length;
        foreach (BlockRun run in new BlockRuns(Key, end - destination.Length, destination.Length))
        {
            Span<long> indexes = storage[..run.Draws.Count];
            if (distribution is null)
            {
                BoundedIntegers.Fill(run.Draws, 0, count, Edition == 1 ? 64 : BoundedIntegers.FirstBits(count), indexes);
            }
            else
            {
                distribution.Draw(run.Draws, indexes);
            }

            Items.Gather<T, long>(items, indexes, destination[run.Start..]);
        }

        _position = end;
    }
}
