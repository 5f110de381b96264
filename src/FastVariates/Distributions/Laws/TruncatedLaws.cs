using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>The laws of a variable given that it lies in a window, both bounds included.</summary>
internal static class TruncatedLaws
{
    /// <summary>The law, of the same kind as the given one. A window that holds no probability is refused.</summary>
    public static ProbabilityLaw Of(ProbabilityLaw law, double minimum, double maximum)
    {
        if (minimum <= law.Minimum && maximum >= law.Maximum)
        {
            return law;
        }

        var window = new Window(law, minimum, maximum);
        return law switch
        {
            DensityLaw density => new TruncatedDensity(density, window),
            CountLaw counts => new TruncatedCounts(counts, window),
            _ => new TruncatedAtoms(law, window),
        };
    }

    private sealed class TruncatedDensity(DensityLaw law, Window window) : DensityLaw(window.Support)
    {
        public override bool HasGaps { get; } = law.HasGaps;

        public override double Size { get; } = law.Size;

        public override IEnumerable<double> Corners => law.Corners;

        protected override Tails Evaluate(double x) => window.TailsAt(x);

        protected override double LogDensityAt(double x) => law.LogDensity(x) - window.LogMass;

        protected override double Guess(double tail) => window.Guess(tail);

        protected override double SumBetween(double low, double high, int lift) => window.ShareBetween(low, high, lift);
    }

    private sealed class TruncatedCounts(CountLaw law, Window window) : CountLaw(window.Support)
    {
        public override double Size { get; } = law.Size;

        public override Lattice? Lattice { get; } = law.Lattice;

        public override IEnumerable<double> Corners => law.Corners;

        protected override Tails EvaluateWhole(double k) => window.TailsAt(k);

        protected override double LogMassAt(long k) => Minimum == Maximum ? 0 : Math.Min(0, law.LogMass(k) - window.LogMass);

        protected override double Guess(double tail) => window.Guess(tail);

        protected override double SumBetween(double low, double high, int lift) => window.ShareBetween(low, high, lift);
    }

    private sealed class TruncatedAtoms(ProbabilityLaw law, Window window) : ProbabilityLaw(window.Support)
    {
        public override double Size { get; } = law.Size;

        public override Lattice? Lattice { get; } = law.Lattice;

        public override IEnumerable<double> Corners => law.Corners;

        protected override Tails Evaluate(double x) => window.TailsAt(x);

        protected override double Invert(double tail) =>
            Bisection.FirstNear(window.Guess(tail), Minimum, Maximum, ((ProbabilityLaw)this, tail), HasReached);

        protected override double SumBetween(double low, double high, int lift) => window.ShareBetween(low, high, lift);
    }

    /// <summary>
    /// A window's probability, and those of its parts. All are multiplied by 2^lift, so that none underflows.
    /// </summary>
    private sealed class Window
    {
        // The largest lift is 1e4000. Further out, the rounding of a log density would cost a tail its stated accuracy.
        private const int MostLift = 13_288, LiftStep = 900;

        private readonly ProbabilityLaw _law;
        private readonly Cut _before, _last;
        private readonly int _lift;
        private readonly double _mass;

        public Window(ProbabilityLaw law, double minimum, double maximum)
        {
            _law = law;
            (double low, double high) = law is CountLaw ? (Math.Ceiling(minimum), Math.Floor(maximum)) : (minimum, maximum);
            (low, high) = (Math.Max(low, law.Minimum) + 0.0, Math.Min(high, law.Maximum) + 0.0);
            (_before, _last) = (law.CutAt(law is DensityLaw ? low : Math.BitDecrement(low)), law.CutAt(high));
            while ((_mass = law.MassBetween(_before, _last, _lift)) < 1e-280 && _lift < MostLift)
            {
                _lift += LiftStep;
            }

            _lift -= _mass > 0 ? Math.ILogB(_mass) : 0;
            if (!(_mass > 0 && _lift <= MostLift))
            {
                string window = new Interval(minimum, maximum).ToString();
                string support = new Interval(law.Minimum, law.Maximum).ToString();
                throw new ArgumentOutOfRangeException(
                    maximum <= law.Minimum ? nameof(maximum) : nameof(minimum),
                    minimum > law.Maximum || maximum < law.Minimum
                        ? $"The window {window} is empty, since the values lie in {support}."
                        : $"The window {window} is empty: its probability is 0, or below 1e-4000.");
            }

            _mass = law.MassBetween(_before, _last, _lift);
            LogMass = Log(_mass) - (_lift * Constants.Ln2);
            Support = new Interval(
                IsPossible(low) ? low : FirstPossible(low, high), IsPossible(high) ? high : LastPossible(low, high));
        }

        public Interval Support { get; }

        public double LogMass { get; }

        public Tails TailsAt(double x)
        {
            Cut cut = _law.CutAt(x);
            double Lower() => _law.MassBetween(_before, cut, _lift) / _mass;
            double Upper() => _law.MassBetween(cut, _last, _lift) / _mass;

            // The side that seems smaller is worked out first, and the other only if its complement would lose digits.
            bool isLower = cut.Tails.MassSince(_before.Tails) <= _last.Tails.MassSince(cut.Tails);
            double first = isLower ? Lower() : Upper();
            (isLower, first) = first <= 0.75 ? (isLower, first) : (!isLower, isLower ? Upper() : Lower());
            return isLower ? Tails.FromLower(first) : Tails.FromUpper(first);
        }

        public double ShareBetween(double low, double high, int lift) =>
            _law.MassBetween(Math.Max(low, _before.X), Math.Min(high, _last.X), _lift + lift) / _mass;

        /// <summary>
        /// The whole law's quantile at the same place, which is right unless the window is narrow or very far out.
        /// </summary>
        public double Guess(double tail)
        {
            Cut end = tail > 0 ? _before : _last;
            double step = tail * Math.ScaleB(_mass, -_lift);
            double whole = end.Tails.Lower < end.Tails.Upper ? end.Tails.Lower : -end.Tails.Upper;
            double target = whole + step;
            if (Math.Abs(step) > Math.Max(1e-9 * Math.Abs(whole), 1e-300) && target != 0)
            {
                return _law.Quantile(Math.Min(1, Math.Abs(target)), upper: target < 0);
            }

            double logHeight = _law is DensityLaw density ? density.LogDensity(end.X) : double.NaN;
            double straight = end.X + (tail * Exp(LogMass - logHeight));
            return straight > _before.X && straight < _last.X ? straight
                : double.IsFinite(end.X) ? end.X
                : (tail > 0 ? _last : _before).X;
        }

        /// <summary>Whether a bound is surely in the support. One that falls in a gap is moved inwards.</summary>
        private bool IsPossible(double x) => x == _law.Minimum || x == _law.Maximum || _law switch
        {
            DensityLaw density => !density.HasGaps,
            CountLaw counts => counts.LogMass((long)x) > double.NegativeInfinity,
            _ => false,
        };

        private double FirstPossible(double low, double high)
        {
            double first = Bisection.First(low, high, x => _law.MassBetween(_before, _law.CutAt(x), _lift) > 0);
            return _law is not DensityLaw density ? first
                : density.LogDensity(low) > double.NegativeInfinity
                    && density.LogDensity(Math.BitIncrement(low)) > double.NegativeInfinity ? low
                : Math.BitDecrement(first);
        }

        private double LastPossible(double low, double high) =>
            _law is DensityLaw density && density.LogDensity(Math.BitDecrement(high)) > double.NegativeInfinity
                ? high
                : Bisection.First(low, high, x => _law.MassBetween(_law.CutAt(x), _last, _lift) == 0);
    }
}
