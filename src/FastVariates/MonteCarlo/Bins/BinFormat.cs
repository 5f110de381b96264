namespace FastVariates.Estimation;

/// <summary>
/// The layout of a bin: the keys of its least and its greatest value, and then three cells. The cells tally the values
/// strictly between those two, the values at the least, and the values at the greatest. A tie at either end thus stays
/// exact.
/// </summary>
/// <param name="HasWeights">Whether a tally is an <see cref="ExactSum"/> of weights, and not a count.</param>
/// <param name="Groups">How many independent groups of draws are tallied apart, where the draws are not independent.</param>
internal readonly record struct BinFormat(bool HasWeights, int Groups)
{
    public const int Least = 0, Greatest = 1, FirstCell = 2, MostGroups = 16;
    public const int Inside = 0, AtLeast = 1, AtGreatest = 2;

    /// <summary>
    /// How many tallies a cell has: one for each group. Weighted draws in a single group have two, of the weights and of
    /// their squares.
    /// </summary>
    public int Tallies => HasWeights && Groups == 1 ? 2 : Groups;

    public int CellLength { get; } = HasWeights ? Math.Max(Groups, 2) * ExactSum.Length : Groups;

    public int Length => FirstCell + (3 * CellLength);

    /// <summary>The most bins of an output, chosen so that their stored text is about a megabyte at most.</summary>
    public int MostBins => (HasWeights, Groups) switch
    {
        (false, 1) => 1 << 15,
        (false, _) => 1 << 13,
        (true, 1) => 1 << 12,
        (true, _) => 1 << 11,
    };

    /// <summary>
    /// The <i>key</i> of a value: a whole number that sorts as the values do. Dropping its low bits gives its bin.
    /// </summary>
    [MethodImpl(AggressiveInlining)]
    public static long KeyOf(double value) => Reflect(BitConverter.DoubleToInt64Bits(value + 0.0));

    [MethodImpl(AggressiveInlining)]
    public static V KeyOf<V>(V value)
        where V : struct, ILanes<V, double> => (value + 0.0) ^ ((value < 0.0) >>> 1);

    public static double ValueOf(long key) => BitConverter.Int64BitsToDouble(Reflect(key));

    [MethodImpl(AggressiveInlining)]
    public Span<long> Cell(Span<long> bin, int cell) => bin.Slice(FirstCell + (cell * CellLength), CellLength);

    public double Tally(ReadOnlySpan<long> cell, int tally) =>
        HasWeights ? ExactSum.Value(cell[(tally * ExactSum.Length)..]) : cell[tally];

    [MethodImpl(AggressiveInlining)]
    public void Add(Span<long> cell, ReadOnlySpan<long> other)
    {
        for (int i = 0; i < cell.Length; i += HasWeights ? ExactSum.Length : 1)
        {
            if (HasWeights)
            {
                ExactSum.Add(cell[i..], other[i..]);
            }
            else
            {
                cell[i] += other[i];
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static long Reflect(long bits) => bits ^ ((bits >> 63) >>> 1);
}
