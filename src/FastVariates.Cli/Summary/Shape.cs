using System.Runtime.CompilerServices;
using FastVariates.Estimation;
using FastVariates.Lanes;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace FastVariates.Cli.Summary;

/// <summary>
/// <see cref="Estimation.Moments"/>, with the sums of third and fourth powers of the deviations, and the extremes.
/// </summary>
internal readonly record struct Shape(Moments Moments, double Cubes, double Fourths, double Minimum, double Maximum)
    : IMergeable<Shape>
{
    public long Count => Moments.Count;

    public double Mean => Moments.Mean;

    public double Variance => Moments.Variance;

    public double Skewness => Cubes / Squares * Math.Sqrt(Count / Squares);

    public double ExcessKurtosis => (Fourths / Squares * (Count / Squares)) - 3;

    private double Squares => Moments.Squares;

    /// <summary>Measures one value or more, summing in the order of <see cref="Stripes"/>.</summary>
    [MethodImpl(AggressiveOptimization)]
    public static Shape Of(ReadOnlySpan<double> values)
    {
        var moments = Moments.Of(values);
        int whole = values.Length & -Stripes.Count;
        Stripes.Halves cubes = default, fourths = default, least = default, most = default;
        var step = new PowersStep(moments.Mean, values[0], values[..whole], cubes, fourths, least, most);
        Pass.Run<PowersStep, double>(ref step, Stripes.Half);

        var sums =
            new Powers<OneLane<double>>(values[0]) { Cubes = Stripes.Fold(cubes), Fourths = Stripes.Fold(fourths) };
        for (int i = 0; i < Stripes.Half; i++)
        {
            sums.Widen(least[i], most[i]);
        }

        foreach (double value in values[whole..])
        {
            sums.Add(value, moments.Mean);
        }

        return new Shape(moments, sums.Cubes.Value, sums.Fourths.Value, sums.Least.Value, sums.Most.Value);
    }

    /// <summary>Merges two summaries by the formulas of Pébay (2008).</summary>
    public Shape Merge(in Shape later)
    {
        double n = Count + later.Count, p = Count / n, q = later.Count / n, d = later.Mean - Mean;
        double between = d * d * n * p * q;
        return new Shape(
            Moments.Merge(later.Moments),
            Cubes + later.Cubes + (between * d * (p - q)) + (3 * d * ((p * later.Squares) - (q * Squares))),
            Fourths + later.Fourths + (between * d * d * ((p * p) - (p * q) + (q * q)))
                + (6 * d * d * ((p * p * later.Squares) + (q * q * Squares)))
                + (4 * d * ((p * later.Cubes) - (q * Cubes))),
            Math.Min(Minimum, later.Minimum),
            Math.Max(Maximum, later.Maximum));
    }

    [method: MethodImpl(AggressiveInlining)]
    private struct Powers<V>(V anyValue)
        where V : struct, ILanes<V, double>
    {
        public V Cubes, Fourths, Least = anyValue, Most = anyValue;

        [MethodImpl(AggressiveInlining)]
        public void Add(V x, V mean)
        {
            V deviation = x - mean, square = deviation * deviation;
            Cubes += square * deviation;
            Fourths += square * square;
            Widen(x, x);
        }

        [MethodImpl(AggressiveInlining)]
        public void Widen(V least, V most)
        {
            Least = V.Min(Least, least);
            Most = V.Max(Most, most);
        }
    }

    private readonly ref struct PowersStep(
        double mean,
        double anyValue,
        ReadOnlySpan<double> values,
        Span<double> cubes,
        Span<double> fourths,
        Span<double> least,
        Span<double> most) : IStep<double>
    {
        private readonly ReadOnlySpan<double> _values = values;
        private readonly Span<double> _cubes = cubes, _fourths = fourths, _least = least, _most = most;

        [MethodImpl(AggressiveInlining)]
        public void Step<V>(nuint stripe)
            where V : struct, ILanes<V, double>
        {
            Powers<V> low = new(anyValue), high = new(anyValue);
            V centre = mean;
            for (nuint i = stripe; i < (nuint)_values.Length; i += Stripes.Count)
            {
                low.Add(V.Load(_values, i), centre);
                high.Add(V.Load(_values, i + Stripes.Half), centre);
            }

            V.Store(low.Cubes + high.Cubes, _cubes, stripe);
            V.Store(low.Fourths + high.Fourths, _fourths, stripe);
            V.Store(V.Min(low.Least, high.Least), _least, stripe);
            V.Store(V.Max(low.Most, high.Most), _most, stripe);
        }
    }
}
