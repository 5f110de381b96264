namespace FastVariates;

/// <summary>
/// The multinomial distribution: how many of n independent trials fall in each category. Its mass is
/// n! Π pᵢ^kᵢ / kᵢ! on the rows that sum to n.
/// </summary>
/// <remarks>
/// With up to about six trials for each category, the trials are drawn one by one from an alias table. More are split among
/// the categories by conditional binomial counts, in a time that does not grow with n.
/// </remarks>
public sealed class MultinomialDistribution : VectorDistribution
{
    private const long MostTrials = (1L << 52) - 1;

    // About how many alias draws take as long as one binomial.
    private const int TrialsPerSplit = 6;

    private readonly double[] _weights;
    private readonly AliasTable? _table;
    private readonly SplittingTree? _tree;

    /// <summary>Creates the distribution.</summary>
    /// <param name="trials">n, from 0 to below 2^52.</param>
    /// <param name="probabilities">One for each category. They sum to 1 within 1e-6, and are scaled to sum to 1.</param>
    /// <exception cref="ArgumentException">
    /// The trials are out of range, a probability is negative or not finite, or the probabilities do not sum to 1.
    /// </exception>
    public MultinomialDistribution(long trials, IEnumerable<double> probabilities)
    {
        Trials = Require.Between(trials, 0, MostTrials);
        _weights = Lists.Copy(probabilities, 0, double.MaxValue);
        if (!Lists.SumsToOne(_weights))
        {
            throw Lists.Refusal(nameof(probabilities), $"sum to 1, but their sum is {_weights.Sum()}");
        }

        Probabilities = Array.AsReadOnly(_weights);
        if (trials > 0 && trials <= Math.Min(TrialsPerSplit * (_weights.Length - 1), Cells.MostColumns))
        {
            _table = new AliasTable(_weights);
        }
        else
        {
            _tree = new SplittingTree(_weights, trials);
        }
    }

    /// <summary>n, the sum of every row.</summary>
    public long Trials { get; }

    /// <summary>The probability of each category.</summary>
    public IReadOnlyList<double> Probabilities { get; }

    /// <inheritdoc/>
    public override int Dimension => _weights.Length;

    /// <inheritdoc/>
    public override IReadOnlyList<double> Mean => field ??= [.. WeightList.Probabilities(_weights).Select(p => Trials * p)];

    /// <inheritdoc/>
    public override IReadOnlyList<double> Variance => field ??= [.. Lists.ShareVariances(_weights, Trials)];

    internal override ValueRange Range => new(Trials, IsWhole: true);

    internal override int BatchRows => Cells.BatchRows(_table is null ? Dimension : Math.Max(Dimension, (int)Trials));

    [MethodImpl(AggressiveOptimization)]
    private protected override void DrawBatch(in Draws draws, Span<double> destination)
    {
        Span<long> counts = MemoryMarshal.Cast<double, long>(destination);
        if (_tree is not null)
        {
            _tree.Fill(draws, counts);
        }
        else
        {
            Tally(draws, counts);
        }

        Pass.Map(default(ToReal), destination, destination);
    }

    [MethodImpl(AggressiveOptimization)]
    private void Tally(in Draws draws, Span<long> counts)
    {
        int trials = (int)Trials, width = Dimension;
        using var scratch = Scratch.Open();
        Span<long> categories = scratch.Take<long>(draws.Count * trials);
        Cells.Fill(new Categories(_table!), draws, trials, MemoryMarshal.Cast<long, double>(categories));
        counts.Clear();

        // Going across the rows keeps one increment from waiting on the last.
        for (int trial = 0; trial < trials; trial++)
        {
            for (int cell = trial, row = 0; cell < categories.Length; cell += trials, row += width)
            {
                counts[row + (int)categories[cell]]++;
            }
        }
    }

    private readonly struct Categories(AliasTable table) : ICellSampler
    {
        [MethodImpl(AggressiveInlining)]
        public void Draw(in Draws cells, int column, Span<double> destination) =>
            table.Fill(cells, MemoryMarshal.Cast<double, long>(destination));
    }
}
