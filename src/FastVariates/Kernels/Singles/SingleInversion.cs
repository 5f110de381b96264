namespace FastVariates.Kernels;

/// <summary>
/// A quantile function for <see cref="SingleInversion"/>. Its argument is a signed tail: +p where the distribution has
/// p below the value, or −q where it has q above.
/// </summary>
internal interface ISingleQuantile
{
    /// <summary>
    /// Whether <see cref="Near"/> reads the half. If not, the generator's loop finds the tails, which is quicker.
    /// </summary>
    static virtual bool NeedsHalf => true;

    /// <summary>The quantile in single precision, at a tail from 2^-16 to ½ in size.</summary>
    /// <param name="tail">The signed tail, rounded to a float.</param>
    /// <param name="half">The signed integer that is 2^32 times the tail, which has more digits near the median.</param>
    V Near<V>(V tail, V half)
        where V : struct, ILanes<V, float>;

    /// <summary>The quantile at a tail from 2^-69 to 2^-16 in size. It may lie beyond the floats.</summary>
    double Far(double tail);
}

/// <summary>
/// Edition 2's floats by inversion of 32 bits. The one value in 32,768 that falls in a far tail is drawn again within that
/// tail, from a whole word and in double precision. So both tails reach a probability of 2^-69, and the vector pass
/// never meets overflow or underflow.
/// </summary>
internal static class SingleInversion
{
    /// <summary>The probability of each of the 2^32 values of a half.</summary>
    public const float Step = 1f / (1L << 32);

    /// <summary>A half that is smaller than this in size falls in a far tail.</summary>
    private const int LeastNear = 1 << 16;

    /// <summary>As many halves as it is fastest to read at once.</summary>
    public static int ChunkLength => 2 * Plane.BestLength;

    /// <summary>Whether a scale leaves room in a float for the values that are multiplied by it.</summary>
    public static bool SuitsScale(double scale) => scale is >= 1e-15 and <= 1e15;

    /// <summary>The same, and whether rounding the location to a float moves the law by too little to be seen.</summary>
    public static bool Suits(double location, double scale) =>
        SuitsScale(scale) && Math.Abs(location - (float)location) <= scale / (1 << 16);

    /// <summary>2^32 (u − ½) for the uniform u that a half stands for.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Centred<V>(V half)
        where V : struct, ILanes<V, float> => V.FromSignedBits(half ^ -0f);

    /// <summary>The standard exponential's quantile at a signed tail.</summary>
    public static double FarExponential(double tail) => tail < 0 ? -PortableMath.Log(-tail) : -PortableMath.LogP1(-tail);

    [MethodImpl(AggressiveOptimization)]
    public static void Fill<TQuantile>(in Draws draws, in TQuantile quantile, Span<float> destination)
        where TQuantile : struct, ISingleQuantile
    {
        using var scratch = Scratch.Open();
        destination = destination[..draws.Count];
        if (TQuantile.NeedsHalf)
        {
            draws.ReadHalves(default(RawBits), destination);
        }
        else
        {
            draws.ReadHalves(default(Tail), destination);
        }

        Span<int> far = LaneList.Of<Invert<TQuantile>, float>(
            new(quantile, destination), draws.Count, scratch.Take<int>(draws.Count + 1));
        foreach (int i in far)
        {
            destination[i] = (float)Math.Clamp(quantile.Far(FarTail(draws, i)), float.MinValue, float.MaxValue);
        }
    }

    private static double FarTail(in Draws draws, int i)
    {
        // A half stands for the tails within half a step of it, so the far tails end half a step before the first near half.
        ulong word = LoneWord.Of(draws, i, attempt: 1);
        double size = Unit.Open(OneLane<double>.FromBits(word)).Value * ((LeastNear - 0.5) * Step);
        return word % 2 == 0 ? size : -size;
    }

    private readonly struct Tail : IMap<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V half)
            where V : struct, ILanes<V, float> => V.FromSignedBits(half) * Step;
    }

    /// <summary>Replaces each half or tail by its quantile, and flags those in a far tail.</summary>
    private readonly ref struct Invert<TQuantile>(TQuantile quantile, Span<float> values) : ISieve<float>
        where TQuantile : struct, ISingleQuantile
    {
        private readonly Span<float> _values = values;

        public static bool IsShort => false;

        [MethodImpl(AggressiveInlining)]
        public uint Step<V>(nuint i)
            where V : struct, ILanes<V, float>
        {
            V half = V.Load(_values, i), tail = TQuantile.NeedsHalf ? default(Tail).Apply(half) : half;
            V.Store(quantile.Near(tail, half), _values, i);
            return V.LanesBelow(V.Abs(tail), LeastNear * SingleInversion.Step);
        }
    }
}
