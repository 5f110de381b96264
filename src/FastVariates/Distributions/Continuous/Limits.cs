namespace FastVariates;

/// <summary>The ranges that most continuous parameters share. They leave room for a variate's reach in a double.</summary>
internal static class Limits
{
    public const double Least = 1e-300, Most = 1e300, MostExponent = 1e100;

    /// <summary>Checks a scale, shape or rate.</summary>
    public static double Scale(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, Least, Most, name);

    public static double Location(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, -Most, Most, name);

    /// <summary>Checks a shape that is multiplied by another or squared, and so needs a narrower range.</summary>
    public static double Exponent(double value, [CallerArgumentExpression(nameof(value))] string name = "") =>
        Require.Between(value, 1e-100, MostExponent, name);
}
