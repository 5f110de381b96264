namespace FastVariates.Statistics;

/// <summary>
/// The parametric bootstrap: draws samples from a fitted law, records and fits each as the real one was, and counts those
/// that miss their own fit by as much as the real one did.
/// </summary>
internal sealed class Bootstrap(Cells sample, FamilyEstimate estimate, RandomStream stream)
{
    /// <summary>
    /// Resampling stops once this many resamples fit as badly as the sample, which settles the p-value to about 14% (Besag
    /// and Clifford, 1991).
    /// </summary>
    private const int EnoughAsBad = 50;

    /// <summary>
    /// The statistic's law hardly changes with the size past this, so a larger sample gets resamples of this size.
    /// </summary>
    private const int LargestExact = 1000;

    /// <summary>
    /// The cost of a rounded resample depends on its number of cells, so it grows towards the sample's size until it has
    /// about this many.
    /// </summary>
    private const int EnoughCells = 150;

    // The statistic's tail falls exponentially, so a later resample will hardly reach three times the largest of the first
    // 199. A sample beyond that gets the least p-value at once.
    private const int HopelessAfter = 199, HopelessFactor = 3;

    private static readonly UniformDistribution Uniform = new();

    private readonly ProbabilityLaw _law = estimate.Distribution.RequiredLaw;

    public double PValue(int resamples, CancellationToken cancellation)
    {
        double observed = Misfit.Of(sample, _law), largest = 0;
        int size = ResampleSize(), fitted = 0, asBad = 0;

        // A resample with no maximum is passed over, since the sample gets a p-value only when it has one.
        for (long tried = 0; fitted < resamples && tried < 4L * resamples; tried++)
        {
            cancellation.ThrowIfCancellationRequested();
            Cells resample = Draw(size);
            if (estimate.Refit(resample) is not { } law)
            {
                continue;
            }

            // Counts often repeat the sample's own pattern, whose statistic then differs only by the search's error.
            double misfit = Misfit.Of(resample, law);
            (fitted, largest) = (fitted + 1, Math.Max(largest, misfit));
            if (misfit >= (observed * (1 - 1e-6)) - 1e-9 && ++asBad == EnoughAsBad)
            {
                return (double)asBad / fitted;
            }

            if (fitted == HopelessAfter && asBad == 0 && observed > HopelessFactor * largest)
            {
                return 1 / (resamples + 1.0);
            }
        }

        return (asBad + 1.0) / (fitted + 1.0);
    }

    private int ResampleSize()
    {
        if (sample.Rounding is null)
        {
            return Math.Min(sample.Total, LargestExact);
        }

        int size = Math.Min(sample.Total, EnoughCells);
        while (size < sample.Total && Draw(size).Length < EnoughCells)
        {
            size = (int)Math.Min(sample.Total, 2L * size);
        }

        return size;
    }

    private Cells Draw(int size)
    {
        if (sample.Rounding is { } rounding)
        {
            return DrawRounded(size, rounding);
        }

        double[] values = new double[size];
        stream.Fill(values, (ContinuousDistribution)estimate.Distribution);
        Array.Sort(values);
        return new Cells(values, null, null);
    }

    /// <summary>
    /// Draws the occupied cells in ascending order, at a cost that does not grow with their counts. The upper tails of the
    /// values yet to come are uniform below <c>above</c>. The largest of them picks the next cell, and each of the others
    /// has the same chance of falling in it too.
    /// </summary>
    private Cells DrawRounded(int size, Resolution rounding)
    {
        List<double> values = [];
        List<int> counts = [];
        double above = 1;
        for (int left = size; left > 0;)
        {
            double tail = above * PortableMath.Exp(PortableMath.LogP1(-stream.Next(Uniform)) / left);
            double value = rounding.Record(Math.Clamp(_law.Quantile(tail, upper: true), -1e300, 1e300));
            above = Math.Min(tail, _law.TailsAt(rounding.Cell(value).Upper).Upper);
            int count = 1 + Binomial(left - 1, tail > 0 ? 1 - (above / tail) : 1);
            left -= count;
            if (values.Count > 0 && value <= values[^1])
            {
                counts[^1] += count;
            }
            else
            {
                values.Add(value);
                counts.Add(count);
            }
        }

        return new Cells([.. values], [.. counts], rounding);
    }

    private int Binomial(int trials, double probability)
    {
        Span<int> successes = [0];
        stream.FillBinomial(successes, [trials], [probability]);
        return successes[0];
    }
}
