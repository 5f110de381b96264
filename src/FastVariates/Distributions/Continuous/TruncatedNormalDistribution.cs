using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>A normal distribution restricted to [minimum, maximum], however narrow or far from its centre.</summary>
/// <remarks>
/// Where the window holds a sixteenth of the normal or more, it is drawn by inversion, which reaches 8.2 scales from the
/// location. Otherwise it is drawn by Robert's (1995) rejection from an exponential. Both methods are exact. The moments
/// are those after truncation.
/// </remarks>
public sealed class TruncatedNormalDistribution : ContinuousDistribution
{
    private readonly double _magnitude;

    /// <summary>Creates the distribution.</summary>
    /// <param name="location">The mean of the normal before truncation, within ±1e300.</param>
    /// <param name="scale">The standard deviation of the normal before truncation, from 1e-300 to 1e300.</param>
    /// <param name="minimum">The lower bound, or −∞: at most 1e300 scales above the location.</param>
    /// <param name="maximum">The upper bound, or ∞: above the minimum, and at most 1e300 scales below the location.</param>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is out of range.</exception>
    public TruncatedNormalDistribution(double location, double scale, double minimum, double maximum)
    {
        Location = Limits.Location(location);
        Scale = Limits.Scale(scale);
        Minimum = (minimum - location) / scale <= Limits.Most
            ? minimum
            : throw Require.Refusal(nameof(minimum), minimum, $"at most {Limits.Most} deviations above the mean");
        Maximum = maximum > minimum && (location - maximum) / scale <= Limits.Most
            ? maximum
            : throw Require.Refusal(
                nameof(maximum),
                maximum,
                $"above the minimum, {minimum}, and at most {Limits.Most} deviations below the mean");
        Kernel = new TruncatedNormal(location, scale, minimum, maximum);
        double peak = Math.Clamp(location, minimum, maximum);
        double reach = scale * TruncatedNormalMoments.Reach(Math.Abs(peak - location) / scale);
        _magnitude = Math.Max(-Math.Max(minimum, peak - reach), Math.Min(maximum, peak + reach));
    }

    /// <summary>The mean of the normal before truncation.</summary>
    public double Location { get; }

    /// <summary>The standard deviation of the normal before truncation.</summary>
    public double Scale { get; }

    /// <summary>The lower bound.</summary>
    public double Minimum { get; }

    /// <summary>The upper bound.</summary>
    public double Maximum { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Minimum, Maximum);

    internal override int ChunkLength => 2 * Plane.BlockLength;

    internal override double Magnitude => _magnitude;

    internal override MomentSet JointMoments => TruncatedNormalMoments.Of(Location, Scale, Minimum, Maximum);

    internal TruncatedNormal Kernel { get; }

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<double> destination) => Kernel.Fill(draws, destination);

    private protected override ProbabilityLaw CreateLaw() => new WindowLaw(Location, Scale, Minimum, Maximum);

    /// <summary>
    /// Areas are measured against the density at the peak, the point of the interval nearest the mean, so they do not
    /// underflow on [100, 101]. Widths come from the unstandardised values, so narrow intervals keep their digits.
    /// </summary>
    private sealed class WindowLaw : PearsonLaw
    {
        private readonly double _mean;
        private readonly double _standardDeviation;
        private readonly double _peak;
        private readonly double _total;

        public WindowLaw(double mean, double standardDeviation, double minimum, double maximum)
            : this(mean, standardDeviation, SupportOf(mean, standardDeviation, minimum, maximum))
        {
        }

        private WindowLaw(double mean, double standardDeviation, Interval support)
            : base(support)
        {
            _mean = mean;
            _standardDeviation = standardDeviation;
            _peak = Math.Clamp(mean, Minimum, Maximum);
            _total = Area(_peak, Minimum) + Area(_peak, Maximum);
        }

        protected override double LogDensityAt(double x) => LogHeight(x) - Log(_total);

        // The plain normal's quantile serves a window near the mean. Far from it the density is nearly exponential.
        protected override double Guess(double tail)
        {
            double distance = Distance(_mean, _peak);
            if (distance > 5)
            {
                Tails tails = Tails.FromSigned(_peak > _mean ? tail : -tail);
                double offset = -Log1P(-Math.Min(1 - 1e-16, tails.Lower * _total / _standardDeviation * distance)) / distance;
                return _peak + Math.CopySign(offset * _standardDeviation, _peak - _mean);
            }

            double mass = Math.Abs(tail) * (_total / _standardDeviation) * Gaussian.Density(distance);
            double z = Standardize(tail > 0 ? Minimum : Maximum, _mean, _standardDeviation) * Math.Sign(tail);
            double step = mass / Gaussian.Density(z);
            return step < 1e-3
                ? (tail > 0 ? Minimum : Maximum) + Math.CopySign(step * _standardDeviation, tail)
                : _mean + (_standardDeviation * Gaussian.Quantile(Math.CopySign(Gaussian.Survival(-z) + mass, tail)));
        }

        protected override Slope SlopeAt(double x, double unit)
        {
            double step = unit / _standardDeviation;
            return new(-Standardize(x, _mean, _standardDeviation) * step, -step * step, 0, 0);
        }

        protected override Tails Evaluate(double x)
        {
            (double end, double otherEnd) = x < _peak ? (Minimum, Maximum) : (Maximum, Minimum);
            double outer = Area(x, end) / _total * Exp(LogHeight(x));
            double inner = outer < 0.9 ? 1 - outer : (Area(_peak, x) + Area(_peak, otherEnd)) / _total;
            return x < _peak ? new Tails(outer, inner) : new Tails(inner, outer);
        }

        // The law is one point when its spread, about sd² over the distance to the mean, is too small for a double.
        private static Interval SupportOf(double mean, double standardDeviation, double minimum, double maximum)
        {
            double peak = Math.Clamp(mean, minimum, maximum);
            double spread = standardDeviation / Math.Max(1, Math.Abs(Standardize(peak, mean, standardDeviation)));
            return spread > 0 ? new(minimum, maximum) : new(peak, peak);
        }

        private double Distance(double from, double to) => Math.Abs(Standardize(to, from, _standardDeviation));

        private double LogHeight(double x)
        {
            double distance = Distance(_peak, x);
            return -distance * (Distance(_mean, _peak) + 0.5 * distance);
        }

        // The area under the density between two points on one side of the mean, over the density at the nearer.
        private double Area(double near, double far)
        {
            double z = Distance(_mean, near);
            double width = Distance(near, far);
            double fall = width * (z + 0.5 * width);
            if (near == far || double.IsInfinity(z))
            {
                return 0;
            }

            if (fall > 0.25)
            {
                return _standardDeviation * (Gaussian.Mills(z) - Exp(-fall) * Gaussian.Mills(z + width));
            }

            // The two tails would cancel: integrate the Taylor series of exp(−zt − t²/2), a Hermite recurrence.
            double sum = 1;
            double term = 1;
            double previous = 0;
            for (int n = 1; Math.Abs(term) + Math.Abs(previous) > Negligible; n++)
            {
                (previous, term) = (term, -width * (z * term + width * previous) / n);
                sum += term / (n + 1);
            }

            return Math.Abs(far - near) * sum;
        }
    }
}
