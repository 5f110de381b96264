namespace FastVariates;

/// <summary>
/// Estimates moments by integrating powers of a quantile function, an octave of each tail at a time. What lies past the
/// last octave is taken to shrink as the last few did, and a moment whose terms do not shrink diverges. A moment is
/// NaN where the rate of shrinking is still changing by enough to matter.
/// </summary>
/// <remarks>
/// This serves a quantile function of the user's. A distribution that has a law uses <see cref="LawMoments"/>.
/// </remarks>
internal sealed class QuantileMoments
{
    private const int CellsPerOctave = 16, MostHalvings = 24, MostNodes = 1 << 18, Lag = 4;

    private readonly Func<double, double> _quantile;
    private readonly List<(double Value, double Weight, int Half, int Octave)> _nodes = [];
    private readonly int _octaves;
    private readonly double _median, _unit;

    private QuantileMoments(Func<double, double> quantile, int octaves)
    {
        (_quantile, _octaves, _median) = (quantile, octaves, quantile(0.5));
        for (int octave = 0; octave < octaves; octave++)
        {
            double outer = Math.ScaleB(0.25, -octave), width = outer / CellsPerOctave;
            for (int cell = 0; cell < 2 * CellsPerOctave; cell++)
            {
                Integrate(outer + (cell / 2 * width), width, cell % 2, octave, MostHalvings);
            }
        }

        _unit = Math.Max(_nodes.Sum(node => node.Weight * Math.Abs(node.Value - _median)), double.Epsilon);
    }

    /// <param name="quantile">The function, on (0, 1).</param>
    /// <param name="octaves">How far into the tails it can be trusted.</param>
    public static MomentSet Of(Func<double, double> quantile, int octaves)
    {
        var integral = new QuantileMoments(quantile, octaves);
        double mean = integral._median + (integral._unit * integral.Moment(1, integral._median));
        double second = double.IsFinite(mean) ? integral.Moment(2, mean) : Math.Abs(mean);
        return double.IsFinite(second)
            ? MomentSet.FromCentral(0, second, integral.Moment(3, mean), integral.Moment(4, mean)).Placed(mean, integral._unit)
            : new MomentSet(mean, second, double.NaN, double.NaN);
    }

    // Boole's rule, halved where its fourth difference shows a jump or a kink.
    private void Integrate(double start, double width, int half, int octave, int halvings)
    {
        Span<double> x = stackalloc double[5];
        for (int i = 0; i < x.Length; i++)
        {
            double v = start + (width * i / 4);
            x[i] = _quantile(half == 0 ? v : 1 - v);
        }

        double roughness = Math.Abs(x[0] - x[1] + (3 * (x[2] - x[1])) + (3 * (x[2] - x[3])) + (x[4] - x[3]));
        double size = Math.Max(Math.Abs(x[0] - _median), Math.Abs(x[4] - _median));
        if (halvings > 0 && _nodes.Count < MostNodes && roughness * width > 1e-9 * size && roughness > 16 * Spacing.At(x[2]))
        {
            Integrate(start, width / 2, half, octave, halvings - 1);
            Integrate(start + (width / 2), width / 2, half, octave, halvings - 1);
            return;
        }

        for (int i = 0; i < x.Length; i++)
        {
            _nodes.Add((x[i], width / 90 * (i % 2 == 1 ? 32 : i == 2 ? 12 : 7), half, octave));
        }
    }

    private double Moment(int order, double centre)
    {
        double[][] terms = [new double[_octaves], new double[_octaves]];
        foreach ((double value, double weight, int half, int octave) in _nodes)
        {
            terms[half][octave] += weight * MomentSet.Power((value - centre) / _unit, order);
        }

        double size = terms.Sum(tail => tail.Sum(Math.Abs));
        return terms.Sum(tail => tail.Sum() + Beyond(tail, size));
    }

    private static double Beyond(double[] tail, double size)
    {
        const double Steady = 0.995, MostDoubt = 0.01;
        if (tail[^1] == 0)
        {
            return 0;
        }

        // Growth in the last stretch alone is a rare far mode, not a heavy tail.
        static double Ratio(double later, double earlier) => Math.Sqrt(Math.Sqrt(Math.Abs(later / earlier)));
        double earlier = Ratio(tail[^(1 + Lag)], tail[^(1 + (2 * Lag))]);
        double ratio = Math.Min(Ratio(tail[^1], tail[^(1 + Lag)]), earlier);
        double drift = Ratio(ratio, earlier);
        if (!(ratio < Steady))
        {
            return drift < Steady ? double.NaN : tail[^1] * double.PositiveInfinity;
        }

        // In a power tail the ratio is constant. In a lognormal one it keeps falling, which would give this smaller sum.
        double steady = tail[^1] * ratio / (1 - ratio), drifting = 0, term = tail[^1];
        for (double next = ratio * drift * drift; Math.Abs(term) > 1e-6 * size; next *= drift)
        {
            drifting += term *= next;
        }

        return Math.Abs(steady - drifting) > MostDoubt * Math.Max(size, Math.Abs(steady)) ? double.NaN : steady;
    }
}
