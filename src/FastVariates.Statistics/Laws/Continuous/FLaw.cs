namespace FastVariates.Statistics;

/// <summary>Snedecor's F law: df1 x / (df1 x + df2) is beta(df1 / 2, df2 / 2).</summary>
internal sealed class FLaw(double numeratorDegrees, double denominatorDegrees) : ContinuousLaw(0)
{
    private readonly IncompleteBeta _beta = new(numeratorDegrees / 2, denominatorDegrees / 2);
    private readonly double _logRatio = Elementary.LogRatio(numeratorDegrees, denominatorDegrees);

    private protected override double DensityAt(double x) =>
        x == 0 ? Math.Pow(0, numeratorDegrees - 2) : Math.Exp(_beta.LogKernel(Locate(x)) - Math.Log(x));

    private protected override Tails Evaluate(double x) => _beta.At(Locate(x));

    private Proportion Locate(double x) =>
        Proportion.FromOdds(numeratorDegrees / denominatorDegrees * x, _logRatio + Math.Log(x));
}
