namespace FastVariates;

/// <summary>
/// Finds A with A Aᵀ equal to a covariance matrix, or the reason that there is none. It factors the correlations, so
/// the units of the components do not matter.
/// </summary>
/// <remarks>
/// A is the usual lower triangle where that is safe, so values move smoothly with the parameters. A nearly singular
/// matrix is factored with pivoting, which is stable for it (Higham, 1990), and has as many columns as its rank.
/// </remarks>
internal sealed class Cholesky
{
    /// <summary>How far a correlation may be from that of a valid matrix. It admits rounding to single precision.</summary>
    public const double Tolerance = 1e-6;

    // The row of a constant component should be all 0. Rounding can leave up to this share of the largest variance in it.
    private const double Residue = 1e-14;

    private readonly double[][] _correlations;
    private readonly List<double[]> _columns = [];

    // The share of each component's variance that the columns so far leave over.
    private readonly double[] _left;
    private readonly bool[] _done;

    private Cholesky(double[][] correlations)
    {
        _correlations = correlations;
        _left = [.. correlations.Select((row, i) => row[i])];
        _done = new bool[_left.Length];
    }

    /// <summary>The columns of A, for a square matrix of finite entries.</summary>
    public static List<double[]> Columns(double[][] covariance, string name)
    {
        FormattableString? fault = TryFactor(covariance, out List<double[]> columns);
        return fault is null || (WithoutResidues(covariance) is { } cleaned && TryFactor(cleaned, out columns) is null)
            ? columns
            : throw Lists.Refusal(name, fault);
    }

    /// <summary>The rule that a matrix of correlations breaks, which completes "must …", or null if it is valid.</summary>
    public static FormattableString? FaultOf(double[][] correlations) => TryFactor(correlations, out _);

    private static double[][]? WithoutResidues(double[][] covariance)
    {
        double limit = Residue * covariance.Select((row, i) => row[i]).Max();
        bool[] constant = [.. covariance.Select((row, i) =>
            row.All(entry => Math.Abs(entry) <= limit) && covariance.All(other => Math.Abs(other[i]) <= limit))];

        // A small row may just be in small units. Only a variance at or below 0 in a row that is not all 0 shows rounding.
        return covariance.Where((row, i) => constant[i] && row[i] <= 0 && row.Any(entry => entry != 0)).Any()
            ? [.. covariance.Select((row, i) => row.Select((entry, j) => constant[i] || constant[j] ? 0 : entry).ToArray())]
            : null;
    }

    private static FormattableString? TryFactor(double[][] covariance, out List<double[]> columns)
    {
        columns = [];
        double[] deviations = [.. covariance.Select((row, i) => Math.Sqrt(row[i]))];
        double[][] correlations = Array.ConvertAll(covariance, row => new double[row.Length]);
        if (Standardize(covariance, deviations, correlations) is { } fault)
        {
            return fault;
        }

        var factor = new Cholesky(correlations);
        if (!factor.TryInOrder())
        {
            factor = new Cholesky(correlations);
            factor.TakeLargePivots();
            if (factor.FindIndefinite() is { } indefinite)
            {
                return indefinite;
            }

            factor.TakeSmallPivots();
        }

        columns = factor._columns;
        foreach (double[] column in columns)
        {
            for (int i = 0; i < column.Length; i++)
            {
                column[i] *= deviations[i];
            }
        }

        return null;
    }

    private static FormattableString? Standardize(double[][] covariance, double[] deviations, double[][] correlations)
    {
        for (int i = 0; i < covariance.Length; i++)
        {
            if (covariance[i][i] < 0)
            {
                return $"have no negative variance, but entry [{i}][{i}] is {covariance[i][i]}";
            }

            correlations[i][i] = deviations[i] > 0 ? 1 : 0;
            for (int j = 0; j < i; j++)
            {
                double below = covariance[i][j], above = covariance[j][i];
                if (Math.Abs(below - above) > Tolerance * deviations[i] * deviations[j])
                {
                    return $"be symmetric, but entry [{j}][{i}] is {above} and entry [{i}][{j}] is {below}";
                }

                double correlation = below == 0 ? 0 : below / deviations[i] / deviations[j];
                if (Math.Abs(correlation) > 1 + Tolerance)
                {
                    return $"be positive semidefinite, but entry [{i}][{j}] means a correlation of {correlation}";
                }

                correlations[i][j] = correlations[j][i] = Math.Clamp(correlation, -1, 1);
            }
        }

        return null;
    }

    private bool TryInOrder()
    {
        for (int pivot = 0; pivot < _left.Length && _left[pivot] > Tolerance; pivot++)
        {
            Take(pivot, Column(pivot));
        }

        return _columns.Count == _left.Length;
    }

    private void TakeLargePivots()
    {
        for (int pivot; (pivot = Largest(Tolerance)) >= 0;)
        {
            Take(pivot, Column(pivot));
        }
    }

    /// <summary>What is left of a valid matrix is no larger than its diagonal, which is now within the tolerance.</summary>
    private FormattableString? FindIndefinite()
    {
        for (int i = 0; i < _left.Length; i++)
        {
            double[] rest = _done[i] ? [] : Remainder(i);
            int j = Array.FindIndex(rest, entry => !(Math.Abs(entry) <= 2 * Tolerance));
            if (j >= 0)
            {
                double gap = Math.Abs(rest[j]);
                return $"be positive semidefinite, but the correlations in row {j} contradict the others by {gap:G3}";
            }
        }

        return null;
    }

    /// <summary>Keeps the small variances that are real, and stops at the first pivot that is rounding noise.</summary>
    private void TakeSmallPivots()
    {
        double noise = 16.0 * _left.Length / (1L << 52);
        for (int pivot; (pivot = Largest(noise)) >= 0;)
        {
            double[] column = Column(pivot);
            if (column.Where((entry, i) => !_done[i] && entry * entry > _left[i] + noise).Any())
            {
                return;
            }

            Take(pivot, column);
        }
    }

    private int Largest(double above)
    {
        int pivot = -1;
        for (int i = 0; i < _left.Length; i++)
        {
            if (!_done[i] && _left[i] > above)
            {
                (pivot, above) = (i, _left[i]);
            }
        }

        return pivot;
    }

    /// <summary>A component's correlations, less what the columns so far explain.</summary>
    private double[] Remainder(int component)
    {
        double[] rest = [.. _correlations[component]];
        int first = Array.IndexOf(_done, false);
        foreach (double[] column in _columns)
        {
            if (column[component] != 0)
            {
                Pass.Map(
                    new PlusMultiple(-column[component]), rest.AsSpan(first), column.AsSpan(first), rest.AsSpan(first));
            }
        }

        for (int i = 0; i < rest.Length; i++)
        {
            rest[i] = _done[i] ? 0 : rest[i];
        }

        return rest;
    }

    private double[] Column(int pivot)
    {
        double[] column = Remainder(pivot);
        double root = Math.Sqrt(_left[pivot]);
        for (int i = 0; i < column.Length; i++)
        {
            column[i] /= root;
        }

        return column;
    }

    private void Take(int pivot, double[] column)
    {
        _columns.Add(column);
        _done[pivot] = true;
        for (int i = 0; i < column.Length; i++)
        {
            _left[i] -= column[i] * column[i];
        }
    }
}
