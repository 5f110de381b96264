namespace FastVariates.Mixtures;

/// <summary>
/// A pool of sums, drawn term by term. A shorter sum is padded with the longest one's terms, which get the coefficient 0.
/// </summary>
internal sealed class SumPool : Pool
{
    private readonly Selection[] _terms;
    private readonly ParameterTable _coefficients;

    private SumPool(
        IReadOnlyList<UnivariateDistribution>[] components, IEnumerable<IEnumerable<double>> coefficients, bool isWhole)
        : base(isWhole)
    {
        IReadOnlyList<UnivariateDistribution> longest = components.MaxBy(sum => sum.Count)!;
        _terms =
        [
            .. longest.Select((standIn, i) => new Selection([.. components.Select(sum => i < sum.Count ? sum[i] : standIn)])),
        ];
        _coefficients = new ParameterTable(
            coefficients.Select(row => row.Concat(Enumerable.Repeat(0.0, longest.Count)).Take(longest.Count).ToArray()));
    }

    /// <summary>Sums share a pool if their lengths are within a power of two, which bounds the waste.</summary>
    public static int SizeClass(int terms) => int.Log2((2 * terms) - 1);

    public static Pool OfReals(UnivariateDistribution[] members)
    {
        SumDistribution[] sums = [.. members.Cast<SumDistribution>()];
        return new SumPool([.. sums.Select(sum => sum.Components)], sums.Select(sum => sum.Coefficients), isWhole: false);
    }

    /// <summary>The pool of discrete sums. It adds without a check, since a sum that could overflow is never pooled.</summary>
    public static Pool OfIntegers(UnivariateDistribution[] members)
    {
        DiscreteSumDistribution[] sums = [.. members.Cast<DiscreteSumDistribution>()];
        return new SumPool(
            [.. sums.Select(sum => sum.Components)],
            sums.Select(sum => sum.Coefficients.Select(coefficient => ParameterTable.AsEntry(coefficient))),
            isWhole: true);
    }

    [MethodImpl(AggressiveOptimization)]
    protected override void Draw(in Draws draws, ReadOnlySpan<long> members, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> term = scratch.Take<double>(draws.Count), coefficients = scratch.Take<double>(draws.Count);
        destination.Clear();
        for (int i = 0; i < _terms.Length; i++)
        {
            _terms[i].Draw(draws.Part(i), members, term, IsWhole);
            _coefficients.Fill(i, members, coefficients);
            if (IsWhole)
            {
                Pass.Map(default(DiscreteSumDistribution.AddWrapping), destination, term, coefficients, destination);
            }
            else
            {
                Pass.Map(default(SumDistribution.Add), destination, term, coefficients, destination);
            }
        }
    }
}
