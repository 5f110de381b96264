using System.Numerics;

namespace FastVariates.Kernels;

/// <summary>
/// Edition 2's gammas: the method of <see cref="MarsagliaTsang"/> on fewer bits. The squeeze, a cheap test that accepts most
/// candidates, sees only the first 16 bits of its uniform, and the few candidates that it cannot accept get 52 more for the
/// full test, in double precision. A retry takes its normal by inversion, so one call of the cipher serves it.
/// </summary>
internal static class LeanGamma
{
    private const int Quarters = 1 << 16;

    /// <summary>Whether there is a kernel of doubles for these parameters.</summary>
    public static bool Suits(double shape, double scale = 1) => shape is >= 1 and <= 1e12 && scale is >= 1e-200 and <= 1e200;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double shape, double scale, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> normals = scratch.Take<double>(draws.Count);
        Standard.Normal(draws.Part(0), normals);
        Accept<double>(draws, shape, scale, normals, destination);
    }

    /// <summary>Writes floats, for parameters that <see cref="SinglePower.Suits"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double shape, double scale, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> ingredient = scratch.Take<float>(draws.Count);
        SingleBoxMuller.Fill(draws.Part(0), 0, 1, ingredient);
        Accept<float>(draws, shape, shape < 1 ? 1 : scale, ingredient, destination);
        if (shape < 1)
        {
            // A gamma of shape a + 1 times u^(1/a) has shape a. The scale joins the power before that can underflow.
            SingleExponentials.Standard(draws.Part(2), ingredient);
            new SinglePower(scale, -1 / shape).Apply(ingredient, 0, 0);
            Pass.Map(default(Product), destination, ingredient, destination);
        }
    }

    /// <summary>Turns the normals into candidates, and retries those that are rejected.</summary>
    [MethodImpl(AggressiveOptimization)]
    private static void Accept<T>(in Draws draws, double shape, double scale, ReadOnlySpan<T> normals, Span<T> destination)
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        using var scratch = Scratch.Open();
        double centre = MarsagliaTsang.Centre<OneLane<double>>(shape).Value;
        ReadOnlySpan<ushort> quarters = draws.Part(1).ReadQuarters(scratch);
        Span<int> undecided = LaneList.Of<Squeeze<T>, T>(
            new(centre, scale, normals, quarters, destination[..draws.Count]), draws.Count, scratch.Take<int>(draws.Count + 1));
        if (!undecided.IsEmpty)
        {
            Settle(draws, centre, scale, undecided, normals, quarters, destination);
        }
    }

    /// <summary>Gives the full test to what the squeeze could not accept, and then to new attempts.</summary>
    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static void Settle<T>(
        in Draws draws, double centre, double scale, Span<int> undecided,
        ReadOnlySpan<T> normals, ReadOnlySpan<ushort> quarters, Span<T> destination)
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        using var scratch = Scratch.Open();
        int room = Simd.WholeVectors(undecided.Length);
        Span<ulong> positions = scratch.Take<ulong>(room);
        Span<double> first = scratch.Take<double>(room), coarse = scratch.Take<double>(room), fine = scratch.Take<double>(room);
        Span<double> z = scratch.Take<double>(room), u = scratch.Take<double>(room);
        for (int j = 0; j < room; j++)
        {
            int i = undecided[Math.Min(j, undecided.Length - 1)];
            (first[j], coarse[j]) = (double.CreateTruncating(normals[i]), Quarters - 1 - quarters[i]);
        }

        var test = new FullTest(centre, scale);
        for (int attempt = 1; !undecided.IsEmpty && attempt < Rejection.MostAttempts; attempt++)
        {
            Draws again = draws.Attempt(attempt, Rejection.ListPositions(draws, undecided, positions));
            again.Read(z, u, fine);
            z = z[..again.Count];
            Pass.Map(default(Normal), z, z);
            Pass.Map(test, z, u, z);
            if (attempt == 1)
            {
                Pass.Map(test, first, coarse, fine, first);
                Pass.Map(default(OrIfNaN), first, z, z);
            }

            int left = 0;
            for (int j = 0; j < undecided.Length; j++)
            {
                int i = undecided[left] = undecided[j];
                destination[i] = T.CreateTruncating(z[j]);
                left += double.IsNaN(z[j]) ? 1 : 0;
            }

            undecided = undecided[..left];
        }

        foreach (int i in undecided)
        {
            destination[i] = T.CreateTruncating(centre * scale);
        }
    }

    /// <summary>Writes the candidates, and lists those that a test without logarithms cannot accept.</summary>
    private readonly ref struct Squeeze<T>(
        double centre, double scale, ReadOnlySpan<T> normals, ReadOnlySpan<ushort> quarters, Span<T> candidates) : ISieve<T>
        where T : unmanaged, IBinaryFloatingPointIeee754<T>
    {
        private readonly ReadOnlySpan<T> _normals = normals;
        private readonly ReadOnlySpan<ushort> _quarters = quarters;
        private readonly Span<T> _candidates = candidates;
        private readonly T _slope = T.CreateTruncating(MarsagliaTsang.Slope<OneLane<double>>(centre).Value);
        private readonly T _centre = T.CreateTruncating(centre * scale);
        private readonly T _boundSlope = T.CreateTruncating(-centre * (0.15 * Quarters));
        private readonly T _boundStart = T.CreateTruncating(-centre * (0.78 * Quarters));

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, T>
        {
            V t = V.Load(_normals, i) * _slope, w = t + T.One;
            if (typeof(T) == typeof(double))
            {
                // Each step multiplies by 1 + t without rounding it.
                V once = V.Fma(t, _centre, _centre), twice = V.Fma(t, once, once);
                V.Store(V.Fma(t, twice, twice), _candidates, i);
            }
            else
            {
                // The three roundings of the plain cube could show in a long test of floats. So all but the small values use
                // the expanded cube, whose large term is rounded only once.
                V three = T.CreateTruncating(3f);
                V expanded = V.Fma(t * _centre, V.Fma(t, t + three, three), _centre);
                V.Store(V.SelectByTopBit(t + T.CreateTruncating(0.25f), w * _centre * (w * w), expanded), _candidates, i);
            }

            // Only AVX-512 converts 64-bit integers quickly.
            V quarter = V.LoadLowQuarters(_quarters, i), twoTo52 = T.CreateTruncating(Constants.TwoTo52);
            quarter = typeof(T) == typeof(float) || Unsafe.SizeOf<V>() == 64
                ? V.FromSignedBits(quarter)
                : (quarter | twoTo52) - twoTo52;

            // The quarter is a floor of 2^16 (1 − u), and the bound is that of MarsagliaTsang's squeeze. Its factor
            // 5 + t is raised to 5.2 + t, which no normal can make negative.
            V square = t * t;
            return V.TopBits(V.Fma(quarter, w, square * square * V.Fma(t, _boundSlope, _boundStart)));
        }
    }

    /// <summary>Gives the scaled candidate of a normal, or NaN where its uniform rejects it.</summary>
    private readonly struct FullTest(double centre, double scale) : IMap2<double>, IMap3<double>
    {
        private readonly double _slope = MarsagliaTsang.Slope<OneLane<double>>(centre).Value;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z, V word)
            where V : struct, ILanes<V, double> => MarsagliaTsang.Test<V>(z * _slope, Unit.Open(word), centre) * scale;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z, V coarse, V word)
            where V : struct, ILanes<V, double> =>
            MarsagliaTsang.Test<V>(z * _slope, (coarse + Unit.Open(word)) * (1.0 / Quarters), centre) * scale;
    }

    private readonly struct Normal : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => Probit.ByQuotient(Unit.Open(word), Probit.Root(Unit.Open(word)));
    }

    private readonly struct Product : IMap2<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x, V y)
            where V : struct, ILanes<V, float> => x * y;
    }
}
