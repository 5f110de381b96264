namespace FastVariates.Reference.Oracle;

/// <summary>A tally of categorical draws for few trials, else binomial splits of merged categories.</summary>
internal sealed class MultinomialOracle(long trials, double[] probabilities) : VectorOracle
{
    private readonly CategoricalOracle _categorical = new(probabilities);

    public override double[] Draw(Site site)
    {
        if (trials > Math.Min(6 * (probabilities.Length - 1), 1 << 23))
        {
            return [.. Split(site, probabilities).Select(count => (double)count)];
        }

        double[] counts = new double[probabilities.Length];
        for (int trial = 0; trial < trials; trial++)
        {
            counts[_categorical.Draw(Cell(site, (int)trials, trial))]++;
        }

        return counts;
    }

    private long[] Split(Site site, double[] masses)
    {
        if (masses.Length == 1)
        {
            return [trials];
        }

        int pairs = masses.Length / 2, offset = masses.Length - pairs, depth = int.Log2(masses.Length - 1);
        double[] merged = [.. masses[..offset].Select((mass, k) => k < pairs ? mass + masses[k + offset] : mass)];
        long[] counts = [.. Split(site, merged), .. new long[pairs]];
        for (int k = 0; k < pairs; k++)
        {
            (int lighter, int heavier) = masses[k] < masses[k + offset] ? (k, k + offset) : (k + offset, k);
            double share = merged[k] > 0 ? masses[lighter] / merged[k] : 0;
            long successes = CountsOracle.Binomial(Cell(site.Part(depth), pairs, k), counts[k], share);
            (counts[lighter], counts[heavier]) = (successes, counts[k] - successes);
        }

        return counts;
    }
}
