using FastVariates.Text;

namespace FastVariates.Estimation;

/// <summary>Gives the values of a run's draws, from an estimator's function or a model. Threads share one.</summary>
/// <param name="plan">The run.</param>
/// <param name="cancellation">The user's token, which the user's code may be watching too.</param>
internal abstract class Evaluator(RunPlan plan, CancellationToken cancellation)
{
    private const int FingerprintDraws = 256;

    /// <summary>
    /// Whether the user's code takes one draw at a time, so that a slow block can be cut into slices. Code that takes a
    /// batch always gets whole blocks, since it may cost as much for one draw as for all.
    /// </summary>
    public abstract bool TakesSlices { get; }

    /// <summary>How many numbers <see cref="ReadAhead.Rows"/> must hold.</summary>
    public virtual int AheadLength => 0;

    protected RunPlan Plan => plan;

    protected BlockGrid Grid { get; } = plan.Grid;

    /// <summary>Writes the values of some draws of one block, which need not be finite.</summary>
    /// <exception cref="MonteCarloException">The user's code threw.</exception>
    public abstract void Evaluate(long first, BlockValues values, ref ReadAhead ahead, CancellationToken stop);

    /// <exception cref="MonteCarloException">A value that <see cref="Evaluate"/> gave is not finite.</exception>
    public abstract void RequireFinite(long first, BlockValues values);

    /// <summary>What is drawn, as text for a result file.</summary>
    public virtual string Describe() => "";

    /// <summary>The values at a few draws far out in the tails, or NaN where the function fails.</summary>
    public virtual double[] Extremes() => [];

    /// <summary>Writes the values of some draws of one block, and makes sure that they are finite.</summary>
    public void EvaluateAlone(long first, BlockValues values)
    {
        using var scratch = Scratch.Open();
        var ahead = new ReadAhead(scratch.Take<double>(AheadLength), first + values.Count);
        Evaluate(first, values, ref ahead, cancellation);
        RequireFinite(first, values);
    }

    /// <summary>A digest of the run's first values, which tells many functions apart before any work is done.</summary>
    public string Fingerprint()
    {
        int count = Math.Min(Grid.LengthOf(0), FingerprintDraws);
        var values = new double[count * plan.Outputs.Columns];
        EvaluateAlone(0, new BlockValues(values, count, count));

        // Rounding to 21 bits forgives the last digits, in which the math libraries of two machines may differ.
        return Digest.Of(
            values.Select(value => Digest.Text((BitConverter.DoubleToInt64Bits(value + 0.0) + (1L << 31)) >> 32)));
    }

    protected static string Threw(Exception error) => $"threw {error.GetType().Name} ({error.Message.TrimEnd('.')})";

    protected static string Gave(double value) =>
        double.IsNaN(value) ? "gave NaN or no value" : $"gave {Numbers.Format(value)}";

    /// <summary>Whether an exception is a fault of the user's code, and not the way in which a cancelled run ends.</summary>
    protected bool IsFault(Exception error) => !(error is OperationCanceledException && cancellation.IsCancellationRequested);
}

/// <summary>Inputs that one thread has drawn before they are needed, as far as the end of its stretch of the run.</summary>
internal ref struct ReadAhead(Span<double> rows, long end)
{
    public readonly Span<double> Rows = rows;
    public readonly long End = end;

    /// <summary>The draws that <see cref="Rows"/> holds, the last one excluded.</summary>
    public long From, To;
}
