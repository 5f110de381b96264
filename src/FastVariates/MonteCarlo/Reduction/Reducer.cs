namespace FastVariates.Estimation;

/// <summary>The summary of neighbouring draws, in the layout of a <see cref="Estimation.Reducer"/>.</summary>
internal readonly record struct Sums(Reducer Reducer, long Count, double[] Values) : IMergeable<Sums>
{
    public Sums Merge(in Sums later)
    {
        double[] merged = [.. Values];
        Reducer.Merge(merged, Count, later.Values, later.Count);
        return this with { Count = Count + later.Count, Values = merged };
    }
}

/// <summary>
/// Sums up the values of a run's outputs in one flat list of numbers, and merges such lists. A value with a weight counts
/// as their product, and an antithetic pair as its mean.
/// </summary>
/// <remarks>
/// The list holds each output's mean, then each one's sum of squared deviations, then each one's <i>norm</i>: the square
/// root of the sum of fourth powers of its deviations. The sums of products of two outputs' deviations follow, and last each
/// replicate's count and means. A run keeps only the parts that it needs.
/// </remarks>
internal sealed class Reducer
{
    /// <summary>
    /// Products are kept only among the first this many outputs, since their cost grows with the square of that number.
    /// </summary>
    public const int MostCrossed = 64;

    private readonly OutputList _list;
    private readonly bool _isPaired;
    private readonly int _outputs, _crossed, _replicates, _norms, _products, _replicateSums;

    public Reducer(RunPlan plan)
    {
        (_list, _outputs, _isPaired) = (plan.Outputs, plan.Outputs.Count, plan.IsPaired);
        (_replicates, _crossed) = plan.Replicates > 1 ? (plan.Replicates, 0) : (0, Math.Min(_outputs, MostCrossed));
        HasNorms = plan.IsSimulation || plan.Points != PointKind.Random || plan.Target is { NeedsGoodVariance: true };
        _norms = 2 * _outputs;
        _products = _norms + (HasNorms ? _outputs : 0);
        _replicateSums = ProductAt(_crossed, 0);
        Length = ReplicateAt(_replicates);
    }

    public int Length { get; }

    public bool HasNorms { get; }

    /// <summary>The index of the first value that is NaN or outside a closed range, or −1.</summary>
    public static int FirstOutside(ReadOnlySpan<double> values, double least, double most) =>
        Elements.FirstFault(new Within(least, most), values, values);

    public int SquaresAt(int output) => _outputs + output;

    public int NormAt(int output) => _norms + output;

    /// <summary>Where the products of an output and an earlier one are.</summary>
    public int ProductAt(int output, int earlier) => _products + (output * (output - 1) / 2) + earlier;

    /// <summary>Where a replicate's count is. Its mean of each output follows.</summary>
    public int ReplicateAt(int replicate) => _replicateSums + (replicate * (1 + _outputs));

    public Sums Measure(BlockValues values, long block)
    {
        var sums = new double[Length];
        Measure(values, block, sums);
        return new Sums(this, values.Count, sums);
    }

    /// <summary>Sums up the values of a block, and tells whether the sums are finite.</summary>
    [MethodImpl(AggressiveOptimization)]
    public bool Measure(BlockValues values, long block, Span<double> sums)
    {
        if (!_isPaired && _list.Columns == _outputs)
        {
            return MeasureTerms(values, block, sums);
        }

        using var scratch = Scratch.Open();
        var terms = new BlockValues(scratch.Take<double>(_outputs * values.Count), values.Count, values.Count);
        for (int k = 0; k < _outputs; k++)
        {
            ReadOnlySpan<double> source = values[k];
            Span<double> column = terms[k];
            if (_list.WeightColumn(k) is int weights and >= 0)
            {
                Pass.Map(new DeviationProduct(0, 0), source, values[weights], column);
                source = column;
            }

            for (int j = 0; _isPaired && j < column.Length / 2; j++)
            {
                column[j] = (source[2 * j] + source[(2 * j) + 1]) / 2;
            }

            if (!_isPaired)
            {
                source.CopyTo(column);
            }
        }

        return MeasureTerms(_isPaired ? terms.Slice(0, values.Count / 2) : terms, block, sums);
    }

    /// <summary>Merges the sums of the later draws into <paramref name="sums"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Merge(Span<double> sums, long count, ReadOnlySpan<double> later, long laterCount)
    {
        (count, laterCount) = _isPaired ? (count / 2, laterCount / 2) : (count, laterCount);
        double share = (double)laterCount / (count + laterCount);
        for (int i = 1, at = _products; i < _crossed; i++)
        {
            for (int j = 0; j < i; j++, at++)
            {
                sums[at] = sums[at] + later[at] + ((later[i] - sums[i]) * ((later[j] - sums[j]) * share) * count);
            }
        }

        for (int k = 0; k < _outputs; k++)
        {
            int squares = SquaresAt(k);
            (_, sums[k], sums[squares]) =
                new Moments(count, sums[k], sums[squares]).Merge(new Moments(laterCount, later[k], later[squares]));
            if (HasNorms)
            {
                sums[NormAt(k)] = Hypotenuse(sums[NormAt(k)], later[NormAt(k)]);
            }
        }

        for (int at = _replicateSums; at < Length; at += 1 + _outputs)
        {
            double total = sums[at] + later[at];
            for (int k = at + 1; k <= at + _outputs && later[at] > 0; k++)
            {
                sums[k] += (later[k] - sums[k]) * (later[at] / total);
            }

            sums[at] = total;
        }
    }

    /// <summary>√(x² + y²) for numbers that are not negative, even if their squares do not fit a double.</summary>
    public static double Hypotenuse(double x, double y)
    {
        double large = Math.Max(x, y), ratio = large is > 0 and <= double.MaxValue ? Math.Min(x, y) / large : 0;
        return large * Math.Sqrt(1 + (ratio * ratio));
    }

    [MethodImpl(AggressiveOptimization)]
    private bool MeasureTerms(BlockValues terms, long block, Span<double> sums)
    {
        bool isFinite = true;
        for (int k = 0; k < _outputs; k++)
        {
            var moments = Moments.Of(terms[k]);
            (sums[k], sums[SquaresAt(k)]) = (moments.Mean, moments.Squares);
            isFinite &= moments.IsFinite;
            if (HasNorms)
            {
                // Fourth powers could overflow or vanish, so the squares are first divided by their sum.
                var term = new SquaredShare(moments.Mean, 1 / moments.Squares);
                sums[NormAt(k)] = double.IsNormal(moments.Squares)
                    ? moments.Squares * Math.Sqrt(Stripes.Sum(term, terms[k], terms[k]))
                    : moments.Squares;
            }

            for (int j = 0; j < k && k < _crossed; j++)
            {
                sums[ProductAt(k, j)] = Stripes.Sum(new DeviationProduct(sums[k], sums[j]), terms[k], terms[j]);
            }
        }

        if (_replicates > 0)
        {
            int at = ReplicateAt((int)(block % _replicates));
            sums[_replicateSums..].Clear();
            sums[at] = terms.Count;
            sums[.._outputs].CopyTo(sums[(at + 1)..]);
        }

        return isFinite;
    }

    private readonly struct DeviationProduct(double meanOfX, double meanOfY) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => (x - meanOfX) * (y - meanOfY);
    }

    private readonly struct SquaredShare(double mean, double inverseSquares) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double>
        {
            V deviation = x - mean, share = deviation * deviation * inverseSquares;
            return share * share;
        }
    }

    private readonly struct Within(double least, double most) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, double> => (x >= least) & (x <= most);
    }
}
