namespace FastVariates.Statistics;

/// <summary>A parameter, under its name in distribution text.</summary>
/// <param name="Name">The name.</param>
/// <param name="Move">
/// Gives its value from a guess, a distance from that guess, and the sample's spread. Every distance gives a valid value.
/// </param>
internal sealed record FitParameter(string Name, Func<double, double, double, double> Move)
{
    public static FitParameter Real(string name) => new(name, (guess, distance, _) => guess + distance);

    public static FitParameter Location(string name = "location") =>
        new(name, (guess, distance, spread) => guess + (distance * spread));

    public static FitParameter Positive(string name) => new(name, (guess, distance, _) => guess * PortableMath.Exp(distance));

    public static FitParameter Probability(string name = "p") =>
        new(name, (guess, distance, _) => guess / (guess + ((1 - guess) * PortableMath.Exp(-distance))));
}
