using FastVariates.Estimation;

namespace FastVariates;

/// <summary>The outputs of a simulation, and the estimates that combine their means.</summary>
/// <remarks>Any two of the first 64 outputs can be combined.</remarks>
public sealed class SimulationResult
{
    // A ratio gets a warning if its denominator is within this many standard errors of 0.
    private const double NearZero = 5;

    // If other outputs explain all but this share of an output's variance, the rest is taken to be rounding error.
    private const double Redundant = 1e-12;

    private readonly OutputList _list;
    private readonly Summary _summary;

    internal SimulationResult(PartialResult result)
    {
        (_list, _summary) = (result.Plan.Outputs, result.Summary());
        Bins?[]? bins = result.Bins?.Total();
        Outputs = [.. _list.All.Select((output, k) => new OutputResult(output.Name, _summary.Estimate(k), bins?[k]))];
    }

    /// <summary>The number of scenarios.</summary>
    public long Count => _summary.Count;

    /// <summary>Every output, in the order in which they were declared.</summary>
    public IReadOnlyList<OutputResult> Outputs { get; }

    /// <summary>The output with this name.</summary>
    /// <param name="name">As it was declared.</param>
    /// <exception cref="ArgumentException">No output has the name.</exception>
    public OutputResult this[string name] => Outputs[_list.IndexOf(name)];

    /// <summary>The sample covariance of two outputs. Naming one output twice gives its variance.</summary>
    /// <remarks>Like <see cref="Estimate.Variance"/>, it is always the count times the covariance of the two means.</remarks>
    /// <param name="first">The name of one output.</param>
    /// <param name="second">The name of the other.</param>
    /// <exception cref="ArgumentException">An output is unknown, or is not among the first 64.</exception>
    public double Covariance(string first, string second) =>
        _summary.Units > 1 ? OfMeans(Products(_list.IndexOf(first), _list.IndexOf(second))) * Count : double.NaN;

    /// <summary>The mean of one output less that of another. Its error allows for their correlation.</summary>
    /// <param name="first">The name of the output to subtract from.</param>
    /// <param name="second">The name of the output to subtract.</param>
    /// <exception cref="ArgumentException">An output is unknown, or is not among the first 64.</exception>
    public Estimate Difference(string first, string second)
    {
        (int x, int y) = (_list.IndexOf(first), _list.IndexOf(second));
        double left = Squares(x, 1, y);
        return Estimate.Of(Mean(x) - Mean(y), OfMeans(left), _summary.Units - 1, Count, Warning(left, x, y));
    }

    /// <summary>The mean of one output over that of another, with its error by the delta method.</summary>
    /// <param name="numerator">The name of the output to divide.</param>
    /// <param name="denominator">The name of the output to divide by.</param>
    /// <exception cref="ArgumentException">An output is unknown, or is not among the first 64.</exception>
    public Estimate Ratio(string numerator, string denominator)
    {
        (int x, int y) = (_list.IndexOf(numerator), _list.IndexOf(denominator));
        double ratio = Mean(x) / Mean(y), left = Squares(x, ratio, y);
        string? warning = Math.Abs(Mean(y)) > NearZero * Outputs[y].Mean.StandardError
            ? Warning(left, x, y)
            : $"The mean of '{denominator}' is too near 0 for the ratio's error to hold. Use a larger count.";
        return Estimate.Of(ratio, OfMeans(left) / Mean(y) / Mean(y), _summary.Units - 1, Count, warning);
    }

    /// <summary>The mean of an output, corrected by control variates: other outputs whose true means are known.</summary>
    /// <remarks>The coefficients are fitted by least squares, and the error includes the cost of fitting them.</remarks>
    /// <param name="output">The name of the output to estimate.</param>
    /// <param name="controls">The name and the true mean of each control.</param>
    /// <exception cref="ArgumentException">An output is unknown or not among the first 64, or a mean is not finite.</exception>
    public Estimate Controlled(string output, params IEnumerable<(string Output, double Mean)> controls)
    {
        ArgumentNullException.ThrowIfNull(controls);
        (int Output, double Mean)[] all =
        [
            .. controls.Select(control =>
                (_list.IndexOf(control.Output, nameof(controls)), Require.Finite(control.Mean, "mean of a control"))),
            (_list.IndexOf(output), 0),
        ];
        double[] gaps = Array.ConvertAll(all, row => Mean(row.Output) - row.Mean);
        double[][] products =
            Array.ConvertAll(all, row => Array.ConvertAll(all, column => Products(row.Output, column.Output)));

        // Each control in turn is regressed out of the later ones and out of the output, which comes last.
        long degrees = _summary.Units - 1;
        double leverage = 1.0 / _summary.Units;
        for (int j = 0; j < all.Length - 1; j++)
        {
            double pivot = products[j][j];
            if (!(pivot > Redundant * Products(all[j].Output, all[j].Output)))
            {
                continue;
            }

            (degrees, leverage) = (degrees - 1, leverage + (gaps[j] * gaps[j] / pivot));
            for (int i = j + 1; i < all.Length; i++)
            {
                double slope = products[i][j] / pivot;
                gaps[i] -= slope * gaps[j];
                products[i] = [.. products[i].Zip(products[j], (product, control) => product - (slope * control))];
            }
        }

        double left = products[^1][^1];
        string? warning = Warning(left, all[^1].Output, all[..^1].Select(control => control.Output));
        return Estimate.Of(gaps[^1], left / degrees * leverage, degrees, Count, warning);
    }

    /// <summary>A line for each output, for people to read.</summary>
    public override string ToString() => string.Join(Environment.NewLine, Outputs);

    private double Mean(int output) => Outputs[output].Mean.Mean;

    /// <summary>
    /// The warning for a combination of outputs, whose own sum of squared deviations is <paramref name="left"/>.
    /// </summary>
    private string? Warning(double left, int output, params IEnumerable<int> others)
    {
        if (_summary.Units > 1 && left <= Redundant * Products(output, output))
        {
            return "The outputs cancel to within rounding, so the error is about 0, but a rare event may have been missed.";
        }

        // An output that never varies, such as a constant denominator, casts no doubt on one that does.
        return others.Prepend(output).Select(k => Outputs[k].Mean)
            .FirstOrDefault(mean => mean is { StandardError: not 0, Warning: not null })?.Warning;
    }

    private double OfMeans(double products) => products / (_summary.Units - 1) / _summary.Units;

    /// <summary>The sum of the squared deviations of x − factor × y.</summary>
    private double Squares(int x, double factor, int y) =>
        Products(x, x) - (2 * factor * Products(x, y)) + (factor * factor * Products(y, y));

    private double Products(int x, int y) => _summary.Products(x, y) ?? throw new ArgumentException(
        $"Only the first {Reducer.MostCrossed} outputs can be combined; declare '{_list[Math.Max(x, y)].Name}' earlier.");
}
