namespace FastVariates.Kernels;

/// <summary>
/// Stable variates in the S1 form by Chambers, Mallows and Stuck's formula, from a uniform angle and an exponential W.
/// </summary>
/// <remarks>
/// The angle φ is measured from the nearer end of its range, and the other half is the mirror image of the law of −β. So both
/// tails come from small angles, where sines are precise, and no sine of a totally skewed law can round to the wrong sign.
/// </remarks>
internal sealed class ChambersMallowsStuck
{
    private const double HalfPi = Math.PI / 2;

    private readonly double _alpha, _beta, _location, _scale;

    // The phase that is added to the angle in each half, and the logarithm of the factor that every value has.
    private readonly double _phase, _mirroredPhase, _logFactor;

    public ChambersMallowsStuck(double alpha, double beta, double location, double scale)
    {
        (_alpha, _beta, _location, _scale) = (alpha, beta, location, scale);
        if (alpha == 1)
        {
            _logFactor = PortableMath.Log(HalfPi / scale);
            return;
        }

        double tangent = PortableMath.Sin(HalfPi * Math.Min(alpha, 2 - alpha)) / PortableMath.Sin(HalfPi * Math.Abs(1 - alpha));
        (_phase, _mirroredPhase) = (Phase(tangent, beta), Phase(tangent, -beta));
        _logFactor = (PortableMath.LogP1(beta * tangent * (beta * tangent)) / (2 * alpha)) + PortableMath.Log(scale);
    }

    /// <summary>Writes the variates, which are finite.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Fill(in Draws draws, Span<double> destination)
    {
        using var scratch = Scratch.Open();
        Span<double> angles = scratch.Take<double>(draws.Count), sines = scratch.Take<double>(draws.Count);
        Span<double> logarithms = scratch.Take<double>(draws.Count);
        draws.Part(0).Read(default(SignedAngle), angles);
        Standard.Exponential(draws.Part(1), logarithms);
        Pass.Map(new Sine(1, 0, 0), angles, sines);
        if (_alpha == 1)
        {
            Pass.Map(new Sine(-1, HalfPi, HalfPi), angles, destination);
            Pass.Map(new LeverLogarithm(_beta, _logFactor), angles, sines, logarithms, logarithms);
            Pass.Map(new LeverSlope(_beta), angles, destination, sines, destination);
            Pass.Map(new Placed(_location, _scale / HalfPi), destination, logarithms, destination);
            return;
        }

        double sign = _alpha < 1 ? -1 : 1;
        Pass.Map(new Sine(Math.Abs(1 - _alpha), _phase, _mirroredPhase), angles, destination);
        Pass.Map(new Exponent((1 - _alpha) / _alpha, _logFactor), destination, sines, logarithms, logarithms);
        Pass.Map(new Sine(_alpha, sign * _phase, sign * _mirroredPhase), angles, destination);
        Pass.Map(new SignedRatio(-sign), angles, destination, sines, destination);
        Pass.Map(new Raised(_location), destination, logarithms, destination);
    }

    /// <summary>atan(tangent) − atan(β tangent), which is in [0, π) and keeps its digits as β nears 1.</summary>
    private static double Phase(double tangent, double beta)
    {
        double run = 1 + (beta * tangent * tangent), angle = Arctangent.Of((1 - beta) * tangent / run);
        return run < 0 ? Math.PI + angle : angle;
    }

    /// <summary>π/2 + βV for the published angle V, which is positive.</summary>
    [MethodImpl(AggressiveInlining)]
    private static V Lever<V>(V angle, double beta)
        where V : struct, ILanes<V, double> =>
        V.Fma(angle, beta, V.SelectByTopBit(angle, HalfPi * (1 + beta), HalfPi * (1 - beta)));

    /// <summary>φ in (0, π/2), negated in the mirrored half.</summary>
    private readonly struct SignedAngle : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V word)
            where V : struct, ILanes<V, double> => (Unit.Open(word) * HalfPi) | (word << 63);
    }

    /// <summary>sin(rate φ + the phase of its half).</summary>
    private readonly struct Sine(double rate, double phase, double mirroredPhase) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V angle)
            where V : struct, ILanes<V, double> =>
            Trigonometry.Sin(V.Fma(V.Abs(angle), rate, V.SelectByTopBit(angle, mirroredPhase, phase)));
    }

    private readonly struct Exponent(double power, double logFactor) : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V slowSine, V sine, V exponential)
            where V : struct, ILanes<V, double> => V.Fma(Logarithm.Of(V.Abs(slowSine) / (sine * exponential)), power, logFactor);
    }

    private readonly struct SignedRatio(double sign) : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V angle, V fastSine, V sine)
            where V : struct, ILanes<V, double> => V.XorMasked(fastSine * sign / sine, angle, -0.0);
    }

    private readonly struct Raised(double location) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V ratio, V exponent)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(Saturation.TimesExp(ratio, exponent) + location, double.MinValue, double.MaxValue);
    }

    private readonly struct LeverLogarithm(double beta, double logFactor) : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V angle, V sine, V exponential)
            where V : struct, ILanes<V, double> => (Logarithm.Of(exponential * sine / Lever(angle, beta)) + logFactor) * beta;
    }

    private readonly struct LeverSlope(double beta) : IMap3<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V angle, V cosine, V sine)
            where V : struct, ILanes<V, double> => V.XorMasked(Lever(angle, beta) * cosine / sine, angle, -0.0);
    }

    private readonly struct Placed(double location, double scale) : IMap2<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V slope, V logarithm)
            where V : struct, ILanes<V, double> =>
            Saturation.Within(V.Fma(slope + logarithm, -scale, location), double.MinValue, double.MaxValue);
    }
}
