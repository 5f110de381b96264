namespace FastVariates.Kernels;

/// <summary>
/// Turns each square matrix B into Bᵀ B, the sum of its rows' outer products. Each entry takes its terms in order, fused,
/// so the result is exactly symmetric.
/// </summary>
internal static class OuterProducts
{
    /// <summary>How many spare elements both spans need after the last matrix, since a vector can pass its end.</summary>
    public const int Padding = 8;

    /// <summary>Multiplies matrices of <paramref name="side"/> rows, stored row after row, into another span.</summary>
    [MethodImpl(AggressiveInlining)]
    public static void Run(ReadOnlySpan<double> factors, int side, Span<double> products)
    {
        var step = new ColumnsStep(factors, (nuint)side, products[..factors.Length]);
        Pass.Run<ColumnsStep, double>(ref step, Simd.WholeVectors(side));
    }

    /// <summary>Works out one vector's worth of columns of every product, four rows at a time.</summary>
    private readonly ref struct ColumnsStep(ReadOnlySpan<double> factors, nuint side, Span<double> products) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _factors = factors;
        private readonly Span<double> _products = products;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            // The last vector of a row may spill into the next rows. So the vectors go from last to first, and the later
            // ones overwrite the spill.
            nuint column = (nuint)(Simd.WholeVectors((int)side) - V.Count) - i, cells = side * side;
            for (nuint start = 0; start + Padding < (nuint)_factors.Length; start += cells)
            {
                for (nuint first = 0; first < side; first += 4)
                {
                    // The last row stands in for those that a short group lacks.
                    nuint second = Math.Min(first + 1, side - 1), third = Math.Min(first + 2, side - 1);
                    nuint fourth = Math.Min(first + 3, side - 1);
                    V sum1 = default, sum2 = default, sum3 = default, sum4 = default;
                    for (nuint row = start; row < start + cells; row += side)
                    {
                        V across = V.Load(_factors, row + column);
                        sum1 = V.Fma(across, Factor(row + first), sum1);
                        sum2 = V.Fma(across, Factor(row + second), sum2);
                        sum3 = V.Fma(across, Factor(row + third), sum3);
                        sum4 = V.Fma(across, Factor(row + fourth), sum4);
                    }

                    V.Store(sum1, _products, start + column + (first * side));
                    V.Store(sum2, _products, start + column + (second * side));
                    V.Store(sum3, _products, start + column + (third * side));
                    V.Store(sum4, _products, start + column + (fourth * side));
                }
            }
        }

        [MethodImpl(AggressiveInlining)]
        private double Factor(nuint index) => OneLane<double>.Load(_factors, index).Value;
    }
}
