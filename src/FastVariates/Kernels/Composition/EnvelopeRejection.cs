namespace FastVariates.Kernels;

/// <summary>
/// Rejection with the caller's density, which may accept very rarely. The first attempts are vectorised across the positions
/// still rejected. A position that is rejected in all of them then searches a sequence of candidates of its own, so that the
/// vectors stay full however few positions remain.
/// </summary>
/// <param name="density">The target, up to a factor.</param>
/// <param name="proposal">Where candidates come from.</param>
/// <param name="envelope">A multiple of the proposal's density, or null where that is <paramref name="bound"/>.</param>
/// <param name="bound">The height of a flat envelope.</param>
internal sealed class EnvelopeRejection(
    UserFunction density, ISampler<double> proposal, UserFunction? envelope, double bound)
{
    /// <summary>At an acceptance rate of 1e-6, a position needs more with probability e^-67.</summary>
    public const int MostCandidates = 1 << 26;

    private const int SharedAttempts = 64;

    // An envelope that touches the density may fall just below it by rounding.
    private const double RelativeSlack = 1 - (1.0 / (1L << 40)), AbsoluteSlack = 1e-300;

    private static readonly Key PilotKey = new(0, 0);

    private string EnvelopeName => envelope?.Name ?? "bound";

    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        destination = destination[..draws.Count];
        Try(draws.FirstAttempt(), draws.Count, destination);
        Span<int> rejected = LaneList.OfNaNs(destination, scratch.Take<int>(draws.Count + 1));
        Span<ulong> storage = scratch.Take<ulong>(Simd.WholeVectors(rejected.Length));
        Span<double> candidates = scratch.Take<double>(storage.Length);
        for (int number = 1; !rejected.IsEmpty && number < SharedAttempts; number++)
        {
            ReadOnlySpan<ulong> positions = Rejection.ListPositions(draws, rejected, storage);
            positions = proposal.CanDrawAhead ? positions : positions[..rejected.Length];
            Try(draws.Attempt(number, positions), rejected.Length, candidates);
            rejected = Rejection.StoreRetries(candidates, rejected, destination);
        }

        foreach (int i in rejected)
        {
            destination[i] = Search(draws, i);
        }
    }

    /// <summary>
    /// Estimates the acceptance rate, as the mean of density / envelope over a fixed sequence of candidates. It stops when
    /// the standard error is 0.1% of the mean, or after <paramref name="most"/> candidates.
    /// </summary>
    /// <exception cref="InvalidOperationException">A candidate showed a fault.</exception>
    public double Pilot(int most)
    {
        const int Batch = 4096;
        using var scratch = Scratch.Open();
        Span<double> x = scratch.Take<double>(Batch), f = scratch.Take<double>(Batch), g = scratch.Take<double>(Batch);
        double sum = 0, squares = 0;
        int count = 0;
        do
        {
            proposal.Draw(new Draws(PilotKey, (ulong)count, Batch), x);
            Evaluate(x, f, g);
            for (int i = 0; i < Batch; i++)
            {
                double ratio = f[i] > 0 ? Math.Min(f[i] / g[i], 1) : 0;
                (sum, squares) = (sum + ratio, squares + (ratio * ratio));
            }

            count += Batch;
        }
        while (count < most && !(squares - (sum * sum / count) < 1e-6 * sum * sum));

        return sum / count;
    }

    private static InvalidOperationException Fault(FormattableString message) => new(FormattableString.Invariant(message));

    [MethodImpl(AggressiveOptimization)]
    private double Search(in Draws draws, int i)
    {
        using var scratch = Scratch.Open();
        Span<double> candidates = scratch.Take<double>(Plane.BlockLength);
        for (int done = 0, count; done < MostCandidates; done += count)
        {
            count = Math.Clamp(done, SharedAttempts, Plane.BlockLength);
            Try(draws.OwnSequence(i, (ulong)done, count), count, candidates);
            foreach (double candidate in candidates[..count])
            {
                if (!double.IsNaN(candidate))
                {
                    return candidate;
                }
            }
        }

        throw Fault(
            $"Rejection accepted none of {MostCandidates} candidates: the density is 0, or the {EnvelopeName} is far too high.");
    }

    /// <summary>Writes the candidates of the first <paramref name="count"/> positions, NaN where rejected.</summary>
    [MethodImpl(AggressiveOptimization)]
    private void Try(in Draws draws, int count, Span<double> candidates)
    {
        using var scratch = Scratch.Open();
        Span<double> u = scratch.Take<double>(draws.Count), f = scratch.Take<double>(count), g = scratch.Take<double>(count);
        proposal.Draw(draws.Part(0), candidates[..draws.Count]);
        Standard.Uniform(draws.Part(1), u);
        Evaluate(candidates[..count], f, g);
        Pass.Map(default(IsRejected), u, f, g, f);
        Pass.Map(default(NaNIfRejected), candidates, f, candidates[..count]);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Evaluate(ReadOnlySpan<double> x, Span<double> f, Span<double> g)
    {
        density.Evaluate(x, f);
        if (envelope is null)
        {
            g.Fill(bound);
        }
        else
        {
            envelope.Evaluate(x, g);
        }

        var step = new FindFault(f, g);
        Pass.Run<FindFault, double>(ref step, x.Length);
        for (int i = 0; step.Faults != 0 && i < x.Length; i++)
        {
            if (OneLane<double>.TopBits(IsValid<OneLane<double>>(f[i], g[i])) == 0)
            {
                throw f[i] is not (>= 0 and <= double.MaxValue)
                    ? Fault($"The density must be finite and not negative, but is {f[i]} at {x[i]}.")
                    : g[i] is not (>= 0 and <= double.MaxValue)
                    ? Fault($"The envelope must be finite and not negative, but is {g[i]} at {x[i]}.")
                    : Fault($"The density must not exceed the {EnvelopeName}, but at {x[i]} it is {f[i]} against {g[i]}.");
            }
        }
    }

    [MethodImpl(AggressiveInlining)]
    private static V IsValid<V>(V f, V g)
        where V : struct, ILanes<V, double> =>
        (f >= 0.0) & (g >= 0.0) & (g <= double.MaxValue) & (f * RelativeSlack <= g + AbsoluteSlack);

    private ref struct FindFault(ReadOnlySpan<double> f, ReadOnlySpan<double> g) : IStep<double>
    {
        public uint Faults;
        private readonly ReadOnlySpan<double> _f = f, _g = g;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double> => Faults |= V.TopBits(~IsValid(V.Load(_f, i), V.Load(_g, i)));
    }

    private readonly struct IsRejected : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u, V f, V g)
            where V : struct, ILanes<V, double> => u * g >= f;
    }

    // A mask of all ones is a NaN.
    private readonly struct NaNIfRejected : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V candidate, V refused)
            where V : struct, ILanes<V, double> => candidate | refused;
    }
}
