using static FastVariates.LaneMath.Constants;

namespace FastVariates.Kernels;

/// <summary>An alias table for each state of a chain, end to end, so that every lane can look in its own.</summary>
/// <remarks>
/// A step takes one word, so a tie with a threshold goes to the alias. That moves a probability by less than
/// 2^-63 for each column, and never gives one to a transition that has none.
/// </remarks>
internal sealed class TransitionTable
{
    // An entry has the top of a column's threshold in its high bits, and the alias in its low bits.
    private readonly ulong[] _entries = [];
    private readonly int _columns;

    /// <summary>Takes square rows of checked weights.</summary>
    public TransitionTable(double[][] rows)
    {
        for (int state = 0; state < rows.Length; state++)
        {
            var table = new AliasTable(rows[state]);
            if (state == 0)
            {
                _columns = table.Columns;
                _entries = new ulong[rows.Length * _columns];
            }

            for (int column = 0; column < _columns; column++)
            {
                (UInt128 threshold, int alias) = table.Column(column);
                _entries[(state * _columns) + column] = ((ulong)(threshold >> 64) * (ulong)_columns) + (ulong)alias;
            }
        }
    }

    /// <summary>
    /// Replaces whole rows of words with the states that they lead to. Every state must be one of the chain's.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public void Run(Span<double> states, Span<double> rows)
    {
        using var scratch = Scratch.Open();
        var step = new FollowPaths(_entries, _columns, states, rows, scratch.Take<double>(Simd.WholeVectors(1)));
        Pass.Run<FollowPaths, double>(ref step, states.Length);
    }

    private readonly ref struct FollowPaths(
        ulong[] entries, int columns, Span<double> states, Span<double> rows, Span<double> indexes) : IStep<double>
    {
        private readonly ReadOnlySpan<ulong> _entries = entries;
        private readonly Span<double> _states = states, _rows = rows, _indexes = indexes;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            if (V.Count == 1)
            {
                Follow((int)i);
                return;
            }

            V mask = V.FromBits((ulong)columns - 1), state = V.Load(_states, i);
            for (nuint cell = i; cell < (nuint)_rows.Length; cell += (nuint)_states.Length)
            {
                V word = V.Load(_rows, cell);
                V.Store(((state * (double)columns) + TwoTo52) | (word & mask), _indexes, 0);
                V entry = V.Gather(MemoryMarshal.Cast<ulong, double>(_entries), _indexes, 0, uint.MaxValue);
                state = ((V.Select(V.LessBits((word >>> 1) | mask, entry), word, entry) & mask) | TwoTo52) - TwoTo52;
                V.Store(state, _rows, cell);
            }

            V.Store(state, _states, i);
        }

        // A single path must wait for each look-up, and that wait is shorter in integer registers than in a lane.
        [MethodImpl(AggressiveInlining)]
        private void Follow(int path)
        {
            ulong mask = (ulong)columns - 1, state = (ulong)(int)_states[path];
            int bits = int.Log2(columns);
            for (int cell = path; cell < _rows.Length; cell += _states.Length)
            {
                ulong word = BitConverter.DoubleToUInt64Bits(_rows[cell]);
                ulong entry = _entries[(int)((state << bits) + (word & mask))];
                ulong keeps = (ulong)((long)(((word >> 1) | mask) - entry) >> 63);
                state = (entry ^ ((entry ^ word) & keeps)) & mask;
                _rows[cell] = (int)state;
            }

            _states[path] = (int)state;
        }
    }
}
