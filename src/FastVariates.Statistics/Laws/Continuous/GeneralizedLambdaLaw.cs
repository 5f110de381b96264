namespace FastVariates.Statistics;

/// <summary>The law whose quantile function is l1 + (u^l3 − (1 − u)^l4) / l2, which must not decrease.</summary>
internal sealed class GeneralizedLambdaLaw : ContinuousLaw
{
    // Beyond these log odds, one tail is below the smallest double.
    private const double FarthestLogOdds = 750;

    private readonly double _l1;
    private readonly double _l2;
    private readonly double _l3;
    private readonly double _l4;
    private readonly Func<double, (double, double)> _offsetAndSlope;

    public GeneralizedLambdaLaw(double l1, double l2, double l3, double l4)
        : base(l1 + Power(double.NegativeInfinity, l3) / l2, l1 - Power(double.NegativeInfinity, l4) / l2)
    {
        (_l1, _l2, _l3, _l4) = (l1, l2, l3, l4);
        _offsetAndSlope = OffsetAndSlope;
    }

    /// <summary>What the <c>lambda</c> method draws for a standard normal: Ramberg and Schmeiser's fit.</summary>
    public static GeneralizedLambdaLaw NormalApproximation { get; } = new(0, 0.1975, 0.1349, 0.1349);

    private protected override double DensityAt(double x)
    {
        Proportion u = Locate(x);
        return Math.Abs(_l2 / (Derivative(u.LogX, _l3) + Derivative(u.LogY, _l4)));
    }

    private protected override Tails Evaluate(double x)
    {
        Proportion u = Locate(x);
        return new Tails(u.X, u.Y);
    }

    private protected override double Invert(Tails target) =>
        _l1 + (Power(target.LogLower, _l3) - Power(target.LogUpper, _l4)) / _l2;

    // u^exponent − 1, which keeps its digits when the exponents are tiny.
    private static double Power(double logU, double exponent) => exponent == 0 ? 0 : Elementary.ExpM1(exponent * logU);

    private static double Derivative(double logU, double exponent) =>
        exponent is 0 or 1 ? exponent : exponent * Math.Exp((exponent - 1) * logU);

    // Solving for the log odds of u resolves both tails alike.
    private Proportion Locate(double x) => x == Minimum || x == Maximum
        ? Proportion.Of(x == Minimum ? 0 : 1)
        : Proportion.FromLogOdds(Newton.Solve(_offsetAndSlope, x - _l1, -FarthestLogOdds, FarthestLogOdds, 0));

    private (double, double) OffsetAndSlope(double logOdds)
    {
        var u = Proportion.FromLogOdds(logOdds);
        double slope = _l3 * Math.Exp(_l3 * u.LogX + u.LogY) + _l4 * Math.Exp(_l4 * u.LogY + u.LogX);
        return ((Power(u.LogX, _l3) - Power(u.LogY, _l4)) / _l2, slope / _l2);
    }
}
