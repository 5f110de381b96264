namespace FastVariates;

/// <summary>
/// Rotates the normals of a Brownian path so that each one drives a principal component. Rotated independent normals are
/// still independent, so an error in the components cannot change the law.
/// </summary>
internal static class PrincipalComponents
{
    // A shorter step, as a share of the last date, would cost the leading components their digits.
    private const double LeastGap = 1e-8;

    /// <summary>
    /// The variances of the components of one motion, in some unit, and the normals of the steps that make each.
    /// </summary>
    public static (double[] Variances, double[][] Columns) OfSteps(double[] times)
    {
        // For the matrix L that adds up the steps, these are the eigenvectors of Lᵀ L, whose inverse is tridiagonal.
        int n = times.Length;
        double end = times[^1] > 0 ? times[^1] : 1;
        double[] gaps = [.. times.Select((time, i) => Math.Max((time - (i > 0 ? times[i - 1] : 0)) / end, LeastGap))];
        double[][] inverse = [.. times.Select(_ => new double[n])];
        inverse[0][0] = 1 / gaps[0];
        for (int i = 1; i < n; i++)
        {
            inverse[i][i] = 2 / gaps[i];
            inverse[i][i - 1] = inverse[i - 1][i] = -1 / Math.Sqrt(gaps[i - 1] * gaps[i]);
        }

        (double[] values, double[][] vectors) = SymmetricEigen.Rising(inverse);
        return ([.. values.Select(value => 1 / value)], vectors);
    }

    /// <summary>The columns of A, turned into the principal components of A Aᵀ, and their variances, largest first.</summary>
    public static (double[] Variances, List<double[]> Columns) OfFactor(List<double[]> factor)
    {
        double[][] negated = [.. factor.Select(a => factor.Select(b => -a.Zip(b, (x, y) => x * y).Sum()).ToArray())];
        (double[] values, double[][] vectors) = SymmetricEigen.Rising(negated);
        List<double[]> columns = [];
        foreach (double[] vector in vectors)
        {
            columns.Add(new double[factor[0].Length]);
            for (int k = 0; k < vector.Length; k++)
            {
                Pass.Map(new PlusMultiple(vector[k]), columns[^1], factor[k], columns[^1].AsSpan());
            }
        }

        return ([.. values.Select(value => -value)], columns);
    }
}
