using System.Diagnostics.CodeAnalysis;
using MathNet.Numerics.LinearAlgebra;

namespace FastVariates.Statistics;

/// <summary>The parameters of greatest likelihood in one family.</summary>
/// <param name="Distribution">The distribution with those parameters.</param>
/// <param name="Values">The parameters.</param>
/// <param name="Errors">Their standard errors.</param>
/// <param name="LogLikelihood">The sample's log-likelihood there.</param>
/// <param name="Refit">Fits a sample that was drawn from this estimate, or gives null if that has no maximum.</param>
internal sealed record FamilyEstimate(
    UnivariateDistribution Distribution,
    double[] Values,
    double[] Errors,
    double LogLikelihood,
    Func<Cells, ProbabilityLaw?> Refit)
{
    private const string NoMaximum = "the search for a maximum of its likelihood did not converge";

    // A search stops when a step would gain less log-likelihood than this. That last step is still taken, so far less
    // remains.
    private const double Tolerance = 1e-6, ResampleTolerance = 1e-3;

    /// <summary>Fits a family, or says why it cannot be fitted.</summary>
    public static bool TryOf(
        FitFamily family,
        Cells sample,
        [NotNullWhen(true)] out FamilyEstimate? estimate,
        [NotNullWhen(false)] out string? reason)
    {
        (estimate, reason) = family.Refusal(sample) is { } refusal ? (null, refusal)
            : family.Errors is { } errors ? (WithKnownErrors(family, sample, errors), null)
            : ByCurvature(family, sample);
        reason ??= estimate is null ? NoMaximum : null;
        return estimate is not null;
    }

    /// <summary>
    /// Fits a family that has formulas for its errors. These are closed forms of counts, and families whose likelihood peaks
    /// at a corner, where it has no curvature.
    /// </summary>
    private static FamilyEstimate? WithKnownErrors(FitFamily family, Cells sample, Func<Cells, double[], double[]> errors)
    {
        double[] Solve(Cells cells, double tolerance)
        {
            if (family.IsSolvedByGuess(cells))
            {
                return family.Guess(cells);
            }

            // A simplex can collapse on a corner, so a fresh one starts where it ended.
            var search = new Search(family, cells);
            double size = 1 / Math.Sqrt(cells.Total);
            Vector<double> first = search.Simplex(cells, search.Origin, size, tolerance);
            return search.ParametersAt(search.Simplex(cells, first, -size, tolerance));
        }

        double[] values = Solve(sample, Tolerance);
        return Checked(family, sample, values, errors(sample, values), cells => Solve(cells, ResampleTolerance));
    }

    private static (FamilyEstimate? Estimate, string? Reason) ByCurvature(FitFamily family, Cells sample)
    {
        var search = new Search(family, sample);
        bool IsPastLimit(Vector<double> point) => search.LimitAt(point) is not null;
        bool isSolved = family.IsSolvedByGuess(sample);

        // The long part of the search runs on a few thousand cells, however large the sample is.
        Cells thinned = isSolved ? sample : sample.Thinned();
        NewtonClimb climb =
            search.Climb(thinned, isSolved ? search.Origin : search.Simplex(thinned, search.Origin, 0.2, 1e-3));
        bool isFound = climb.Run(Tolerance, 100, IsPastLimit);
        if (isFound && thinned != sample)
        {
            climb = search.Climb(sample, climb.Point, climb.Axes);
            isFound = climb.Run(Tolerance, 12, IsPastLimit);
        }

        if (!isFound)
        {
            return (null, search.LimitAt(climb.Point));
        }

        double[]? Refit(Cells cells) => isSolved ? family.Guess(cells)
            : search.Climb(cells, climb.Point, climb.Axes) is var again && again.Run(ResampleTolerance, 40, IsPastLimit)
                ? search.ParametersAt(again.Point)
                : null;
        double[] values = isSolved ? family.Guess(sample) : search.ParametersAt(climb.Point);
        return (Checked(family, sample, values, ErrorsAt(search, climb), Refit), null);
    }

    /// <summary>The delta method, which carries the errors of the search's coordinates over to the parameters.</summary>
    private static double[] ErrorsAt(Search search, NewtonClimb climb)
    {
        const double Share = 0.01;
        double[] errors = new double[climb.Point.Count];
        foreach (Vector<double> move in climb.Errors)
        {
            double[] ahead = search.ParametersAt(climb.Point + (Share * move));
            double[] behind = search.ParametersAt(climb.Point - (Share * move));
            errors = [.. errors.Select((error, i) => double.Hypot(error, (ahead[i] - behind[i]) / (2 * Share)))];
        }

        return errors;
    }

    private static FamilyEstimate? Checked(
        FitFamily family, Cells sample, double[] values, double[] errors, Func<Cells, double[]?> refit) =>
        family.LogLikelihood(sample, values) is var height && double.IsFinite(height) && errors.All(double.IsFinite)
            ? new FamilyEstimate(family.TryCreate(values)!, values, errors, height, cells =>
                family.Refusal(cells) is null && refit(cells) is { } found ? family.TryCreate(found)?.Law : null)
            : null;
}
