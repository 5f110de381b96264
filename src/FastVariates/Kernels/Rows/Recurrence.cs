namespace FastVariates.Kernels;

/// <summary>A process whose state is one number: how the state takes a step, and which value it stands for.</summary>
internal interface IRecurrence
{
    V Next<V>(V state, V noise)
        where V : struct, ILanes<V, double>;

    /// <summary>The value of a state that has made <paramref name="steps"/> steps.</summary>
    V Value<V>(V state, V steps)
        where V : struct, ILanes<V, double>;
}

/// <summary>Runs a recurrence along many paths, one in each lane.</summary>
internal static class Recurrence
{
    /// <summary>
    /// Replaces noise with values. Each row holds one step of every path, and the first row is for <paramref name="step"/>.
    /// </summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Run<TRule>(TRule rule, long step, Span<double> states, Span<double> rows)
        where TRule : struct, IRecurrence
    {
        var pass = new StepMajor<TRule>(rule, step, states, rows[..(rows.Length - (rows.Length % states.Length))]);
        Pass.Run<StepMajor<TRule>, double>(ref pass, states.Length);
    }

    /// <summary>Writes whole paths, one after another. Each takes the last cells of its own row of noise.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void RunAlongRows<TRule>(TRule rule, Span<double> states, ReadOnlySpan<double> noise, Span<double> paths)
        where TRule : struct, IRecurrence
    {
        int width = noise.Length / states.Length, steps = paths.Length / states.Length;
        var pass = new PathMajor<TRule>(rule, states, noise[(width - steps)..], (nuint)width, paths, (nuint)steps);
        Pass.Run<PathMajor<TRule>, double>(ref pass, states.Length);
    }

    private readonly ref struct StepMajor<TRule>(TRule rule, double stepsMade, Span<double> states, Span<double> rows)
        : IStep<double>
        where TRule : struct, IRecurrence
    {
        private readonly Span<double> _states = states, _rows = rows;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V state = V.Load(_states, i), steps = stepsMade;
            for (nuint cell = i; cell < (nuint)_rows.Length; cell += (nuint)_states.Length)
            {
                steps += 1.0;
                state = rule.Next(state, V.Load(_rows, cell));
                V.Store(rule.Value(state, steps), _rows, cell);
            }

            V.Store(state, _states, i);
        }
    }

    private readonly ref struct PathMajor<TRule>(
        TRule rule, Span<double> states, ReadOnlySpan<double> noise, nuint width, Span<double> paths, nuint length)
        : IStep<double>
        where TRule : struct, IRecurrence
    {
        private readonly ReadOnlySpan<double> _noise = noise;
        private readonly Span<double> _states = states, _paths = paths;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            nuint tiled = V.Count == 1 ? 0 : length - (length % (nuint)V.Count);

            // Each step needs the one before, which would leave the processor idle with a narrow vector. So such vectors go
            // in pairs, and the first of a pair runs both in turns.
            nuint side = (nuint)V.Count, partner = V.Count < 8 && (i | side) + side <= (nuint)_states.Length ? i ^ side : i;
            if (tiled > 0 && partner >= i)
            {
                RunTiles<V>(i, partner, tiled);
            }

            for (nuint path = i; path < i + (nuint)V.Count && tiled < length; path++)
            {
                OneLane<double> state = _states[(int)path], steps = (double)(int)tiled;
                for (nuint t = tiled; t < length; t++)
                {
                    OneLane<double> x = OneLane<double>.Load(_noise, (path * width) + t);
                    OneLane<double>.Store(Move(rule, ref state, ref steps, x), _paths, (path * length) + t);
                }
            }
        }

        [MethodImpl(AggressiveInlining)]
        private static V Move<V>(TRule rule, ref V state, ref V steps, V noise)
            where V : struct, ILanes<V, double> => rule.Value(state = rule.Next(state, noise), steps += 1.0);

        // A tile is transposed in registers, stepped, and transposed back, which saves two passes over memory.
        [MethodImpl(AggressiveOptimization | NoInlining)]
        private void RunTiles<V>(nuint path, nuint partner, nuint end)
            where V : struct, ILanes<V, double>
        {
            TRule local = rule;
            ReadOnlySpan<double> noise = _noise;
            Span<double> paths = _paths;
            (nuint noiseStride, nuint pathStride) = (width, length);
            V state = V.Load(_states, path), partnerState = V.Load(_states, partner), steps = default, partnerSteps = default;
            for (nuint t = 0; t < end; t += path <= partner ? (nuint)V.Count : 0)
            {
                Tile<V> tile = default;
                tile.Load(noise, (path * noiseStride) + t, noiseStride);
                tile.Transpose();
                tile.A = Move(local, ref state, ref steps, tile.A);
                tile.B = Move(local, ref state, ref steps, tile.B);
                if (V.Count >= 4)
                {
                    tile.C = Move(local, ref state, ref steps, tile.C);
                    tile.D = Move(local, ref state, ref steps, tile.D);
                }

                if (V.Count == 8)
                {
                    tile.E = Move(local, ref state, ref steps, tile.E);
                    tile.F = Move(local, ref state, ref steps, tile.F);
                    tile.G = Move(local, ref state, ref steps, tile.G);
                    tile.H = Move(local, ref state, ref steps, tile.H);
                }

                tile.Transpose();
                tile.Store(paths, (path * pathStride) + t, pathStride);
                if (V.Count < 8 && path != partner)
                {
                    (path, partner) = (partner, path);
                    (state, steps, partnerState, partnerSteps) = (partnerState, partnerSteps, state, steps);
                }
            }

            V.Store(partnerState, _states, partner);
            V.Store(state, _states, path);
        }
    }
}

/// <summary>
/// start + drift × steps + scale × the sum of the noise. Only the sum is carried, so a large start costs it no digits.
/// </summary>
internal readonly struct RandomWalk(double start, double drift, double scale) : IRecurrence
{
    [MethodImpl(AggressiveInlining)]
    public V Next<V>(V state, V noise)
        where V : struct, ILanes<V, double> => state + noise;

    [MethodImpl(AggressiveInlining)]
    public V Value<V>(V state, V steps)
        where V : struct, ILanes<V, double> => (start + (steps * drift)) + (state * scale);
}
