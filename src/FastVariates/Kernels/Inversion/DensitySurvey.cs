namespace FastVariates.Kernels;

/// <summary>
/// The first look at a density: panels that widen geometrically away from each anchor, so that every scale is seen. The
/// anchors are the domain's finite ends, the caller's landmarks and 0. The density is never evaluated at an anchor, where it
/// may have a pole.
/// </summary>
internal sealed class DensitySurvey
{
    // An octave is a doubling of the distance from an anchor. Those in this range, and the last ones before the next anchor,
    // are cut into many panels.
    private const double FineFrom = 1.0 / (1 << 20), FineTo = 1L << 40;

    // Formulas give 0 × ∞ and the like very near an anchor and far from it. Only there may a NaN stand for 0.
    private const double TrustedFrom = 1.0 / 1024, TrustedTo = 16;

    private readonly UserFunction _density;
    private readonly int _finePanels;
    private readonly double[] _points = new double[PolynomialPanel.Nodes], _values = new double[PolynomialPanel.Nodes];

    public DensitySurvey(UserFunction density, Interval domain, double[] landmarks, int panelsPerOctave)
    {
        _density = density;
        double[] anchors =
        [
            .. landmarks.Concat([domain.Minimum, 0, domain.Maximum])
                .Where(x => x >= domain.Minimum && x <= domain.Maximum).Select(x => x + 0.0).Distinct().Order(),
        ];
        _finePanels = Math.Max(2, panelsPerOctave / ((anchors.Length + 7) / 8));
        for (int i = 1; i < anchors.Length; i++)
        {
            (double left, double right) = (anchors[i - 1], anchors[i]);
            double middle = left + ((right - left) / 2);
            if (double.IsFinite(left))
            {
                Walk(left, double.IsFinite(right) ? middle : right);
            }

            if (double.IsFinite(right))
            {
                Walk(right, double.IsFinite(left) ? middle : left);
            }
        }
    }

    /// <summary>The panels where the density is not all 0, in no order.</summary>
    public List<PolynomialPanel> Panels { get; } = [];

    /// <summary>The panels that touch an anchor, which are not divided further.</summary>
    public List<Panel> AnchorPanels { get; } = [];

    /// <summary>Mass that may have been missed, and what to say if it matters.</summary>
    public List<(double Mass, FormattableString Fault)> PossibleLosses { get; } = [];

    /// <summary>The panel between two points, or null if the density is 0 there.</summary>
    public PolynomialPanel? Fit(double start, double end)
    {
        PolynomialPanel? panel = TryFit(start, end, double.NaN, out double undefinedAt);
        return double.IsNaN(undefinedAt) ? panel : throw _density.Refusal(Undefined(undefinedAt));
    }

    private FormattableString Undefined(double x) =>
        $"must be finite, but is {_density.At(x)} at {x}; narrow the domain, or list an integrable pole among the landmarks";

    [MethodImpl(AggressiveOptimization)]
    private PolynomialPanel? TryFit(double from, double to, double anchor, out double undefinedAt)
    {
        (double start, double end) = (Math.Min(from, to), Math.Max(from, to));
        Span<double> points = PolynomialPanel.Place(start, end, _points), values = _values.AsSpan(0, points.Length);
        points[0] = start == anchor ? Math.BitIncrement(start) : start;
        points[^1] = end == anchor ? Math.BitDecrement(end) : end;
        undefinedAt = double.NaN;
        if (points[0] >= points[^1])
        {
            return null;
        }

        _density.Evaluate(points, values);
        bool positive = false;
        for (int i = 0; i < values.Length; i++)
        {
            if (values[i] < 0)
            {
                throw _density.Refusal($"must not be negative, but is {values[i]} at {points[i]}");
            }

            positive |= values[i] > 0;
            undefinedAt = double.IsFinite(values[i]) ? undefinedAt : points[i];
        }

        return positive && double.IsNaN(undefinedAt) ? new PolynomialPanel(start, end, points, values) : null;
    }

