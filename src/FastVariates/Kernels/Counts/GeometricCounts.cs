namespace FastVariates.Kernels;

/// <summary>
/// Geometric counts as ⌊exponential / rate⌋, with rate = −ln(1 − p). One double has too few digits for the low bits of a
/// huge count. Those bits are independent of the high ones and nearly uniform, so they are drawn separately, by rejection.
/// </summary>
internal static class GeometricCounts
{
    /// <summary>The least p. No count reaches 36.8 / p, so all fit in 64 bits.</summary>
    public const double LeastProbability = 4e-18;

    // An exponential passes this with probability below 2^-53.
    private const double MostExponential = 36.75;

    // The rate times the low bits' value is below 2^-23, and so is their chance of rejection. They are surely accepted
    // unless this many leading bits of their uniform are 0.
    private const int SureBits = 23;

    /// <summary>Writes <paramref name="origin"/> plus the failures before a success.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double rate, long origin, Span<long> destination)
    {
        using var scratch = Scratch.Open();
        int lowBits = LowBits(rate);
        Span<double> values = MemoryMarshal.Cast<long, double>(destination[..draws.Count]);
        Standard.Exponential(draws.Part(0), values);
        Pass.Map(new HighBits(1 / (rate * (1L << lowBits)), lowBits, origin), values, values);
        if (lowBits == 0)
        {
            return;
        }

        Draws low = draws.Part(1);
        Span<double> words = scratch.Take<double>(values.Length);
        low.Read(words);
        ulong mask = (1UL << lowBits) - 1;
        var step = new AddLowBits(words, mask, values);
        Pass.Run<AddLowBits, double>(ref step, values.Length);
        for (int i = 0; step.Unsure != 0 && i < words.Length; i++)
        {
            ulong word = BitConverter.DoubleToUInt64Bits(words[i]);
            destination[i] += (long)(Settle(low, i, word, mask, rate) - (word & mask));
        }
    }

    /// <summary>The same in a pool, unless there are low bits to draw.</summary>
    public static PooledForm? PooledForm(double rate, long origin) =>
        LowBits(rate) == 0 ? new(FillPool, 1 / rate, ParameterTable.AsEntry(origin)) : null;

    private static int LowBits(double rate) => Math.Max(0, -(SureBits + 1) - Math.ILogB(rate));

    private static void FillPool(in Draws draws, Parameters p, Span<double> destination)
    {
        Standard.Exponential(draws.Part(0), destination);
        Pass.Map(default(HighBits), destination, p[0], p[1], destination);
    }

    /// <summary>Keeps low bits x with probability e^(−rate x), and otherwise draws them again.</summary>
    private static ulong Settle(in Draws draws, int i, ulong word, ulong mask, double rate)
    {
        ulong position = draws[i];
        Span<double> words = stackalloc double[2];
        for (int attempt = 1; word >> (64 - SureBits) == 0 && attempt < Rejection.MostAttempts; attempt++)
        {
            draws.Attempt(attempt, new ReadOnlySpan<ulong>(in position)).Read(words[..1], words[1..]);
            double uniform = Unit.Open<OneLane<double>>(words[0]).Value / (1 << SureBits);
            if (uniform >= -PortableMath.ExpM1(-rate * (word & mask)))
            {
                break;
            }

            word = BitConverter.DoubleToUInt64Bits(words[1]);
        }

        return word & mask;
    }

    private readonly struct HighBits(double scale, int shift, long origin) : IMap<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential)
            where V : struct, ILanes<V, double> => Apply<V>(exponential, scale, V.FromBits((ulong)origin));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V exponential, V scale, V origin)
            where V : struct, ILanes<V, double> =>
            V.AddBits(Whole.ToBits(V.Floor(V.Min(exponential, MostExponential) * scale)) << shift, origin);
    }

    private ref struct AddLowBits(ReadOnlySpan<double> words, ulong mask, Span<double> values) : IStep<double>
    {
        public uint Unsure;
        private readonly ReadOnlySpan<double> _words = words;
        private readonly Span<double> _values = values;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint i)
            where V : struct, ILanes<V, double>
        {
            V word = V.Load(_words, i);
            V.Store(V.AddBits(V.Load(_values, i), word & V.FromBits(mask)), _values, i);
            Unsure |= V.TopBits(V.SubtractBits(word >>> (64 - SureBits), V.FromBits(1)));
        }
    }
}
