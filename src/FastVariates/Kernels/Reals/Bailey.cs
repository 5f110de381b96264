namespace FastVariates.Kernels;

/// <summary>
/// Bailey's (1994) Student t with no rejection: one coordinate of a bivariate t, whose radius is √(ν (e^(2E/ν) − 1))
/// for an exponential E and whose angle is uniform. The other coordinate is not independent, so it goes unused.
/// </summary>
internal static class Bailey
{
    // Below this, the square of the radius can overflow.
    private const double HeavyBelow = 0.15;

    // More degrees of freedom change no digit of the law, and would make 2 E / ν subnormal.
    private const double MostDegrees = 1e100;

    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double degrees, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        degrees = Math.Min(degrees, MostDegrees);
        destination = destination[..draws.Count];
        Span<double> exponents = scratch.Take<double>(draws.Count);
        Standard.Exponential(draws.Part(0), exponents, 2 / degrees);
        draws.Part(1).Read(new Sine(Math.Sqrt(degrees)), destination);
        if (degrees >= HeavyBelow)
        {
            Pass.Map(default(Stretch), destination, exponents, destination);
        }
        else
        {
            Pass.Map(default(StretchFar), destination, exponents, destination);
        }
    }

    /// <summary>Edition 2's floats, for 1.2 to a million degrees of freedom.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static void Fill(in Draws draws, double degrees, Span<float> destination)
    {
        using var scratch = Scratch.Open();
        Span<float> angles = scratch.Take<float>(draws.Count);
        SingleExponentials.Standard(draws.Part(0), destination);
        new SinglePower(degrees, 2 / degrees).ApplyLessScale(destination);
        draws.Part(1).ReadHalves(default(RawBits), angles);
        Pass.Map(default(Coordinate), destination, angles, destination);
    }

    /// <summary>The pooled form of the doubles, or null if the square of the radius can overflow.</summary>
    public static PooledForm? PooledForm(double degrees) => degrees >= HeavyBelow
        ? new(FillPool, 2 / Math.Min(degrees, MostDegrees), Math.Sqrt(Math.Min(degrees, MostDegrees)))
        : null;

    [MethodImpl(AggressiveOptimization)]
    private static void FillPool(in Draws draws, Parameters p, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> exponentials = scratch.Take<double>(draws.Count);
        Standard.Exponential(draws.Part(0), exponentials);
        draws.Part(1).Read(destination);
        Pass.Map(default(Sine), destination, p[1], destination);
        Pass.Map(default(Stretch), destination, exponentials, p[0], destination);
    }

    /// <summary>A multiple of sin π (u − ½), which is never 0.</summary>
    private readonly struct Sine(double scale) : IMap<double>, IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => Apply<V>(word, scale);

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word, V scale)
            where V : struct, ILanes<V, double>
        {
            // A third of the angle is within the polynomial's range, and sin 3φ = 3 sin φ − 4 sin³ φ.
            V turns = (Unit.Open(word) - 0.5) * (1.0 / 6);
            V third = turns * Polynomials.SinTurns(turns * turns);
            return third * V.Fma(third * third, -4.0 * scale, 3.0 * scale);
        }
    }

    private readonly struct Coordinate : IMap2<float>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V squaredRadius, V half)
            where V : struct, ILanes<V, float>
        {
            Circle.PointSingle(half, out V cos, out _);
            return V.XorMasked(V.Sqrt(squaredRadius) * cos, half, -0f);
        }
    }

    private readonly struct Stretch : IMap2<double>, IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sine, V exponent)
            where V : struct, ILanes<V, double> => sine * V.Sqrt(NearOne.ExpM1(exponent));

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sine, V exponential, V factor)
            where V : struct, ILanes<V, double> => Apply(sine, factor * exponential);
    }

    /// <summary>
    /// The same through √(e^y − 1) = √(1 − e^−y) e^(y/4) e^(y/4), which overflows only if the value does.
    /// </summary>
    private readonly struct StretchFar : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V sine, V exponent)
            where V : struct, ILanes<V, double>
        {
            V quarter = Exponential.Of(exponent * 0.25);
            V value = sine * V.Sqrt(-NearOne.ExpM1(-exponent)) * quarter * quarter;
            return V.Max(V.Min(value, double.MaxValue), double.MinValue);
        }
    }
}
