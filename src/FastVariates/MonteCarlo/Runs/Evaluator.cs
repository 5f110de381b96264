using System.Numerics;
using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Draws blocks of a run, applies the function and measures the values. Threads share one.</summary>
internal sealed class Evaluator(
    Inputs inputs, BatchFunction function, Key key, long origin, CancellationToken cancellation)
{
    private const int FingerprintDraws = 256, MostNumbersAtOnce = 1 << 19, MostNumbersShown = 8;

    private readonly DrawRows _draw = inputs.Open(key);

    // Samplers of single values are fastest on several blocks at once. Wide rows come in less than a block.
    private readonly int _drawsAtOnce = inputs.Width == 1
        ? 4 * RunPlan.LongestBlock
        : 1 << BitOperations.Log2((uint)Math.Clamp(MostNumbersAtOnce / inputs.Width, 1, RunPlan.LongestBlock));

    /// <summary>Measures a whole subtree of blocks.</summary>
    [MethodImpl(AggressiveOptimization)]
    public Moments Measure(RunPlan plan, long firstBlock, long blocks)
    {
        int width = inputs.Width, blockLength = plan.BlockLength, filled = 0;
        long first = plan.DrawsBefore(firstBlock), end = plan.DrawsBefore(firstBlock + blocks);
        var tree = new BlockTree<Moments>(firstBlock);
        using var scratch = Scratch.Open();
        Span<double> rows = scratch.Take<double>(_drawsAtOnce * width), values = scratch.Take<double>(blockLength);
        while (first < end)
        {
            int drawn = (int)Math.Min(_drawsAtOnce, end - first);
            _draw(origin + first, rows[..(drawn * width)]);
            for (int row = 0, count; row < drawn; row += count, first += count)
            {
                cancellation.ThrowIfCancellationRequested();
                count = Math.Min(blockLength, drawn - row);
                ReadOnlySpan<double> batch = rows.Slice(row * width, count * width);
                Span<double> batchValues = values.Slice(filled, count);
                Apply(first, batch, batchValues);
                filled += count;
                if (filled < blockLength && first + count < end)
                {
                    RequireFinite(first, batch, batchValues);
                    continue;
                }

                // A value that is not finite spoils the sums, so good blocks need no search.
                var moments = Moments.Of(values[..filled]);
                if (!moments.IsFinite)
                {
                    RequireFinite(first, batch, batchValues);
                }

                tree.Add(moments);
                filled = 0;
            }
        }

        return tree.Total();
    }

    /// <summary>A digest of the run's first values, which tells most functions apart where their names do not.</summary>
    public string Fingerprint(RunPlan plan)
    {
        var values = new double[Math.Min(plan.BlockLength, FingerprintDraws)];
        int atOnce = Math.Min(values.Length, _drawsAtOnce);
        var rows = new double[atOnce * inputs.Width];
        for (int first = 0; first < values.Length; first += atOnce)
        {
            _draw(origin + first, rows);
            Apply(first, rows, values.AsSpan(first, atOnce));
            RequireFinite(first, rows, values.AsSpan(first, atOnce));
        }

        // Rounding to 21 bits forgives the last digits, in which the math libraries of two machines may differ.
        return Digest.Of(
            values.Select(value => Digest.Text((BitConverter.DoubleToInt64Bits(value + 0.0) + (1L << 31)) >> 32)));
    }

    [MethodImpl(AggressiveOptimization)]
    private void Apply(long first, ReadOnlySpan<double> rows, Span<double> values)
    {
        if (TryApply(rows, values) is not Exception error)
        {
            return;
        }

        // The exception does not say which draw it came from, so they are tried one by one.
        for (int i = 0; i < values.Length && values.Length > 1; i++)
        {
            ReadOnlySpan<double> row = rows.Slice(i * inputs.Width, inputs.Width);
            Apply(first + i, row, values.Slice(i, 1));
            RequireFinite(first + i, row, values.Slice(i, 1));
        }

        string what = $"threw {error.GetType().Name} ({error.Message.TrimEnd('.')})";
        throw Failure(values.Length == 1 ? what : $"{what} on no draw alone, but on the batch of {values.Length}",
            first, rows, error);
    }

    [MethodImpl(AggressiveOptimization)]
    private Exception? TryApply(ReadOnlySpan<double> rows, Span<double> values)
    {
        // An element left unwritten would otherwise hold whatever this thread computed last.
        values.Fill(double.NaN);
        try
        {
            function(rows, values);
            return null;
        }
        catch (Exception error) when (!(error is OperationCanceledException && cancellation.IsCancellationRequested))
        {
            return error;
        }
    }

    private void RequireFinite(long first, ReadOnlySpan<double> rows, ReadOnlySpan<double> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            if (!double.IsFinite(values[i]))
            {
                string what = double.IsNaN(values[i]) ? "gave NaN or no value" : $"gave {Numbers.Format(values[i])}";
                throw Failure(what, first + i, rows[(i * inputs.Width)..], null);
            }
        }
    }

    private MonteCarloException Failure(string what, long index, ReadOnlySpan<double> rows, Exception? error)
    {
        double[] draw = [.. rows[..inputs.Width]];
        string shown = string.Join(", ", draw.Take(MostNumbersShown).Select(Numbers.Format));
        string more = draw.Length > MostNumbersShown ? ", ..." : "";
        long position = origin + index;
        return new MonteCarloException(
            $"The function {what} at position {position}, where the draw is {shown}{more}.", position, draw, error);
    }
}
