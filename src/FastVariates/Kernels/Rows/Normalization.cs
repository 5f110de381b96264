namespace FastVariates.Kernels;

/// <summary>How a row's components are combined into one size, and how that size is then taken out of each.</summary>
internal interface INormalizationRule
{
    /// <summary>What a component brings to the total.</summary>
    static abstract V Term<V>(V x)
        where V : struct, ILanes<V, double>;

    static abstract V Combine<V>(V total, V term)
        where V : struct, ILanes<V, double>;

    static abstract V Size<V>(V total)
        where V : struct, ILanes<V, double>;

    static abstract V TakeOut<V>(V x, V size)
        where V : struct, ILanes<V, double>;
}

/// <summary>
/// Brings rows to a common size, such as a sum or a length of 1. They are stored column after column, which puts a row in
/// each lane.
/// </summary>
internal static class Normalization
{
    [MethodImpl(AggressiveInlining)]
    public static void Run<TRule>(Span<double> columns, int rows)
        where TRule : struct, INormalizationRule
    {
        var step = new RowStep<TRule>(columns, (nuint)rows);
        Pass.Run<RowStep<TRule>, double>(ref step, rows);
    }

    /// <summary>Combines each row's components in order, and then takes the result out of each.</summary>
    private readonly ref struct RowStep<TRule>(Span<double> columns, nuint rows) : IStep<double>
        where TRule : struct, INormalizationRule
    {
        private readonly Span<double> _columns = columns;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V total = TRule.Term(V.Load(_columns, i));
            for (nuint cell = i + rows; cell < (nuint)_columns.Length; cell += rows)
            {
                total = TRule.Combine(total, TRule.Term(V.Load(_columns, cell)));
            }

            V size = TRule.Size(total);
            for (nuint cell = i; cell < (nuint)_columns.Length; cell += rows)
            {
                V.Store(TRule.TakeOut(V.Load(_columns, cell), size), _columns, cell);
            }
        }
    }
}
