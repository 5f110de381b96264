namespace FastVariates.Kernels;

/// <summary>
/// The distribution function of a density. It divides the panels of a <see cref="DensitySurvey"/> until each is accurate.
/// </summary>
internal sealed class DensityIntegral : ICumulative
{
    private const int MostPanels = 1 << 19, PanelsPerOctave = 128;

    // The total that errors are judged against is brought up to date after this many halvings.
    private const int HalvingsPerRound = 8;

    private readonly UserFunction _density;
    private readonly DensitySurvey _survey;
    private readonly double _budget;
    private readonly Panel[] _panels;
    private readonly double[] _starts, _massBefore;

    public DensityIntegral(UserFunction density, Interval domain, double[] landmarks, double tolerance)
    {
        _density = density;
        _budget = tolerance / 16;
        _survey = new DensitySurvey(density, domain, landmarks, PanelsPerOctave);
        if (_survey.Panels.Count + _survey.AnchorPanels.Count == 0)
        {
            _survey = new DensitySurvey(density, domain, landmarks, 64 * PanelsPerOctave);
        }

        _panels = [.. Refine(_survey.Panels).Concat(_survey.AnchorPanels).OrderBy(panel => panel.Start)];
        _starts = Array.ConvertAll(_panels, panel => panel.Start);
        _massBefore = new double[_panels.Length];
        CompensatedTotal total = default;
        for (int i = 0; i < _panels.Length; i++)
        {
            _massBefore[i] = total.Value;
            total.Add(_panels[i].Mass);
        }

        Area = total.Value;
        Verify();
        Range = new Interval(_panels[0].Start, _panels[^1].End);
    }

    public Interval Range { get; }

    public double Area { get; }

    [MethodImpl(AggressiveOptimization)]
    public double At(double x)
    {
        int i = _starts.AsSpan().BinarySearch(x);
        i = i < 0 ? ~i - 1 : i;
        return i < 0 ? 0 : (_massBefore[i] + (x < _panels[i].End ? _panels[i].MassBelow(x) : _panels[i].Mass)) / Area;
    }

    private List<PolynomialPanel> Refine(List<PolynomialPanel> panels)
    {
        // The first round only follows spikes, since until then the total may be far too small.
        double allowance = double.PositiveInfinity;
        for (bool first = true, divided = true; divided; first = false)
        {
            List<PolynomialPanel> finer = new(panels.Count);
            divided = first;
            foreach (PolynomialPanel panel in panels)
            {
                divided |= Divide(panel, allowance, first ? 64 : HalvingsPerRound, finer);
            }

            panels = finer;
            allowance = panels.Concat(_survey.AnchorPanels).Sum(panel => panel.Mass) / panels.Count;
        }

        return panels;
    }

    /// <summary>Adds a panel or its parts to a list, and tells whether it was divided.</summary>
    private bool Divide(PolynomialPanel? panel, double allowance, int halvings, List<PolynomialPanel> parts)
    {
        if (panel is null)
        {
            return false;
        }

        if (halvings > 0 && (panel.HasSpike || panel.Error > _budget / 2 * (panel.Mass + allowance)))
        {
            Divide(_survey.Fit(panel.Start, panel.Cut), allowance, halvings - 1, parts);
            Divide(_survey.Fit(panel.Cut, panel.End), allowance, halvings - 1, parts);
            return true;
        }

        parts.Add(panel);
        if (parts.Count > MostPanels)
        {
            throw _density.Refusal(
                $"is too rough or noisy to integrate in {MostPanels} pieces; raise the tolerance or narrow the domain");
        }

        return false;
    }

    /// <summary>Refuses a density whose integral cannot be trusted.</summary>
    private void Verify()
    {
        if (!double.IsFinite(Area))
        {
            throw _density.Refusal($"has no finite integral");
        }

        double negligible = _budget * Area;
        foreach ((double mass, FormattableString fault) in _survey.PossibleLosses)
        {
            if (mass > negligible)
            {
                throw _density.Refusal(fault);
            }
        }

        if (Area < 1e-280)
        {
            throw _density.Refusal(
                $"is 0, or nearly, wherever it was tried; list a point of each mode among the landmarks, or scale it up");
        }

        // A pole that lies between two doubles is never met, but it leaves a peak as narrow as they allow.
        foreach (Panel panel in _panels.Where(panel => Math.BitIncrement(panel.Start) == panel.End && panel.Mass > negligible))
        {
            double step = 64 * panel.Width, x = panel.Start;
            if (panel.Mass / panel.Width > 1.25 * Math.Max(_density.At(x - step), _density.At(x + step)))
            {
                throw _density.Refusal($"has a pole or a peak too narrow for doubles near {x}; shift it to 0");
            }
        }
    }
}
