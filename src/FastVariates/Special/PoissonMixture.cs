using static FastVariates.Special.Elementary;

namespace FastVariates.Special;

/// <summary>
/// A noncentral law at one point: the sum of a ladder's values at the shapes a + j, weighted by e^−mean mean^j / j!.
/// Only positive terms are added, from the largest outward, so far tails keep their digits. The time is bounded.
/// </summary>
internal readonly struct PoissonMixture<TLadder>
    where TLadder : struct, IShapeLadder
{
    // From this index on the terms are so many, and so smooth, that a sample of them gives their sum.
    private const double SampledFrom = 20_000;

    private readonly TLadder _ladder;
    private readonly double _a, _mean, _first;

    // The index and the logarithm of the largest weighted kernel.
    private readonly double _peak, _logPeak;

    /// <param name="ladder">The central law at the point.</param>
    /// <param name="a">Its shape, from 1e-7 to 1e15.</param>
    /// <param name="mean">The Poisson mean, up to 1e15.</param>
    /// <param name="first">The first j, which is 0, or ½ for the odd terms of the noncentral t.</param>
    public PoissonMixture(TLadder ladder, double a, double mean, double first = 0)
    {
        (_ladder, _a, _mean, _first) = (ladder, a, mean, first);

        // Neighbouring terms are equal at the root of j² + b j − c.
        double far = Math.Sqrt(mean) * Math.Sqrt(Growth(0)), b = a + 1 - (mean * ladder.Linear), c = (far * far) - a;
        double radical = Math.Sqrt((b * b) + (4 * c));
        double root = far > 1e100 ? far : c <= 0 ? 0 : b > 0 ? 2 * c / (b + radical) : (radical - b) / 2;
        _peak = first + Math.Max(0, Math.Ceiling(root - first));
        _logPeak = LogWeight(_peak) + ladder.LogKernel(a + _peak);
    }

    /// <summary>Whether the point is above the middle of the law, so that the upper tail is the one to ask for first.</summary>
    public bool IsHigh => Growth(_mean) >= _a + _mean;

    private double Stride => Math.Floor(Math.Sqrt(_peak) / 2);

    /// <summary>Both tails.</summary>
    public Tails BothTails() => Tails.FromEither(this, static (mixture, upper) => mixture.Tail(upper), IsHigh);

    /// <summary>The logarithm of the weighted sum of the kernels.</summary>
    public double LogKernel()
    {
        if (_logPeak < -1e12)
        {
            // Rounding hides the differences between such terms, and Laplace's approximation is as good.
            double curvature = (1 / (_peak + 1)) + (1 / (_a + _peak)) - (_ladder.Linear / Growth(_peak));
            return _peak < 1 ? _logPeak : _logPeak + Gaussian.LogRootTwoPi - (0.5 * Log(curvature));
        }

        if (_peak >= SampledFrom)
        {
            return _logPeak + Log(Stride * Trapezoid.Sum(this, static (mixture, i) => mixture.SampledKernel(i)));
        }

        return _logPeak + Log(1 + Walk(upward: true).Sum + Walk(upward: false).Sum);
    }

    /// <summary>One tail. It is accurate only if that tail is not close to 1.</summary>
    [MethodImpl(AggressiveOptimization)]
    public double Tail(bool upper)
    {
        if (_logPeak < -800)
        {
            return 0;
        }

        if (_peak >= SampledFrom)
        {
            return SampledTail(upper);
        }

        // A tail grows by adding kernels in one direction only, so its sum starts from the far side of the peak.
        (double j, double kernel, _) = Walk(upward: !upper);
        double term = Exp(LogWeight(j) + Log(TailAt(j, upper)) - _logPeak), sum = term;
        while (upper && (j < _peak || term > Negligible * sum))
        {
            sum += term = (term + (kernel / (_a + j))) * (_mean / (j + 1));
            kernel *= Ratio(j++);
        }

        while (!upper && j > _first && (j > _peak || term > Negligible * sum))
        {
            kernel *= InverseRatio(--j);
            sum += term = (term * ((j + 1) / _mean)) + (kernel / (_a + j));
        }

        return Exp(_logPeak + Log(sum));
    }

    /// <summary>The last weighted kernel on one side of the peak that counts, and the sum up to it, over the peak's.</summary>
    [MethodImpl(AggressiveOptimization)]
    private (double Index, double Kernel, double Sum) Walk(bool upward)
    {
        double j = _peak, kernel = 1, sum = 0;
        while ((upward || j > _first)
            && (upward ? kernel * Ratio(j) : kernel * InverseRatio(j - 1)) is > Negligible and double next)
        {
            (j, kernel, sum) = (upward ? j + 1 : j - 1, next, sum + next);
        }

        return (j, kernel, sum);
    }

    private double SampledTail(bool upper)
    {
        double logWeight = LogWeight(_peak);
        double sum = Trapezoid.Sum((Mixture: this, logWeight, upper), static (state, i) =>
        {
            double j = state.Mixture.Sampled(i);
            return Exp(state.Mixture.LogWeight(j) - state.logWeight) * state.Mixture.TailAt(j, state.upper);
        });
        return Exp(logWeight + Log(Stride * sum));
    }

    private double SampledKernel(int i) => Exp(LogWeight(Sampled(i)) + _ladder.LogKernel(_a + Sampled(i)) - _logPeak);

    /// <summary>The index of the term that lies i strides from the peak.</summary>
    private double Sampled(int i) => _peak + (i * Stride);

    private double TailAt(double j, bool upper) => upper ? _ladder.At(_a + j).Upper : _ladder.At(_a + j).Lower;

    private double LogWeight(double j) => -Stirling.Deviance(j, _mean, j - _mean) - Stirling.Remainder(j);

    [MethodImpl(AggressiveInlining)]
    private double Growth(double j) => _ladder.Constant + (_ladder.Linear * (_a + j));

    /// <summary>The weighted kernel at j + 1 over the one at j.</summary>
    [MethodImpl(AggressiveInlining)]
    private double Ratio(double j) => _mean * Growth(j) / ((j + 1) * (_a + j));

    [MethodImpl(AggressiveInlining)]
    private double InverseRatio(double j) => (j + 1) * (_a + j) / (_mean * Growth(j));
}
