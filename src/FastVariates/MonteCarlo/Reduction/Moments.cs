namespace FastVariates.Estimation;

/// <summary>The count, the mean and the sum of squared deviations of some values.</summary>
internal readonly record struct Moments(long Count, double Mean, double Squares) : IMergeable<Moments>
{
    public double Variance => Count > 1 ? Squares / (Count - 1) : double.NaN;

    /// <summary>False if any value was NaN or infinite, or if a sum overflowed.</summary>
    public bool IsFinite => double.IsFinite(Mean) && double.IsFinite(Squares);

    /// <summary>Measures one value or more, summing in the order of <see cref="Stripes"/>.</summary>
    /// <remarks>
    /// Deviations are taken from the first value, so a large mean does not swallow the variance and a constant has none.
    /// That value's own deviation is among the squares, so the subtraction cancels at most log2(count + 1) bits.
    /// </remarks>
    [MethodImpl(AggressiveOptimization)]
    public static Moments Of(ReadOnlySpan<double> values)
    {
        int whole = values.Length & -Stripes.Count;
        double pivot = values[0], sum = 0, squares = 0;
        if (whole > 0)
        {
            Stripes.Halves sumHalves = default, squareHalves = default;
            var step = new SumsStep(pivot, values[..whole], sumHalves, squareHalves);
            Pass.Run<SumsStep, double>(ref step, Stripes.Half);
            (sum, squares) = (Stripes.Fold(sumHalves), Stripes.Fold(squareHalves));
        }

        foreach (double value in values[whole..])
        {
            double deviation = value - pivot;
            sum += deviation;
            squares += deviation * deviation;
        }

        // Only underflow can make the difference negative.
        double offset = sum / values.Length;
        return new Moments(values.Length, pivot + offset, Math.Max(squares - (sum * offset), 0));
    }

    /// <summary>Merges two summaries by the formulas of Chan, Golub and LeVeque (1979).</summary>
    [MethodImpl(AggressiveInlining)]
    public Moments Merge(in Moments later)
    {
        long count = Count + later.Count;
        double gap = later.Mean - Mean, step = gap * ((double)later.Count / count);
        return new Moments(count, Mean + step, Squares + later.Squares + (gap * step * Count));
    }

    private readonly ref struct SumsStep(
        double pivot, ReadOnlySpan<double> values, Span<double> sums, Span<double> squares)
        : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values;
        private readonly Span<double> _sums = sums, _squares = squares;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint stripe)
            where V : struct, ILanes<V, double>
        {
            V centre = pivot, lowSum = default, highSum = default, lowSquares = default, highSquares = default;
            for (nuint i = stripe; i < (nuint)_values.Length; i += Stripes.Count)
            {
                V low = V.Load(_values, i) - centre, high = V.Load(_values, i + Stripes.Half) - centre;
                lowSum += low;
                highSum += high;
                lowSquares += low * low;
                highSquares += high * high;
            }

            V.Store(lowSum + highSum, _sums, stripe);
            V.Store(lowSquares + highSquares, _squares, stripe);
        }
    }
}
