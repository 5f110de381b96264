using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The laws of location + scale × X, rounded as a draw is. A negative scale mirrors X.</summary>
internal static class PlacedLaws
{
    /// <summary>The law in reals, or null if X has none and the scale is not 0.</summary>
    public static ProbabilityLaw? Of(ProbabilityLaw? law, double location, double scale) => law switch
    {
        _ when scale == 0 => new EmpiricalDistribution([location]).Law,
        null => null,
        DensityLaw density => new PlacedDensity(density, location, scale),
        _ => new PlacedAtoms(law, location, scale),
    };

    /// <summary>The law of a count times a whole factor other than 0.</summary>
    public static CountLaw Multiple(CountLaw law, long factor) =>
        factor == 1 ? law : new MultipliedCounts(law, factor, new PlacedAtoms(law, 0, factor));

    private static Interval SupportOf(ProbabilityLaw law, double location, double scale) =>
        Parts.Shifted(new Interval(location, location), scale, new Interval(law.Minimum, law.Maximum));

    private sealed class PlacedDensity(DensityLaw law, double location, double scale)
        : DensityLaw(SupportOf(law, location, scale))
    {
        private readonly double _logScale = Log(Math.Abs(scale));

        public override bool HasGaps { get; } = law.HasGaps;

        public override bool HasQuickQuantile { get; } = law.HasQuickQuantile;

        public override double Size { get; } = law.Size;

        public override IEnumerable<double> Corners => law.Corners.Select(z => location + (scale * z));

        public override void TailsAt(ReadOnlySpan<double> x, bool upper, Span<double> destination)
        {
            Pass.Map(new Standardized(Minimum, Maximum, location, scale), x, destination);
            law.TailsAt(destination, upper != (scale < 0), destination);
        }

        public override void QuantilesAt(ReadOnlySpan<double> tails, Span<double> destination)
        {
            if (HasGaps)
            {
                base.QuantilesAt(tails, destination);
                return;
            }

            Pass.Map(new Mirrored(scale), tails, destination);
            law.QuantilesAt(destination, destination);
            Pass.Map(new Moved(location, scale), destination, destination);
        }

        protected override Tails Evaluate(double x)
        {
            Tails tails = law.TailsAt(Standardize(x, location, scale));
            return scale > 0 ? tails : tails.Swapped;
        }

        protected override double LogDensityAt(double x) => law.LogDensity(Within(x)) - _logScale;

        protected override double DensityAt(double x) =>
            law.Density(Within(x)) is double density && double.IsNormal(density)
                ? density / Math.Abs(scale)
                : base.DensityAt(x);

        protected override double Invert(double tail) => scale > 0
            ? location + (scale * law.QuantileAt(tail))
            : Leftmost(location + (scale * law.QuantileAt(-tail)), tail);

        // A smooth density is integrated here, since standardising would round the ends of a narrow interval.
        protected override double SumBetween(double low, double high, int lift) => HasGaps
            ? law.MassBetween(Within(scale > 0 ? low : high), Within(scale > 0 ? high : low), lift)
            : base.SumBetween(low, high, lift);

        // Rounding must not carry an end of the support outside it.
        private double Within(double x) => Math.Clamp(Standardize(x, location, scale), law.Minimum, law.Maximum);
    }

    private sealed class PlacedAtoms(ProbabilityLaw law, double location, double scale)
        : ProbabilityLaw(SupportOf(law, location, scale))
    {
        public override double Size { get; } = law.Size;

        // The points of any other lattice would be rounded twice.
        public override Lattice? Lattice { get; } = law.Lattice == Kernels.Lattice.Integers ? new(location, Math.Abs(scale)) : null;

        public override IEnumerable<double> Corners => law.Corners.Select(z => location + (scale * z));

        protected override Tails Evaluate(double x) => scale > 0 ? law.TailsAt(Border(x)) : law.TailsAt(Border(x)).Swapped;

        protected override double SumBetween(double low, double high, int lift) =>
            law.MassBetween(Border(scale > 0 ? low : high), Border(scale > 0 ? high : low), lift);

        // Under a mirror, the answer is the first point that passes the mirrored tail. Passing a tail is reaching the next
        // double above it.
        protected override double Invert(double tail) =>
            location + (scale * law.QuantileAt(scale > 0 ? tail : Math.BitIncrement(-tail)));

        /// <summary>The largest point z of the inner law before location + scale × z, as it is rounded, crosses x.</summary>
        private double Border(double x) => Math.BitDecrement(Bisection.FirstNear(
            Standardize(x, location, scale),
            double.NegativeInfinity,
            double.PositiveInfinity,
            (location, scale, x),
            static (map, z) => (map.location + (map.scale * z) > map.x) == (map.scale > 0)));
    }

    private sealed class MultipliedCounts(CountLaw law, long factor, PlacedAtoms asReals)
        : CountLaw(new Interval(asReals.Minimum, asReals.Maximum))
    {
        public override double Size => asReals.Size;

        public override Lattice? Lattice => asReals.Lattice;

        public override IEnumerable<double> Corners => asReals.Corners;

        protected override double SumBetween(double low, double high, int lift) => asReals.MassBetween(low, high, lift);

        protected override bool Holds(long k) => (Int128)k % factor == 0 && (Int128)k / factor <= long.MaxValue;

        protected override double MassAt(long k) => law.Mass(k / factor);

        protected override double LogMassAt(long k) => law.LogMass(k / factor);

        protected override Tails EvaluateWhole(double k) => asReals.TailsAt(k);

        protected override double Invert(double tail) => asReals.QuantileAt(tail);
    }

    /// <summary>
    /// Sends a point beyond an end of the support to infinity, where the inner law's tails are exactly 0 and 1.
    /// </summary>
    private readonly struct Standardized(double minimum, double maximum, double location, double scale) : IMap<double>
    {
        private readonly double _above = scale * double.PositiveInfinity;

        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V x)
            where V : struct, ILanes<V, double> => V.Select(
                x >= maximum,
                _above,
                V.Select(x < Math.Max(minimum, double.MinValue), -_above, Standardize(x, location, scale)));
    }

    private readonly struct Mirrored(double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V tail)
            where V : struct, ILanes<V, double> => V.XorMasked(tail, scale, -0.0);
    }

    private readonly struct Moved(double location, double scale) : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V z)
            where V : struct, ILanes<V, double> => location + (scale * z) + 0.0;
    }
}
