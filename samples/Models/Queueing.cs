using FastVariates;

namespace Models;

/// <summary>
/// One day of a queue with two servers and a lunchtime rush, in minutes. Two laws of service with about the same mean are
/// compared on the same customers and the same uniforms, so their difference has far less noise than either wait.
/// </summary>
internal static class Queueing
{
    private const double Closing = 480;

    private static readonly VaryingArrivalProcess Arrivals =
        new(edges: [0, 120, 180, 300, Closing], rates: [0.4, 0.6, 0.9, 0.5]);
    private static readonly ExponentialDistribution ServiceA = new(rate: 0.5);
    private static readonly WeibullDistribution ServiceB = new(shape: 1.5, scale: 2.2155);
    private static readonly UniformDistribution Uniform = new();

    public static Simulation Simulation { get; } = MonteCarlo.SimulateEach(
        $"Two servers: {Arrivals}, served by {ServiceA} or {ServiceB}", ["wait-a", "wait-b", "difference"], Model);

    private static void Model(Scenario day)
    {
        double[] arrivals = Arrivals.ArrivalsUntil(day.Stream.Child(0), Closing);
        Servers a = default, b = default;
        foreach (double arrival in arrivals)
        {
            double u = day.Stream.Next(Uniform);
            a.Serve(arrival, ServiceA.Quantile(u));
            b.Serve(arrival, ServiceB.Quantile(u));
        }

        day["wait-a"] = a.TotalWait / Math.Max(arrivals.Length, 1);
        day["wait-b"] = b.TotalWait / Math.Max(arrivals.Length, 1);
        day["difference"] = day["wait-a"] - day["wait-b"];
    }

    /// <summary>Two servers that take the customers in order, with the times at which each is next free.</summary>
    private struct Servers
    {
        public double TotalWait;
        private double _firstFree, _lastFree;

        public void Serve(double arrival, double service)
        {
            double start = Math.Max(arrival, _firstFree), end = start + service;
            TotalWait += start - arrival;
            (_firstFree, _lastFree) = (Math.Min(end, _lastFree), Math.Max(end, _lastFree));
        }
    }
}
