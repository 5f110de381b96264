using System.Numerics;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Draws the inputs of an estimator, and applies its function to them.</summary>
internal sealed class FunctionEvaluator(
    Inputs inputs, Integrand function, RunPlan plan, Key key, long origin, CancellationToken cancellation)
    : Evaluator(plan, cancellation)
{
    private const int MostNumbersAtOnce = 1 << 19, MostNumbersShown = 8, DrawsBetweenStopChecks = 32;

    // The search for extreme draws looks at no more than a sixteenth of the run's draws, and at no more than so many
    // numbers. It ranks them in up to four ways.
    private const int SearchedShare = 16, MostNumbersSearched = 1 << 18, MostRankings = 4;

    private readonly DrawRows _draw = inputs.Open(key);
    private readonly Replicate[] _replicates = Replicate.Of(plan, key, origin);
    private readonly int _width = inputs.Width;

    // Samplers of single values are fastest on several blocks at once. Wide rows are drawn less than a block at a time,
    // which bounds the memory.
    private readonly int _drawsAtOnce = inputs.Width == 1
        ? 4 * BlockGrid.LongestBlock
        : 1 << BitOperations.Log2((uint)Math.Clamp(MostNumbersAtOnce / inputs.Width, 1, BlockGrid.LongestBlock));

    public override bool TakesSlices => function.TakesOneDraw;

    public override int AheadLength => _drawsAtOnce * _width;

    public override string Describe() => inputs.Describe();

    [MethodImpl(AggressiveOptimization)]
    public override void Evaluate(long first, BlockValues values, ref ReadAhead ahead, CancellationToken stop)
    {
        for (Span<double> rest = values[0]; !rest.IsEmpty;)
        {
            if (first >= ahead.To)
            {
                // A quasi-random run cannot draw past this block, since the next one belongs to another replicate.
                long wanted = _replicates is [] ? ahead.End - first : rest.Length;
                (ahead.From, ahead.To) = (first, first + Math.Min(_drawsAtOnce, wanted));
                Draw(first, ahead.Rows[..((int)(ahead.To - first) * _width)]);
            }

            int count = (int)Math.Min(rest.Length, ahead.To - first);
            Apply(first, ahead.Rows.Slice((int)(first - ahead.From) * _width, count * _width), rest[..count], stop);
            if (count < rest.Length)
            {
                // A failure in the next part of the block must not hide an earlier one in this part.
                RequireFinite(first, rest[..count]);
            }

            rest = rest[count..];
            first += count;
        }
    }

    public override void RequireFinite(long first, BlockValues values) => RequireFinite(first, values[0]);

    /// <summary>Applies the function to the draws whose sum, or one of whose first numbers, is least or greatest.</summary>
    public override double[] Extremes()
    {
        int count = inputs.CanDrawAhead ? (int)Math.Min(Plan.Count / SearchedShare, MostNumbersSearched / _width) : 0;
        if (count == 0)
        {
            return [];
        }

        int rankings = Math.Min(_width, MostRankings);
        double[] rows = new double[count * _width], keys = new double[count], values = new double[2 * rankings];
        _draw(origin, rows);
        for (int i = 0; i < values.Length; i++)
        {
            (int least, int greatest) = (0, 0);
            for (int row = 0; row < count; row++)
            {
                keys[row] = i < 2 ? Sum(rows.AsSpan(row * _width, _width)) : rows[(row * _width) + (i / 2) - 1];
                (least, greatest) = (keys[row] < keys[least] ? row : least, keys[row] > keys[greatest] ? row : greatest);
            }

            // A failure here is left for the run to find, so that a mended function can resume from the checkpoint.
            Span<double> value = values.AsSpan(i, 1);
            bool failed = TryApply(rows.AsSpan((i % 2 == 0 ? least : greatest) * _width, _width), value, default) is not null;
            value[0] = failed || !double.IsFinite(value[0]) ? double.NaN : value[0];
        }

        return values;
    }

    private static double Sum(ReadOnlySpan<double> row)
    {
        double sum = 0;
        foreach (double value in row)
        {
            sum += value;
        }

        return sum;
    }

    [MethodImpl(AggressiveOptimization)]
    private void Draw(long first, Span<double> rows)
    {
        if (_replicates is [])
        {
            _draw(origin + first, rows);
            return;
        }

        (int replicate, long point) = Grid.Locate(first);
        using var scratch = Scratch.Open();
        Span<double> columns = scratch.Take<double>(rows.Length);
        inputs.Invert(new PointRun(_replicates[replicate], 0, point, rows.Length / _width), columns);
        Transposition.Run(columns, _width, rows);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Apply(long first, ReadOnlySpan<double> rows, Span<double> values, CancellationToken stop)
    {
        if (TryApply(rows, values, stop) is not Exception error)
        {
            return;
        }

        // The exception does not say which draw it came from, so they are tried one by one.
        for (int i = 0; i < values.Length && values.Length > 1; i++)
        {
            Apply(first + i, rows.Slice(i * _width, _width), values.Slice(i, 1), stop);
            RequireFinite(first + i, values.Slice(i, 1));
        }

        throw Failure(
            values.Length == 1 ? Threw(error) : $"{Threw(error)} on no draw alone, but on the batch of {values.Length}",
            first,
            error);
    }

    [MethodImpl(AggressiveOptimization)]
    private Exception? TryApply(ReadOnlySpan<double> rows, Span<double> values, CancellationToken stop)
    {
        // An element left unwritten would otherwise hold whatever this thread computed last.
        values.Fill(double.NaN);
        try
        {
            // A function that was quick may turn slow at any draw.
            int step = function.TakesOneDraw && stop.CanBeCanceled ? DrawsBetweenStopChecks : values.Length;
            for (int i = 0; i < values.Length; i += step)
            {
                stop.ThrowIfCancellationRequested();
                int count = Math.Min(step, values.Length - i);
                function.Apply(rows.Slice(i * _width, count * _width), values.Slice(i, count));
            }

            return null;
        }
        catch (Exception error) when (IsFault(error))
        {
            return error;
        }
    }

    private void RequireFinite(long first, ReadOnlySpan<double> values)
    {
        if (Reducer.FirstOutside(values, double.MinValue, double.MaxValue) is int bad and >= 0)
        {
            throw Failure(Gave(values[bad]), first + bad, null);
        }
    }

    private MonteCarloException Failure(string what, long index, Exception? error)
    {
        var draw = new double[_width];
        Draw(index, draw);
        string shown = string.Join(", ", draw.Take(MostNumbersShown).Select(Numbers.Format));
        string more = draw.Length > MostNumbersShown ? ", ..." : "";
        long position = origin + Plan.IndexOf(Grid.Locate(index));
        return new MonteCarloException(
            $"The function {what} at position {position}, where the draw is {shown}{more}.", position, draw, null, error);
    }
}