    /// <summary>Fits panels from an anchor outwards, to an end that may be infinite.</summary>
    private void Walk(double anchor, double end)
    {
        bool endless = double.IsInfinity(end);
        end = endless ? Math.CopySign(2 * ICumulative.Farthest, end) : end;
        double length = Math.Abs(end - anchor), nearest = Math.Max(1024 * Spacing.At(anchor), 1 / ICumulative.Farthest);
        double first = length <= 4 * nearest ? end : anchor + Math.CopySign(nearest, end - anchor);
        double from = first, undefinedAt = double.NaN;
        PolynomialPanel? previous = null;
        bool seenMass = false;
        foreach (double to in Edges(anchor, from, end, endless))
        {
            double distance = Math.Abs(to - anchor);
            PolynomialPanel? panel = TryFit(from, to, anchor, out double fault);
            if (!double.IsNaN(fault))
            {
                if (distance > TrustedFrom * Math.Min(length, 1) && distance < TrustedTo)
                {
                    throw _density.Refusal(Undefined(fault));
                }

                NoteUndefinedStretch(previous, distance, fault);
                undefinedAt = fault;
            }
            else if (panel is not null)
            {
                if (seenMass && !double.IsNaN(undefinedAt))
                {
                    throw _density.Refusal(Undefined(undefinedAt));
                }

                NoteUndefinedStretch(panel, distance, undefinedAt);
                Panels.Add(panel);
                (seenMass, undefinedAt) = (true, double.NaN);
            }
            else if (!seenMass)
            {
                undefinedAt = double.NaN;
            }

            (previous, from) = (panel, to);
        }

        if (endless && previous is not null)
        {
            PossibleLosses.Add((
                1024 * previous.Mass * (length / previous.Width),
                $"has no finite integral, or a tail that still holds mass beyond {Math.CopySign(ICumulative.Farthest, end)}"));
        }

        FitAtAnchor(anchor, first, hasRoom: first != end);
    }

    // Beside a stretch where the density is undefined, it must already have died away.
    private void NoteUndefinedStretch(Panel? neighbour, double distance, double undefinedAt)
    {
        if (neighbour is not null && !double.IsNaN(undefinedAt))
        {
            PossibleLosses.Add((neighbour.Mass * (distance / neighbour.Width), Undefined(undefinedAt)));
        }
    }

    private IEnumerable<double> Edges(double anchor, double from, double end, bool endless)
    {
        double length = Math.Abs(end - anchor), nearest = Math.Abs(from - anchor);
        for (double octave = nearest; from != end; octave *= 2)
        {
            bool fine = octave is >= FineFrom and < FineTo || (!endless && octave >= length * FineFrom);
            int panels = (int)Math.Min(fine ? _finePanels : 1, 4 * (octave / nearest));
            for (int i = 1; i <= panels && from != end; i++)
            {
                double distance = octave + (octave / panels * i);
                from = distance < length ? anchor + Math.CopySign(distance, end - anchor) : end;
                yield return from;
            }
        }
    }

    /// <summary>Fits the panel that touches an anchor, as a polynomial or as a pole, whichever has the smaller error.</summary>
    private void FitAtAnchor(double anchor, double edge, bool hasRoom)
    {
        Panel? smooth = TryFit(anchor, edge, anchor, out double undefinedAt);
        if (smooth is null && double.IsNaN(undefinedAt))
        {
            return;
        }

        Panel? pole = hasRoom ? PolePanel.Fit(_density, anchor, edge) : null;
        Panel? better = smooth is null || pole?.Error < smooth.Error ? pole : smooth;
        if (better is not null)
        {
            AnchorPanels.Add(better);
        }

        // Where the edge is undefined too, the walk has judged the stretch.
        double loss = better?.Error ?? (1024 * _density.At(edge) * Math.Abs(edge - anchor));
        if (double.IsFinite(loss))
        {
            PossibleLosses.Add((
                loss, $"cannot be integrated to the tolerance at {anchor}, where a pole must be a power above -1"));
        }
    }
}
