using static FastVariates.Kernels.SingleInversion;

namespace FastVariates.Kernels;

// The single-precision quantiles of symmetric laws. Near the median, the tail has lost digits in being rounded to a float.
// So each takes its distance from the median from the 32 random bits themselves, the half.

internal readonly struct NormalQuantile(float mean, float deviation) : ISingleQuantile
{
    private readonly float _factor = deviation * Step;

    [MethodImpl(AggressiveInlining)]
    public V Near<V>(V tail, V half)
        where V : struct, ILanes<V, float> => V.Fma(Probit.RatioSingle(V.Abs(tail)), Centred(half) * _factor, mean);

    public double Far(double tail) => mean - (deviation * Math.CopySign(PortableMath.NormalQuantile(Math.Abs(tail)), tail));
}

internal readonly struct CauchyQuantile(float location, float scale) : ISingleQuantile
{
    private readonly float _factor = scale * Step;

    [MethodImpl(AggressiveInlining)]
    public V Near<V>(V tail, V half)
        where V : struct, ILanes<V, float>
    {
        // With p for the tail's size, dividing by p (1 − p) gives the tangent both its poles. A short polynomial fits the
        // rest.
        V size = V.Abs(tail), product = size * (1f - size);
        return V.Fma(Centred(half) * Polynomials.TangentRatioSingle(product) / product, _factor, location);
    }

    // So small an angle is its own tangent to within 1e-9.
    public double Far(double tail) => location - (scale / (Math.PI * tail));
}

internal readonly struct LaplaceQuantile(float location, float scale) : ISingleQuantile
{
    private readonly float _negatedScale = -scale;

    [MethodImpl(AggressiveInlining)]
    public V Near<V>(V tail, V half)
        where V : struct, ILanes<V, float>
    {
        // The value's size is the exponential whose upper tail is twice this tail's size. Where that exceeds ½, the doubled
        // integer overflows, and so gives the exponential's lower tail instead.
        V doubled = V.XorMasked(V.FromSignedBits(half << 1) * -Step, half, -0f);
        return V.Fma(SingleLogarithm.Exponential(doubled), V.XorMasked(_negatedScale, half, -0f), location);
    }

    public double Far(double tail) => location + (_negatedScale * Math.CopySign(PortableMath.Log(2 * Math.Abs(tail)), tail));
}

internal readonly struct LogisticQuantile(float location, float scale) : ISingleQuantile
{
    private readonly float _negatedScale = -scale;

    [MethodImpl(AggressiveInlining)]
    public V Near<V>(V tail, V half)
        where V : struct, ILanes<V, float>
    {
        // The value's size is ln(large / small). That ratio is 2^k times a number near 1, whose logarithm is 2 atanh s.
        // Finding s straight from the two probabilities takes one division in place of two.
        V small = V.Abs(tail), large = 1f - small;
        V shift = V.AddBits(V.SubtractBits(large, small), V.FromBits(1 << 22)) & V.FromBits(uint.MaxValue << 23);
        V raised = V.AddBits(small, shift);
        V difference = V.Select(V.Equal(raised, small), V.Abs(Centred(half)) * (2 * Step), large - raised);
        V s = difference / (large + raised), square = s * s;
        V size = SingleLogarithm.Sum(V.FromSignedBits(shift), s + s, s * square, Polynomials.AtanhRestWideSingle(square));
        return V.Fma(size, V.XorMasked(_negatedScale, half, -0f), location);
    }

    public double Far(double tail) => location + (_negatedScale * (FarExponential(-tail) - FarExponential(tail)));
}
