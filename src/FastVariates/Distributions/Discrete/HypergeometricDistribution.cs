using static FastVariates.Special.Elementary;

namespace FastVariates;

/// <summary>
/// The successes among n items drawn without replacement from N, of which K are successes. The mass at k is
/// C(K, k) C(N − K, n − k) / C(N, n), for k from max(0, n + K − N) to min(n, K).
/// </summary>
/// <remarks>
/// Drawn by inversion from the mode up to a variance of about 16,384, and by Hörmann's (1993) transformed rejection
/// beyond. Counts are exact to the last bit at any size, and each probability is within 2^-50 of the law's.
/// </remarks>
public sealed class HypergeometricDistribution : DiscreteDistribution
{
    private readonly CountMethod _method;

    // The mean is kept as a whole number and a fraction, since a double cannot hold a huge one exactly.
    private readonly long _origin;
    private readonly double _fraction;

    /// <summary>Creates the distribution.</summary>
    /// <param name="population">N, at least 1.</param>
    /// <param name="successes">K, from 0 to N.</param>
    /// <param name="draws">n, from 0 to N.</param>
    /// <exception cref="ArgumentOutOfRangeException">A count is out of range.</exception>
    public HypergeometricDistribution(long population, long successes, long draws)
    {
        Population = Require.Between(population, 1, long.MaxValue);
        Successes = Require.Between(successes, 0, population);
        Draws = Require.Between(draws, 0, population);
        (Int128 whole, Int128 rest) = Int128.DivRem(Math.BigMul(successes, draws), population);
        (_origin, _fraction) = ((long)whole, (double)(long)rest / population);
        double p = Share(draws), q = Share(Undrawn);
        if (Spread <= ModeInversion.MostVariance)
        {
            long mode = (long)(((Int128)successes + 1) * ((Int128)draws + 1) / ((Int128)population + 2));
            double missed = successes - mode, failuresDrawn = draws - mode, failuresLeft = Failures - (draws - mode);

            // The law is that of one binomial, given its sum with another of the same p. Any p would do, and this one puts
            // that sum at its own mean.
            double excess = mode - _origin - _fraction;
            double logMass = PoissonMass.LogBinomial(mode, missed, p, q, excess)
                + PoissonMass.LogBinomial(failuresDrawn, failuresLeft, p, q, -excess)
                - PoissonMass.LogBinomial(draws, Undrawn, p, q, 0);
            var ratio = new MassRatio(1, missed, -1, mode + 1.0, failuresDrawn, -1, failuresLeft + 1, 1);
            _method = new(new ModeInversion(mode, PortableMath.Exp(logMass), ratio, Spread));
        }
        else
        {
            _method = new(new WideCount(
                _origin, 1, _fraction, Math.Sqrt(Spread), [successes * p, successes * q, Failures * q, Failures * p]));
        }
    }

    /// <summary>N, the number of items.</summary>
    public long Population { get; }

    /// <summary>K, how many of the items are successes.</summary>
    public long Successes { get; }

    /// <summary>n, how many of the items are drawn.</summary>
    public long Draws { get; }

    /// <inheritdoc/>
    public override Interval Support => new(Math.Max(0, Draws - Failures), Math.Min(Draws, Successes));

    /// <inheritdoc/>
    public override double Mean => _origin + _fraction;

    /// <inheritdoc/>
    public override double Variance => Spread > 0 ? Spread / Share(Population - 1) : 0;

    /// <inheritdoc/>
    public override double Skewness => Spread == 0 ? double.NaN
        : Population == 2 ? 0
        : Share(Failures - Successes) * Share(Undrawn - Draws) / Share(Population - 2) / Math.Sqrt(Variance);

    /// <inheritdoc/>
    public override double ExcessKurtosis
    {
        get
        {
            // Fewer than four items leave at most two values, where the general formula is 0 / 0.
            if (Spread == 0 || Population < 4)
            {
                return (Skewness * Skewness) - 2;
            }

            double n = Population, kinds = Share(Successes) * Share(Failures), parts = Share(Draws) * Share(Undrawn);
            return (((1 + (1 / n) - (6 * kinds) - (6 * parts)) / Variance * n * n) + (6 * ((5 * n) - 6))) / (n - 2) / (n - 3);
        }
    }

    internal override MomentSet JointMoments => new(Mean, Math.Sqrt(Variance), Skewness, ExcessKurtosis);

    internal override int ChunkLength => _method.ChunkLength;

    internal override ModeInversion? Inversion => _method.Inversion;

    internal override bool AlwaysFitsInt32 => base.AlwaysFitsInt32 || CountRejection.FitsInt32(Mean);

    internal PooledForm? PooledForm => _method.PooledForm;

    private long Failures => Population - Successes;

    private long Undrawn => Population - Draws;

    // The variance times (N − 1) / N.
    private double Spread => Successes * Share(Draws) * Share(Failures) * Share(Undrawn);

    [MethodImpl(AggressiveOptimization)]
    internal override void Draw(in Draws draws, Span<long> destination) => _method.Fill(draws, destination);

    private protected override CountLaw CreateLaw() => new HypergeometricLaw(Population, Successes, Draws, this);

    private double Share(long count) => (double)count / Population;

