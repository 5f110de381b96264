using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The moments of any law, by quadrature over both of its <see cref="LawSide"/>s. What lies beyond them is known only where
/// the tail is a power, whose exponent says which moments diverge. A moment that depends on any other remainder is NaN.
/// </summary>
internal sealed class LawMoments
{
    // A stretch that adds less than e^−40 of a moment is not worth fitting.
    private const double LogNegligible = -40;

    // The largest share of a moment that may be a guess, and the distance within which an exponent is taken for an order.
    private const double MostDoubt = 1e-9, ExponentError = 1e-7;

    // A tail whose exponent drifts by less than the first of these is a power. One within the second is near enough to diverge
    // as a power does: a lognormal or Weibull tail drifts so little only if its moments overflow.
    private const double PowerDrift = 1e-8, NearPowerDrift = 1e-3;

    // A density whose deviation spans fewer doubles than this has quantiles too coarse to show its shape.
    private const double LeastSpacings = 1000;

    private readonly ProbabilityLaw _law;
    private readonly PieceFitter _fitter;
    private readonly double _median;
    private readonly LawSide[] _sides;
    private readonly List<(double Offset, double Weight)> _nodes = [];
    private readonly List<(double Offset, double LogWeight)> _farNodes = [];

    private LawMoments(ProbabilityLaw law)
    {
        (_law, _fitter) = (law, new PieceFitter(law));
        _median = _fitter.PointOf(_fitter.ValueAt(0.5));
        _sides = [new(law, _fitter, _median, upper: false), new(law, _fitter, _median, upper: true)];
        int highest = Enumerable.Range(1, 4).Count(order => Divergence(order) == 0);
        if (highest == 0)
        {
            return;
        }

        // Each order is checked, since in a wide law each has its weight in a different part of the tail.
        (int Order, double Least)[] moments = [.. Enumerable.Range(1, highest).Select(order => (order, LogLeastMoment(order)))];
        bool IsNegligible(double logMass, double offset) =>
            moments.All(moment => logMass + (moment.Order * Log(Math.Abs(offset))) < moment.Least + LogNegligible);
        foreach (LawSide side in _sides)
        {
            foreach ((LawSide.End inner, LawSide.End outer) in side.Ends.Zip(side.Ends.Skip(1)))
            {
                double mass = Math.Abs(inner.Beyond - outer.Beyond);
                if (IsNegligible(Log(mass), outer.Offset))
                {
                    _nodes.Add((inner.Offset, mass));
                    continue;
                }

                List<Piece> pieces = [];
                _fitter.Cover(Math.Min(inner.Tail, outer.Tail), Math.Max(inner.Tail, outer.Tail), pieces);
                pieces.ForEach(AddNodes);
            }

            side.Panels.FindAll(panel => !IsNegligible(panel.LogMass, panel.Outer)).ForEach(AddFarNodes);
        }
    }

    /// <param name="law">The law.</param>
    /// <param name="whole">
    /// The moments of the law that this one is a window of. What is finite there cannot diverge here, so a bounded law may
    /// leave this out.
    /// </param>
    public static MomentSet Of(ProbabilityLaw law, MomentSet whole = default)
    {
        if (law.Minimum == law.Maximum)
        {
            return new MomentSet(law.Minimum, 0, double.NaN, double.NaN);
        }

        if (double.IsInfinity(law.QuantileAt(0.5)))
        {
            return new MomentSet(double.NaN, double.NaN, double.NaN, double.NaN);
        }

        var integral = new LawMoments(law);
        double Moment(int order, double centre, double unit, double ofWhole) =>
            integral.Divergence(order) is var divergence && divergence == 0 ? integral.Sum(order, centre, unit)
            : double.IsFinite(ofWhole) ? double.NaN
            : divergence;
        double shift = Moment(1, 0, 1, whole.Mean);

        // Powers are taken in units of about the deviation, so that they overflow only if the result does.
        double unit = Math.Max(Exp(integral.LogLeastMoment(2) / 2), 1e-300);
        double deviation = double.IsFinite(shift) ? unit * Math.Sqrt(Moment(2, shift, unit, whole.Deviation)) : Math.Abs(shift);
        if (law is DensityLaw && integral._median != 0 && deviation < LeastSpacings * Spacing.At(integral._median))
        {
            deviation = double.NaN;
        }

        if (!double.IsFinite(deviation))
        {
            return new MomentSet(integral._median + shift, deviation, double.NaN, double.NaN);
        }

        double skewness = Moment(3, shift, deviation, whole.Skewness);
        double kurtosis = Moment(4, shift, deviation, whole.ExcessKurtosis);
        return new MomentSet(shift, deviation, skewness, kurtosis - 3).Placed(integral._median, 1);
    }

