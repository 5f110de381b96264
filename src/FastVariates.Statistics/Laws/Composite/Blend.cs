namespace FastVariates.Statistics;

/// <summary>The weighted average of some laws. One of weight 0 is left out, lest it widen the support.</summary>
internal sealed class Blend
{
    private readonly (Law Law, double Share)[] _parts;

    public Blend(IEnumerable<Law> laws, IEnumerable<double> weights)
    {
        var shares = new WeightTable(weights);
        _parts = [.. laws.Select((law, i) => (Law: law, Share: shares[i])).Where(part => part.Share > 0)];
    }

    public double Minimum => _parts.Min(part => part.Law.Minimum);

    public double Maximum => _parts.Max(part => part.Law.Maximum);

    public double Average(Func<Law, double> quantity) => _parts.Sum(part => part.Share * quantity(part.Law));

    public Tails TailsAt(double x)
    {
        double lower = 0;
        double upper = 0;
        foreach ((Law law, double share) in _parts)
        {
            Tails tails = law.TailsAt(x);
            lower += share * tails.Lower;
            upper += share * tails.Upper;
        }

        return lower < upper ? Tails.FromLower(lower) : Tails.FromUpper(upper);
    }
}
