using FastVariates.Statistics;

namespace FastVariates.Cli.Reading;

/// <summary>
/// Leaves out the totals and means in a column. A closing row shows itself, in any language, by equalling the sum or
/// the mean of the rows above. An ordinary value can do that by chance, so the match must be too close for chance, or
/// the row must look unlike the others.
/// </summary>
internal sealed class SummaryRows
{
    private const int LeastAbove = 3;

    /// <summary>Past this count nobody reads a table by eye, and only the names of rows are heeded.</summary>
    private const int MostValues = 1 << 20;

    /// <summary>
    /// A row is left out if its match is rarer by chance than the first, and pointed out if rarer than the second.
    /// </summary>
    private const double RareChance = 1e-4, NotableChance = 0.01;

    /// <summary>
    /// A value whose last digit is worth this share of the standard deviation is too coarse for a match to mean much,
    /// whatever its label.
    /// </summary>
    private const double TellingShare = 0.1;

    private const string Remedy = "--keep-totals keeps such rows";

    private readonly double[] _values;
    private readonly RowLabels _labels;

    // The worth of the last digit to which the column is written.
    private readonly double _step;

    private SummaryRows(double[] values, RowLabels labels)
    {
        (_values, _labels) = (values, labels);
        _step = values.Take(Math.Min(200, Math.Max(values.Length - RowLabels.Kept, values.Length / 2))).Min(LastDigit);
    }

    public static double[] Remove(ValueBuffer buffer, RowLabels labels, List<string?> notes)
    {
        double[] values = buffer.ToArray();
        SummaryRows? rows = values.Length is > LeastAbove and <= MostValues ? new SummaryRows(values, labels) : null;
        if (labels.HasLabels && rows?.WithoutSubtotals() is { } details)
        {
            int skipped = values.Length - details.Length;
            notes.Add($"Skipped {skipped:N0} summary rows, each the sum of a group above it; {Remedy}.");
            return details;
        }

        if (rows is not null && OpensWithSum(values))
        {
            notes.Add($"Skipped the first value, which is the sum of those below; {Remedy}.");
            return values[1..];
        }

        // A row that equals the sum shows where the data ends more surely than the labels do, since Max may be a person.
        Tally named = labels.NamedAtEnd;
        if (rows?.FindClosing() is { } block && (block.HasSum || block.Rows >= named.Count))
        {
            var closing = new Tally(block.Rows, labels.FromEnd(block.Rows).Line);
            notes.Add(
                $"Skipped {Tally.Plural(block.Rows, "summary row")}, {closing.Where()}, with the " +
                $"{(block.HasSum ? "sum" : "mean")} of the values above; {Remedy}.");
            return values[..^block.Rows];
        }

        if (labels.NamedAmongValues is { Count: > 0 } kept)
        {
            notes.Add($"Kept {Tally.Plural(kept.Count, "row")} labelled like a summary, {kept.Where()}.");
        }
        else if (named.Count == 0 &&
            rows?.MatchLast(1) is { } last && (last.Chance < NotableChance || labels.StandsOut(1, 1)))
        {
            notes.Add(
                $"Kept line {labels.FromEnd(1).Line}, though it equals the {(last.HasSum ? "sum" : "mean")} of the values " +
                "above; delete it if it is a summary.");
        }

        notes.Add(named.Skipped("summary row"));
        return named.Count == 0 ? values : values[..^named.Count];
    }

    /// <summary>The worth of a value's last decimal: 0.01 for 7.33, and 1 for a whole number.</summary>
    private static double LastDigit(double value)
    {
        int decimals = 0;
        while (decimals < 15 && Math.Round(value, decimals) != value)
        {
            decimals++;
        }

        return double.Exp10(-decimals);
    }

    private static bool OpensWithSum(double[] values) =>
        new Totals(values.AsMemory(1)) is var below &&
        Math.Abs(values[0] - below.Sum) <= 1e-9 * Math.Abs(values[0]) && below.AreDwarfedBy(values[0]);

    private Block? FindClosing()
    {
        // The shortest convincing block is taken. It is lengthened only over rows whose labels stand out, since the last
        // ordinary value may happen to be the minimum or the median.
        Block? found = null;
        int mostRows = Math.Min(RowLabels.Kept, Math.Min(_values.Length - LeastAbove, _values.Length / 2));
        for (int rows = 1; rows <= mostRows; rows++)
        {
            if (_labels.IsOrdinary(rows) || (found is not null && !_labels.StandsOut(rows, rows)))
            {
                break;
            }

            if (MatchLast(rows) is { } block && Convinces(block) && (block.HasSum || found is not { HasSum: true }))
            {
                found = block;
            }
        }

        return found;
    }

    private bool Convinces(Block block)
    {
        if (block.StandsOut)
        {
            return true;
        }

        // A row that carries on the numbering, as "case 13" does, is data. A row with a new word for its label needs less
        // evidence than one with no label.
        bool hasWord = _labels.Has(block.Rows, LabelKind.Word) && _labels.FromEnd(block.Rows).IsNew;
        return !_labels.Has(block.Rows, LabelKind.Numbered) && block.Chance < (hasWord ? NotableChance / 2 : RareChance);
    }