    /// <summary>
    /// 0 unless a power tail makes a moment diverge. Then it is infinite, or NaN if the two tails pull apart.
    /// </summary>
    private double Divergence(int order) => _sides.Sum(side =>
        side.Rest.Drift < NearPowerDrift && side.Rest.Exponent < order + ExponentError + side.Rest.Drift
            ? MomentSet.Power(side.Sign, order) * double.PositiveInfinity
            : 0);

    /// <summary>Markov's lower bound on the logarithm of an absolute moment about the median.</summary>
    private double LogLeastMoment(int order) => _sides
        .SelectMany(side => side.Ends.Select(end => (LogMass: Log(Math.Abs(end.Tail)), end.Offset))
            .Concat(side.Panels.Select(panel => (panel.LogMass, Offset: panel.Inner))))
        .Max(point => point.LogMass + (order * Log(Math.Abs(point.Offset))));

    private void AddNodes(Piece piece)
    {
        double mass = piece.End - piece.Start, offset = _fitter.PointOf(piece.Low) - _median;
        if (piece.IsConstant)
        {
            _nodes.Add((offset, mass));
        }
        else if (piece.Shape is not null && _fitter.Lattice is { } lattice)
        {
            Span<(double, double)> room = stackalloc (double, double)[PanelRules.MostWholeNodes];
            foreach ((double k, double weight) in PanelRules.Whole(piece.Low + 1, piece.High, isFine: false, room))
            {
                _nodes.Add((lattice.Point(k) - _median, weight * MassAt(lattice, k)));
            }
        }
        else
        {
            foreach ((double s, double weight) in PanelRules.Real(isFine: true))
            {
                double distance = piece.Shape is null
                    ? _law.QuantileAt(piece.Start + (s * mass)) - _median
                    : offset + ((piece.High - piece.Low) * piece.Shape.At(s).Value);
                _nodes.Add((distance, weight * mass));
            }
        }
    }

    private double MassAt(Lattice lattice, double k)
    {
        double before = _fitter.Before(k);
        return _law is CountLaw counts && Math.Abs(lattice.Point(k)) < 1L << 53
            ? counts.Mass((long)lattice.Point(k))
            : _law.MassBetween(lattice.Point(before), lattice.Point(k)) / (k - before);
    }

    private void AddFarNodes(LawSide.Panel panel)
    {
        double width = panel.Outer - panel.Inner;
        foreach ((double s, double weight) in PanelRules.Real(isFine: true))
        {
            double offset = panel.Inner + (s * width);
            _farNodes.Add((offset, Log(weight * Math.Abs(width)) + ((DensityLaw)_law).LogDensity(_median + offset)));
        }
    }

    /// <summary>The mean of ((X − median − centre) / unit)^order, or NaN if too much of it would be a guess.</summary>
    private double Sum(int order, double centre, double unit)
    {
        // The weight comes first, since a power alone may overflow.
        double Term((double Offset, double Weight) node)
        {
            for (int power = 0; power < order; power++)
            {
                node.Weight *= (node.Offset - centre) / unit;
            }

            return node.Weight;
        }

        double FarTerm((double Offset, double LogWeight) node) => MomentSet.Power(node.Offset < centre ? -1 : 1, order)
            * Exp(node.LogWeight + (order * LogRatio(Math.Abs(node.Offset - centre), unit)));
        List<double> terms = [.. _nodes.Select(Term), .. _farNodes.Select(FarTerm)];
        double doubt = 0;
        foreach ((double offset, double logMass, double exponent, double drift) in _sides.Select(side => side.Rest))
        {
            if (exponent <= order)
            {
                // The terms still grow where the side ends, so most of the moment may lie beyond it.
                doubt = logMass > double.NegativeInfinity ? double.PositiveInfinity : doubt;
                continue;
            }

            terms.Add(FarTerm((offset, logMass)) / (1 - (order / exponent)));
            double error = drift / (exponent - order) / (exponent - order);
            doubt += drift < PowerDrift || double.IsInfinity(exponent) ? 0 : Math.Abs(terms[^1]) * (error < 1 ? error : 1);
        }

        double sum = terms.Sum();
        return doubt <= MostDoubt * terms.Sum(Math.Abs) ? sum : double.NaN;
    }
}
