namespace FastVariates;

public sealed partial class RandomStream
{
    /// <summary>Fills a span of any element type, with the values of the overload for that type.</summary>
    /// <remarks>
    /// This serves generic code, and a distribution read from text, so the types are checked when it runs. A discrete
    /// distribution can fill doubles here, with the nearest to each value.
    /// </remarks>
    /// <typeparam name="T"><see cref="double"/>, <see cref="float"/>, <see cref="long"/> or <see cref="int"/>.</typeparam>
    /// <param name="destination">Where the values go. For a vector distribution, its length is whole rows.</param>
    /// <param name="distribution">What to draw: a distribution of single values or of vectors.</param>
    /// <exception cref="ArgumentException">The distribution cannot fill this element type or length.</exception>
    /// <exception cref="OverflowException">The position would overflow, or a value does not fit its integer type.</exception>
    [OverloadResolutionPriority(-1)]
    public void Fill<T>(Span<T> destination, Distribution distribution)
    {
        ArgumentNullException.ThrowIfNull(distribution);
        if (!(TryFillAs<T, double>(destination, distribution) || TryFillAs<T, float>(destination, distribution)
            || TryFillAs<T, long>(destination, distribution) || TryFillAs<T, int>(destination, distribution)))
        {
            throw CannotDraw<T>(distribution);
        }
    }

    /// <summary>Fills a two-dimensional array row after row, with the values that a span of its length would get.</summary>
    /// <inheritdoc cref="Fill{T}(Span{T}, Distribution)" path="/typeparam|/exception"/>
    /// <param name="destination">Where the values go. For a vector distribution, it has a column for each component.</param>
    /// <param name="distribution">What to draw: a distribution of single values or of vectors.</param>
    [OverloadResolutionPriority(-1)]
    public void Fill<T>(T[,] destination, Distribution distribution)
    {
        ArgumentNullException.ThrowIfNull(destination);
        int columns = destination.GetLength(1);
        if (distribution is VectorDistribution vector && columns != vector.Dimension)
        {
            throw Lists.Refusal(
                nameof(destination), $"have a column for each of the {vector.Dimension} components, but has {columns}");
        }

        if (destination.LongLength > int.MaxValue)
        {
            throw Lists.Refusal(nameof(destination), $"have at most {int.MaxValue} elements, but has {destination.LongLength}");
        }

        ref T first = ref Unsafe.As<byte, T>(ref MemoryMarshal.GetArrayDataReference(destination));
        Fill(MemoryMarshal.CreateSpan(ref first, destination.Length), distribution);
    }

    /// <summary>The next values in a new array.</summary>
    /// <inheritdoc cref="Fill{T}(Span{T}, Distribution)" path="/typeparam"/>
    /// <param name="distribution">What to draw: a distribution of single values or of vectors.</param>
    /// <param name="count">How many values, or how many rows of a vector distribution. Rows follow one another.</param>
    /// <exception cref="ArgumentException">
    /// The distribution cannot be drawn in this element type, or the count is negative or too large for an array.
    /// </exception>
    /// <exception cref="OverflowException">The position would overflow, or a value does not fit its integer type.</exception>
    public T[] NextArray<T>(Distribution distribution, int count)
    {
        int width = (distribution as VectorDistribution)?.Dimension ?? 1;
        T[] values = GC.AllocateUninitializedArray<T>((int)Require.Between(count, 0, Array.MaxLength / width) * width);
        Fill(values.AsSpan(), distribution);
        return values;
    }

    /// <summary>The stream's next values, without end. A vector distribution gives its rows one after another.</summary>
    /// <remarks>
    /// Each value or row is drawn when it is asked for, and advances the position then, as <c>Next</c> does. So a second
    /// enumeration goes on from where the stream is, and does not repeat the first.
    /// </remarks>
    /// <inheritdoc cref="Fill{T}(Span{T}, Distribution)" path="/typeparam"/>
    /// <param name="distribution">What to draw: a distribution of single values or of vectors.</param>
    /// <exception cref="ArgumentException">The distribution cannot be drawn in this element type.</exception>
    /// <exception cref="OverflowException">
    /// During the enumeration, the position would overflow, or a value does not fit its integer type.
    /// </exception>
    public IEnumerable<T> Enumerate<T>(Distribution distribution)
    {
        // An empty fill refuses a wrong type now, and not at the first value.
        Fill(Span<T>.Empty, distribution);
        return distribution is VectorDistribution vector
            ? EnumerateRows<T>(vector)
            : EnumerateAs<T, double>(distribution) ?? EnumerateAs<T, float>(distribution)
                ?? EnumerateAs<T, long>(distribution) ?? EnumerateAs<T, int>(distribution)!;
    }

    private static ArgumentException CannotDraw<T>(Distribution distribution)
    {
        string remedy = distribution switch
        {
            ContinuousDistribution => "Use double or float",
            DiscreteDistribution => "Use long, int or double",
            VectorDistribution => "Use double or float, or for counts long or int",
            _ => $"A process is drawn with {nameof(StartSeries)}, or as a {nameof(PathDistribution)}",
        };
        return new($"{distribution.Name} cannot fill {typeof(T).Name} values. {remedy}.", nameof(distribution));
    }

    /// <summary>Fills the span if its elements are of the known type, and the distribution has values of that type.</summary>
    [MethodImpl(AggressiveInlining)]
    private bool TryFillAs<T, TKnown>(Span<T> destination, Distribution distribution)
        where TKnown : unmanaged
    {
        if (typeof(T) != typeof(TKnown))
        {
            return false;
        }

        Span<TKnown> known = Unsafe.BitCast<Span<T>, Span<TKnown>>(destination);
        switch (distribution)
        {
            case ISampler<TKnown> sampler:
                Fill(known, sampler);
                return true;
            case VectorDistribution vector:
                FillRows(known, vector);
                return true;
            default:
                return false;
        }
    }

    private IEnumerable<T>? EnumerateAs<T, TKnown>(Distribution distribution)
        where TKnown : unmanaged =>
        typeof(T) == typeof(TKnown) ? (IEnumerable<T>)EnumerateValues((ISampler<TKnown>)distribution) : null;

    private IEnumerable<T> EnumerateValues<T>(ISampler<T> sampler)
        where T : unmanaged
    {
        while (true)
        {
            yield return Next(sampler);
        }
    }

    private IEnumerable<T> EnumerateRows<T>(VectorDistribution distribution)
    {
        var row = new T[distribution.Dimension];
        while (true)
        {
            Fill(row.AsSpan(), distribution);
            foreach (T value in row)
            {
                yield return value;
            }
        }
    }
}