    /// <summary>The block of the last rows, if they match statistics of the rows above; otherwise null.</summary>
    private Block? MatchLast(int rows)
    {
        var above = new Totals(_values.AsMemory(..^rows));
        List<double>? unclaimed = null;
        (double chance, bool hasSum, bool hasMean, bool isTelling) = (1, false, false, false);
        bool standsOut = _labels.FromEnd(rows).FollowsGap || Enumerable.Range(1, rows).All(i => _labels.StandsOut(i, rows));
        for (int back = rows; back > 0; back--)
        {
            double value = _values[^back], digit = LastDigit(value), share = Math.Min(1, digit / above.Deviation);
            bool Is(double statistic, double slack = 0) =>
                Math.Abs(value - statistic) <= (0.51 * digit) + slack + (1e-12 * Math.Abs(value));

            // A sheet adds up more decimals than it shows, so a row that is plainly a summary may miss by a little.
            if (!hasSum && Is(above.Sum, standsOut && _step < 1 ? _step * Math.Sqrt(above.Count) : 0))
            {
                chance *= above.AreDwarfedBy(value) ? 0 : share;
                (hasSum, isTelling) = (true, isTelling || above.AreWellBelow(value) || share < TellingShare);
            }
            else if (!hasMean && Is(above.Mean))
            {
                // A mean often has more decimals than any value.
                chance *= digit < _step && above.Count > 4 && IsFinerThanAll(digit, above) ? 0 : share;
                (hasMean, isTelling) = (true, isTelling || share < TellingShare);
            }
            else if ((unclaimed ??= above.Others()).FindIndex(statistic => Is(statistic)) is >= 0 and int match)
            {
                unclaimed.RemoveAt(match);
            }
            else if (!(standsOut && isTelling))
            {
                return null;
            }
        }

        return (hasSum || hasMean) && above.Deviation > 0 ? new Block(rows, hasSum, standsOut && isTelling, chance) : null;
    }

    private bool IsFinerThanAll(double digit, Totals above) =>
        _values.Take(above.Count).All(value => LastDigit(value) > digit);

    /// <summary>The values without their subtotals, if groups that each end in their sum make up the whole column.</summary>
    private double[]? WithoutSubtotals()
    {
        var ends = new HashSet<int>();
        double sum = 0, total = 0;
        int start = 0;
        static bool Same(double value, double sum) => sum > 0 && Math.Abs(value - sum) <= 1e-9 * sum;
        foreach ((int i, double value) in _values.Index())
        {
            bool isGrandTotal = i == start && i == _values.Length - 1 && Same(value, total);
            if (isGrandTotal || (i - start >= 2 && Same(value, sum) && value > _values[i - 1]))
            {
                ends.Add(i);
                (total, sum, start) = (total + sum, 0, i + 1);
            }
            else
            {
                sum += value;
            }
        }

        // Small counts often add up by chance, so the average group must sum to at least ten units of the last digit.
        return start == _values.Length && ends.Count > 1 && total >= 10 * ends.Count * _step
            ? [.. _values.Where((_, i) => !ends.Contains(i))]
            : null;
    }

    /// <summary>Closing rows that match statistics of the rows above.</summary>
    /// <param name="Rows">How many.</param>
    /// <param name="HasSum">Whether one is the sum. If not, one is the mean.</param>
    /// <param name="StandsOut">Whether its label or an empty row sets the sum or the mean apart.</param>
    /// <param name="Chance">Roughly how likely ordinary values are to match so closely.</param>
    private sealed record Block(int Rows, bool HasSum, bool StandsOut, double Chance);

    /// <summary>The statistics that a sheet puts under a column.</summary>
    private sealed class Totals
    {
        public Totals(ReadOnlyMemory<double> values)
        {
            Values = values;
            double sum = 0, squares = 0, first = values.Span[0];
            foreach (double value in values.Span)
            {
                sum += value - first;
                squares += (value - first) * (value - first);
                Largest = Math.Max(Largest, Math.Abs(value));
            }

            (Sum, Deviation) = (sum + (first * Count), Math.Sqrt((squares - (sum * sum / Count)) / (Count - 1)));
        }

        public ReadOnlyMemory<double> Values { get; }

        public int Count => Values.Length;

        public double Sum { get; }

        public double Mean => Sum / Count;

        public double Deviation { get; }

        private double Largest { get; }

        public bool AreWellBelow(double value) => Math.Abs(value) > 1.5 * Largest;

        /// <summary>Whether a value is so far beyond all these that it cannot equal their sum by chance.</summary>
        public bool AreDwarfedBy(double value) =>
            AreWellBelow(value) && Math.Abs(value) >= 20 * LastDigit(value) && Count > 4;

        /// <summary>
        /// The statistics that count only beside a sum or a mean. Quantiles need a sort, so a long column goes without them.
        /// </summary>
        public List<double> Others() =>
        [
            Count, Deviation, Deviation * Deviation, Deviation * Math.Sqrt(1 - (1.0 / Count)),
            .. Count <= 5000 && new Observations(Values) is var sorted
                ? new[] { sorted.Minimum, sorted.LowerQuartile, sorted.Median, sorted.UpperQuartile, sorted.Maximum }
                : [],
        ];
    }
}
