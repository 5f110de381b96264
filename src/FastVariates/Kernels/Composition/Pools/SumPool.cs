namespace FastVariates.Kernels;

/// <summary>Sums of equally many terms, which are pooled term by term.</summary>
internal sealed class SumPool : Pool
{
    private readonly Selection[] _terms;
    private readonly ParameterTable _coefficients;

    private SumPool(IReadOnlyList<UnivariateDistribution>[] components, IEnumerable<double[]> coefficients, bool isWhole)
        : base(isWhole)
    {
        _terms = [.. components[0].Select((_, term) => new Selection(Array.ConvertAll(components, sum => sum[term])))];
        _coefficients = new ParameterTable(coefficients);
    }

    public static Pool OfReals(UnivariateDistribution[] members)
    {
        SumDistribution[] sums = [.. members.Cast<SumDistribution>()];
        return new SumPool(
            [.. sums.Select(sum => sum.Components)], sums.Select(sum => sum.Coefficients.ToArray()), isWhole: false);
    }

    /// <summary>The members cannot overflow.</summary>
    public static Pool OfIntegers(UnivariateDistribution[] members)
    {
        DiscreteSumDistribution[] sums = [.. members.Cast<DiscreteSumDistribution>()];
        return new SumPool(
            [.. sums.Select(sum => sum.Components)],
            sums.Select(sum => sum.Coefficients.Select(coefficient => ParameterTable.AsEntry(coefficient)).ToArray()),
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