    /// <summary>
    /// An outcome is a 2 × 2 table, drawn or left by success or failure, whose four cells all miss their expected counts
    /// by the same amount. A tail is summed when its masses fall quickly, and integrated when they do not, so that no
    /// call needs more than about a thousand terms.
    /// </summary>
    private sealed class HypergeometricLaw(long population, long successes, long draws, HypergeometricDistribution d)
        : CountLaw(d.Support)
    {
        // A tail is integrated when each mass is within about 5% of the last, and the law is at least this wide.
        private const double GentleRatio = 0.95;
        private const double WideVariance = 2500;

        // The integral stops where the logarithm of the mass has fallen by this much.
        private const double LogFall = 45;

        private static readonly GaussLegendre Rule = new(32);

        private readonly long _least = Math.Max(0, draws - (population - successes)), _most = Math.Min(draws, successes);
        private readonly double _logMargins = Stirling.Remainder(successes) + Stirling.Remainder(population - successes)
            + Stirling.Remainder(draws) + Stirling.Remainder(population - draws) - Stirling.Remainder(population);

        private WeightTable? _steps;

        // A law with few values is tabulated, so that its steps are exact. Its counts must be exact as doubles.
        private WeightTable? Steps => _most - _least >= WeightTable.MostCounts || population > 1L << 53
            ? null
            : _steps ??= WeightTable.FromRatios(
                (int)(_most - _least) + 1,
                (int)(Math.Clamp(d._origin, _least, _most) - _least),
                i => TableAt(_least + i).ExactRatio);

        protected override bool Holds(long k) => k >= _least && k <= _most;

        protected override double MassAt(long k) => Steps?[(int)(k - _least)].High ?? base.MassAt(k);

        protected override double LogMassAt(long k) => _least == _most ? 0 : LogMass(TableAt(k), 0);

        protected override double Guess(double tail) => GuessFromMoments(tail, d.Mean, Math.Sqrt(d.Variance), d.Skewness);

        protected override Tails EvaluateWhole(double k)
        {
            // Beyond 2^53 the ends of the support are rounded, so k may lie just outside it.
            if ((long)k < _least || (long)k >= _most)
            {
                return Tails.FromLower((long)k < _least ? 0 : 1);
            }

            if (Steps is { } steps)
            {
                return steps.SplitAt((int)((long)k - _least) + 1);
            }

            Table table = TableAt((long)k);
            if (table.Excess == -0.5 && (draws == population - draws || successes == population - successes))
            {
                return new Tails(0.5, 0.5);
            }

            return table.Excess < -0.5
                ? Tails.FromLower(Tail(table.Reversed))
                : Tails.FromUpper(Tail(TableAt((long)k + 1)));
        }

        private Table TableAt(long k)
        {
            long failures = population - successes;
            long left = population - draws;
            return new Table(
                CellOf(k, draws, successes),
                CellOf(failures - (draws - k), left, failures),
                CellOf(successes - k, left, successes),
                CellOf(draws - k, draws, failures),
                (double)((Int128)k * population - (Int128)draws * successes) / population);
        }

        private Cell CellOf(long count, long row, long column) => new(count, (double)row * column / population);

        // The mass a real number of steps beyond the table.
        private double Mass(in Table table, double steps) => Exp(LogMass(table, steps));

        private double LogMass(in Table table, double steps)
        {
            double excess = table.Excess + steps;
            return _logMargins - table.Rising.Cost(steps, excess) - table.AlsoRising.Cost(steps, excess)
                - table.Falling.Cost(-steps, -excess) - table.AlsoFalling.Cost(-steps, -excess);
        }

        // The probability of the table and of all those beyond it.
        private double Tail(in Table table)
        {
            if (table.Variance > WideVariance && table.Ratio(0) > GentleRatio)
            {
                return Integral(table);
            }

            double sum = 1;
            double term = 1;
            for (int step = 0; term > Negligible * sum; step++)
            {
                term *= table.Ratio(step);
                sum += term;
            }

            return sum * Mass(table, 0);
        }

        // The Euler-Maclaurin formula about the midpoint −1/2, with central differences for the derivatives.
        private double Integral(Table table)
        {
            double distance = Math.Max(table.Excess, 0);
            double reach = Math.Sqrt(distance * distance + 2 * LogFall * table.Variance) - distance;
            double first = Mass(table, 0) - Mass(table, -1);
            double wider = Mass(table, 1) - Mass(table, -2);
            double third = wider - 3 * first;
            double fifth = Mass(table, 2) - Mass(table, -3) - 5 * wider + 10 * first;
            return Rule.Integrate((Law: this, table), static (state, steps) => state.Law.Mass(state.table, steps), -0.5, reach)
                + first / 24 - third * 17 / 5760 + fifth * 367 / 967680;
        }

        private readonly record struct Cell(double Count, double Expected)
        {
            /// <summary>What the cell takes from the logarithm of the mass, once its count has changed.</summary>
            public double Cost(double change, double excess) =>
                Stirling.Deviance(Count + change, Expected, excess) + Stirling.Remainder(Count + change);
        }

        /// <summary>With each step outward, two cells gain one and two lose one.</summary>
        private readonly record struct Table(Cell Rising, Cell AlsoRising, Cell Falling, Cell AlsoFalling, double Excess)
        {
            // This is not public, since the record's ToString would then recurse without end.
            internal Table Reversed => new(Falling, AlsoFalling, Rising, AlsoRising, -Excess);

            public double Variance =>
                1 / (1 / Rising.Expected + 1 / AlsoRising.Expected + 1 / Falling.Expected + 1 / AlsoFalling.Expected);

            /// <summary>The numerator and the denominator of <see cref="Ratio"/> at step 0, unrounded.</summary>
            public (DoubleDouble, DoubleDouble) ExactRatio =>
                ((DoubleDouble)Falling.Count * AlsoFalling.Count, (DoubleDouble)(Rising.Count + 1) * (AlsoRising.Count + 1));

            /// <summary>The mass one step further out, over the mass at this step.</summary>
            public double Ratio(int step) => (Falling.Count - step) * (AlsoFalling.Count - step)
                / ((Rising.Count + step + 1) * (AlsoRising.Count + step + 1));
        }
    }
}
